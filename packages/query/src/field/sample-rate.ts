import type { Slice } from '../batch/slice.js';
import { Field } from './field.js';

const SAMPLE_RATE = new Field('sample_rate');

/** For each row, how many entries it stands for; `undefined` if none of them was sampled. */
export function sampleRatesOf(slice: Slice): Float64Array | undefined {
  const column = slice.column(SAMPLE_RATE);
  let rates: Float64Array | undefined;
  for (let cell = 0; cell < column.length; cell++) {
    const value = column.valueAt(cell);
    const rate = typeof value === 'string' ? Number.NaN : Number(value);
    if (!(rate >= 1)) continue;
    rates ??= new Float64Array(slice.length).fill(1);
    rates[column.rows[cell] as number] = rate;
  }
  return rates;
}
