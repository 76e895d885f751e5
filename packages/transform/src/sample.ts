/// <reference types="node" preserve="true" />
import type { Transform } from 'node:stream';
import { ERROR, rank } from '@emojilog/log/internal';
import { hashOf, type Key, keyReader } from './key.js';
import { Stage } from './stage.js';

/** Keeps that share of the entries, and all errors. Entries with the same key share their fate. */
export function sample(rate: number, { key }: { key?: Key } = {}): Transform {
  if (!(typeof rate === 'number' && rate >= 0 && rate <= 1))
    throw new TypeError(`Bad rate ${rate}: use a number from 0 to 1`);
  const keyOf = key === undefined ? undefined : keyReader(key);
  return new Stage('sample', (entry) => {
    if (rank(entry) >= ERROR) return entry;
    const group = keyOf?.(entry);
    return (group === undefined ? Math.random() : hashOf(group) / 2 ** 32) < rate
      ? entry
      : undefined;
  });
}
