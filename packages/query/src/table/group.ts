import { detached } from '@emojilog/log/internal';
import type { Scalar } from '../value/scalar.js';
import { mergeSummaries, type Needs, newSummary, type Summary } from './summary.js';

export const MOST_GROUPS = 100_000;

export interface Group {
  /** The start of its bucket; `null` for the entries without a time. */
  time: number | null;
  keys: Scalar[];
  count: number;
  /** The number of entries before sampling. */
  estimated: number;
  /** For each measured field. */
  summaries: Summary[];
  /** For each test in a measure, how many entries pass it. */
  passed: number[];
}

/** What each group of a table has to keep. */
export interface GroupContents {
  measured: { needs: Needs }[];
  tests: unknown[];
}

export function newGroup(
  time: number | null,
  keys: Scalar[],
  { measured, tests }: GroupContents,
): Group {
  return {
    time,
    keys: keys.map((key) => (typeof key === 'string' ? detached(key) : key)),
    count: 0,
    estimated: 0,
    summaries: measured.map(({ needs }) => newSummary(needs)),
    passed: tests.map(() => 0),
  };
}

export function groupKeyOf(time: number | null, keys: Scalar[]): unknown {
  if (time === null && keys.length === 1) return keys[0];
  let key = `${time}`;
  for (const one of keys) key += typeof one === 'string' ? `\0${one.length}"${one}` : `\0${one}`;
  return key;
}

/** Adds all but the count. The later group stays as it is. */
export function mergeMeasures(earlier: Group, later: Group, factors: number[] = []): void {
  earlier.estimated += later.estimated;
  for (const [i, summary] of later.summaries.entries())
    mergeSummaries(earlier.summaries[i] as Summary, summary, factors[i]);
  for (const [i, count] of later.passed.entries()) (earlier.passed[i] as number) += count;
}

/** Merges the groups that get the same time and keys. Those that are given stay as they are. */
export function regroup(
  groups: Group[],
  contents: GroupContents,
  place: (group: Group) => [time: number | null, keys: Scalar[]],
): Group[] {
  const merged = new Map<unknown, Group>();
  for (const group of groups) {
    const [time, keys] = place(group);
    const key = groupKeyOf(time, keys);
    const target = merged.get(key) ?? newGroup(time, keys, contents);
    merged.set(key, target);
    target.count += group.count;
    mergeMeasures(target, group);
  }
  return [...merged.values()];
}
