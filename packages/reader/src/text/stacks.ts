import { ERROR, WARN } from '@emojilog/log/internal';
import { type Found, foundIn, type Item, rankOf, timeOf } from '../item.js';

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

const MOST_SPEAKERS = 256;

/** Which plain lines an entry takes: all, all that are no error of their own, all down to a traceback's last, or only a stack's. */
type Takes = 'all' | 'text' | 'traceback' | 'stack';

/** The latest entry of one program. */
interface Head {
  item: Item;
  takes: Takes;
}

/** Ties the lines of a stack to the entry before them, and sees a crash dump for the error that it is. */
export class Stacks {
  readonly #heads = new Map<string | undefined, Head>();
  #time: number | undefined;

  /** Sets `continues`, or the level of a dump. */
  place(item: Item): void {
    const line = item.words?.slice(0, LONGEST_LOOK);
    const head = this.#heads.get(item.speaker);
    if (line !== undefined && head && this.#follows(item, line, head)) item.continues = true;
    else {
      // java.util.logging puts the time on one line, and the level on the next.
      if (item.speaks && head?.item.speaks && rankOf(head.item) === undefined)
        item.near = timeOf(head.item);
      if (!head && this.#heads.size >= MOST_SPEAKERS) this.#heads.clear();
      this.#heads.set(item.speaker, {
        item,
        takes: line === undefined ? 'stack' : this.#open(item, line),
      });
    }
    this.#time = timeOf(item) ?? (item.entry || item.header?.time ? undefined : this.#time);
  }

  #follows(item: Item, line: string, head: Head): boolean {
    if (item.speaks && (item.header?.time || head.takes === 'traceback'))
      return item.header?.continues === true;
    if (head.takes === 'traceback') {
      if (!/^\s/.test(line)) head.takes = 'stack';
      return true;
    }
    if (CRASH.test(line)) return head.takes === 'all' && head.item.speaks !== true;
    if (item.speaks) return false;
    const headRank = rankOf(head.item) ?? 0;
    if (TRACEBACK.test(line)) {
      // After a routine entry, a traceback is the program's end and not a part of that entry.
      const belongs = headRank >= (head.item.words === undefined ? ERROR : WARN);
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
    return STACK_LINE.test(line) && foundIn(head.item) !== undefined;
  }

  #open(item: Item, line: string): Takes {
    if (item.header?.time) return (rankOf(item) ?? 0) >= ERROR ? 'all' : 'text';
    const isTraceback = TRACEBACK.test(line);
    const isCrash = CRASH.test(line);
    if (isCrash || isTraceback || TITLE.test(line)) {
      item.facts ??= item.entry ? undefined : { msg: line };
      Object.assign(item.entry ?? (item.facts as Found), { topic: 'error', level: 'error' });
      item.speaks = item.isBare = false;
      if (timeOf(item) === undefined) item.near = this.#time;
      if (isTraceback) return 'traceback';
      return isCrash ? 'all' : 'stack';
    }
    // The message of an error in a text log often runs over several lines.
    return item.speaks && (rankOf(item) ?? 0) >= ERROR ? 'all' : 'stack';
  }
}
