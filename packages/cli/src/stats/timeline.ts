const MOST_SLOTS = 8192;
const COLUMNS = 60;

/** Entries and errors over time, for input in any order. Slots double in width as they fill up. */
export class Timeline {
  from = Infinity;
  to = -Infinity;
  #width = 1;
  #slots = new Map<number, { entries: number; errors: number }>();

  #put(index: number, entries: number, errors: number): void {
    const slot = this.#slots.get(index);
    if (!slot) this.#slots.set(index, { entries, errors });
    else {
      slot.entries += entries;
      slot.errors += errors;
    }
  }

  add(ts: number, isError: boolean): void {
    this.from = Math.min(this.from, ts);
    this.to = Math.max(this.to, ts);
    this.#put(Math.floor(ts / this.#width), 1, isError ? 1 : 0);
    while (this.#slots.size > MOST_SLOTS) {
      const narrow = this.#slots;
      this.#slots = new Map();
      this.#width *= 2;
      for (const [index, { entries, errors }] of narrow)
        this.#put(Math.floor(index / 2), entries, errors);
    }
  }

  /** Up to 60 columns of `ms` each, starting at `from`. */
  columns(): { ms: number; entries: number[]; errors: number[] } {
    const span = this.#slots.size ? this.to - this.from + 1 : 0;
    const ms = Math.max(1, Math.ceil(span / COLUMNS));
    const entries = new Array<number>(Math.ceil(span / ms)).fill(0);
    const errors = [...entries];
    for (const [index, slot] of this.#slots) {
      const column = Math.floor(Math.max(index * this.#width - this.from, 0) / ms);
      entries[column] = (entries[column] as number) + slot.entries;
      errors[column] = (errors[column] as number) + slot.errors;
    }
    return { ms, entries, errors };
  }
}
