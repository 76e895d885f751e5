/// <reference types="node" preserve="true" />
import type { Writable as NodeWritable } from 'node:stream';
import { atExit, atIdle, cancelAtExit, Writable } from '@emojilog/delivery';
import {
  type Entry,
  isEdge,
  LONGEST_TIMER,
  noticeUnknownOptions,
  report,
} from '@emojilog/log/internal';
import { BATCH_OPTIONS, type BatchOptions, settingsOf } from './options.js';
import { Sender, type WriteBatch } from './sender.js';

/** A `write` that logs gives the process new work at every end, so the end is put off only so often. */
const MOST_ENDS_IN_A_ROW = 3;

const EDGE_POLL_MS = 5;

/** The stream around a sender, and its part in a flush and in the end of the process. */
export class BatchSink extends Writable {
  readonly sender: Sender;
  readonly #name: string;
  readonly #linger: number;
  readonly #waiters = new Set<(delivered: boolean) => void>();
  #ending = false;
  #ends = 0;

  constructor(name: string, write: WriteBatch, options: BatchOptions) {
    super({ objectMode: true });
    const settings = settingsOf(options);
    this.#name = name;
    this.#linger = settings.linger;
    this.sender = new Sender(name, write, settings);
    this.sender.onSettled = (delivered) => {
      if (!this.#ending) this.#ends = 0;
      for (const waiter of this.#waiters) waiter(delivered);
    };
    atIdle(this.#atIdle);
    atExit(this.#reportLoss);
  }

  override _write(entry: Entry, _encoding: BufferEncoding, done: () => void): void {
    this.sender.add(entry);
    done();
  }

  /** Keeps the process alive until all so far is done with, or nothing has moved for too long. */
  #drain(patience: number, signal?: AbortSignal): Promise<void> {
    const isSent = this.sender.hurry();
    const isDone = (): boolean => isSent() || signal?.aborted === true;
    return new Promise((resolve) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const waiter = (moved: boolean): void => {
        if (moved || isDone()) clearTimeout(timer);
        if (isDone()) {
          this.#waiters.delete(waiter);
          resolve();
        } else if (moved) timer = setTimeout(() => this.sender.stop(), patience);
      };
      this.#waiters.add(waiter);
      signal?.addEventListener('abort', () => waiter(false));
      waiter(true);
    });
  }

  get undelivered(): number {
    return this.sender.undelivered;
  }

  async flush(signal?: AbortSignal): Promise<void> {
    if (!isEdge()) return this.#drain(LONGEST_TIMER, signal);
    // Each request waits on timers of its own, and starts the batches that it waits for.
    for (const isSent = this.sender.hurry(); !isSent() && !signal?.aborted; ) {
      await new Promise((resolve) => setTimeout(resolve, EDGE_POLL_MS));
      if (!isSent()) this.sender.hurry();
    }
  }

  readonly #atIdle = (): void => {
    if (this.#ending || !this.sender.undelivered || this.#ends >= MOST_ENDS_IN_A_ROW) return;
    this.#ends++;
    if (this.sender.hurry()()) return;
    this.#ending = true;
    // The timer gives the event loop one more turn, so what was logged meanwhile gets its chance.
    this.#drain(this.#linger).then(() =>
      setTimeout(() => {
        this.#ending = false;
      }),
    );
  };

  readonly #reportLoss = (): void => {
    const lost = this.sender.undelivered;
    if (lost)
      report(`${lost} entries did not reach ${this.#name}; before an exit, await logger.flush()`);
  };

  override _final(done: () => void): void {
    this.#drain(this.#linger).then(done);
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.sender.stop();
    this.#reportLoss();
    cancelAtExit(this.#atIdle);
    cancelAtExit(this.#reportLoss);
    done(error);
  }
}

/** Hands entries to a database or any other asynchronous target, in order, with retries. */
export function batch(write: WriteBatch, options: BatchOptions = {}): NodeWritable {
  if (typeof write !== 'function')
    throw new TypeError('batch() takes the function that writes an array of entries');
  noticeUnknownOptions('batch()', options, BATCH_OPTIONS);
  return new BatchSink('batch', write, options);
}
