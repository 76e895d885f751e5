import { allRows, type Lookup, type MaskedBatch } from '../batch/batch.js';
import type { Column, FieldInfo } from '../batch/column.js';

/** One value for each row of a batch. */
export class Cells<T extends NonNullable<unknown> | null> {
  readonly #column: Column;
  readonly #cells: Int32Array;
  readonly #valueAt: (cell: number) => T;

  constructor(batch: MaskedBatch, lookup: Lookup, of: (value: unknown, field: FieldInfo) => T) {
    this.#column = batch.column(lookup, allRows(batch.length));
    this.#cells = this.#column.firstCells(batch.length);
    this.#valueAt = this.#column.derive(of);
  }

  has(row: number): boolean {
    return (this.#cells[row] as number) >= 0;
  }

  at(row: number): T | null {
    return this.has(row) ? this.#valueAt(this.#cells[row] as number) : null;
  }

  nameAt(row: number): string {
    return this.has(row) ? this.#column.fieldAt(this.#cells[row] as number).name : '';
  }
}
