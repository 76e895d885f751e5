import { textOrJson } from '@emojilog/reader';
import { NO_RANK } from './batch/batch.js';
import type { Slice } from './batch/slice.js';
import type { Dimension } from './field/dimension.js';
import { numberIn, quantityOf } from './value/units.js';

const LONGEST_TEXT = 100;

/** What an entry is sorted by; `undefined` if it lacks the field. */
export type SortKey = number | string | undefined;

/** A level goes by its severity, and a duration or a size by its amount. */
export function sortKeysOf(slice: Slice, dimension: Dimension): SortKey[] {
  const { batch, rows } = slice;
  if (dimension.name === 'level')
    return Array.from(rows, (row) =>
      batch.ranks()[row] === NO_RANK ? undefined : batch.ranks()[row],
    );
  if (dimension.name === 'ts')
    return Array.from(rows, (row) => (Number.isNaN(batch.time(row)) ? undefined : batch.time(row)));
  const column = slice.column(dimension);
  const keyAt = column.derive((value, { unit }) => {
    if (value === null || value === undefined) return null;
    const number = quantityOf(value, unit)?.amount ?? numberIn(value);
    return Number.isNaN(number) ? textOrJson(value).slice(0, LONGEST_TEXT) : number;
  });
  return Array.from(column.firstCells(rows.length), (cell) =>
    cell < 0 ? undefined : (keyAt(cell) ?? undefined),
  );
}
