export const LONGEST_KEY = 300;

/** A short copy. A slice would keep the whole block of input that it came from in memory. */
export const keyOf = (text: string): string => Buffer.from(text.slice(0, LONGEST_KEY)).toString();

/**
 * Groups in bounded number. When there are too many, the rarer half is forgotten: a frequent group
 * survives even if it starts late, and its count can only be too low.
 */
export class Frequent<Group extends { count: number }> {
  /** Whether anything was forgotten. */
  pruned = false;
  readonly #groups = new Map<string, Group>();
  readonly #most: number;

  constructor(most: number) {
    this.#most = most;
  }

  find(key: string): Group | undefined {
    return this.#groups.get(key);
  }

  add(key: string, group: Group): Group {
    if (this.#groups.size >= this.#most) {
      this.pruned = true;
      const ranked = [...this.#groups].reverse().sort((a, b) => b[1].count - a[1].count);
      for (const [rare] of ranked.slice(this.#most / 2)) this.#groups.delete(rare);
    }
    this.#groups.set(Buffer.from(key).toString(), group);
    return group;
  }

  ranked(): Group[] {
    return [...this.#groups.values()].sort((a, b) => b.count - a.count);
  }
}
