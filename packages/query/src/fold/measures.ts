import { nearest } from '@emojilog/log/internal';
import { type Item, JSON_NUMBER, textOrJson } from '@emojilog/reader';
import { durationIn, msInUnitOf } from '../durations.js';
import { Field } from '../field.js';
import { Distinct } from './distinct.js';
import { counted, scalarOf } from './fold.js';
import { keyOf } from './groups.js';
import { Quantiles } from './quantiles.js';

/** What a group keeps for one field, for all measures of that field. */
export class Summary {
  count = 0;
  min = Infinity;
  max = -Infinity;
  quantiles: Quantiles | undefined;
  distinct: Distinct | undefined;
  #sum = 0;
  /** What rounding has taken from the sum. */
  #rest = 0;

  constructor({ needsQuantiles, needsDistinct }: Measured) {
    this.quantiles = needsQuantiles ? new Quantiles() : undefined;
    this.distinct = needsDistinct ? new Distinct() : undefined;
  }

  get sum(): number {
    return this.#sum + this.#rest;
  }

  #addToSum(number: number): void {
    const sum = this.#sum + number;
    this.#rest +=
      Math.abs(this.#sum) >= Math.abs(number) ? this.#sum - sum + number : number - sum + this.#sum;
    this.#sum = sum;
  }

  add(number: number): void {
    this.count++;
    if (number < this.min) this.min = number;
    if (number > this.max) this.max = number;
    this.#addToSum(number);
    this.quantiles?.add(number);
  }

  merge(other: Summary): void {
    this.count += other.count;
    this.min = Math.min(this.min, other.min);
    this.max = Math.max(this.max, other.max);
    this.#addToSum(other.sum);
    if (other.quantiles) this.quantiles?.merge(other.quantiles);
    if (other.distinct) this.distinct?.merge(other.distinct);
  }
}

/** A field that is measured, and what has been noticed of its values. */
export class Measured {
  readonly field: Field;
  needsNumbers = false;
  needsQuantiles = false;
  needsDistinct = false;
  /** The milliseconds in one unit, if it is a duration whose unit is known. */
  msInUnit: number | undefined;
  #others = 0;
  #example = '';
  #withUnits = 0;

  constructor(name: string) {
    this.field = new Field(name);
  }

  #numberIn(value: unknown): number | undefined {
    const text = textOrJson(value);
    if (JSON_NUMBER.test(text) && Number.isFinite(Number(text))) return Number(text);
    const ms = durationIn(text);
    if (ms !== undefined) this.#withUnits++;
    else if (!this.#others++) this.#example = keyOf(text).slice(0, 40);
    return ms;
  }

  addTo(summary: Summary, item: Item): void {
    for (const { holder, key } of this.field.cells(item)) {
      const value = holder[key];
      if (value === null) continue;
      summary.distinct?.add(typeof value === 'string' ? `"${value}` : String(scalarOf(value)));
      if (!this.needsNumbers) continue;
      const number = typeof value === 'number' ? value : this.#numberIn(value);
      if (number === undefined) continue;
      if (!summary.count) this.msInUnit ??= this.#withUnits ? 1 : msInUnitOf(key, item);
      summary.add(number);
    }
  }

  notices(): string[] {
    const { name } = this.field;
    return [
      this.#others > 0 &&
        `left out ${counted(this.#others, 'value')} of ${name} that ${this.#others === 1 ? 'is no number' : 'are no numbers'}, such as "${this.#example}"`,
      this.#withUnits > 0 &&
        `took ${counted(this.#withUnits, 'value')} of ${name} with a unit of time as milliseconds`,
    ].filter((notice) => notice !== false);
  }
}

export interface Measure {
  /** As it was typed. */
  name: string;
  kind: string;
  /** The place of its field among those that are measured; -1 for `count`. */
  place: number;
  of(summary: Summary): number | null;
}

const OF_NUMBERS: Record<string, (summary: Summary) => number> = {
  sum: ({ sum }) => sum,
  avg: ({ sum, count }) => sum / count,
  min: ({ min }) => min,
  max: ({ max }) => max,
};
const OTHER_NAMES: Record<string, string> = {
  mean: 'avg',
  average: 'avg',
  median: 'p50',
  total: 'sum',
  unique: 'distinct',
  uniq: 'distinct',
  count: 'distinct',
};
const KINDS = 'count, sum(x), avg(x), min(x), max(x), a percentile such as p95(x), or distinct(x)';

function refuse(name: string, kind: string, field = 'x'): never {
  const meant = Object.hasOwn(OTHER_NAMES, kind)
    ? OTHER_NAMES[kind]
    : nearest(kind, ['count', 'distinct', 'p95', ...Object.keys(OF_NUMBERS)]);
  throw new Error(
    `"${name}" is not a measure: ${meant ? `did you mean ${meant === 'count' ? meant : `${meant}(${field})`}?` : `use ${KINDS}`}`,
  );
}

/** Reads a measure, and adds its field to those that are measured. */
export function parseMeasure(name: string, measured: Measured[]): Measure {
  if (name === 'count') return { name, kind: name, place: -1, of: () => null };
  const [, kind = name, fieldName] = /^([\w.]+)\(\s*(.+?)\s*\)$/.exec(name) ?? [];
  const percent = /^p\d+(\.\d+)?$/.test(kind) ? Number(kind.slice(1)) : undefined;
  if (percent !== undefined && percent > 100)
    throw new Error(`"${name}" is past p100: write it like p99.9(${fieldName ?? 'x'})`);
  const isKnown = percent !== undefined || kind === 'distinct' || Object.hasOwn(OF_NUMBERS, kind);
  if (!fieldName || !isKnown) refuse(name, kind, fieldName);
  let place = measured.findIndex(({ field }) => field.name === fieldName);
  if (place < 0) place = measured.push(new Measured(fieldName)) - 1;
  const one = measured[place] as Measured;
  one.needsDistinct ||= kind === 'distinct';
  one.needsNumbers ||= kind !== 'distinct';
  one.needsQuantiles ||= percent !== undefined;
  if (kind === 'distinct') return { name, kind, place, of: ({ distinct }) => distinct?.count ?? 0 };
  const ofNumbers =
    OF_NUMBERS[kind] ??
    (({ quantiles }: Summary) => quantiles?.percentile(percent as number) as number);
  return { name, kind, place, of: (summary) => (summary.count ? ofNumbers(summary) : null) };
}
