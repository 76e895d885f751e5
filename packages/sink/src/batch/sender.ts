import { unref } from '@emojilog/delivery/exit';
import { BoundedQueue } from '@emojilog/delivery/queue';
import { droppedEntry, type Entry, rank } from '@emojilog/log/core/entry';
import { state } from '@emojilog/log/core/state';
import { within } from '@emojilog/log/core/write';
import { report } from '@emojilog/log/notices/report';
import { Snapshot, snapshotEntry } from '@emojilog/log/value/snapshot';
import { LONGEST_TIMER, type Settings } from './options.js';

/**
 * Delivers one batch. A throw or a rejection is a failure; on the error, `retryable: false` gives
 * the batch up, and `retryAfter` asks for a wait in milliseconds.
 */
export type WriteBatch = (entries: Entry[], signal: AbortSignal) => unknown;

interface Batch {
  entries: Entry[];
  /** The place of its first entry among all that were offered. */
  order: number;
  /** How many entries are lost with it, those that it counts as dropped included. */
  worth: number;
  depth: number;
  tries: number;
}

/** Entries in, ordered batches out, one at a time. No timer here keeps a process alive. */
export class Sender {
  /** Called whenever a batch is done with, and told whether it was delivered. */
  onSettled: (delivered: boolean) => void = () => {};
  readonly #name: string;
  readonly #write: WriteBatch;
  readonly #settings: Settings;
  readonly #queue: BoundedQueue<{ entry: Entry; depth: number }>;
  #batch: Batch | undefined;
  #attempt: AbortController | undefined;
  #interval: ReturnType<typeof setTimeout> | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  /** Entries before this place are sent without waiting for their batch to fill. */
  #hurryUntil = 0;
  #failing = false;
  #stopped = false;

  constructor(name: string, write: WriteBatch, settings: Settings) {
    this.#name = name;
    this.#write = write;
    this.#settings = settings;
    this.#queue = new BoundedQueue(settings.maxQueue);
  }

  /** Entries that have been neither delivered nor counted in an entry that was. */
  get undelivered(): number {
    return this.#queue.length + this.#queue.dropped + (this.#batch?.worth ?? 0);
  }

  add(given: Entry): void {
    const queue = this.#queue;
    const copier = new Snapshot();
    const wasDropping = queue.dropped > 0;
    queue.push(
      { entry: snapshotEntry(given, copier), depth: state.depth },
      copier.used,
      rank(given),
    );
    if (queue.dropped && !wasDropping)
      report(`the queue of ${this.#name} is full, entries are dropped`);
    if (queue.length === this.#settings.size) queueMicrotask(() => this.#next());
    this.#interval ??= unref(setTimeout(() => this.hurry(), this.#settings.interval));
  }

  /** Sends all that is queued now. Returns the test of whether that is done. */
  hurry(): () => boolean {
    const until = this.#queue.offered;
    this.#hurryUntil = until;
    clearTimeout(this.#interval);
    this.#interval = undefined;
    this.#next();
    return () =>
      this.#stopped || (this.#batch?.order ?? this.#queue.first?.order ?? Infinity) >= until;
  }

  #form(): Batch {
    const queue = this.#queue;
    const batch: Batch = {
      entries: [],
      order: queue.first?.order ?? 0,
      worth: 0,
      depth: Infinity,
      tries: 0,
    };
    const room = Math.max(1, this.#settings.size - (queue.dropped ? 1 : 0));
    for (let size = 0; queue.first && batch.entries.length < room; ) {
      size += queue.first.size;
      if (batch.entries.length && size > this.#settings.maxSize) break;
      const { entry, depth } = queue.shift() as { entry: Entry; depth: number };
      batch.entries.push(entry);
      batch.worth++;
      batch.depth = Math.min(batch.depth, depth);
    }
    // In batches of one, the count of drops comes after the entries that wait.
    if (queue.dropped && batch.entries.length < this.#settings.size) {
      batch.entries.push(droppedEntry(queue.dropped));
      batch.worth += queue.dropped;
      queue.dropped = 0;
    }
    // A batch with only the count, or written to without a log call, stands for one such call.
    if (batch.depth === Infinity || batch.depth === 0) batch.depth = 1;
    return batch;
  }

  #next(): void {
    if (this.#batch || this.#stopped) return;
    const { first, length, dropped } = this.#queue;
    const due = first
      ? first.order < this.#hurryUntil || length >= this.#settings.size
      : dropped > 0 && !this.#failing;
    if (!due) return;
    this.#batch = this.#form();
    this.#try(this.#batch);
  }

  async #try(batch: Batch): Promise<void> {
    const attempt = new AbortController();
    const { signal } = attempt;
    this.#attempt = attempt;
    const timeout = unref(
      setTimeout(
        () => attempt.abort(new Error(`no answer in ${this.#settings.timeout} ms`)),
        this.#settings.timeout,
      ),
    );
    const failure = await new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      Promise.resolve(within(batch.depth, () => this.#write([...batch.entries], signal))).then(
        resolve,
        reject,
      );
    }).then(
      () => undefined,
      (error: unknown) => ({ error }),
    );
    clearTimeout(timeout);
    this.#attempt = undefined;
    if (this.#stopped) return;
    if (failure) this.#fail(batch, failure.error);
    else this.#settle(true);
  }

  #fail(batch: Batch, error: unknown): void {
    const { retries, backoff, maxBackoff } = this.#settings;
    const { retryable, retryAfter } = Object(error) as { retryable?: boolean; retryAfter?: number };
    const givesUp = retryable === false || batch.tries >= retries;
    if (!this.#failing || (givesUp && batch.tries)) {
      report(
        `${this.#name} failed, ${givesUp ? 'entries are dropped' : 'and will try again'}`,
        error,
      );
    }
    this.#failing = true;
    if (givesUp) {
      this.#queue.dropped += batch.worth;
      this.#settle(false);
      return;
    }
    // Jitter keeps a fleet from coming back all at once.
    const wait =
      Math.min(backoff * 2 ** Math.min(batch.tries++, 30), maxBackoff) * (0.75 + Math.random() / 2);
    this.#retry = unref(
      setTimeout(() => this.#try(batch), Math.min(Math.max(wait, retryAfter || 0), LONGEST_TIMER)),
    );
  }

  #settle(delivered: boolean): void {
    this.#failing = !delivered;
    this.#batch = undefined;
    clearTimeout(this.#retry);
    this.#next();
    this.onSettled(delivered);
  }

  /** Offers all that waits, and is not on its way, to a function that sends at once or says `false`. */
  sendNow(send: (entries: Entry[]) => boolean): void {
    const waiting = this.#attempt ? undefined : this.#batch;
    if (waiting) {
      if (!send(waiting.entries)) return;
      this.#batch = undefined;
    }
    while (this.#queue.length) {
      const batch = this.#form();
      if (send(batch.entries)) continue;
      for (const entry of batch.entries) this.add(entry);
      break;
    }
    if (waiting) this.#settle(true);
    else this.onSettled(true);
  }

  /** Gives up on all that is left. */
  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#interval);
    clearTimeout(this.#retry);
    this.#attempt?.abort(new Error('stopped'));
    this.onSettled(false);
  }
}
