import { opensDocument } from '../syntax/documents.js';
import { startsTable } from '../table/table-reader.js';
import { type Opened, readAt } from './bytes.js';
import { archiveOf, encodingOf } from './decode.js';

const STEP = 64 << 10;

/** Whether a file can be read from any line on: it is not packed, encoded, a table, or one JSON document. */
export function isSeekable({ descriptor, size }: Opened): boolean {
  if (size === undefined) return false;
  const head = readAt(descriptor, 0, STEP);
  const firstLine = head.toString().trimStart().split('\n')[0] as string;
  return (
    encodingOf(head) === 'utf-8' &&
    !archiveOf(head) &&
    !opensDocument(firstLine) &&
    !/\r./.test(firstLine) &&
    !startsTable(head.toString())
  );
}

/**
 * Where the last lines of a file start, found from its end. Empty lines do not count.
 * `undefined` if the input can only be understood from its start.
 */
export function startOfTail(opened: Opened, lines: number): number | undefined {
  const { descriptor, size = 0 } = opened;
  if (!isSeekable(opened)) return undefined;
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
