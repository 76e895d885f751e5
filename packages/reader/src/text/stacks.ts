import { ERROR, WARN } from '@emojilog/log/internal';
import { type Found, type Item, rankOf, timeOf } from '../item.js';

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
const LONGEST_LOOK = 1000;

/** Ties the lines of a stack to the item before them, and sees a crash dump for the error that it is. */
export class Stacks {
  #head: Item | undefined;
  #time: number | undefined;
  /** Which plain lines the head takes: all, all down to a traceback's last, or only a stack's. */
  #takes: 'all' | 'traceback' | 'stack' = 'stack';
  #label = '';

  /** Sets `continues`, or the level of a dump. `label` tells the programs of one log apart. */
  place(item: Item, label: string): void {
    const line = item.words?.slice(0, LONGEST_LOOK);
    const headRank = this.#head && label === this.#label ? (rankOf(this.#head) ?? 0) : undefined;
    if (line !== undefined && this.#follows(item, line, headRank)) item.continues = true;
    else {
      // java.util.logging puts the time on one line, and the level on the next.
      if (item.speaks && this.#head?.speaks && rankOf(this.#head) === undefined)
        item.near = timeOf(this.#head);
      this.#head = item;
      this.#label = label;
      this.#takes = line === undefined ? 'stack' : this.#open(item, line);
    }
    this.#time = timeOf(item) ?? (item.entry ? undefined : this.#time);
  }

  #follows(item: Item, line: string, headRank: number | undefined): boolean {
    if (headRank === undefined) return false;
    const isStackLine = STACK_LINE.test(line);
    if (this.#takes === 'traceback') {
      if (item.speaks) return false;
      if (!/^\s/.test(line)) this.#takes = 'stack';
      return true;
    }
    if (CRASH.test(line)) return this.#takes === 'all' && this.#head?.speaks !== true;
    if (item.speaks) return false;
    if (TRACEBACK.test(line)) {
      // After a routine entry, a traceback is the program's end and not a part of that entry.
      const belongs = headRank >= (this.#head?.words === undefined ? ERROR : WARN);
      if (belongs) this.#takes = 'traceback';
      return belongs;
    }
    if (this.#takes === 'all') {
      if (CRASH_END.test(line)) this.#takes = 'stack';
      return true;
    }
    const title = TITLE.exec(line);
    if (title) return title[1] !== undefined || headRank >= WARN;
    // Indented text after a line that says nothing of itself is no stack.
    return isStackLine && (this.#head?.entry ?? this.#head?.facts) !== undefined;
  }

  #open(item: Item, line: string): 'all' | 'traceback' | 'stack' {
    const isTraceback = TRACEBACK.test(line);
    const isCrash = CRASH.test(line);
    if (isCrash || isTraceback || TITLE.test(line)) {
      item.facts ??= item.entry ? undefined : { msg: line };
      Object.assign(item.entry ?? (item.facts as Found), { topic: 'error', level: 'error' });
      item.speaks = false;
      if (timeOf(item) === undefined) item.near = this.#time;
      if (isTraceback) return 'traceback';
      return isCrash ? 'all' : 'stack';
    }
    // The message of an error in a text log often runs over several lines.
    return item.speaks && (rankOf(item) ?? 0) >= ERROR ? 'all' : 'stack';
  }
}
