import { state } from './state.js';
import type { Kind } from './write.js';

/** The kind with its caller's place, if that is asked for: the first frame above the given function. */
export function located(kind: Kind, above: (...args: never[]) => unknown): Kind {
  if (!state.locate) return kind;
  const holder = { stack: '' };
  Error.captureStackTrace?.(holder, above);
  // Read from the text, as source maps leave it.
  const [, name, file, line] = /\n\s+at (?:(.+?) \()?(.+?):(\d+):\d+/.exec(holder.stack) ?? [];
  return file ? { ...kind, src: { file, line: Number(line), function: name } } : kind;
}
