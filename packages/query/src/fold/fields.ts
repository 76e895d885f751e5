// `--fields`: every field, with its type, how many entries have it, and its commonest values or its range.

import { Digits, detached, isTime } from '@emojilog/log/internal';
import { type Item, timeOf } from '@emojilog/reader';
import type { Cell } from '../cell.js';
import { perShape } from '../leaves.js';
import { Dimension } from './dimension.js';
import { type Fold, type Scalar, scalarOf, showCount } from './fold.js';
import { Groups, keyOf, LONGEST_KEY } from './groups.js';
import { Quantiles } from './quantiles.js';

const MOST_FIELDS = 1000;
/** Different values that are counted for one field, and in all. */
const MOST_VALUES = 2000;
const MOST_VALUES_IN_ALL = 200_000;
const SHOWN = 5;
const BINS = 20;

export interface FieldSummary {
  field: string;
  /** The commonest first, joined by `|` if there are several. */
  type: string;
  count: number;
  /** How many different values it has; not set if there are too many to count. */
  distinct?: number;
  values: { value: Scalar; count: number }[];
  min?: number;
  max?: number;
  /** How many of its numbers lie in each of some equal steps from `min` to `max`. */
  histogram?: number[];
  /** The counts of its values may be too low. */
  approximate?: true;
}

export interface FieldsAnswer {
  entries: number;
  fields: FieldSummary[];
  notices: string[];
}

class Tally {
  count = 0;
  /** A list's items count as one entry. */
  lastEntry = 0;
  readonly types: Record<string, number> = { string: 0, number: 0, boolean: 0, null: 0 };
  readonly values = new Groups<{ value: Scalar; count: number }>(MOST_VALUES);
  readonly numbers = new Quantiles();

  add(given: unknown, entry: number): void {
    const value = scalarOf(given);
    if (entry !== this.lastEntry) this.count++;
    this.lastEntry = entry;
    const type = given instanceof Digits ? 'number' : value === null ? 'null' : typeof value;
    (this.types[type] as number)++;
    if (typeof value === 'number') this.numbers.add(value);
    // Measurements are told by their range, and ids never repeat enough to be worth counting.
    if (typeof value === 'number' && this.values.pruned) return;
    if (this.values.forgotten > MOST_VALUES * 10 && this.values.forgotten > this.count * 0.9)
      return;
    const key = typeof value === 'string' ? value.slice(0, LONGEST_KEY) : value;
    (
      this.values.find(key) ??
      this.values.add(key, { value: typeof key === 'string' ? keyOf(key) : key, count: 0 })
    ).count++;
  }
}

function histogramOf(numbers: Quantiles): number[] {
  const bins = new Array<number>(BINS).fill(0);
  const step = (numbers.max - numbers.min) / BINS || 1;
  for (const [value, count] of numbers.values())
    (bins[Math.min(BINS - 1, Math.floor((value - numbers.min) / step))] as number) += count;
  return bins;
}

function summaryOf(
  field: string,
  { count, types, values, numbers }: Tally,
  shown: number,
): FieldSummary {
  const type = Object.entries(types)
    .filter(([, times]) => times)
    .sort((a, b) => b[1] - a[1])
    .map(([name]) => name)
    .join('|');
  const summary: FieldSummary = {
    field,
    type,
    count,
    distinct: values.pruned ? undefined : values.size,
    values: values
      .ranked()
      .filter(({ value }) => typeof value !== 'number' || !values.pruned)
      .slice(0, shown),
  };
  if (numbers.count)
    Object.assign(summary, { min: numbers.min, max: numbers.max, histogram: histogramOf(numbers) });
  if (values.pruned) summary.approximate = true;
  return summary;
}

export class FieldList implements Fold<FieldsAnswer> {
  readonly #tallies = new Map<string, Tally>();
  readonly #shown: number;
  #entries = 0;
  #hasMore = false;
  readonly #times = { count: 0, min: Infinity, max: -Infinity };
  readonly #talliedIn = perShape((leaves) =>
    leaves.flatMap(({ holder, key, name }) => {
      const tally = name === 'level' ? undefined : this.#tallyOf(name);
      return tally ? { holder, key, tally } : [];
    }),
  );
  readonly #level = new Dimension('level');

  /** So many of each field's commonest values are listed. */
  constructor(shown = SHOWN) {
    this.#shown = shown;
  }

  #tallyOf(name: string): Tally | undefined {
    if (this.#tallies.has(name)) return this.#tallies.get(name);
    this.#hasMore ||= this.#tallies.size >= MOST_FIELDS;
    return this.#hasMore ? undefined : this.#tallies.set(detached(name), new Tally()).get(name);
  }

  cellsRead(): Cell[] {
    return [];
  }

  readsTime(): boolean {
    return true;
  }

  add(item: Item): void {
    if (item.continues) return;
    const entry = ++this.#entries;
    const tallied = this.#talliedIn(item);
    const [level, ts, times] = [this.#level.value(item), timeOf(item), this.#times];
    if (level !== null) this.#tallyOf('level')?.add(level, entry);
    if (isTime(ts))
      Object.assign(times, {
        count: times.count + 1,
        min: Math.min(times.min, ts),
        max: Math.max(times.max, ts),
      });
    for (const { holder, key, tally } of tallied) tally.add(holder[key], entry);
    if (entry % MOST_VALUES === 0) this.#keepInBounds();
  }

  #keepInBounds(): void {
    const all = [...this.#tallies.values()];
    if (all.reduce((sum, { values }) => sum + values.size, 0) <= MOST_VALUES_IN_ALL) return;
    for (const { values } of all)
      if (values.size > MOST_VALUES_IN_ALL / MOST_FIELDS) values.forgetRarerHalf();
  }

  answer(): FieldsAnswer {
    const fields = [...this.#tallies].map(([name, tally]) => summaryOf(name, tally, this.#shown));
    if (this.#times.count && !this.#tallies.has('ts'))
      fields.push({ field: 'ts', type: 'time', values: [], ...this.#times });
    fields.sort((a, b) => b.count - a.count || (a.field < b.field ? -1 : 1));
    const notices = this.#hasMore
      ? [`there are more than ${showCount(MOST_FIELDS)} fields, and later ones are left out`]
      : [];
    return { entries: this.#entries, fields, notices };
  }
}
