import type { Readable } from 'node:stream';
import {
  atExit,
  cancelAtExit,
  EndOfTurn,
  exiting,
  keepFlowing,
  LineBuffer,
} from '@emojilog/delivery';
import { type Entry, host, type Link, rank, WARN, within } from '@emojilog/log/internal';

/**
 * A format's text on its way to ordinary streams. A reader gets a chunk for each entry while it keeps
 * up. One that lags gets a batch a turn, since each write to a file or to zlib costs a trip to a thread.
 */
export class ReadableSide {
  readonly #stream: Readable;
  readonly #endOfTurn = new EndOfTurn(() => this.drain());
  #buffer: LineBuffer | undefined;

  constructor(stream: Readable) {
    this.#stream = stream;
  }

  /** Where to add an entry's text, before `commit`. Most formats never need it. */
  get buffer(): LineBuffer {
    this.#buffer ??= new LineBuffer();
    return this.#buffer;
  }

  commit(entry: Entry, sync: boolean): void {
    const lags = this.#stream.readableFlowing === false && this.#stream.listenerCount('data') > 0;
    if (!lags || sync || rank(entry) >= WARN || this.buffer.isFull || exiting()) this.drain();
    else {
      atExit(this.drain);
      this.#endOfTurn.request();
    }
  }

  /** Says whether there was anything to pass on. */
  readonly drain = (): boolean => {
    if (!this.#buffer?.length) return false;
    cancelAtExit(this.drain);
    const lines = this.#buffer.take();
    if (this.#stream.destroyed) return false;
    const chunk = host ? Buffer.from(lines) : lines.slice();
    within(1, () => {
      this.#stream.push(chunk);
      keepFlowing(this.#stream as Link);
    });
    return true;
  };
}
