import { detached } from '@emojilog/log/internal';
import { countBelow, Dimension, showCount } from '@emojilog/query';
import { Failure, type Item, rankOf, timeOf } from '@emojilog/reader';

const MOST_TEXTS = 500_000;
const LONGEST_TEXT = 100;

/** The positions of some numbers, from the least number to the greatest. Equal ones keep their order. */
function ascending(keys: Float64Array): Uint32Array {
  const [sorted, taken, order] = [
    keys.slice().sort(),
    new Uint32Array(keys.length),
    new Uint32Array(keys.length),
  ];
  for (const [i, key] of keys.entries()) {
    const first = countBelow(sorted, key);
    order[first + (taken[first] as number)++] = i;
  }
  return order;
}

/** The matches by a field: numbers, then texts, and last the entries that lack it. */
export class Order {
  readonly dimension: Dimension;
  readonly #sign: number;
  /** For each match its number, or that of its text. */
  readonly #keys: number[] = [];
  readonly #isText: boolean[] = [];
  readonly #texts = new Map<string, number>();
  #order: Uint32Array = new Uint32Array(0);

  constructor(sort: string) {
    this.#sign = sort.startsWith('-') ? -1 : 1;
    this.dimension = new Dimension(sort.replace(/^-/, ''));
  }

  #numberOf(text: string): number {
    const texts = this.#texts;
    if (!texts.has(text) && texts.set(detached(text), texts.size).size > MOST_TEXTS)
      throw new Failure(
        `${this.dimension.name} has more than ${showCount(MOST_TEXTS)} different texts: narrow the search to sort by it`,
      );
    return texts.get(text) as number;
  }

  add(item: Item): void {
    const { name } = this.dimension;
    const own =
      name === 'ts' ? timeOf(item) : name === 'level' ? rankOf(item) : this.dimension.value(item);
    const value =
      typeof own === 'string' && /^-?\d{1,15}(\.\d+)?$/.test(own)
        ? Number(own)
        : (own ?? Number.NaN);
    if (typeof value !== 'number') this.#isText[this.#keys.length] = true;
    this.#keys.push(
      typeof value === 'number' ? value : this.#numberOf(String(value).slice(0, LONGEST_TEXT)),
    );
  }

  /** Puts all matches so far in order. */
  update(): void {
    if (this.#order.length === this.#keys.length) return;
    const greatest = this.#keys.reduce(
      (most, key, i) => (key > most && !this.#isText[i] ? key : most),
      0,
    );
    const step = Math.max(1, greatest / 2 ** 30);
    const ranks: number[] = [];
    for (const [rank, text] of [...this.#texts.keys()].sort().entries())
      ranks[this.#texts.get(text) as number] = greatest + (rank + 1) * step;
    this.#order = ascending(
      Float64Array.from(this.#keys, (key, i) =>
        Number.isNaN(key)
          ? Infinity
          : this.#sign * (this.#isText[i] ? (ranks[key] as number) : key) + 0,
      ),
    );
  }

  /** How many matches are in order. */
  get length(): number {
    return this.#order.length;
  }

  at(index: number): number {
    return this.#order[index] as number;
  }
}
