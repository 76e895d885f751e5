// A log is also a table. A batch is some of its rows, and gives them as records or as columns.

import { isTime } from '@emojilog/log/internal';
import {
  isTextLine,
  type LogRecord,
  lazy,
  type MaskedRecord,
  rankOf,
  timeAliasOf,
  timeOf,
} from '@emojilog/reader';
import type { Grep } from '../select/grep.js';
import { Column, type FieldInfo } from './column.js';

/** The numbers of some rows of a batch, from the least up. */
export type Rows = Int32Array;

export interface Found {
  field: FieldInfo;
  value: unknown;
}

/** Says where a record has the values of a column. */
export interface Lookup {
  /**
   * It may pick values, but must not look into them: the scanner asks once for all lines of a shape,
   * with stand-ins for their values. Work on a value belongs in the field's `convert`.
   */
  find(record: LogRecord): Found[];
  /** The first keys of the paths that it tries; `undefined` if it may take any field. */
  readonly roots: readonly string[] | undefined;
  /** Set if it is one field, or a function of one. */
  readonly name?: string;
  /** In a request, it is to be asked of each line, and not of the request's record. */
  readonly isOfEachLine?: boolean;
  /** Set if it counts the steps of a request. A step without a count stands for one line. */
  ofSteps?(steps: { step: string | undefined; count?: number }[]): number;
}

export const NO_RANK = -1;

export interface Batch<Record extends LogRecord = LogRecord> {
  readonly length: number;
  column(lookup: Lookup, rows: Rows): Column;
  /** It stays valid when the batch is gone. */
  record(row: number): Record;
  /** Some of its rows, in any order, as a batch that stays valid when this one is gone. */
  copy(rows: number[]): Batch<Record>;
  /** NaN if it has none. */
  time(row: number): number;
  /** The time as the log spells it, which may have digits below the millisecond. */
  writtenTime(row: number): unknown;
  /** For each row: from 0 for trace to 5 for fatal, or `NO_RANK`. */
  ranks(): Int8Array;
  /** False if no row is a text line. */
  readonly mayHaveText: boolean;
  /** The rows that are lines of a stack, or that such a line may follow in this batch or a later one. */
  readonly linkedRows: Iterable<number>;
  isTextLine(row: number): boolean;
  continues(row: number): boolean;
  speaker(row: number): string;
  position(row: number): number;
  /** For each row, 1 if the search finds something in it. */
  search(grep: Grep): Uint8Array;
}

export type MaskedBatch = Batch<MaskedRecord>;

export function timeOrNaN(record: LogRecord): number {
  const time = timeOf(record);
  return isTime(time) ? time : Number.NaN;
}

function countUpTo(length: number): Rows {
  const rows = new Int32Array(length);
  for (let row = 0; row < length; row++) rows[row] = row;
  return rows;
}

const FIRST_ROWS = lazy(() => countUpTo(1 << 14));

/** The result may be shared, so it must not be changed. */
export const allRows = (length: number): Rows =>
  length <= FIRST_ROWS().length ? FIRST_ROWS().subarray(0, length) : countUpTo(length);

/** The rows whose flag, by their index among the given ones, is not 0. */
export function rowsFlagged(rows: Rows, flags: Uint8Array): Rows {
  if (!flags.includes(0)) return rows;
  const kept = new Int32Array(rows.length);
  let length = 0;
  for (let index = 0; index < rows.length; index++)
    if (flags[index] !== 0) kept[length++] = rows[index] as number;
  return kept.subarray(0, length);
}

/** The rows whose index among the given ones passes a test. */
export function rowsWhere(rows: Rows, passes: (index: number) => unknown): Rows {
  const kept = new Int32Array(rows.length);
  let length = 0;
  for (let index = 0; index < rows.length; index++)
    if (passes(index)) kept[length++] = rows[index] as number;
  return kept.subarray(0, length);
}

/** A batch of records that have been read one by one. */
export class RecordBatch<Record extends LogRecord> implements Batch<Record> {
  readonly length: number;
  readonly mayHaveText = true;
  readonly #records: Record[];
  #ranks: Int8Array | undefined;

  constructor(records: Record[]) {
    this.#records = records;
    this.length = records.length;
  }

  column(lookup: Lookup, rows: Rows): Column {
    const column = new Column();
    for (const [index, row] of rows.entries())
      for (const { field, value } of lookup.find(this.record(row))) column.add(index, field, value);
    return column;
  }

  record(row: number): Record {
    return this.#records[row] as Record;
  }

  copy(rows: number[]): Batch<Record> {
    return new RecordBatch(rows.map((row) => this.record(row)));
  }

  time(row: number): number {
    return timeOrNaN(this.record(row));
  }

  writtenTime(row: number): unknown {
    return timeAliasOf(this.record(row))?.written;
  }

  ranks(): Int8Array {
    this.#ranks ??= Int8Array.from(this.#records, (record) => rankOf(record) ?? NO_RANK);
    return this.#ranks;
  }

  get linkedRows(): Iterable<number> {
    return this.#records.keys();
  }

  isTextLine(row: number): boolean {
    return isTextLine(this.record(row));
  }

  continues(row: number): boolean {
    return this.record(row).continues;
  }

  speaker(row: number): string {
    return this.record(row).speaker;
  }

  position(row: number): number {
    return this.record(row).position;
  }

  search(grep: Grep): Uint8Array {
    return Uint8Array.from(this.#records, (record) => Number(grep.finds(record)));
  }
}
