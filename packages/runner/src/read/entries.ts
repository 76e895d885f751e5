import { Digits, type Fields, isObject, put } from '@emojilog/log/internal';
import { measurementOf } from '@emojilog/query';
import { type MaskedRecord, ownEntryOf } from '@emojilog/reader';
import { maskingOf } from '../mask/masking.js';
import { Pass } from '../pass.js';
import { GAP, rowByRow } from '../stages/sink.js';
import { asCallersError, type Call } from './call.js';

/** A copy that has only what JSON has. Digits that no number can hold, such as a long id's, become a string. */
function plain(value: unknown, key = ''): unknown {
  if (value instanceof Digits) return measurementOf(value, key);
  if (Array.isArray(value)) return value.map((item) => plain(item, key));
  if (!isObject(value)) return value;
  const copy: Fields = {};
  for (const name of Object.keys(value))
    if (value[name] !== undefined) put(copy, name, plain(value[name], name));
  return copy;
}

/** It reads no further than a block ahead of whoever takes the entries. */
export async function* entriesOf(call: Call): AsyncGenerator<unknown> {
  const { job, host } = call;
  const waiting: MaskedRecord[] = [];
  const sink = rowByRow((batch, row) => batch === GAP || waiting.push(batch.record(row)));
  try {
    const pass = new Pass(call.open(), job, await maskingOf(job, host.report), sink, host);
    for await (const _ of pass.steps()) {
      for (const record of waiting.splice(0)) yield plain(ownEntryOf(record));
      // A followed input has no end at which a failure could be told.
      if (job.reading.follow) call.throwIfFailed();
    }
    for (const notice of pass.notices()) host.report(notice);
    call.throwIfFailed();
  } catch (error) {
    throw asCallersError(error);
  }
}
