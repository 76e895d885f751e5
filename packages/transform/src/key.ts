import { detached, type Entry, inline } from '@emojilog/log/internal';

/** What groups entries: the name of a field in their data, or a function. */
export type Key = string | ((entry: Entry) => unknown);

export function keyReader(key: Key): (entry: Entry) => string | undefined {
  return (entry) => {
    const value = typeof key === 'function' ? key(entry) : entry.data?.[key];
    if (value === undefined || value === null) return undefined;
    return typeof value === 'string' ? value : inline(value);
  };
}

/** A number that is the same for a text in every process: FNV-1a, then mixed. */
export function hashOf(text: string, seed = 0x811c9dc5): number {
  let hash = seed;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

const LONGEST_HELD = 128;

/** Stands for a key in a map, and takes little memory however long that is. */
export function heldKey(key: string): string {
  if (key.length <= LONGEST_HELD) return detached(key);
  return `${key.length} ${hashOf(key)} ${hashOf(key, key.length)}`;
}
