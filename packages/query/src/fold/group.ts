import { detached } from '@emojilog/log/internal';
import type { Scalar } from './fold.js';
import { type Measured, Summary } from './measures.js';

export const MOST_GROUPS = 100_000;

export interface TableQuestion {
  by: string[];
  measures: string[];
  /** The length of a time bucket, in milliseconds. */
  every?: number;
  top?: number;
  utc: boolean;
}

export interface Group {
  /** The start of its bucket; `null` for the entries without a time. */
  time: number | null;
  keys: Scalar[];
  count: number;
  /** The number of entries before sampling. */
  estimated: number;
  summaries: Summary[];
}

export function newGroup(time: number | null, keys: Scalar[], measured: Measured[]): Group {
  const own = keys.map((key) => (typeof key === 'string' ? detached(key) : key));
  return {
    time,
    keys: own,
    count: 0,
    estimated: 0,
    summaries: measured.map((one) => new Summary(one)),
  };
}

export function groupKeyOf(time: number | null, keys: Scalar[]): unknown {
  if (time === null && keys.length === 1) return keys[0];
  let key = `${time}`;
  for (const one of keys) key += typeof one === 'string' ? `\0${one.length}"${one}` : `\0${one}`;
  return key;
}

/** Merges the groups that get the same time and keys. Those that are given stay as they are. */
export function regroup(
  groups: Group[],
  measured: Measured[],
  place: (group: Group) => [time: number | null, keys: Scalar[]],
): Group[] {
  const merged = new Map<unknown, Group>();
  for (const group of groups) {
    const [time, keys] = place(group);
    const key = groupKeyOf(time, keys);
    const target = merged.get(key) ?? newGroup(time, keys, measured);
    merged.set(key, target);
    target.count += group.count;
    target.estimated += group.estimated;
    for (const [i, summary] of group.summaries.entries()) target.summaries[i]?.merge(summary);
  }
  return [...merged.values()];
}
