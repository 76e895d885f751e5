// Sorts the rows of a batch into groups, by numbers, so that a key is looked up once for each batch.

import { hashOf } from '@emojilog/log/internal';
import { allRows } from '../batch/batch.js';
import type { Column } from '../batch/column.js';
import type { Slice } from '../batch/slice.js';
import { type Scalar, scalarOf } from '../value/scalar.js';
import type { Buckets } from './buckets.js';

/** An entry with many values in several wildcard fields is counted in at most this many groups. */
const MOST_COMBINATIONS = 1000;
/** A longer value is grouped by its start and its hash. */
const LONGEST_VALUE = 1000;

/** Which row is in which group, as pairs in the order of the rows. Every row is in one at least. */
export interface Split<Key> {
  rows: Int32Array;
  groups: Int32Array;
  /** For each group. */
  keys: Key[];
}

const bounded = (key: Scalar): Scalar =>
  typeof key === 'string' && key.length > LONGEST_VALUE
    ? `${key.slice(0, LONGEST_VALUE)}… ${hashOf(key).toString(16)}`
    : key;

/** Makes the function that gives each key a number, and lists the keys in that order. */
function numbering<Key>(keys: Key[]): (key: Key) => number {
  const numbers = new Map<Key, number>();
  return (key) => {
    let number = numbers.get(key);
    if (number === undefined) {
      number = keys.push(key) - 1;
      numbers.set(key, number);
    }
    return number;
  };
}

/** A row goes by its first value. With `byEachValue`, as for a wildcard, it is in the group of each. */
export function splitByColumn(column: Column, count: number, byEachValue: boolean): Split<Scalar> {
  const keys: Scalar[] = [];
  const groupOf = numbering(keys);
  const groupAt = column.derive((value) => groupOf(bounded(scalarOf(value))));
  const firstCells = column.firstCells(count);
  if (!byEachValue) {
    const groups = new Int32Array(count);
    for (let row = 0; row < count; row++) {
      const cell = firstCells[row] as number;
      groups[row] = cell < 0 ? groupOf(null) : groupAt(cell);
    }
    return { rows: allRows(count), groups, keys };
  }
  const split = { rows: [] as number[], groups: [] as number[] };
  for (const [row, first] of firstCells.entries()) {
    const groups = new Set(first < 0 ? [groupOf(null)] : []);
    for (let cell = first; cell < column.length && column.rows[cell] === row; cell++)
      groups.add(groupAt(cell));
    for (const group of groups) {
      split.rows.push(row);
      split.groups.push(group);
    }
  }
  return { rows: Int32Array.from(split.rows), groups: Int32Array.from(split.groups), keys };
}

/** The key is the start of a row's bucket, or `null` if it has no time. */
export function splitByTime({ batch, rows }: Slice, buckets: Buckets): Split<Scalar> {
  const keys: Scalar[] = [];
  const groupOf = numbering(keys);
  const groups = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const time = batch.time(rows[i] as number);
    const start = Number.isNaN(time) ? null : buckets.startOf(time);
    const before = groups[i - 1];
    groups[i] = before !== undefined && keys[before] === start ? before : groupOf(start);
  }
  return { rows: allRows(rows.length), groups, keys };
}

function refined(coarse: Split<Scalar[]>, by: Split<Scalar>): Split<Scalar[]> {
  const [rows, groups, pairs]: [number[], number[], number[]] = [[], [], []];
  const groupOf = numbering(pairs);
  for (let i = 0, start = 0, ofRow = 0; i < coarse.rows.length; i++) {
    const row = coarse.rows[i] as number;
    if (by.rows[start] !== row) ofRow = 0;
    while (by.rows[start] !== row) start++;
    for (let j = start; by.rows[j] === row && ofRow++ < MOST_COMBINATIONS; j++) {
      rows.push(row);
      groups.push(
        groupOf((coarse.groups[i] as number) * by.keys.length + (by.groups[j] as number)),
      );
    }
  }
  const keys = pairs.map((pair) => [
    ...(coarse.keys[Math.floor(pair / by.keys.length)] as Scalar[]),
    by.keys[pair % by.keys.length] as Scalar,
  ]);
  return { rows: new Int32Array(rows), groups: new Int32Array(groups), keys };
}

/** The groups of rows that are alike in all of these splits. */
export function splitByAll([first, ...others]: Split<Scalar>[], count: number): Split<Scalar[]> {
  if (!first) return { rows: allRows(count), groups: new Int32Array(count), keys: [[]] };
  return others.reduce(refined, { ...first, keys: first.keys.map((key) => [key]) });
}

/** For each group, the sum of its rows' weights; without those, the number of its rows. */
export function sumByGroup(
  { rows, groups, keys }: Split<unknown>,
  weights?: ArrayLike<number>,
): Float64Array {
  const sums = new Float64Array(keys.length);
  for (let i = 0; i < groups.length; i++)
    (sums[groups[i] as number] as number) += weights ? (weights[rows[i] as number] as number) : 1;
  return sums;
}
