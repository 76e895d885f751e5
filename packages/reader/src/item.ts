import { type Entry, type Fields, rank } from '@emojilog/log/internal';
import { type Level, toLevel } from '@emojilog/topics';

/** An entry as it was found: any part may be missing, or of another type than it should be. */
export type Found = Partial<Entry>;

export type Path = string[];

/** A field of the record, and where it is in the entry: `['msg']`, or `['data', 'code']`. */
export interface Move {
  from: Path;
  to: Path;
  /** The value is only quoted there, as in a message that was filled from a template. */
  quoted?: boolean;
}

/**
 * A value of the record that the reading depends on. Any other `time`, and any other `line` of text
 * that is not empty, would have been read in the same way. Another `decision` might not.
 */
export interface Look {
  path: Path;
  use: 'time' | 'line' | 'decision';
}

export interface WrittenTime {
  key: string;
  value: unknown;
}

/** The start of a text line: its time, its level, and who wrote it. */
export interface Header {
  /** The time as it is written, and where that starts. */
  time?: string;
  timeStart: number;
  level?: Level;
  /** Set if any line that starts with so many of these characters has this level, whatever its digits are. */
  decidedBy?: number;
  ns?: string;
  fields: Fields;
  /** Where the line goes on after its time, and where its message starts. */
  afterTime: number;
  end: number;
  /** It only adds to the entry before it. */
  continues?: boolean;
}

/** How a record became an entry. */
export interface Reading {
  /** As it stands in the file. */
  record: Fields;
  moves: Move[];
  looks: Look[];
  /** Fields that the formats for people hide. */
  noise: string[];
  /** The milliseconds in one unit of a duration whose name gives no unit, if the dialect tells. */
  durationUnit?: number;
}

export interface Read {
  entry: Found;
  reading: Reading;
  /** Its message may be an entry itself. */
  carries?: boolean;
}

/** One thing read from a log: an entry, or a plain line. */
export interface Item {
  entry: Found | undefined;
  /** A plain line; or what stood before the entry on its line. */
  text: string;
  /** With every entry. */
  reading?: Reading;
  /** Set if the record stood alone in its lines, after the prefix. */
  syntax?: 'json' | 'logfmt';
  /** The entry's wrapper, and how the entry was written inside it. */
  wrapped?: { wrapper: Item; syntax: Item['syntax'] };
  /** What a plain line says of itself, also inside a wrapper. Its `msg` is the line after its time. */
  facts?: Found;
  /** The line has no header: its facts are only fields that were found in it. */
  isBare?: boolean;
  /** How the header was read. */
  header?: Header;
  /** The time as it was written, which may have digits below the millisecond. */
  writtenTime?: WrittenTime;
  /** Tells apart the programs and files whose lines are mixed in one log. */
  speaker?: string;
  /** The plain line in this item, without prefix or wrapper. */
  words?: string;
  /** Those words begin with a time or a level, as a logger's line does. */
  speaks?: boolean;
  /** A line of a stack, which belongs to the item before it. */
  continues?: boolean;
  /** For a crash dump, which has no time: that of the entry before it. */
  near?: number;
  /** The lines that it came from, a character for each byte, without the last line feed. */
  raw: string;
  /** The same for all items of a line that holds several. */
  line?: object;
  /** The place in the input from which it can be read again. The items of one line share it. */
  at: number;
  /** The scanner's: it will stand for other lines too, so nothing may keep or change it. */
  isReused?: boolean;
  /** Puts all values into an item that is reused, and not only those that were asked for. */
  fillAll?(): void;
  /** The file, where several are shown together. */
  source?: string;
}

export const plainItem = (text: string): Item => ({ entry: undefined, text, raw: '', at: 0 });

/** The item as an entry, if it is one or has a header. */
export const foundIn = ({ entry, facts, isBare }: Item): Found | undefined =>
  entry ?? (isBare ? undefined : facts);

export function timeOf({ entry, facts, near }: Item): number | undefined {
  const ts = (entry ?? facts)?.ts;
  return typeof ts === 'number' ? ts : near;
}

/** From 0 for trace to 5 for fatal; `undefined` if nothing says how severe it is. */
export function rankOf({ entry, facts }: Item): number | undefined {
  const found = entry ?? facts;
  return found && (found.topic !== undefined || toLevel(found.level)) ? rank(found) : undefined;
}
