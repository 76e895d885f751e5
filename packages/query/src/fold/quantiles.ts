/** Up to this many different values are kept as they are. */
const EXACT = 1000;
/** Buckets grow by 1.5%, so their middle, also once it is rounded, is within 1% of any value in them. */
const GROWTH = Math.log(1.015);
/** The bucket of 1. Those of negative numbers are negative, and 0 has its own. */
const BUCKET_OF_ONE = 60_000;

const bucketOf = (value: number): number =>
  value && Math.sign(value) * (Math.round(Math.log(Math.abs(value)) / GROWTH) + BUCKET_OF_ONE);
const middleOf = (bucket: number): number =>
  bucket &&
  Math.sign(bucket) * Number(Math.exp((Math.abs(bucket) - BUCKET_OF_ONE) * GROWTH).toPrecision(4));

/** Percentiles of any number of values, in bounded memory. */
export class Quantiles {
  count = 0;
  min = Infinity;
  max = -Infinity;
  isRounded = false;
  /** By value, or once it is rounded by bucket. A Map is large, so there is none while all values are equal. */
  #counts: Map<number, number> | undefined;

  get size(): number {
    return this.#counts?.size ?? 1;
  }

  add(value: number, times = 1): void {
    if (this.count && value !== this.min) this.#counts ??= new Map([[this.min, this.count]]);
    this.count += times;
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
    if (!this.#counts) return;
    const key = this.isRounded ? bucketOf(value) | 0 : value;
    this.#counts.set(key, (this.#counts.get(key) ?? 0) + times);
    if (!this.isRounded && this.#counts.size > EXACT) this.round();
  }

  round(): void {
    if (this.isRounded) return;
    const exact = this.values();
    this.#counts = new Map();
    this.isRounded = true;
    this.count = 0;
    for (const [value, times] of exact) this.add(value, times);
  }

  /** Each value with its count, from the least up. */
  values(): [value: number, count: number][] {
    if (!this.#counts) return this.count ? [[this.min, this.count]] : [];
    const sorted = [...this.#counts].sort((a, b) => a[0] - b[0]);
    if (!this.isRounded) return sorted;
    return sorted.map(([bucket, times]) => [
      Math.max(this.min, Math.min(middleOf(bucket), this.max)),
      times,
    ]);
  }

  merge(other: Quantiles): void {
    if (other.isRounded) this.round();
    for (const [value, times] of other.values()) this.add(value, times);
    this.min = Math.min(this.min, other.min);
    this.max = Math.max(this.max, other.max);
  }

  /** The least value that at least this percentage of all are no greater than. */
  percentile(percent: number): number {
    let left = Math.ceil((this.count * percent) / 100 - 1e-9);
    if (left <= 1) return this.min;
    if (left >= this.count) return this.max;
    for (const [value, times] of this.values()) {
      left -= times;
      if (left <= 0) return value;
    }
    return this.max;
  }
}
