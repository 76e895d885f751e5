import type { Lookup } from '../batch/batch.js';
import type { Slice } from '../batch/slice.js';
import { Field } from './field.js';

const FIELD = new Field('sample_rate');
/** In a text line, a pair of that name is a part of the message, such as a sound's rate. */
const SAMPLE_RATE: Lookup = {
  roots: FIELD.roots,
  find: (record) => (record.text ? [] : FIELD.find(record)),
};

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
