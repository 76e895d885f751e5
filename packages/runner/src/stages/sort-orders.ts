// What entries are sorted by.

import {
  allRows,
  groupingOf,
  type MaskedBatch,
  Slice,
  type SortKey,
  sortKeysOf,
} from '@emojilog/query';
import { belowMs, type Notice } from '@emojilog/reader';

/** The least comes first. Of texts, the greatest does. */
export type Key = [number, number | string];

export interface SortOrder {
  keyOf(batch: MaskedBatch, row: number): Key;
  notices(): Notice[];
}

const BEFORE_ALL = -1;
const AFTER_ALL = Number.MAX_VALUE;
const AFTER_NUMBERS = AFTER_ALL / 2;

/** An entry without a time follows the one before it in its file. */
export function byTime(): SortOrder {
  const latest = new Map<string, Key>();
  function keyOf(batch: MaskedBatch, row: number): Key {
    const [time, source = ''] = [batch.time(row), batch.record(row).source];
    if (!Number.isNaN(time)) latest.set(source, [time, belowMs(batch.writtenTime(row))]);
    return latest.get(source) ?? [BEFORE_ALL, 0];
  }
  return { keyOf, notices: () => [] };
}

/** The largest number comes first, then texts, and last what lacks the field. */
export function byField(name: string): SortOrder {
  const dimension = groupingOf(name);
  const keys = new WeakMap<MaskedBatch, SortKey[]>();
  let [hasEntries, hasField] = [false, false];
  function keyOf(batch: MaskedBatch, row: number): Key {
    if (!keys.has(batch))
      keys.set(batch, sortKeysOf(new Slice(batch, allRows(batch.length)), dimension));
    const key = keys.get(batch)?.[row];
    hasEntries = true;
    hasField ||= key !== undefined;
    return key === undefined
      ? [AFTER_ALL, 0]
      : typeof key === 'string'
        ? [AFTER_NUMBERS, key]
        : [-key, 0];
  }
  const message = `no entry has a field "${name}", so they are not sorted`;
  return {
    keyOf,
    notices: () =>
      hasEntries && !hasField ? [{ code: 'field-missing', subject: name, message }] : [],
  };
}
