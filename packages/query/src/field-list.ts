// Every field of a log, with its type, how many entries have it, and its commonest values or its range.

import { Digits, detached } from '@emojilog/log/internal';
import type { Notice } from '@emojilog/reader';
import type { Lookup, MaskedBatch, Rows } from './batch/batch.js';
import type { Column } from './batch/column.js';
import { dimensionOf } from './field/dimension.js';
import { leavesOf } from './field/leaves.js';
import type { Fold, Noticed } from './fold/fold.js';
import {
  forgetRarerHalf,
  type Groups,
  groupFor,
  keepInBounds,
  keyOf,
  LONGEST_KEY,
  mergeGroups,
  newGroups,
  ranked,
} from './fold/groups.js';
import {
  addQuantile,
  mergeQuantiles,
  newQuantiles,
  type Quantiles,
  valuesOf,
} from './fold/quantiles.js';
import { measurementOf, type Scalar } from './value/scalar.js';
import { showCount } from './value/show.js';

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

export interface FieldsAnswer extends Noticed {
  entries: number;
  fields: FieldSummary[];
}

type Type = 'string' | 'number' | 'boolean' | 'null';

interface Tally {
  /** A list's items count as one entry. */
  entries: number;
  types: Record<Type, number>;
  values: Groups<{ value: Scalar; count: number }>;
  numbers: Quantiles;
}

export interface FieldsState {
  entries: number;
  tallies: Map<string, Tally>;
  hasMore: boolean;
  times: { count: number; min: number; max: number };
}

const LEVEL = dimensionOf('level');
const ALL_FIELDS: Lookup = {
  roots: undefined,
  find: (record) => [
    ...LEVEL.find(record).filter(({ value }) => value !== null),
    ...leavesOf(record).filter(({ field }) => field.name !== 'level'),
  ],
};

function tallyFor(state: FieldsState, name: string): Tally | undefined {
  const { tallies } = state;
  if (tallies.has(name)) return tallies.get(name);
  state.hasMore ||= tallies.size >= MOST_FIELDS;
  if (state.hasMore) return undefined;
  const types = { string: 0, number: 0, boolean: 0, null: 0 };
  const tally: Tally = {
    entries: 0,
    types,
    values: newGroups(MOST_VALUES),
    numbers: newQuantiles(),
  };
  tallies.set(detached(name), tally);
  return tally;
}

function countValue({ values }: Tally, value: Scalar, times: number): void {
  const key = typeof value === 'string' ? value.slice(0, LONGEST_KEY) : value;
  const known = values.byKey.get(key);
  if (known) known.count += times;
  else {
    const kept = typeof key === 'string' ? keyOf(key) : key;
    groupFor(values, kept, () => ({ value: kept, count: 0 })).count += times;
  }
}

function addNumber(tally: Tally, number: number, times: number): void {
  tally.types.number += times;
  addQuantile(tally.numbers, number, times);
  // Measurements are told by their range.
  if (!tally.values.forgotten) countValue(tally, number, times);
}

/** Adds all cells that have this code. */
function addValue(tally: Tally, column: Column, code: number, times: number): void {
  // Among too many values to keep, one that a batch has only once is an id, and is not worth decoding.
  if (times === 1 && tally.values.forgotten > 0 && column.isText(code)) {
    tally.types.string++;
    tally.values.forgotten++;
    return;
  }
  const given = column.valueOf(code);
  const value = measurementOf(given, column.fields[code]?.name ?? '');
  if (typeof value === 'number') {
    addNumber(tally, value, times);
    return;
  }
  const isLongNumber = given instanceof Digits && /^-?\d+$/.test(String(given));
  tally.types[isLongNumber ? 'number' : value === null ? 'null' : (typeof value as Type)] += times;
  countValue(tally, value, times);
}

/** A field while a batch is added: its latest row, and a number that has come in a row and is not counted yet. */
interface InBatch {
  tally: Tally | undefined;
  lastRow: number;
  number: number;
  repeats: number;
}

function addRepeats(field: InBatch): void {
  if (field.repeats) addNumber(field.tally as Tally, field.number, field.repeats);
  field.repeats = 0;
}

function addCells(column: Column, byCode: InBatch[]): void {
  const { rows, codes, numbers, length } = column;
  const counts = new Int32Array(byCode.length);
  for (let cell = 0; cell < length; cell++) {
    const code = codes[cell] as number;
    const number = numbers[cell] as number;
    const field = byCode[code] as InBatch;
    if (!field.tally) continue;
    if (field.lastRow !== rows[cell]) field.tally.entries++;
    field.lastRow = rows[cell] as number;
    if (Number.isNaN(number)) (counts[code] as number)++;
    else {
      if (number !== field.number) addRepeats(field);
      field.number = number;
      field.repeats++;
    }
  }
  for (let code = 0; code < counts.length; code++)
    if (counts[code]) addValue(byCode[code]?.tally as Tally, column, code, counts[code] as number);
}

function keepAllInBounds({ tallies }: FieldsState): void {
  const all = [...tallies.values()].map(({ values }) => values);
  for (const values of all) keepInBounds(values);
  if (all.reduce((sum, { byKey }) => sum + byKey.size, 0) <= MOST_VALUES_IN_ALL) return;
  for (const values of all)
    if (values.byKey.size > MOST_VALUES_IN_ALL / MOST_FIELDS) forgetRarerHalf(values);
}

function histogramOf(numbers: Quantiles): number[] {
  const bins = new Array<number>(BINS).fill(0);
  const step = (numbers.max - numbers.min) / BINS || 1;
  for (const [value, count] of valuesOf(numbers))
    (bins[Math.min(BINS - 1, Math.floor((value - numbers.min) / step))] as number) += count;
  return bins;
}

/** The two reading paths count a batch's numbers in different orders, so those come first, from the least up. */
function inTie(a: Scalar, b: Scalar): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  return Number(typeof b === 'number') - Number(typeof a === 'number');
}

function summaryOf(
  field: string,
  { entries, types, values, numbers }: Tally,
  shown: number,
): FieldSummary {
  const isPruned = values.forgotten > 0;
  const summary: FieldSummary = {
    field,
    type: Object.entries(types)
      .filter(([, times]) => times)
      .sort((a, b) => b[1] - a[1])
      .map(([name]) => name)
      .join('|'),
    count: entries,
    distinct: isPruned ? undefined : values.byKey.size,
    values: ranked(values)
      .filter(({ value }) => typeof value !== 'number' || !isPruned)
      .sort((a, b) => b.count - a.count || inTie(a.value, b.value))
      .slice(0, shown),
  };
  if (numbers.count)
    Object.assign(summary, { min: numbers.min, max: numbers.max, histogram: histogramOf(numbers) });
  if (isPruned) summary.approximate = true;
  return summary;
}

export class FieldList implements Fold<FieldsState, FieldsAnswer> {
  readonly fieldNames = [];
  readonly dependsOnBatches = true;
  readonly #shown: number;

  /** So many of each field's commonest values are listed. */
  constructor(shown = SHOWN) {
    this.#shown = shown;
  }

  empty(): FieldsState {
    const times = { count: 0, min: Infinity, max: -Infinity };
    return { entries: 0, tallies: new Map(), hasMore: false, times };
  }

  add(state: FieldsState, batch: MaskedBatch, rows: Rows): void {
    const { times } = state;
    state.entries += rows.length;
    for (const row of rows) {
      const time = batch.time(row);
      if (Number.isNaN(time)) continue;
      times.count++;
      times.min = Math.min(times.min, time);
      times.max = Math.max(times.max, time);
    }
    const column = batch.column(ALL_FIELDS, rows);
    const { fields } = column;
    const seen = new Map<string, InBatch>();
    const byCode = fields.map(({ name }) => {
      if (!seen.has(name))
        seen.set(name, { tally: tallyFor(state, name), lastRow: -1, number: 0, repeats: 0 });
      return seen.get(name) as InBatch;
    });
    addCells(column, byCode);
    for (const field of seen.values()) addRepeats(field);
    keepAllInBounds(state);
  }

  merge(earlier: FieldsState, later: FieldsState): FieldsState {
    for (const [name, { entries, types, values, numbers }] of later.tallies) {
      const tally = tallyFor(earlier, name);
      if (!tally) continue;
      tally.entries += entries;
      for (const type in types) tally.types[type as Type] += types[type as Type];
      mergeGroups(tally.values, values);
      mergeQuantiles(tally.numbers, numbers);
    }
    const { times } = earlier;
    times.count += later.times.count;
    times.min = Math.min(times.min, later.times.min);
    times.max = Math.max(times.max, later.times.max);
    earlier.entries += later.entries;
    earlier.hasMore ||= later.hasMore;
    keepAllInBounds(earlier);
    return earlier;
  }

  finish({ entries, tallies, hasMore, times }: FieldsState): FieldsAnswer {
    const fields = [...tallies].map(([name, tally]) => summaryOf(name, tally, this.#shown));
    if (times.count && !tallies.has('ts'))
      fields.push({ field: 'ts', type: 'time', values: [], ...times });
    fields.sort((a, b) => b.count - a.count || (a.field < b.field ? -1 : 1));
    const message = `there are more than ${showCount(MOST_FIELDS)} fields, and later ones are left out`;
    const notices: Notice[] = hasMore ? [{ code: 'too-many-fields', message }] : [];
    return { entries, fields, notices };
  }
}
