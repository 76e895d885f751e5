// A search for a rare word need not read the blocks that lack it.

import { isTextLine, type LineReader, type ReadRecord } from '@emojilog/reader';
import { firstEntryStart, lastEntryStart } from './entry-start.js';
import type { Wasm } from './wasm.js';

/** Words of which each wanted entry has one. */
export interface Sought {
  words: string[];
  ignoreCase: boolean;
}

/** The lines of a block that need not be read. */
export interface Gap {
  start: number;
  end: number;
  lines: number;
}

/** Whether all text of a record stands in its own lines as it is, and those lines belong to nothing else. */
function isLiteral(record: ReadRecord): boolean {
  const { prefix, text, speaker, source = '', aliases, origin } = record;
  if (prefix || speaker !== source) return false;
  if (text) return isTextLine(record) && text.start === 0;
  const isDecoded = aliases.some(
    ({ to, isQuoted, written }) => to[0] === 'msg' && (isQuoted || written !== undefined),
  );
  return (origin.syntax === 'json' || origin.syntax === 'logfmt') && !isDecoded;
}

export const linesIn = (bytes: Buffer): number => bytes.toString('latin1').split('\n').length - 1;

export class Skipper {
  /** Set for as long as all lines so far have been of a kind that can be skipped. */
  #isSafe = true;

  see(record: ReadRecord): void {
    this.#isSafe &&= isLiteral(record);
  }

  /**
   * A block's first lines may be the stack of an entry before it, and a stack in the next block may belong to
   * its last entry. So only what lies between those can be skipped. `isAfterGap` says that the entry before it is not wanted.
   */
  gapIn(
    bytes: Buffer,
    { words, ignoreCase }: Sought,
    wasm: Wasm,
    lines: LineReader,
    isAfterGap: boolean,
  ): Gap | undefined {
    const count = this.#isSafe ? wasm.countLinesWithout(bytes, words, ignoreCase) : -1;
    if (count < 0) return undefined;
    const first = isAfterGap ? 0 : firstEntryStart(bytes, lines);
    const [start, end] = [first && bytes.indexOf('\n', first) + 1, lastEntryStart(bytes, lines)];
    if (first < 0 || end <= start) return undefined;
    return {
      start,
      end,
      lines: count - linesIn(bytes.subarray(0, start)) - linesIn(bytes.subarray(end)),
    };
  }
}
