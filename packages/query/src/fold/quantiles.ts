// Percentiles of any number of values, in bounded memory.

/** Up to this many different values are kept as they are. */
const EXACT_VALUES = 1000;
/** Buckets grow by 1.5%, so their middle, also once it is rounded, is within 1% of any value in them. */
const GROWTH = Math.log(1.015);
/** The bucket of 1. Those of negative numbers are negative, and 0 has its own. */
const BUCKET_OF_ONE = 60_000;
/** Keeps a product such as 0.29 × 100 from counting as just over a whole number. */
const ROUNDING_NOISE = 1e-9;

const bucketOf = (value: number): number =>
  (value && Math.sign(value) * (Math.round(Math.log(Math.abs(value)) / GROWTH) + BUCKET_OF_ONE)) |
  0;
const middleOf = (bucket: number): number =>
  bucket &&
  Math.sign(bucket) * Number(Math.exp((Math.abs(bucket) - BUCKET_OF_ONE) * GROWTH).toPrecision(4));

/** The buckets of the numbers from about 1e-6 to 1e12, in which nearly all measurements lie. */
const USUAL = { first: BUCKET_OF_ONE - 928, count: 2784 };

export interface Quantiles {
  count: number;
  min: number;
  max: number;
  isRounded: boolean;
  /** By value, or once it is rounded by bucket. A Map is large, so there is none while all values are equal. */
  counts: Map<number, number> | undefined;
  /** Once it has had many different values, the usual buckets are counted here, which is much faster. */
  usual: Uint32Array | undefined;
}

export const newQuantiles = (): Quantiles => ({
  count: 0,
  min: Infinity,
  max: -Infinity,
  isRounded: false,
  counts: undefined,
  usual: undefined,
});

function addToBucket({ counts, usual }: Quantiles, value: number, times: number): void {
  const bucket = bucketOf(value);
  const place = bucket - USUAL.first;
  if (usual && place >= 0 && place < USUAL.count) (usual[place] as number) += times;
  else counts?.set(bucket, (counts.get(bucket) ?? 0) + times);
}

export function addQuantile(quantiles: Quantiles, value: number, times = 1): void {
  if (quantiles.count && value !== quantiles.min)
    quantiles.counts ??= new Map([[quantiles.min, quantiles.count]]);
  quantiles.count += times;
  if (value < quantiles.min) quantiles.min = value;
  if (value > quantiles.max) quantiles.max = value;
  const { counts, isRounded } = quantiles;
  if (!counts) return;
  if (isRounded) addToBucket(quantiles, value, times);
  else if (counts.set(value, (counts.get(value) ?? 0) + times).size > EXACT_VALUES) {
    quantiles.usual = new Uint32Array(USUAL.count);
    roundQuantiles(quantiles);
  }
}

/** Its memory, in units of one value in a Map. */
export const sizeOfQuantiles = ({ counts, usual }: Quantiles): number =>
  (counts?.size ?? 0) + (usual ? USUAL.count / 10 : 0);

/** Gives up exactness for memory. */
export function roundQuantiles(quantiles: Quantiles): void {
  const { counts, isRounded } = quantiles;
  if (isRounded || !counts) return;
  quantiles.counts = new Map();
  quantiles.isRounded = true;
  for (const [value, times] of counts) addToBucket(quantiles, value, times);
}

/** Each value with its count, from the least up. */
export function valuesOf({
  count,
  min,
  max,
  counts,
  isRounded,
  usual,
}: Quantiles): [number, number][] {
  if (!counts) return count ? [[min, count]] : [];
  const sorted = [...counts];
  usual?.forEach((times, place) => void (times && sorted.push([USUAL.first + place, times])));
  sorted.sort((a, b) => a[0] - b[0]);
  if (!isRounded) return sorted;
  return sorted.map(([bucket, times]) => [Math.max(min, Math.min(middleOf(bucket), max)), times]);
}

/** The later one stays as it is. `factor` turns its unit into that of the earlier one. */
export function mergeQuantiles(earlier: Quantiles, later: Quantiles, factor = 1): void {
  if (!later.count) return;
  if (later.isRounded) {
    earlier.counts ??= new Map(valuesOf(earlier));
    roundQuantiles(earlier);
    earlier.usual ??= later.usual && new Uint32Array(USUAL.count);
  }
  const usual = factor === 1 && earlier.usual ? later.usual : undefined;
  for (const [value, times] of valuesOf(usual ? { ...later, usual: undefined } : later))
    addQuantile(earlier, value * factor, times);
  usual?.forEach((times, place) => {
    ((earlier.usual as Uint32Array)[place] as number) += times;
    earlier.count += times;
  });
  earlier.min = Math.min(earlier.min, later.min * factor);
  earlier.max = Math.max(earlier.max, later.max * factor);
}

/** The least value that at least this percentage of all are no greater than. */
export function percentileOf(quantiles: Quantiles, percent: number): number {
  let left = Math.ceil((quantiles.count * percent) / 100 - ROUNDING_NOISE);
  if (left <= 1) return quantiles.min;
  if (left >= quantiles.count) return quantiles.max;
  for (const [value, times] of valuesOf(quantiles)) {
    left -= times;
    if (left <= 0) return value;
  }
  return quantiles.max;
}
