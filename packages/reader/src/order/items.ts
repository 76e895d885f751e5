import type { Source } from '../input/source.js';
import { type Item, timeOf } from '../item.js';
import type { InputOptions } from '../options.js';
import { Reader } from '../reader.js';
import { Recent } from './recent.js';

/** A part of one source, which a merge takes entry by entry. */
export interface Cursor {
  readonly hasNext: boolean;
  /** The time of what comes next; `undefined` if that stays with the entry before it. */
  readonly time: number | undefined;
  /** The same as it was written. */
  readonly writtenTime: unknown;
  /** A live source has no more for now. */
  readonly caughtUp: boolean;
  /** Passes on what comes next. */
  take(): void;
  /** Another source has its turn. */
  pause?(): void;
}

/** Items that have been read, and wait for their turn. */
export class ItemQueue implements Cursor {
  caughtUp = false;
  #items: Item[] = [];
  #next = 0;
  readonly #emit: (item: Item) => void;

  constructor(emit: (item: Item) => void) {
    this.#emit = emit;
  }

  add(item: Item): void {
    this.#items.push(item);
  }

  get hasNext(): boolean {
    return this.#next < this.#items.length;
  }

  get time(): number | undefined {
    const item = this.#items[this.#next] as Item;
    return item.continues ? undefined : timeOf(item);
  }

  get writtenTime(): unknown {
    return this.#items[this.#next]?.writtenTime?.value;
  }

  take(): void {
    const item = this.#items[this.#next++] as Item;
    if (!this.hasNext) [this.#items, this.#next] = [[], 0];
    this.#emit(item);
  }
}

/** A source's items, a block at a time, from the start of its tail on. */
export async function* tailOf(
  source: Source,
  options: InputOptions,
  emit: (item: Item) => void,
): AsyncGenerator<Cursor> {
  const queue = new ItemQueue(emit);
  let tail: Recent<Item> | undefined = new Recent(options.tail ?? 0);
  function releaseTail(): void {
    for (const item of tail?.take() ?? []) queue.add(item);
    tail = undefined;
  }
  const reader = new Reader(options, (item) =>
    tail && source.tailByScan ? tail.add(item) : queue.add(item),
  );
  for await (const block of source.blocks(() => reader.lineCount)) {
    queue.caughtUp = typeof block === 'string';
    if (typeof block !== 'string') reader.read(block);
    else if (block === 'stall') reader.stall();
    if (queue.caughtUp && options.follow) releaseTail();
    yield queue;
  }
  reader.end();
  releaseTail();
  queue.caughtUp = false;
  yield queue;
}
