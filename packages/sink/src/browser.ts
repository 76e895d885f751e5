/// <reference types="node" preserve="true" />
import type { Writable } from 'node:stream';
import {
  type Entry,
  noticeUnknownOptions,
  parseSize,
  Snapshot,
  snapshotEntry,
} from '@emojilog/log/internal';
import { refusal } from './batch/http.js';
import { BatchSink } from './batch/index.js';
import { BATCH_OPTIONS, type BatchOptions } from './batch/options.js';

/** Requests that may outlive a page share 64 kB, and a beacon may follow a fetch that is on its way. */
const BODY = 30_000;

const bodyOf = (entries: Entry[]): string =>
  entries.map((entry) => `${JSON.stringify(entry)}\n`).join('');

class Beacon extends BatchSink {
  readonly #url: string;
  #leaving = false;

  constructor(url: string, options: BatchOptions) {
    async function post(entries: Entry[], signal: AbortSignal): Promise<void> {
      const response = await fetch(url, {
        method: 'POST',
        body: bodyOf(entries),
        keepalive: true,
        signal,
      });
      // A request holds its share of the quota until its response has been read.
      const text = await response.text();
      if (!response.ok) throw refusal(response.status, response.headers.get('retry-after'), text);
    }
    const maxSize = Math.min(parseSize('maxSize', options.maxSize ?? BODY), BODY);
    super(url, post, { maxQueue: '1MB', ...options, maxSize });
    this.#url = url;
    for (const type of ['visibilitychange', 'pagehide', 'pageshow'])
      addEventListener(type, this.#onVisibility);
  }

  readonly #onVisibility = ({ type }: Event): void => {
    this.#leaving =
      type === 'pagehide' || (type !== 'pageshow' && document.visibilityState === 'hidden');
    if (this.#leaving) this.#sendNow();
  };

  readonly #sendNow = (): void => {
    this.sender.sendNow((entries) => navigator.sendBeacon(this.#url, bodyOf(entries)));
  };

  override _write(entry: Entry, encoding: BufferEncoding, done: () => void): void {
    super._write(snapshotEntry(entry, new Snapshot(BODY)), encoding, done);
    // A hidden page may be ended without another event.
    if (this.#leaving) queueMicrotask(this.#sendNow);
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    for (const type of ['visibilitychange', 'pagehide', 'pageshow'])
      removeEventListener(type, this.#onVisibility);
    super._destroy(error, done);
  }
}

/** Posts entries to a `receiver()` in batches, and with `sendBeacon` once the page is hidden. */
export function beacon(url: string, options: BatchOptions = {}): Writable {
  noticeUnknownOptions('beacon()', options, BATCH_OPTIONS);
  return new Beacon(url, options);
}
