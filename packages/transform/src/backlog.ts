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
} from '@emojilog/log/internal';
import { Holding } from './holding.js';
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

class Backlog extends Stage {
  readonly #requests = new Holding<string | undefined>();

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

  #hold(key: string | undefined, entry: Entry, most: number, limit: number): void {
    const requests = this.#requests;
    const held = requests.hold(key, entry);
    while (requests.size > limit && requests.groupCount > 1) requests.take(requests.longestSilent);
    while (held.entries.length > most || requests.size > limit) requests.dropOldest(held);
  }

  #release(key: string | undefined): void {
    const held = this.#requests.take(key);
    if (held?.dropped) this.send(droppedEntry(held.dropped));
    for (const { entry } of held?.entries ?? []) this.send(entry);
  }
}

/** Holds a request's debug entries back, and passes them on only if an error of that request follows. */
export function backlog(options: BacklogOptions = {}): Transform {
  noticeUnknownOptions('backlog()', options, 'key hold size maxSize');
  return new Backlog(options);
}
