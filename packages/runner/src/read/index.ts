/// <reference types="node" preserve="true" />
// `emojilog/read`: the viewer as a library.

import { addAbortSignal, Readable } from 'node:stream';
import { objectsOf, rowsOf } from '../answer-rows.js';
import { Asking } from '../asking.js';
import { asCallersError, callOf, noticeFor } from './call.js';
import { entriesOf } from './entries.js';
import type { AskOptions, LogInput, Notice, ReadOptions } from './options.js';

export type { AskOptions, LogInput, Notice, ReadOptions };

/** The entries of any log that the viewer reads, in our format. It emits each notice as `'notice'`. */
export function read(input: LogInput, options: ReadOptions = {}): Readable {
  const call = callOf('read', input, options, (notice) => stream.emit('notice', noticeFor(notice)));
  const stream = Readable.from(entriesOf(call));
  // A followed file or a silent stream has to be woken before it can be closed.
  const destroy = stream._destroy;
  stream._destroy = (error, done) => {
    call.stop();
    destroy.call(stream, error, () => done(error));
  };
  return options.signal ? addAbortSignal(options.signal, stream) : stream;
}

/** Asks a log a question. The rows are those that the command prints as JSON. */
export async function ask(
  input: LogInput,
  options: AskOptions,
): Promise<{ rows: Record<string, unknown>[]; notices: Notice[] }> {
  const notices: Notice[] = [];
  const call = callOf('ask', input, options, (notice) => notices.push(noticeFor(notice)));
  try {
    const { job, question, host } = call;
    const asking = await Asking.create(
      call.open(),
      job,
      question as NonNullable<typeof question>,
      host,
    );
    const answer = await Promise.race([asking.run(), call.stopped]);
    call.throwIfFailed();
    const rows = answer.kind === 'list' ? [] : objectsOf(rowsOf(answer));
    return {
      rows: JSON.parse(JSON.stringify(rows)),
      notices: [...notices, ...answer.notices.map(noticeFor)],
    };
  } catch (error) {
    throw asCallersError(error);
  } finally {
    call.stop();
  }
}
