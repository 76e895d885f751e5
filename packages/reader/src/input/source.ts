import { size as showSize, statusIfAny } from '@emojilog/log/internal';
import { complain, reasonOf, tell } from '../failure.js';
import type { InputOptions } from '../options.js';
import { seemsOtherCodePage } from '../syntax/bytes.js';
import { blocksOf } from './blocks.js';
import { bytesOf, open } from './bytes.js';
import { decode } from './decode.js';
import { follow as followFile, POLL_MS } from './follow.js';
import type { Progress } from './progress.js';
import { startOfTail } from './tail.js';

/** A live input has had nothing to say: for a moment, or for so long that it seems to be waiting. */
export type Silence = 'pause' | 'stall';
const SILENCES: [Silence, ms: number][] = [
  ['pause', 100],
  ['stall', 400],
];

async function* withSilences<T>(blocks: AsyncIterator<T>): AsyncGenerator<T | Silence> {
  for (;;) {
    const coming = blocks.next();
    for (const [silence, ms] of SILENCES) {
      if (await settlesWithin(coming, ms)) break;
      yield silence;
    }
    const { done, value } = await coming;
    if (done) return;
    yield value;
  }
}

function settlesWithin(coming: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    // The immediate lets input that arrived while the process was busy be read first.
    const timer = setTimeout(() => setImmediate(resolve, false), ms);
    const settled = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    coming.then(settled, settled);
  });
}

export const sourceNameOf = (file: string): string => (file === '-' ? 'stdin' : file);

/** One file, or stdin as `-`. */
export class Source {
  readonly name: string;
  /** Known once reading has begun: `--tail` could not seek, so the reader has to count. */
  tailByScan = false;
  readonly #file: string;
  readonly #options: InputOptions;
  readonly #progress: Progress | undefined;

  constructor(file: string, options: InputOptions, progress?: Progress) {
    this.name = sourceNameOf(file);
    this.#file = file;
    this.#options = options;
    this.#progress = progress;
  }

  /**
   * Blocks of whole lines, each valid until the next is asked for. A failure is reported and ends
   * this source, not the run. `linesRead` says how many lines the blocks so far had.
   */
  async *blocks(linesRead: () => number): AsyncGenerator<Buffer | Silence> {
    const { tail, follow, encoding, maxLine } = this.#options;
    try {
      const isLate = follow && this.#file !== '-' && !statusIfAny(this.#file);
      if (isLate) {
        tell(`${this.name}: no such file yet, waiting for it`);
        yield 'pause';
        while (!statusIfAny(this.#file))
          await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
      const opened = open(this.#file);
      const start = tail === undefined ? undefined : isLate ? 0 : startOfTail(opened, tail);
      this.tailByScan = tail !== undefined && start === undefined;
      const follows = follow && opened.size !== undefined && this.#file !== '-';
      let bytes = follows
        ? followFile(this.#file, opened.descriptor, start ?? 0)
        : bytesOf(opened, start ?? null);
      if (this.#progress && opened.size) bytes = this.#progress.count(bytes);
      const blocks = blocksOf(decode(bytes, encoding), maxLine);
      let skipped = 0;
      let mayBeGarbled = encoding === undefined;
      for await (const block of follows || opened.size === undefined
        ? withSilences(blocks)
        : blocks) {
        if (typeof block === 'number') {
          const line = linesRead() + ++skipped;
          const place = start ? `${this.name}: line ${line} of the tail` : `${this.name}:${line}`;
          complain(
            `${place}: skipped a line longer than ${showSize(maxLine).join('')}; --max-line raises the limit`,
          );
          continue;
        }
        if (mayBeGarbled && typeof block !== 'string' && seemsOtherCodePage(block)) {
          mayBeGarbled = false;
          tell(
            `${this.name}: this is not UTF-8, and was read as Windows-1252; if it looks garbled, name its code page, as in --encoding windows-1251, gbk or shift_jis`,
          );
        }
        yield block;
      }
    } catch (error) {
      complain(`${this.name}: ${reasonOf(error)}`);
    }
  }
}
