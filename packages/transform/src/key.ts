import type { Entry } from '@emojilog/log/core/entry';
import { inline } from '@emojilog/log/value/inline';

/** What groups entries: the name of a field in their data, or a function. */
export type Key = string | ((entry: Entry) => unknown);

export function keyReader(key: Key): (entry: Entry) => string | undefined {
  return (entry) => {
    const value = typeof key === 'function' ? key(entry) : entry.data?.[key];
    return value === undefined || value === null
      ? undefined
      : typeof value === 'string'
        ? value
        : inline(value);
  };
}
