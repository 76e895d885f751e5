/// <reference types="node" preserve="true" />
import type { Transform } from 'node:stream';
import {
  checkCount,
  droppedEntry,
  type Entry,
  ERROR,
  noticeUnknownOptions,
  parseSize,
  rank,
  rankOfName,
  Snapshot,
  snapshotEntry,
} from '@emojilog/log/internal';
import { heldKey, type Key, keyReader } from './key.js';
import { Stage } from './stage.js';

export interface BacklogOptions {
  /** What tells requests apart. `'request_id'` by default. Entries without it share one backlog. */
  key?: Key;
  /** The highest severity that is held. `'debug'` by default. */
  hold?: string;
  /** Entries held for one request. 100 by default. */
  size?: number;
  /** For all requests together. Past it, the longest silent are forgotten. 8 MB by default. */
  maxSize?: number | string;
}

/** Bytes that an entry's place in these maps and lists takes, at most. */
const BOOKKEEPING = 200;

interface Held {
  entries: { entry: Entry; size: number }[];
  dropped: number;
}

class Backlog extends Stage {
  /** In the order of their last entry. */
  readonly #requests = new Map<string | undefined, Held>();
  #size = 0;

  constructor({ key = 'request_id', hold = 'debug', size = 100, maxSize = '8MB' }: BacklogOptions) {
    const readKey = keyReader(key);
    const keyOf = (entry: Entry): string | undefined => {
      const found = readKey(entry);
      return found && heldKey(found);
    };
    const highest = rankOfName(hold);
    const limit = parseSize('maxSize', maxSize);
    checkCount('size', size);
    super('backlog', (entry) => {
      if (rank(entry) >= ERROR) this.#release(keyOf(entry));
      else if (rank(entry) <= highest) return void this.#hold(keyOf(entry), entry, size, limit);
      return entry;
    });
  }

  #take(key: string | undefined): Held | undefined {
    const held = this.#requests.get(key);
    this.#requests.delete(key);
    for (const { size } of held?.entries ?? []) this.#size -= size;
    return held;
  }

  #hold(key: string | undefined, entry: Entry, most: number, limit: number): void {
    const held = this.#requests.get(key) ?? { entries: [], dropped: 0 };
    this.#requests.delete(key);
    this.#requests.set(key, held);
    const copier = new Snapshot();
    const copy = snapshotEntry(entry, copier);
    const size = copier.weight + BOOKKEEPING;
    held.entries.push({ entry: copy, size });
    this.#size += size;
    while (this.#size > limit && this.#requests.size > 1)
      this.#take(this.#requests.keys().next().value);
    while (held.entries.length > most || this.#size > limit) {
      this.#size -= held.entries.shift()?.size ?? 0;
      held.dropped++;
    }
  }

  #release(key: string | undefined): void {
    const held = this.#take(key);
    if (held?.dropped) this.send(droppedEntry(held.dropped));
    for (const { entry } of held?.entries ?? []) this.send(entry);
  }
}

/** Holds a request's debug entries back, and passes them on only if an error of that request follows. */
export function backlog(options: BacklogOptions = {}): Transform {
  noticeUnknownOptions('backlog()', options, 'key hold size maxSize');
  return new Backlog(options);
}
