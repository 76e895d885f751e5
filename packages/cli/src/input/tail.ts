import { opensDocument } from '../read/documents.js';
import { type Opened, readAt } from './bytes.js';
import { encodingOf } from './decode.js';

const STEP = 64 << 10;

/**
 * Where the last lines of a file start, found from its end. Empty lines do not count.
 * `undefined` if the input can only be understood from its start.
 */
export function startOfTail({ descriptor, size }: Opened, lines: number): number | undefined {
  if (size === undefined) return undefined;
  const head = readAt(descriptor, 0, 256);
  const firstLine = head.toString().trimStart().split('\n')[0] as string;
  if (encodingOf(head) !== 'utf-8' || opensDocument(firstLine)) return undefined;
  if (lines === 0) return size;
  let found = 0;
  let hasText = false;
  for (let end = size; end > 0; end -= STEP) {
    const start = Math.max(0, end - STEP);
    const chunk = readAt(descriptor, start, end - start);
    for (let i = chunk.length - 1; i >= 0; i--) {
      const byte = chunk[i] as number;
      if (byte > 32) hasText = true;
      else if (byte === 10 && hasText) {
        if (++found === lines) return start + i + 1;
        hasText = false;
      }
    }
  }
  return 0;
}
