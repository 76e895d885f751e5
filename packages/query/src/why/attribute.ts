// A column of the sample, ready to be searched: its values are numbered, the numbers first and in order.
// Every condition on it is then a range of those ids.

import type { Role } from '../batch/column.js';
import { countBelow } from '../evidence.js';
import type { Scalar } from '../value/scalar.js';
import { testOf } from '../where/write.js';
import { isStep } from './candidates.js';
import type { Sample, SampleColumn } from './sample.js';

/** The id of the rows that lack the field. */
export const ABSENT = 0;
const FEW_NUMBERS = 1000;

/** From the least up. Most columns have few, and need no sorting of all their rows. */
function distinctNumbers(numbers: Float64Array): Float64Array {
  const few = new Set<number>();
  for (let row = 0; row < numbers.length && few.size <= FEW_NUMBERS; row++)
    if (numbers[row] !== numbers[row - 1] && !Number.isNaN(numbers[row]))
      few.add(numbers[row] as number);
  if (few.size <= FEW_NUMBERS) return Float64Array.from(few).sort();
  const sorted = numbers.slice().sort();
  let length = 0;
  for (let i = 0; i < sorted.length && !Number.isNaN(sorted[i]); i++)
    if (!length || sorted[i] !== sorted[length - 1]) sorted[length++] = sorted[i] as number;
  return sorted.slice(0, length);
}

export class Attribute {
  readonly name: string;
  readonly role: Role | undefined;
  readonly isTest: boolean;
  /** For each row. */
  readonly ids: Int32Array;
  /** The different numbers, from the least up. Their ids start at 1. */
  readonly numbers: Float64Array;
  readonly idCount: number;
  readonly #texts: (Scalar | undefined)[] = [];

  constructor(
    { name, role, isTest, numbers: given, codes, texts }: SampleColumn,
    rowCount: number,
  ) {
    // A request that lacks a step has it no times.
    const numbers = isStep(name)
      ? Float64Array.from({ length: rowCount }, (_, row) => given[row] || 0)
      : given;
    this.name = name;
    this.role = role;
    this.isTest = isTest;
    this.numbers = distinctNumbers(numbers.subarray(0, rowCount));
    this.ids = new Int32Array(rowCount);
    const idOfCode = new Map<number, number>();
    for (let row = 0; row < rowCount; row++) {
      const number = row < numbers.length ? (numbers[row] as number) : Number.NaN;
      const code = row < codes.length ? (codes[row] as number) : 0;
      if (!Number.isNaN(number)) this.ids[row] = 1 + countBelow(this.numbers, number);
      else if (code) {
        let id = idOfCode.get(code);
        if (id === undefined) {
          id = this.numbers.length + this.#texts.push(texts.get(code));
          idOfCode.set(code, id);
        }
        this.ids[row] = id;
      }
    }
    this.idCount = 1 + this.numbers.length + this.#texts.length;
  }

  /** NaN if the row has no number. */
  numberAt(row: number): number {
    return this.numbers[(this.ids[row] as number) - 1] ?? Number.NaN;
  }

  /** `undefined` for a value that was not kept. */
  valueOf(id: number): Scalar | undefined {
    return id > this.numbers.length
      ? this.#texts[id - this.numbers.length - 1]
      : this.numbers[id - 1];
  }

  /** The test for one value; `undefined` if none can be written. */
  testFor(id: number): string | undefined {
    const value = this.valueOf(id);
    if (isStep(this.name) && value === 0) return `not ${this.name}`;
    if (isStep(this.name))
      return this.numbers.length === 2 && !this.numbers[0] ? this.name : `${this.name}=${value}`;
    const isTime = this.name === 'ts' && typeof value === 'number';
    return value === undefined || isTime ? undefined : testOf(this.name, value);
  }

  /** How many of these rows have each id. */
  count(rows: Int32Array): Int32Array {
    const counts = new Int32Array(this.idCount);
    for (let i = 0; i < rows.length; i++)
      (counts[this.ids[rows[i] as number] as number] as number)++;
    return counts;
  }
}

export const attributesOf = ({ columns, stratumOf }: Sample): Attribute[] =>
  [...columns.values()].map((column) => new Attribute(column, stratumOf.length));
