// Where a record came from. This has the unmasked line, so only masking and the scanner get to see it.

import type { Fields } from '@emojilog/log/internal';
import type { Level } from '@emojilog/topics';
import type { LayoutParts } from './layout/layout.js';
import type { LogRecord, Path } from './log-record.js';

/**
 * A value that the reading depends on. Any other `time`, and any other `line` of text that is not
 * empty, would have been read in the same way. Another `decision` might not.
 */
export interface ValueDependency {
  path: Path;
  use: 'time' | 'line' | 'decision';
}

/** The start of a text line: its time, its level, and who wrote it. */
export interface Header {
  /** The time as it is written, and where that starts. */
  time?: string;
  timeStart: number;
  level?: Level;
  /** Any line that starts with this many of the same characters, but for digits, has the same level. */
  decidedBy?: number;
  ns?: string;
  fields: Fields;
  /** Where the line goes on after its time, and where its message starts. */
  afterTime: number;
  end: number;
  /** It only adds to the entry before it, as PostgreSQL's `DETAIL` does. */
  continues?: boolean;
  /** Set for a request's line in an access log. */
  layouts?: LayoutParts;
}

export type Syntax = 'json' | 'logfmt' | 'table';

export interface Origin {
  /** The input's lines, a character for each byte, without the last line feed. */
  raw: string;
  /** The object as it stands in the file. A text line has none. */
  fields?: Fields;
  dependencies: ValueDependency[];
  /** Set if that object stood alone in its lines, after any prefix. */
  syntax?: Syntax;
  /** The record that had this entry as its message, and how the entry was written there. */
  wrapped?: { wrapper: ReadRecord; syntax: Syntax | undefined };
  header?: Header;
  /** Where a line holds several records, this one's place among them, from 0 up. */
  placeInLine?: number;
  /** For a row of a table, the line that names its columns. */
  tableHeader?: string;
}

/** A record as the reader gives it. */
export interface ReadRecord extends LogRecord {
  origin: Origin;
}

export function withOrigin(record: LogRecord, origin: Origin): ReadRecord {
  (record as ReadRecord).origin = origin;
  return record as ReadRecord;
}
