import { detached } from '@emojilog/log/internal';

export const LONGEST_KEY = 300;

/** A short copy. A slice would keep the whole block of input that it came from in memory. */
export const keyOf = (text: string): string => detached(text.slice(0, LONGEST_KEY)).toWellFormed();

/**
 * Groups in bounded number. When there are too many, the rarer half is forgotten: a frequent group
 * survives even if it starts late, and its count can only be too low.
 */
export class Groups<Group extends { count: number }> {
  /** How many entries the forgotten groups had, and by how much a count can be too low. */
  forgotten = 0;
  mostMissed = 0;
  readonly #groups = new Map<unknown, Group>();
  readonly #most: number;

  constructor(most: number) {
    this.#most = most;
  }

  get pruned(): boolean {
    return this.forgotten > 0;
  }

  get size(): number {
    return this.#groups.size;
  }

  find(key: unknown): Group | undefined {
    return this.#groups.get(key);
  }

  add(key: unknown, group: Group): Group {
    if (this.#groups.size >= this.#most) this.forgetRarerHalf();
    this.#groups.set(typeof key === 'string' ? detached(key) : key, group);
    return group;
  }

  /** Of groups with the same count, the older ones go first. */
  forgetRarerHalf(): void {
    const counts = Float64Array.from(this.#groups.values(), ({ count }) => count).sort();
    const half = counts.length >> 1;
    const highest = counts[half - 1] ?? 0;
    let ties = half - counts.indexOf(highest);
    for (const [key, { count }] of this.#groups) {
      if (count > highest || (count === highest && ties-- <= 0)) continue;
      this.forgotten += count;
      this.#groups.delete(key);
    }
    this.mostMissed += highest;
  }

  all(): Iterable<Group> {
    return this.#groups.values();
  }

  ranked(): Group[] {
    return [...this.#groups.values()].sort((a, b) => b.count - a.count);
  }
}
