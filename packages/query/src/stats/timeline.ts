import { LEVELS } from '@emojilog/log/internal';

const MOST_SLOTS = 2048;
/** A count for each level, and one for entries that have none. */
export const RANKS = LEVELS.length + 1;

/** Entries over time and by severity, for input in any order. Slots double in width as they fill up. */
export class Timeline {
  from = Infinity;
  to = -Infinity;
  #width = 1;
  #slots = new Map<number, number[]>();
  #latest = { index: Number.NaN, counts: [] as number[] };

  #slot(index: number): number[] {
    const counts = this.#slots.get(index) ?? new Array<number>(RANKS).fill(0);
    this.#slots.set(index, counts);
    return counts;
  }

  #widen(): void {
    const narrow = this.#slots;
    this.#slots = new Map();
    this.#width *= 2;
    for (const [index, counts] of narrow) addTo(this.#slot(Math.floor(index / 2)), counts);
    this.#latest.index = Number.NaN;
  }

  add(ts: number, rank: number): void {
    this.from = Math.min(this.from, ts);
    this.to = Math.max(this.to, ts);
    const index = Math.floor(ts / this.#width);
    if (index !== this.#latest.index) this.#latest = { index, counts: this.#slot(index) };
    (this.#latest.counts[rank] as number)++;
    while (this.#slots.size > MOST_SLOTS) this.#widen();
  }

  /** Up to so many columns of `ms` each, starting at `from`, with the counts by rank in each. */
  columns(most: number): { ms: number; counts: number[][] } {
    const span = this.#slots.size ? this.to - this.from + 1 : 0;
    const ms = Math.max(1, Math.ceil(span / most));
    const counts = Array.from({ length: Math.ceil(span / ms) }, () =>
      new Array<number>(RANKS).fill(0),
    );
    for (const [index, slot] of this.#slots) {
      const column = Math.floor(Math.max(index * this.#width - this.from, 0) / ms);
      addTo(counts[column] as number[], slot);
    }
    return { ms, counts };
  }
}

function addTo(sums: number[], counts: number[]): void {
  for (let rank = 0; rank < RANKS; rank++) (sums[rank] as number) += counts[rank] as number;
}
