import { LineBuffer } from '@emojilog/delivery';
import { caveatsOf, type Fold, Selection, Selector } from '@emojilog/query';
import { blocksOf, type Item } from '@emojilog/reader';
import { type Consumer, Scanner, type Shortcut } from '@emojilog/scanner';
import type { Progress } from '../protocol.js';
import { END_OF_LINES, HAS_ENDED, readLines, START } from './store.js';
import type { Task } from './task.js';

const CHUNK = 256 << 10;
const POLL_MS = 50;

/** One pass over the lines, which gives the matches to a fold. */
export class Search implements Consumer {
  readonly selection: Selection;
  readonly needsAll = false;
  readonly out = new LineBuffer(1);
  readonly presenter: { add(item: Item): void };
  readonly shortcut: Shortcut;
  isCaughtUp = false;
  readonly #task: Task;
  readonly #start: number;
  readonly #scanner: Scanner;
  readonly #selector: Selector;
  #total = 0;
  #skipped = 0;
  #isCutShort = false;

  constructor(task: Task, fold: Fold<unknown>) {
    this.#task = task;
    this.#start = task.lines.bounds[START] as number;
    this.presenter = {
      add: (item) => {
        if (!item.continues) this.#total++;
        fold.add(item);
      },
    };
    this.shortcut = {
      kind: 'count',
      readsTime: (key) => fold.readsTime(key),
      cellsRead: (item) => fold.cellsRead(item),
    };
    this.selection = new Selection(task.filters);
    this.#selector = new Selector(this.selection, 0, (items) => items.forEach(this.presenter.add));
    this.#scanner = new Scanner(task.options, this);
    this.#scanner.reader.position = this.#start;
  }

  add(item: Item): void {
    this.#selector.add(item);
  }

  recall(item: Item): void {
    this.#selector.recall(item);
  }

  /** Some of the lines that it has counted are gone. */
  get isStale(): boolean {
    return this.#task.lines.bounds[START] !== this.#start;
  }

  async *#chunks(): AsyncGenerator<Buffer> {
    const { lines } = this.#task;
    const buffer = Buffer.allocUnsafeSlow(CHUNK);
    for (let at = this.#start; !this.isStale; ) {
      // Asked before the reading, so that lines which come in between are not missed.
      const hasEnded = lines.bounds[HAS_ENDED];
      const chunk = readLines(lines, at, buffer);
      at += chunk.length;
      this.isCaughtUp = false;
      if (chunk.length) {
        yield chunk;
        // Lets the page's questions in.
        await new Promise(setImmediate);
      } else if (hasEnded) {
        this.#isCutShort = at < (lines.bounds[END_OF_LINES] as number);
        return;
      } else {
        this.#scanner.reader.stall();
        this.isCaughtUp = true;
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
    }
  }

  /** Resolves at the end of the lines, or once it is stale. */
  async run(): Promise<void> {
    const { reader } = this.#scanner;
    for await (const block of blocksOf(this.#chunks(), this.#task.options.maxLine)) {
      if (typeof block !== 'number') this.#scanner.read(block);
      else {
        reader.position += block;
        this.#skipped++;
      }
    }
    reader.end();
    this.isCaughtUp = true;
  }

  progress(): Omit<Progress, 'answer'> {
    const bytes = (this.#task.lines.bounds[END_OF_LINES] as number) - this.#start;
    const notices = [
      this.isCaughtUp && caveatsOf(this.selection),
      this.#skipped > 0 &&
        `skipped ${this.#skipped} lines that are too long: --max-line raises the limit`,
      this.#isCutShort && 'the file has become shorter since the command started',
    ];
    return {
      epoch: this.#start,
      total: this.#total,
      bytesRead: Math.min(this.#scanner.reader.position - this.#start, bytes),
      bytes,
      isCaughtUp: this.isCaughtUp,
      notices: notices.filter((notice) => typeof notice === 'string'),
    };
  }
}
