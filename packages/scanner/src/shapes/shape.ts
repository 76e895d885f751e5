// A shape is a line with holes for its values. Values that the reading depends on stay in it.

import type { ReadRecord } from '@emojilog/reader';
import { STAMP } from '../layout.js';
import type { Pattern } from './tree.js';

export interface Shape extends Pattern {
  /** What the plain reader makes of any line of this shape, with marks in place of the values. */
  example: ReadRecord;
  /** Its syntax has no types, so a number may as well be a version or a hash. */
  hasBareNumbers?: boolean;
  /** The holes do not see to it that the time is valid, and another reading would follow if it were not. */
  needsTimeCheck?: boolean;
  /** Fields under these first keys, or under any, depend on more than the holes. */
  unknownKeys?: Set<string> | 'all';
  /** With `all`, those that are known even so, besides the time and the level. */
  knownKeys?: string[];
  /** The level depends on more than the holes. */
  isLevelUnknown?: boolean;
}

/** Where a value stands in a line, without its quotes. */
export interface Token {
  start: number;
  end: number;
  hole: number;
  mask?: string;
}

/** A line that the plain reader has read. */
export interface Lesson {
  /** With its line feed. If it is peeled, the end of its wrapper follows. */
  line: string;
  isPeeled: boolean;
  /** Where the record's own text starts, after any file's tag, and where that ends, before the line feed. */
  start: number;
  end: number;
  record: ReadRecord;
}

/** What the module takes for a `STAMP`, if it is a valid time. */
export const STAMP_SOURCE =
  '20\\d\\d-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(?:\\.\\d{1,9})?(?:Z|[+-]\\d\\d:\\d\\d)';
const WRAPPER_TIME = new RegExp(`(?<=\\n",.*"time":")${STAMP_SOURCE}(?="\\}\\r?\\n$)`);

/** The texts around some tokens. */
export function between(line: string, tokens: Token[], from = 0, to = line.length): string[] {
  return [...tokens, { start: to }].map(({ start }, i) =>
    line.slice(tokens[i - 1]?.end ?? from, start),
  );
}

/** The time in the end of a peeled line's wrapper. */
export function wrapperTimeIn(line: string): Token | undefined {
  const found = WRAPPER_TIME.exec(line);
  return found
    ? { start: found.index, end: found.index + found[0].length, hole: STAMP }
    : undefined;
}
