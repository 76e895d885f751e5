import fs from 'node:fs';
import { NEWLINE } from '@emojilog/log/internal';
import { openTemporary, writeAt } from '@emojilog/reader';

/** The lines that the explorer searches, as every thread can know them. */
export interface Lines {
  descriptor: number;
  /** Past this many bytes, the file is written again from its start. */
  capacity: number;
  /** Where the lines start and end, counted as if none had ever been dropped; and 1 once no more will come. */
  bounds: Float64Array;
}
export const START = 0;
export const END_OF_LINES = 1;
export const HAS_ENDED = 2;

const linesOf = (descriptor: number, capacity: number): Lines => ({
  descriptor,
  capacity,
  bounds: new Float64Array(new SharedArrayBuffer(3 * Float64Array.BYTES_PER_ELEMENT)),
});

/** A file that can be searched where it lies. */
export function linesInFile(descriptor: number, size: number): Lines {
  const lines = linesOf(descriptor, Infinity);
  lines.bounds.set([0, size, 1]);
  return lines;
}

/** Up to so many bytes from a place on; none if they have been dropped. */
export function readLines(
  { descriptor, capacity, bounds }: Lines,
  at: number,
  into: Buffer,
): Buffer {
  const place = at % capacity;
  const length = Math.min(into.length, (bounds[END_OF_LINES] as number) - at, capacity - place);
  const read = length > 0 ? fs.readSync(descriptor, into, 0, length, place) : 0;
  // The start moves before anything is overwritten, so this is asked after the reading.
  return into.subarray(0, at < (bounds[START] as number) ? 0 : read);
}

/** Keeps lines in a temporary file. When that is full, the oldest quarter goes. */
export class Spool {
  readonly lines: Lines;

  constructor(capacity: number) {
    this.lines = linesOf(openTemporary(), capacity);
  }

  #startOfLineAfter(place: number, end: number): number {
    const buffer = Buffer.allocUnsafe(64 << 10);
    for (let at = place; at < end; ) {
      const bytes = readLines(this.lines, at, buffer);
      if (bytes.includes(NEWLINE)) return at + bytes.indexOf(NEWLINE) + 1;
      at += bytes.length;
    }
    return end;
  }

  /** Takes whole lines. */
  add(given: Uint8Array): void {
    const { descriptor, capacity, bounds } = this.lines;
    let [start = 0, end = 0] = bounds;
    let bytes = given;
    if (bytes.length > capacity) {
      bytes = bytes.subarray(bytes.indexOf(NEWLINE, bytes.length - capacity) + 1);
      end += given.length - bytes.length;
      start = end;
    } else if (end + bytes.length - start > capacity) {
      start = this.#startOfLineAfter(end + bytes.length - Math.floor(capacity * 0.75), end);
    }
    bounds[START] = start;
    const untilWrap = capacity - (end % capacity);
    writeAt(descriptor, bytes.subarray(0, untilWrap), end % capacity);
    if (bytes.length > untilWrap) writeAt(descriptor, bytes.subarray(untilWrap), 0);
    bounds[END_OF_LINES] = end + bytes.length;
  }

  end(): void {
    this.lines.bounds[HAS_ENDED] = 1;
  }
}
