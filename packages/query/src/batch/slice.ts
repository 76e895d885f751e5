import type { LogRecord } from '@emojilog/reader';
import type { Batch, Lookup, Rows } from './batch.js';
import type { Column } from './column.js';

/** Some rows of a batch, with the columns that have been taken from them so far. */
export class Slice {
  readonly batch: Batch;
  readonly rows: Rows;
  readonly #shown: Batch;
  readonly #columns = new Map<Lookup, Column>();

  /** A filter tests unmasked rows, and what it tells of them has to come from the masked ones. */
  constructor(batch: Batch, rows: Rows, shown = batch) {
    this.batch = batch;
    this.rows = rows;
    this.#shown = shown;
  }

  get length(): number {
    return this.rows.length;
  }

  column(lookup: Lookup): Column {
    const column = this.#columns.get(lookup) ?? this.batch.column(lookup, this.rows);
    this.#columns.set(lookup, column);
    return column;
  }

  /** A row as a notice may tell of it. */
  shownRecord(index: number): LogRecord {
    return this.#shown.record(this.rows[index] as number);
  }

  /** For each row, 1 if any of these lookups finds a value in it. */
  having(lookups: Lookup[]): Uint8Array {
    const has = new Uint8Array(this.length);
    for (const lookup of lookups) {
      const { rows, length } = this.column(lookup);
      for (let cell = 0; cell < length; cell++) has[rows[cell] as number] = 1;
    }
    return has;
  }
}
