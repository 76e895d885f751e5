import { ERROR, WARN } from '@emojilog/log/internal';
import {
  isEntry,
  isTextLine,
  type LogRecord,
  lineTextOf,
  rankOf,
  type TextLine,
  timeOf,
} from '../log-record.js';
import type { ReadRecord } from '../origin.js';

/** The first line of what a runtime prints as it dies. */
const CRASH = new RegExp(
  [
    '^(?:(?:file://|/|[A-Z]:\\\\).{0,500}\\.[cm]?[jt]sx?|node:\\S+|\\[(?:eval|stdin)\\d?\\]|<anonymous_script>):\\d+$', // Node
    '^<--- Last few GCs --->|^FATAL ERROR: ',
    '^error: Uncaught ', // Deno
    '^(?:panic|fatal error): |^SIG[A-Z]+: ', // Go
    '^Exception in thread ', // Java and Python
    '^Fatal Python error: ',
    "^thread '.{0,200}' .{0,20}panicked at ", // Rust
    '^Unhandled [eE]xception[.:] ', // .NET
    '^(?:PHP )?Fatal error: ',
    '^\\S+\\.rb:\\d+:in .*\\([\\w:]+\\)$', // Ruby
    '^terminate called |^Segmentation fault', // C++
  ].join('|'),
);
const CRASH_END = /^(?:Node\.js v\d|exit status \d|note: run with `RUST_BACKTRACE)/;
const TRACEBACK = /^[\s+]*(?:Exception Group )?Traceback \(most recent call last\):$/;
/** `TypeError: boom`. With a package, as in Java, it is never a crash without a line before it. */
const TITLE = /^(?:Uncaught )?([\w$]+\.)*[\w$]*(?:Error|Exception|Throwable)(?:$|:| \[| \()/;
const STACK_LINE = new RegExp(
  [
    '^[ \\t]+\\S', // frames, and whatever else is indented
    '^(?:[Cc]aused by|Suppressed|Stack ?trace|stack backtrace)\\b',
    '^(?:The above exception was|During handling of the above)',
    '^(?:goroutine \\d+ \\[|created by )',
    '^[\\w.~/-]+\\.[\\w*()[\\].·-]+(?:\\([^()]*\\))?$', // a function in Go
    '^#\\d+ ', // PHP
    '^--- End of ', // .NET
    '^[}\\]]+$', // the end of an error's fields
  ].join('|'),
);
/** Only the start of a line decides what it is. */
const LONGEST_START = 1000;

const MOST_SPEAKERS = 256;

/** Which of the text lines after an entry belong to it. */
type Takes =
  /** Every one, as after an error or in a crash dump. */
  | 'all'
  /** Those that are no error of their own. */
  | 'text'
  /** Those down to the last line of a Python traceback. */
  | 'traceback'
  /** Only those that look like a stack. */
  | 'stack';

/** The latest entry of one speaker. */
interface Head {
  record: LogRecord;
  takes: Takes;
}

/** Whether a record is a new entry with the same meaning whatever came before it. */
export function standsAlone({ text, origin: { header, tableHeader } }: ReadRecord): boolean {
  if (!text || text.isRequest || tableHeader !== undefined) return true;
  return header?.time !== undefined && !header.continues;
}

/** Ties the lines of a stack to the entry before them, and sees a crash dump for the error that it is. */
export class Stacks {
  readonly #heads = new Map<string, Head>();
  #time: number | undefined;

  /** Whether it has seen an entry that a line of this speaker may belong to. */
  knows(speaker: string): boolean {
    return this.#heads.has(speaker);
  }

  /** Sets `continues`, or the level and the time of a dump. */
  place(record: ReadRecord): void {
    const { text, speaker, origin } = record;
    const isLine = text && origin.tableHeader === undefined;
    const line = isLine ? lineTextOf(record).slice(0, LONGEST_START) : undefined;
    const head = this.#heads.get(speaker);
    if (line !== undefined && head && this.#follows(record, line, head)) record.continues = true;
    else {
      // java.util.logging puts the time on one line, and the level on the next.
      const isSecondLine =
        text?.hasHeader && head?.record.text?.hasHeader && rankOf(head.record) === undefined;
      if (isSecondLine && !standsAlone(record)) record.inheritedTime = timeOf(head.record);
      if (!head && this.#heads.size >= MOST_SPEAKERS) this.#heads.clear();
      const takes = line === undefined ? 'stack' : this.#open(record, line);
      this.#heads.set(speaker, { record, takes });
    }
    const keepsTime = isTextLine(record) && !origin.header?.time;
    this.#time = timeOf(record) ?? (keepsTime ? this.#time : undefined);
  }

  #follows({ text, origin: { header } }: ReadRecord, line: string, head: Head): boolean {
    const { hasHeader, isRequest } = text as TextLine;
    if (isRequest) return false;
    if (hasHeader && (header?.time || head.takes === 'traceback'))
      return header?.continues === true;
    if (head.takes === 'traceback') {
      if (!/^\s/.test(line)) head.takes = 'stack';
      return true;
    }
    if (CRASH.test(line)) return head.takes === 'all' && !head.record.text?.hasHeader;
    if (hasHeader) return false;
    const headRank = rankOf(head.record) ?? 0;
    if (TRACEBACK.test(line)) {
      // After a routine entry, a traceback is the program's end and not a part of that entry.
      const belongs = headRank >= (head.record.text ? WARN : ERROR);
      if (belongs) head.takes = 'traceback';
      return belongs;
    }
    if (head.takes === 'all') {
      if (CRASH_END.test(line)) head.takes = 'stack';
      return true;
    }
    const title = TITLE.exec(line);
    if (title) return title[1] !== undefined || headRank >= WARN;
    // A line that is cut off or damaged JSON was meant as an entry of its own.
    if (head.takes === 'text') return !line.startsWith('{"');
    // Indented text after a line that says nothing of itself is no stack.
    return STACK_LINE.test(line) && isEntry(head.record);
  }

  #open(record: ReadRecord, line: string): Takes {
    const text = record.text as TextLine;
    const isError = (rankOf(record) ?? 0) >= ERROR;
    if (text.isRequest) return 'stack';
    if (record.origin.header?.time) return isError ? 'all' : 'text';
    const isTraceback = TRACEBACK.test(line);
    const isCrash = CRASH.test(line);
    if (isCrash || isTraceback || TITLE.test(line)) {
      Object.assign(record.entry, { topic: 'error', level: 'error' });
      text.hasHeader = false;
      text.isEntry = true;
      if (timeOf(record) === undefined) record.inheritedTime = this.#time;
      if (isTraceback) return 'traceback';
      return isCrash ? 'all' : 'stack';
    }
    // The message of an error in a text log often runs over several lines.
    return text.hasHeader && isError ? 'all' : 'stack';
  }
}
