import fs from 'node:fs';
import { statusOf } from '@emojilog/log/internal';
import { readAt } from './bytes.js';

export const POLL_MS = 50;
/** This much of what was read last is compared, to see a file that was emptied and has regrown. */
const MEMORY = 256;
const NEWLINE = Buffer.from('\n');

/** The file that has taken the path over, once it has content: till then writers use the old one. */
function successor(path: string, descriptor: number): number | undefined {
  try {
    const { size, identity } = statusOf(path);
    return size && identity !== statusOf(descriptor).identity ? fs.openSync(path, 'r') : undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** A file's bytes until the signal, across rotation and truncation. */
export async function* follow(
  path: string,
  first: number,
  start: number,
  signal?: AbortSignal,
): AsyncGenerator<Buffer> {
  let descriptor = first;
  let position = start;
  const justRead = (): Buffer =>
    readAt(descriptor, Math.max(0, position - MEMORY), Math.min(position, MEMORY));
  let remembered = justRead();
  let next: number | undefined;
  try {
    while (!signal?.aborted) {
      const truncated = !justRead().equals(remembered);
      const chunk = truncated ? undefined : readAt(descriptor, position);
      if (chunk?.length) {
        position += chunk.length;
        // A writer that does not append leaves a hole where the file was truncated under it.
        const isAtLineStart = [undefined, 0, NEWLINE[0]].includes(remembered.at(-1));
        const text = isAtLineStart && chunk[0] === 0 ? chunk.findIndex((byte) => byte !== 0) : 0;
        remembered = Buffer.concat([remembered, chunk.subarray(-MEMORY)]).subarray(-MEMORY);
        if (text >= 0) yield chunk.subarray(text);
      } else if (truncated || next !== undefined) {
        if (remembered.length && remembered.at(-1) !== 10) yield NEWLINE;
        if (!truncated) {
          fs.closeSync(descriptor);
          descriptor = next as number;
          next = undefined;
        }
        position = 0;
        remembered = justRead();
      } else {
        // The old file is read to its end once more before the new one.
        next = successor(path, descriptor);
        if (next === undefined) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
    }
  } finally {
    fs.closeSync(descriptor);
  }
}
