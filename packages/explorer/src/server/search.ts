import { LineBuffer } from '@emojilog/delivery';
import { escapeText, hasFields, showDuration } from '@emojilog/log/internal';
import {
  type Counted,
  caveatsOf,
  Field,
  Groups,
  keyOf,
  nameOf,
  Selection,
  Selector,
  Stats,
  tally,
} from '@emojilog/query';
import { blocksOf, type Item, parseObject, stringify } from '@emojilog/reader';
import { type Consumer, Scanner, type Shortcut } from '@emojilog/scanner';
import type { Count, Progress } from '../protocol.js';
import { clickable } from './entries.js';
import { groupTestOf } from './query.js';
import { END_OF_LINES, HAS_ENDED, readLines, START } from './store.js';
import type { Task } from './task.js';

const CHUNK = 256 << 10;
const POLL_MS = 50;
const COLUMNS = 120;
const MOST_SHOWN = 50;
const MOST_FIELDS = 200;
const PLACES_A_PAGE = 1 << 16;

/** One pass over the lines. Of each match it keeps only where it is, and adds it to the counts. */
export class Search implements Consumer {
  readonly selection: Selection;
  readonly needsAll = false;
  readonly out = new LineBuffer(1);
  readonly presenter = { add: (item: Item): void => this.#count(item) };
  readonly shortcut: Shortcut = {
    kind: 'count',
    readsTime: () => true,
    cellsRead: (item) => [...this.#stats.cellsRead(item), ...(this.#field?.peek(item) ?? [])],
  };
  total = 0;
  readonly #task: Task;
  readonly #start: number;
  readonly #scanner: Scanner;
  readonly #selector: Selector;
  readonly #places: Float64Array[] = [];
  readonly #stats = new Stats();
  readonly #field: Field | undefined;
  readonly #values = new Groups<Counted>(2000);
  readonly #fieldNames = new Set<string>();
  #isCaughtUp = false;
  #skipped = 0;
  #isCutShort = false;

  constructor(task: Task) {
    this.#task = task;
    this.#start = task.lines.bounds[START] as number;
    this.#field = task.field ? new Field(task.field) : undefined;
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

  #count(item: Item): void {
    this.#stats.add(item);
    if (item.continues) return;
    if (this.total % PLACES_A_PAGE === 0) this.#places.push(new Float64Array(PLACES_A_PAGE));
    (this.#places.at(-1) as Float64Array)[this.total++ % PLACES_A_PAGE] = item.at;
    // As JSON, so that the number 1 and the text "1" stay apart.
    for (const value of this.#field?.values(item) ?? []) tally(this.#values, stringify(value));
    const data = item.entry?.data;
    if (item.isReused || !hasFields(data) || this.#fieldNames.size > MOST_FIELDS) return;
    for (const key of Object.keys(data).slice(0, MOST_FIELDS))
      this.#fieldNames.add(nameOf([keyOf(key)]) ?? '');
  }

  /** Where the match with this number can be read again. */
  placeOf(index: number): number {
    return this.#places[Math.floor(index / PLACES_A_PAGE)]?.[index % PLACES_A_PAGE] as number;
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
      this.#isCaughtUp = false;
      if (chunk.length) {
        yield chunk;
        // Lets the page's questions in.
        await new Promise(setImmediate);
      } else if (hasEnded) {
        this.#isCutShort = at < (lines.bounds[END_OF_LINES] as number);
        return;
      } else {
        this.#scanner.reader.stall();
        this.#isCaughtUp = true;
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
    this.#isCaughtUp = true;
  }

  #valueCounts(): Count[] {
    return this.#values
      .ranked()
      .slice(0, MOST_SHOWN)
      .map(({ name, count }) => {
        // A text that was cut is no JSON any more.
        const value = parseObject(`{"value":${name}}`)?.value;
        return value === undefined
          ? { text: `${escapeText(name)}…`, count }
          : { ...clickable(this.#task.field, value), count };
      });
  }

  #notices(isApproximate: boolean): string[] {
    return [
      this.#isCaughtUp && caveatsOf(this.selection),
      this.#skipped > 0 &&
        `skipped ${this.#skipped} lines that are too long: --max-line raises the limit`,
      this.#isCutShort && 'the file has become shorter since the command started',
      (isApproximate || this.#values.pruned) &&
        'there are too many groups to keep: counts of rare ones may be low',
    ].filter((notice) => typeof notice === 'string');
  }

  progress(): Progress {
    const { levels, namespaces, messages, errors, timings, approximate } = this.#stats.answer();
    const { timeline } = this.#stats;
    const bytes = (this.#task.lines.bounds[END_OF_LINES] as number) - this.#start;
    const counts = (name: string, all: Record<string, number>): Count[] =>
      Object.entries(all).map(([text, count]) => ({ ...clickable(name, text), count }));
    const escaped = <T extends { msg: string }>(group: T) => ({
      ...group,
      msg: escapeText(group.msg),
      test: groupTestOf('msg', group.msg),
    });
    return {
      epoch: this.#start,
      total: this.total,
      bytesRead: Math.min(this.#scanner.reader.position - this.#start, bytes),
      bytes,
      isCaughtUp: this.#isCaughtUp,
      timeline:
        timeline.from <= timeline.to
          ? { from: timeline.from, to: timeline.to, ...timeline.columns(COLUMNS) }
          : undefined,
      levels: counts('level', levels).map((level) =>
        level.text === 'unknown' ? { ...level, test: undefined } : level,
      ),
      namespaces: counts('ns', namespaces)
        .filter(({ text }) => text)
        .sort((a, b) => b.count - a.count)
        .slice(0, MOST_SHOWN),
      values: this.#valueCounts(),
      fields: [...this.#fieldNames].filter(Boolean).sort(),
      messages: messages.slice(0, MOST_SHOWN).map(escaped),
      errors: errors.slice(0, MOST_SHOWN).map((error) => ({
        ...escaped(error),
        error: escapeText(error.error),
        frame: escapeText(error.frame),
      })),
      timings: timings
        .slice(0, MOST_SHOWN)
        .map(({ msg, field, count, assumed, p50, p95, p99, max }) =>
          escaped({
            msg,
            count,
            field: escapeText(assumed ? `${field}, taken as ms` : field),
            shown: [p50, p95, p99, max].map(showDuration),
          }),
        ),
      notices: this.#notices(approximate),
    };
  }
}
