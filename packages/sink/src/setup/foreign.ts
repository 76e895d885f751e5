// Other loggers' destinations, as outputs of `setup()`.

import type { Transform as NodeTransform } from 'node:stream';
import { numberOfRank, type Output, rank } from '@emojilog/log/internal';

/** One of pino's destinations, transports or multistreams. It takes lines, but is no Node stream. */
export interface LineWriter {
  write(line: string): unknown;
  flush?(done: () => void): void;
  flushSync?(): void;
}

/** Where pino tells a destination the level of the line that comes next. */
const NEEDS_LEVEL = Symbol.for('pino.metadata');

export const isLineWriter = (output: object): output is LineWriter =>
  !('writableObjectMode' in output) && (NEEDS_LEVEL in output || 'flushSync' in output);

/** A winston transport would take an entry for one of its own, and print nothing of it. */
export function refuseWinston(name: string, output: object): void {
  if (!('log' in output && 'logv' in output) && !('log' in output && 'handleExceptions' in output))
    return;
  throw new TypeError(
    `setup({ outputs }): "${name}" is a winston transport (${output.constructor.name}), which takes neither lines nor our entries: use process.stdout, file() or batch()`,
  );
}

export function throughLines(
  format: NodeTransform,
  writer: LineWriter,
): Output & { flush(): unknown } {
  format.on('data', (lines) => writer.write(String(lines)));
  return {
    write(entry) {
      if (NEEDS_LEVEL in writer) Object.assign(writer, { lastLevel: numberOfRank(rank(entry)) });
      format.write(entry);
    },
    flush: () =>
      writer.flush ? new Promise<void>((resolve) => writer.flush?.(resolve)) : writer.flushSync?.(),
  };
}
