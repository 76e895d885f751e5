import { countDropped, ERROR, WARN } from '@emojilog/log/internal';

interface Slot<Item> {
  item: Item;
  size: number;
  order: number;
}

/** First in, first out, and also last out; each in constant time on average. */
class Lane<Item> {
  #slots: (Slot<Item> | undefined)[] = [];
  #start = 0;

  get first(): Slot<Item> | undefined {
    return this.#slots[this.#start];
  }

  push(slot: Slot<Item>): void {
    this.#slots.push(slot);
  }

  pop(): Slot<Item> | undefined {
    return this.first && this.#slots.pop();
  }

  shift(): void {
    this.#slots[this.#start++] = undefined;
    if (this.#start * 2 < this.#slots.length) return;
    this.#slots = this.#slots.slice(this.#start);
    this.#start = 0;
  }
}

/** A queue of bounded size. When it is full, an item pushes out the newest less severe ones. */
export class BoundedQueue<Item> {
  /** Items that did not fit. The owner resets this when it has told of them. */
  dropped = 0;
  length = 0;
  /** How many items were offered so far; the next one gets this as its order. */
  offered = 0;
  #size = 0;
  limit: number;
  /** Routine entries, warnings, errors. */
  readonly #lanes = [new Lane<Item>(), new Lane<Item>(), new Lane<Item>()] as const;

  constructor(limit: number) {
    this.limit = limit;
  }

  push(item: Item, size: number, rank: number): void {
    const tier = rank >= ERROR ? 2 : rank === WARN ? 1 : 0;
    const order = this.offered++;
    while (this.length > 0 && this.#size + size > this.limit) {
      this.dropped++;
      countDropped(1);
      const lower = this.#lanes.find((lane, i) => i < tier && lane.first);
      const victim = size <= this.limit && lower?.pop();
      if (!victim) return;
      this.#size -= victim.size;
      this.length--;
    }
    this.#lanes[tier].push({ item, size, order });
    this.#size += size;
    this.length++;
  }

  #oldest(): Lane<Item> {
    return this.#lanes.reduce((oldest, lane) =>
      (lane.first?.order ?? Infinity) < (oldest.first?.order ?? Infinity) ? lane : oldest,
    );
  }

  get first(): Readonly<Slot<Item>> | undefined {
    return this.#oldest().first;
  }

  shift(): Item | undefined {
    const lane = this.#oldest();
    const slot = lane.first;
    if (!slot) return undefined;
    lane.shift();
    this.#size -= slot.size;
    this.length--;
    return slot.item;
  }
}
