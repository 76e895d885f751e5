import type { Source } from '../input/source.js';
import { type Item, timeOf } from '../item.js';
import type { InputOptions } from '../options.js';
import { type Batch, itemsOf } from './items.js';

/** One source in a merge. It reads ahead by one block at most. */
class Lane {
  /** The others need not wait for this one: it has ended, or it is followed and has no news. */
  quiet = false;
  ended = false;
  #items: Item[] = [];
  #next = 0;
  #time = -Infinity;
  #reading = false;
  readonly #name: string;
  readonly #follows: boolean;
  readonly #batches: ReturnType<typeof itemsOf>;

  constructor(source: Source, options: InputOptions) {
    this.#name = source.name;
    this.#follows = options.follow === true;
    this.#batches = itemsOf(source, options);
  }

  get hasItem(): boolean {
    return this.#next < this.#items.length;
  }

  /** A line without a time stays with the entry before it. */
  get time(): number {
    const item = this.#items[this.#next] as Item;
    return (item.continues ? undefined : timeOf(item)) ?? this.#time;
  }

  take(): Item {
    this.#time = this.time;
    return { ...(this.#items[this.#next++] as Item), source: this.#name };
  }

  async refill(done: () => void): Promise<void> {
    if (this.hasItem || this.ended || this.#reading) return;
    this.#reading = true;
    const batch = await this.#batches.next();
    this.#reading = false;
    this.ended = batch.done === true;
    this.quiet = this.ended || (this.#follows && batch.value?.caughtUp === true);
    this.#items = batch.value?.items ?? [];
    this.#next = 0;
    done();
  }
}

/** The items of several sources in the order of their times. Each source's own order is kept. */
export async function* merged(sources: Source[], options: InputOptions): AsyncGenerator<Batch> {
  const lanes = sources.map((source) => new Lane(source, options));
  let wake = (): void => {};
  while (lanes.some((lane) => !lane.ended)) {
    const items: Item[] = [];
    while (lanes.every((lane) => lane.hasItem || lane.quiet)) {
      let earliest: Lane | undefined;
      for (const lane of lanes)
        if (lane.hasItem && (!earliest || lane.time < earliest.time)) earliest = lane;
      if (!earliest) break;
      items.push(earliest.take());
    }
    const caughtUp = lanes.every((lane) => lane.quiet && !lane.hasItem);
    if (items.length || caughtUp) yield { items, caughtUp };
    if (!items.length) {
      if (lanes.every((lane) => lane.ended)) return;
      await new Promise<void>((resolve) => {
        wake = resolve;
        for (const lane of lanes) lane.refill(() => wake());
      });
    }
  }
}
