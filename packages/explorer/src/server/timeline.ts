import { isTime, rankOfName } from '@emojilog/log/internal';
import type { Cell, Fold } from '@emojilog/query';
import { type Item, rankOf, timeOf } from '@emojilog/reader';
import type { Timeline } from '../protocol.js';

const MOST_COLUMNS = 240;
const ERROR = rankOfName('error');
/** From a millisecond to a day, and then doubling. Each width divides the next, so that counts stay exact. */
const FACTORS = [2, 5, 2, 5, 2, 5, 2, 5, 3, 2, 2, 5, 3, 2, 2, 3, 2, 2];

/** Entries and errors over time, for input in any order. */
export class TimelineFold implements Fold<Timeline | undefined> {
  untimed = 0;
  #first = Infinity;
  #last = -Infinity;
  #ms = 1;
  #widenings = 0;
  #columns = new Map<number, [entries: number, errors: number]>();

  cellsRead(): Cell[] {
    return [];
  }

  readsTime(): boolean {
    return true;
  }

  #count(index: number, entries: number, errors: number): void {
    const column = this.#columns.get(index);
    if (!column) this.#columns.set(index, [entries, errors]);
    else {
      column[0] += entries;
      column[1] += errors;
    }
  }

  #widen(): void {
    const [narrow, factor] = [this.#columns, FACTORS[this.#widenings++] ?? 2];
    this.#columns = new Map();
    this.#ms *= factor;
    for (const [index, [entries, errors]] of narrow)
      this.#count(Math.floor(index / factor), entries, errors);
  }

  add(item: Item): void {
    if (item.continues) return;
    const ts = timeOf(item);
    if (!isTime(ts)) {
      this.untimed++;
      return;
    }
    this.#first = Math.min(this.#first, ts);
    this.#last = Math.max(this.#last, ts);
    while ((this.#last - this.#first) / this.#ms > MOST_COLUMNS) this.#widen();
    this.#count(Math.floor(ts / this.#ms), 1, (rankOf(item) ?? 0) >= ERROR ? 1 : 0);
  }

  answer(): Timeline | undefined {
    if (!this.#columns.size) return undefined;
    const first = Math.floor(this.#first / this.#ms);
    const columns = Array.from({ length: Math.floor(this.#last / this.#ms) - first + 1 }, (_, i) =>
      this.#columns.get(first + i),
    );
    return {
      from: first * this.#ms,
      ms: this.#ms,
      entries: columns.map((column) => column?.[0] ?? 0),
      errors: columns.map((column) => column?.[1] ?? 0),
    };
  }
}
