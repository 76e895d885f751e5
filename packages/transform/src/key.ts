import { detached, type Entry, hashOf, inline } from '@emojilog/log/internal';

/** What groups entries: the name of a field in their data, or a function. */
export type Key = string | ((entry: Entry) => unknown);

export function keyReader(key: Key): (entry: Entry) => string | undefined {
  return (entry) => {
    const value = typeof key === 'function' ? key(entry) : entry.data?.[key];
    if (value === undefined || value === null) return undefined;
    return typeof value === 'string' ? value : inline(value);
  };
}

const LONGEST_HELD = 128;

/** Stands for a key in a map, and takes little memory however long that is. */
export function heldKey(key: string): string {
  if (key.length <= LONGEST_HELD) return detached(key);
  return `${key.length} ${hashOf(key)} ${hashOf(key, key.length)}`;
}
