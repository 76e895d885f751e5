/** Up to this many values are kept as they are. */
const EXACT = 1000;
/** Buckets grow by 2%, so their middle is within 1% of any value in them. */
const GROWTH = Math.log(1.02);
const SMALLEST = 1e-3;
const LARGEST = 1e12;

/** Percentiles of any number of durations, in bounded memory. */
export class Quantiles {
  count = 0;
  max = -Infinity;
  #counts = new Map<number, number>();
  #rounds = false;

  #put(value: number, times: number): void {
    let kept = value;
    if (this.#rounds) {
      kept =
        value < SMALLEST
          ? 0
          : Math.exp(Math.round(Math.log(Math.min(value, LARGEST)) / GROWTH) * GROWTH);
    }
    this.#counts.set(kept, (this.#counts.get(kept) ?? 0) + times);
  }

  add(value: number): void {
    this.count++;
    this.max = Math.max(this.max, value);
    this.#put(value, 1);
    if (this.#rounds || this.#counts.size <= EXACT) return;
    const exact = this.#counts;
    this.#counts = new Map();
    this.#rounds = true;
    for (const [kept, times] of exact) this.#put(kept, times);
  }

  /** The least value that at least this percentage of all are no greater than. */
  percentile(percent: number): number {
    let left = Math.ceil((this.count * percent) / 100);
    for (const [value, times] of [...this.#counts].sort((a, b) => a[0] - b[0])) {
      left -= times;
      if (left <= 0) return this.#rounds ? Math.min(Number(value.toPrecision(4)), this.max) : value;
    }
    return this.max;
  }
}
