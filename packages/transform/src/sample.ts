/// <reference types="node" preserve="true" />
import type { Transform } from 'node:stream';
import { ERROR, rank } from '@emojilog/log/core/entry';
import { type Key, keyReader } from './key.js';
import { Stage } from './stage.js';

/** A number from 0 to 1 that is the same for a text in every process: FNV-1a, then mixed. */
function fractionOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

/** Keeps that share of the entries, and all errors. Entries with the same key share their fate. */
export function sample(rate: number, { key }: { key?: Key } = {}): Transform {
  if (!(typeof rate === 'number' && rate >= 0 && rate <= 1))
    throw new TypeError(`Bad rate ${rate}: use a number from 0 to 1`);
  const keyOf = key === undefined ? undefined : keyReader(key);
  return new Stage('sample', (entry) => {
    if (rank(entry) >= ERROR) return entry;
    const group = keyOf?.(entry);
    return (group === undefined ? Math.random() : fractionOf(group)) < rate ? entry : undefined;
  });
}
