// The values of a measured field become numbers of one unit.

import { type Notice, textOrJson } from '@emojilog/reader';
import type { Column, FieldInfo } from '../batch/column.js';
import type { Slice } from '../batch/slice.js';
import type { Field } from '../field/field.js';
import { addDistinct, wideHashOf } from '../fold/distinct.js';
import { keyOf } from '../fold/groups.js';
import { scalarOf } from '../value/scalar.js';
import { counted } from '../value/show.js';
import { numberIn, quantityIn, scaled, type Unit } from '../value/units.js';
import type { Split } from './split.js';
import { addNumber, type Needs, type Summary } from './summary.js';

const LONGEST_EXAMPLE = 40;

export interface Measured {
  field: Field;
  needs: Needs;
}

/** What has been noticed of a measured field's values. */
export interface MeasuredState {
  hasNumbers: boolean;
  /** The unit of its figures, which is that of its first value. */
  unit: Unit | undefined;
  /** How many values were left out, and the first of them. */
  others: number;
  example: string;
}

export const newMeasuredState = (): MeasuredState => ({
  hasNumbers: false,
  unit: undefined,
  others: 0,
  example: '',
});

/** What turns numbers of one unit into another; NaN from a size to a duration. */
function factorBetween(from: Unit | undefined, to: Unit | undefined): number {
  const isKnown = from && to && !from.isAssumed && !to.isAssumed;
  return isKnown && from.kind !== to.kind ? Number.NaN : (from?.factor ?? 1) / (to?.factor ?? 1);
}

function amountOf(state: MeasuredState, value: unknown, field: FieldInfo): number {
  let amount = numberIn(value);
  let { unit } = field;
  if (Number.isNaN(amount)) {
    const quantity = typeof value === 'string' ? quantityIn(value) : undefined;
    if (!quantity) return Number.NaN;
    ({ amount, unit } = quantity);
  }
  // A bare number is taken as milliseconds or bytes, so a later value can still tell which.
  if (
    !state.hasNumbers ||
    ((!state.unit || state.unit.isAssumed) && unit?.factor === 1 && !unit.isAssumed)
  )
    state.unit = unit;
  state.hasNumbers = true;
  return unit === state.unit ? amount : scaled(amount, factorBetween(unit, state.unit));
}

/** Each cell as a number in the unit of the figures; NaN for one that is left out. */
function amountsOf(state: MeasuredState, column: Column, { batch, rows }: Slice): Float64Array {
  const amounts = column.numbers.slice(0, column.length);
  const amountAt = column.derive((value, field) => amountOf(state, value, field));
  for (let cell = 0; cell < amounts.length; cell++) {
    const field = column.fieldAt(cell);
    if (state.hasNumbers && field.unit === state.unit && !Number.isNaN(amounts[cell])) continue;
    const value = column.valueAt(cell);
    if (value === null || value === undefined) continue;
    // A time that is written as a text is the entry's, which has been read already.
    const isTimeAsText = field.unit?.kind === 'time' && typeof value !== 'number';
    const row = rows[column.rows[cell] as number] as number;
    amounts[cell] = isTimeAsText ? amountOf(state, batch.time(row), field) : amountAt(cell);
    if (Number.isNaN(amounts[cell]) && !state.others++)
      state.example = keyOf(textOrJson(value).slice(0, LONGEST_EXAMPLE));
  }
  return amounts;
}

/** Adds a field's values to the summaries of the groups that their rows are in. */
export function measure(
  { field, needs }: Measured,
  state: MeasuredState,
  slice: Slice,
  split: Split<unknown>,
  summaries: Summary[],
): void {
  const column = slice.column(field);
  const firstCells = column.firstCells(slice.length);
  const amounts = needs.numbers ? amountsOf(state, column, slice) : undefined;
  const hashAt = column.derive((value) =>
    value === null || value === undefined
      ? null
      : wideHashOf(typeof value === 'string' ? `"${value}` : String(scalarOf(value))),
  );
  const { rows, groups } = split;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i] as number;
    const summary = summaries[groups[i] as number] as Summary;
    const first = firstCells[row] as number;
    const end = field.hasWildcard ? column.length : first + 1;
    for (let cell = first; cell >= 0 && cell < end && column.rows[cell] === row; cell++) {
      const hash = summary.distinct && hashAt(cell);
      if (summary.distinct && typeof hash === 'number') addDistinct(summary.distinct, hash);
      if (amounts && !Number.isNaN(amounts[cell])) addNumber(summary, amounts[cell] as number);
    }
  }
}

/** Gives what turns the later numbers into the unit of the earlier ones. */
export function mergeMeasuredStates(earlier: MeasuredState, later: MeasuredState): number {
  if (!earlier.hasNumbers || (!earlier.unit && later.unit?.factor === 1)) earlier.unit = later.unit;
  earlier.hasNumbers ||= later.hasNumbers;
  if (!earlier.others) earlier.example = later.example;
  earlier.others += later.others;
  return factorBetween(later.unit, earlier.unit) || 1;
}

export function measuredNotices({ field: { name } }: Measured, state: MeasuredState): Notice[] {
  const { others, example, unit } = state;
  const notices: Notice[] = [];
  if (others) {
    const message = `left out ${counted(others, 'value')} of ${name} that ${others === 1 ? 'is no number' : 'are no numbers'}, such as "${example}"`;
    notices.push({ code: 'not-a-number', subject: name, message });
  }
  // Under its own name, such a field is shown as the plain number that it is.
  if (name === 'ms' && unit?.isAssumed) {
    const message =
      'nothing gives the unit of the logged durations, so they were taken as milliseconds';
    notices.push({ code: 'unit-assumed', subject: name, message });
  }
  return notices;
}
