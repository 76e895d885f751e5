import { BoundedQueue, unref } from '@emojilog/delivery';
import {
  countDropped,
  droppedEntry,
  type Entry,
  isEdge,
  LONGEST_TIMER,
  rank,
  report,
  Snapshot,
  snapshotEntry,
  sparseReporter,
  state,
  within,
} from '@emojilog/log/internal';
import type { Settings } from './options.js';

/**
 * Delivers one batch. A throw or a rejection is a failure; on the error, `retryable: false` gives
 * the batch up, `split: true` asks for it in halves, and `retryAfter` asks for a wait in milliseconds.
 */
export type WriteBatch = (entries: Entry[], signal: AbortSignal) => unknown;

interface Refusal {
  retryable?: boolean;
  retryAfter?: number;
  /** Whether a smaller batch may fare better. Unless it is given, that is tried once retries have run out. */
  split?: boolean;
}

interface Queued {
  entry: Entry;
  /** Bytes of JSON. */
  size: number;
  /** How many log calls led to it. */
  depth: number;
}

interface Batch {
  entries: Entry[];
  /** The place of its first entry among all that were offered. */
  order: number;
  /** How many drops its last entry tells of, if that is the count. */
  counted: number;
  depth: number;
  tries: number;
}

/** How many entries are lost with a batch. */
const worthOf = ({ entries, counted }: Batch): number => entries.length + (counted && counted - 1);

/** Each half keeps the tries so far, so that one which is refused again is given up at once. */
function halve(batch: Batch): [Batch, Batch] {
  const middle = batch.entries.length >> 1;
  return [
    { ...batch, entries: batch.entries.slice(0, middle), counted: 0 },
    { ...batch, entries: batch.entries.slice(middle) },
  ];
}

/** Entries in, ordered batches out, one at a time. No timer here keeps a process alive. */
export class Sender {
  /** Called whenever a batch is done with, and told whether it was delivered. */
  onSettled: (delivered: boolean) => void = () => {};
  readonly #name: string;
  readonly #write: WriteBatch;
  readonly #settings: Settings;
  readonly #queue: BoundedQueue<Queued>;
  #batch: Batch | undefined;
  /** What is left of a batch that is being halved, in order. */
  readonly #halves: Batch[] = [];
  #attempt: AbortController | undefined;
  #interval: ReturnType<typeof setTimeout> | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  /** Entries before this place are sent without waiting for their batch to fill. */
  #hurryUntil = 0;
  readonly #reportDrop = sparseReporter();
  /** A batch that is still there by then was cut off with the request that began it. */
  #overdueAt = 0;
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
    const batches = this.#batch ? [this.#batch, ...this.#halves] : this.#halves;
    return batches.reduce(
      (sum, batch) => sum + worthOf(batch),
      this.#queue.length + this.#queue.dropped,
    );
  }

  add(given: Entry): void {
    const queue = this.#queue;
    const copier = new Snapshot();
    const wasDropping = queue.dropped > 0;
    const entry = snapshotEntry(given, copier);
    queue.push({ entry, size: copier.used, depth: state.depth }, copier.weight, rank(given));
    if (queue.dropped && !wasDropping)
      report(`the queue of ${this.#name} is full, entries are dropped`);
    if (queue.length === this.#settings.size) queueMicrotask(() => this.#next());
    try {
      this.#interval ??= unref(setTimeout(() => this.hurry(), this.#settings.interval));
    } catch {
      // workerd has no timers outside a request. The entry goes with the next flush.
    }
  }

  /** Sends all that is queued now. Returns the test of whether that is done. */
  hurry(): () => boolean {
    const until = this.#queue.offered;
    this.#hurryUntil = until;
    clearTimeout(this.#interval);
    this.#interval = undefined;
    if (isEdge() && this.#batch && Date.now() > this.#overdueAt) this.#try(this.#batch);
    this.#next();
    return () =>
      this.#stopped || (this.#batch?.order ?? this.#queue.first?.order ?? Infinity) >= until;
  }

  #form(): Batch {
    const queue = this.#queue;
    const batch: Batch = {
      entries: [],
      order: queue.first?.order ?? 0,
      counted: 0,
      depth: Infinity,
      tries: 0,
    };
    const room = Math.max(1, this.#settings.size - (queue.dropped ? 1 : 0));
    for (let size = 0; queue.first && batch.entries.length < room; ) {
      size += queue.first.item.size;
      if (batch.entries.length && size > this.#settings.maxSize) break;
      const { entry, depth } = queue.shift() as Queued;
      batch.entries.push(entry);
      batch.depth = Math.min(batch.depth, depth);
    }
    // In batches of one, the count of drops comes after the entries that wait.
    if (queue.dropped && batch.entries.length < this.#settings.size) {
      batch.entries.push(droppedEntry(queue.dropped));
      batch.counted = queue.dropped;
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
    if (!due && !this.#halves.length) return;
    this.#batch = this.#halves.shift() ?? this.#form();
    this.#try(this.#batch);
  }

  async #try(batch: Batch): Promise<void> {
    const attempt = new AbortController();
    const { signal } = attempt;
    this.#attempt = attempt;
    this.#overdueAt = Date.now() + this.#settings.timeout + 2 * this.#settings.maxBackoff;
    const timeout = unref(
      setTimeout(
        () =>
          attempt.abort(
            Object.assign(new Error(`no answer in ${this.#settings.timeout} ms`), {
              split: false,
            }),
          ),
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
    const { retryable, retryAfter, split } = Object(error) as Refusal;
    const givesUp = retryable === false || batch.tries >= retries;
    const hasRunOut = retryable !== false && retries > 0 && givesUp;
    if ((split ?? hasRunOut) && batch.entries.length > 1) {
      // One bad entry must not cost the others.
      this.#halves.unshift(...halve(batch));
      this.#batch = undefined;
      this.#next();
      return;
    }
    if (givesUp) {
      const advice =
        split === undefined && batch.entries.length > 1
          ? ' (to save the good ones of a batch, give the error `split: true`)'
          : '';
      this.#reportDrop(`${this.#name} failed, entries are dropped${advice}`, error);
      this.#queue.dropped += worthOf(batch);
      countDropped(batch.entries.length - (batch.counted && 1));
      this.#settle(false);
      return;
    }
    if (!this.#failing) report(`${this.#name} failed, and will try again`, error);
    this.#failing = true;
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
    // At the edge, the next batch is started by a flush that waits for it: this request may be ending.
    if (!isEdge()) this.#next();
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
