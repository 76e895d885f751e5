// A bounded random sample of entries, kept by columns. Each entry has a random priority, and those with
// the lowest are kept. So the sample is the same however the log was cut into parts.

import { detached, hashOf } from '@emojilog/log/internal';
import { allRows, type MaskedBatch, type Rows, rowsWhere } from '../batch/batch.js';
import type { Column, Role } from '../batch/column.js';
import { isListed } from '../field/leaves.js';
import { measurementOf, type Scalar } from '../value/scalar.js';
import { testOf } from '../where/write.js';
import { candidatesIn, isStep, roleOfName } from './candidates.js';

const MOST_COLUMNS = 150;
const MOST_STEPS = 100;
/** The items of lists get a column for each value, up to this many, and only if they are short. */
const MOST_LISTED = 40;
const LONGEST_LISTED = 50;
const MOST_TEXTS = 50_000;
const LONGEST_TEXT = 200;
/** A stratum is thinned once it is this much larger than its limit. */
const SLACK = 1.2;
/** The code of a value that is there, and that no condition will name. */
const UNNAMED = 1;
export const NOT_COMPARED = 255;

/** One field, in all rows. Its arrays end where its values do. */
export interface SampleColumn {
  name: string;
  /** It only says who passes the test that is its name. */
  isTest: boolean;
  role: Role | undefined;
  /** Each row's number, or NaN; and the hash of any other value, or 0. */
  numbers: Float64Array;
  codes: Int32Array;
  /** Its values, by their hashes. */
  texts: Map<number, Scalar>;
}

/** A kind of entries, such as those that match a question. Each kind is sampled on its own. */
export interface Stratum {
  most: number;
  total: number;
  kept: number;
  /** Entries with this priority or a higher one are not kept. */
  limit: number;
}

export interface Sample {
  strata: Stratum[];
  /** For each row. */
  stratumOf: number[];
  priorities: number[];
  columns: Map<string, SampleColumn>;
  /** Only the values of so many first strata are kept, and can be in a finding. */
  namedStrata: number;
  listedColumns: number;
  steps: number;
  hasMoreFields: boolean;
  /** The latest entry's position, and how many entries before it had the same. */
  latest: { position: number; repeats: number };
}

const PRIORITIES = 2 ** 32;

/** The priorities below which each stratum will just be full, if the rest of a log is like this share of it. */
export const limitsFrom = ({ strata }: Sample, share: number): number[] =>
  strata.map(({ most, total }) => (total ? (PRIORITIES * most * share) / total : Infinity));

/** `sizes` says how many rows of each stratum are kept. */
export const newSample = (sizes: number[], limits: number[] = []): Sample => ({
  strata: sizes.map((most, i) => ({ most, total: 0, kept: 0, limit: limits[i] ?? Infinity })),
  stratumOf: [],
  priorities: [],
  columns: new Map(),
  namedStrata: 1,
  listedColumns: 0,
  steps: 0,
  hasMoreFields: false,
  latest: { position: -1, repeats: 0 },
});

export const rowsOfStratum = ({ stratumOf }: Sample, stratum: number): Rows =>
  rowsWhere(allRows(stratumOf.length), (row) => stratumOf[row] === stratum);

function columnFor(
  sample: Sample,
  name: string,
  isTest: boolean,
  role?: Role,
): SampleColumn | undefined {
  const { columns } = sample;
  if (!columns.has(name)) {
    if (isTest && sample.listedColumns++ >= MOST_LISTED) return undefined;
    const isFull = isStep(name)
      ? sample.steps >= MOST_STEPS
      : columns.size - sample.steps >= MOST_COLUMNS;
    sample.hasMoreFields ||= isFull;
    if (isFull) return undefined;
    if (isStep(name)) sample.steps++;
    const empty = { numbers: new Float64Array(0), codes: new Int32Array(0), texts: new Map() };
    columns.set(detached(name), { name: detached(name), isTest, role, ...empty });
  }
  const column = columns.get(name) as SampleColumn;
  column.role ??= role;
  return column;
}

/** Room for half as many rows again. */
const lengthFor = (row: number): number => Math.ceil(row * 1.5) + 1024;

function setNumber(column: SampleColumn, row: number, number: number): void {
  if (row >= column.numbers.length) {
    const larger = new Float64Array(lengthFor(row)).fill(Number.NaN);
    larger.set(column.numbers);
    column.numbers = larger;
  }
  column.numbers[row] = number;
}

function setCode(column: SampleColumn, row: number, code: number): void {
  if (row >= column.codes.length) {
    const larger = new Int32Array(lengthFor(row));
    larger.set(column.codes);
    column.codes = larger;
  }
  column.codes[row] = code;
}

function keepText({ texts }: SampleColumn, code: number, value: Scalar): void {
  if (code !== UNNAMED && texts.size < MOST_TEXTS && !texts.has(code))
    texts.set(code, typeof value === 'string' ? detached(value) : value);
}

function priorityOf({ latest }: Sample, position: number): number {
  latest.repeats = position === latest.position ? latest.repeats + 1 : 0;
  latest.position = position;
  // With no text, this only mixes the bits of the seed.
  return hashOf(
    '',
    hashOf('', position % 2 ** 32) + latest.repeats + Math.floor(position / 2 ** 32),
  );
}

/** Adds a row if its priority is low enough. */
function addRow(sample: Sample, stratum: number, priority: number): boolean {
  const kind = sample.strata[stratum] as Stratum;
  if (priority >= kind.limit) return false;
  kind.kept++;
  sample.stratumOf.push(stratum);
  sample.priorities.push(priority);
  return true;
}

/** Adds cells to the rows from `first` on. Of a row's several values in one field, the first stays. */
function addColumn(sample: Sample, found: Column, first: number): void {
  const targets = found.fields.map(({ name, role }) =>
    isListed(name)
      ? undefined
      : columnFor(sample, name, false, role ?? roleOfName(name) ?? undefined),
  );
  const cellAt = found.derive((given, { name }) => {
    const value = measurementOf(given, name);
    if (given === undefined) return null;
    if (!isListed(name)) {
      const isLong = typeof value === 'string' && value.length > LONGEST_TEXT;
      return { value, code: isLong ? UNNAMED : hashOf(String(value)) | 0 || UNNAMED };
    }
    const test = typeof value === 'string' && value.length < LONGEST_LISTED && testOf(name, value);
    return test ? { value, code: UNNAMED, column: columnFor(sample, test, true) } : null;
  });
  for (let cell = found.length - 1; cell >= 0; cell--) {
    const row = first + (found.rows[cell] as number);
    const target = targets[found.codes[cell] as number];
    if (!Number.isNaN(found.numbers[cell])) {
      if (target) setNumber(target, row, found.numbers[cell] as number);
      continue;
    }
    const one = cellAt(cell);
    const column = target ?? one?.column;
    if (!one || !column) continue;
    if (typeof one.value === 'number') setNumber(column, row, one.value);
    else {
      setCode(column, row, one.code);
      if ((sample.stratumOf[row] as number) < sample.namedStrata)
        keepText(column, one.code, one.value);
    }
  }
}

/** `strata` has a number for each of the rows, or `NOT_COMPARED`. */
export function addToSample(
  sample: Sample,
  batch: MaskedBatch,
  rows: Rows,
  strata: Uint8Array,
): void {
  const first = sample.priorities.length;
  const taken = rowsWhere(rows, (i) => {
    const stratum = sample.strata[strata[i] as number];
    if (stratum) stratum.total++;
    return (
      stratum &&
      addRow(sample, strata[i] as number, priorityOf(sample, batch.position(rows[i] as number)))
    );
  });
  for (const column of candidatesIn(batch, taken)) addColumn(sample, column, first);
  for (const [i, row] of taken.entries()) {
    const time = batch.time(row);
    const column = Number.isNaN(time) ? undefined : columnFor(sample, 'ts', false);
    if (column) setNumber(column, first + i, time);
  }
  thin(sample, SLACK);
}

/** Copies these rows of a column to the rows from `first` on. They may be moved down within one column. */
function copyRows(from: SampleColumn, rows: number[], to: SampleColumn, first: number): void {
  const { numbers, codes } = from;
  // The last row comes first, so that the target grows once.
  const last = first + rows.length - 1;
  if (to !== from && numbers.length && last >= to.numbers.length) setNumber(to, last, Number.NaN);
  if (to !== from && codes.length && last >= to.codes.length) setCode(to, last, 0);
  for (let i = 0; i < rows.length && (rows[i] as number) < numbers.length; i++)
    setNumber(to, first + i, numbers[rows[i] as number] as number);
  for (let i = 0; i < rows.length && (rows[i] as number) < codes.length; i++)
    setCode(to, first + i, codes[rows[i] as number] as number);
}

/** Drops the rows with the highest priorities, if a stratum has more than `slack` times its limit. */
export function thin(sample: Sample, slack = 1): void {
  const { strata, stratumOf, priorities } = sample;
  const isWithinLimits = (): boolean =>
    priorities.every(
      (priority, row) => priority < (strata[stratumOf[row] as number] as Stratum).limit,
    );
  if (strata.every(({ kept, most }) => kept <= most * slack) && (slack > 1 || isWithinLimits()))
    return;
  for (const [i, stratum] of strata.entries()) {
    const own = new Float64Array(priorities.filter((_, row) => stratumOf[row] === i)).sort();
    stratum.limit = Math.min(stratum.limit, own[stratum.most] ?? Infinity);
    stratum.kept = 0;
  }
  Object.assign(sample, { stratumOf: [], priorities: [] });
  const kept = [...priorities.keys()].filter((row) =>
    addRow(sample, stratumOf[row] as number, priorities[row] as number),
  );
  for (const column of sample.columns.values()) {
    copyRows(column, kept, column, 0);
    column.numbers.fill(Number.NaN, kept.findLastIndex((row) => row < column.numbers.length) + 1);
    column.codes.fill(0, kept.findLastIndex((row) => row < column.codes.length) + 1);
  }
}

export function mergeSamples(earlier: Sample, later: Sample): Sample {
  const first = earlier.priorities.length;
  for (const [i, stratum] of earlier.strata.entries()) {
    const { total, limit } = later.strata[i] as Stratum;
    stratum.total += total;
    // Of the later part, only the rows below its limit are known, so no others may stay.
    stratum.limit = Math.min(stratum.limit, limit);
  }
  const rows = [...later.priorities.keys()].filter((row) =>
    addRow(earlier, later.stratumOf[row] as number, later.priorities[row] as number),
  );
  for (const column of later.columns.values()) {
    const target = columnFor(earlier, column.name, column.isTest, column.role);
    if (!target) continue;
    copyRows(column, rows, target, first);
    for (const [code, value] of column.texts) keepText(target, code, value);
  }
  earlier.hasMoreFields ||= later.hasMoreFields;
  thin(earlier, SLACK);
  return earlier;
}
