// What reading gives. Each value has one home, in `entry`, and its name in the file is an alias of that.

import { type Entry, type Fields, rank } from '@emojilog/log/internal';
import { toLevel } from '@emojilog/topics';
import { withoutColor } from './text/color.js';

/** An entry as it was found: any part may be missing, or of another type than it should be. */
export type EntryParts = Partial<Entry>;

export type Path = string[];

/** A field of the file, and where it is in the entry. pino's `name` is `['ns']`, for example. */
export interface Alias {
  from: Path;
  to: Path;
  /** The file's spelling, where the entry has the value in another form: 50 for the level `error`. */
  written?: unknown;
  /** The field stays in the data. That part only quotes it, as a message from a template does. */
  isQuoted?: boolean;
}

/** How a text line is built. The line itself is the entry's `msg`, with any colours that it has. */
export interface TextLine {
  /** It is the message of a JSON record, such as Docker's. */
  isWrapped: boolean;
  /** It starts with a time or a level, as a logger's line does. */
  hasHeader: boolean;
  /** It fits the layout of an access log. */
  isRequest: boolean;
  /** It has a header, or a container runtime's time, or it starts a crash dump. */
  isEntry: boolean;
  /** Without colours: where the line goes on after a runtime's prefix, and after its own time. */
  start: number;
  afterTime: number;
  /** In a wrapped line, the parts of the entry that were read from the line and not from its wrapper. */
  ownParts: Path[];
}

/** What the logger that wrote a record does in all of its lines. */
export interface Conventions {
  /** Fields such as `pid`, which the formats for people hide. */
  noise: readonly string[];
  /** The milliseconds in one unit of a duration whose name gives no unit. */
  durationUnit?: number;
}

/** One thing that was read from a log: an entry, or a text line. */
export interface LogRecord {
  entry: EntryParts;
  aliases: readonly Alias[];
  /** What stood before a JSON or logfmt entry on its line, such as a container's name. */
  prefix: string;
  text: TextLine | undefined;
  conventions: Conventions;
  /** The file, where several are read together. */
  source: string | undefined;
  /** Tells apart the files and containers whose lines are mixed in one log. */
  speaker: string;
  /** The byte of the input from which it can be read again. The records of one line share it. */
  position: number;
  /** It is a line of a stack, and belongs to the latest entry of its speaker. */
  continues: boolean;
  /** A crash dump has no time of its own, and gets that of the entry before it. */
  inheritedTime: number | undefined;
  /** The names of the fields that have been hidden. No other field stands in for one of these. */
  hidden?: readonly string[];
  /** For a request: the patterns of its lines' messages. An outcome is a line with a status or an error. */
  steps?: { step: string; count: number; isOutcome: boolean }[];
}

declare const MASKED: unique symbol;

/** Only masking makes one, and formats and questions take no other. It has no origin. */
export interface MaskedRecord extends LogRecord {
  readonly [MASKED]: true;
  /** The input's own lines, masked too, if they were asked for. They have a character for each byte. */
  raw?: string;
  /** Those lines hold other records too. */
  sharesRaw?: boolean;
  /** They are a row of a table, which has this header. */
  rawHeader?: string;
  /** A request's own lines, if they were asked for. */
  lines?: MaskedRecord[];
}

const NO_CONVENTIONS: Conventions = { noise: [] };

/** A record that is at no place in a log yet. */
export function recordOf(
  entry: EntryParts,
  aliases: readonly Alias[] = [],
  conventions = NO_CONVENTIONS,
): LogRecord {
  return {
    entry,
    aliases,
    prefix: '',
    text: undefined,
    conventions,
    source: undefined,
    speaker: '',
    position: 0,
    continues: false,
    inheritedTime: undefined,
  };
}

/** Whether it is text with no JSON around it. Such a line is shown as it is. */
export const isTextLine = ({ text }: LogRecord): boolean => text !== undefined && !text.isWrapped;

/** False for a text line that says nothing about itself. */
export const isEntry = ({ text }: LogRecord): boolean => !text || text.isWrapped || text.isEntry;

/** The text that the program wrote, without colours or a runtime's prefix. */
export const lineTextOf = ({ entry, text }: LogRecord): string =>
  withoutColor(entry.msg ?? '').slice(text?.start);

export function timeOf({ entry: { ts }, inheritedTime }: LogRecord): number | undefined {
  return typeof ts === 'number' ? ts : inheritedTime;
}

/** The time as it was written, which may have digits below the millisecond. */
export const timeAliasOf = ({ aliases }: Pick<LogRecord, 'aliases'>): Alias | undefined =>
  aliases.find(({ to }) => to[0] === 'ts');

/** From 0 for trace to 5 for fatal; `undefined` if nothing says how severe it is. */
export function rankOf({ entry }: LogRecord): number | undefined {
  return entry.topic !== undefined || toLevel(entry.level) ? rank(entry) : undefined;
}

export const valueAt = (holder: unknown, path: Path): unknown =>
  path.reduce((value, key) => (value as Fields | undefined)?.[key], holder);

/** The value that a field has under its name in the file, unless it is only quoted. */
export const valueOfAlias = ({ entry }: LogRecord, { to, written }: Alias): unknown =>
  written ?? valueAt(entry, to);
