// The groups of a table become its rows: patterns are merged, the largest kept, and empty buckets added.

import { type Notice, option } from '@emojilog/reader';
import type { Dimension } from '../field/dimension.js';
import { patternsOf } from '../pattern/patterns.js';
import { counted, showCount } from '../value/show.js';
import type { Buckets } from './buckets.js';
import { type Group, groupKeyOf, MOST_GROUPS, newGroup, regroup } from './group.js';
import type { Measure, Measures } from './measures.js';

interface Layout {
  dimensions: Dimension[];
  measures: Measures;
  buckets: Buckets | undefined;
  top: number | undefined;
}

function withPatterns(
  groups: Group[],
  { dimensions, measures }: Layout,
  notices: Notice[],
): Group[] {
  if (!dimensions.some(({ isPattern }) => isPattern)) return groups;
  const byFrequency = groups.toSorted((a, b) => b.count - a.count);
  const patterns = dimensions.map(({ isPattern }, i) => {
    const texts = isPattern ? byFrequency.map(({ keys }) => keys[i]) : [];
    return patternsOf(
      texts.filter((key) => typeof key === 'string'),
      notices,
    );
  });
  return regroup(groups, measures, ({ time, keys }) => [
    time,
    keys.map((key, i) => patterns[i]?.get(key as string) ?? key),
  ]);
}

/** By the first measure, and then by the keys, so that the order is the same in every run. */
function largestFirst(groups: Group[], { all: [first] }: Measures): Group[] {
  const valued = groups.map((group) => ({
    group,
    value: (first as Measure).of(group) ?? -Infinity,
    name: String(group.keys),
  }));
  valued.sort((a, b) =>
    a.value === b.value ? Number(a.name > b.name) - Number(a.name < b.name) : b.value - a.value,
  );
  return valued.map(({ group }) => group);
}

/** The first rows, with a notice of how many there were besides. */
export function takeTop<Row>(
  rows: Row[],
  top: number | undefined,
  notices: Notice[],
  describe: (rest: Row[]) => string,
): Row[] {
  const rest = rows.slice(top ?? Infinity);
  if (rest.length)
    notices.push({ code: 'top', message: `${option('top')} left out ${describe(rest)}` });
  return rows.slice(0, top);
}

function describeGroups(groups: Group[]): string {
  const entries = groups.reduce((sum, { count }) => sum + count, 0);
  return `${counted(groups.length, 'group')} with ${counted(entries, 'entry', 'entries')}`;
}

/** For each bucket from the first to the last, a group of each series. */
function overTime(
  groups: Group[],
  series: Group[],
  { buckets, measures }: Layout,
  notices: Notice[],
): Group[] {
  const known = new Map(groups.map((group) => [groupKeyOf(group.time, group.keys), group]));
  const times = [...new Set(groups.flatMap(({ time }) => time ?? []))].sort((a, b) => a - b);
  const [first = 0, last = -1] = [times[0], times.at(-1)];
  const { ms } = buckets as Buckets;
  const untimed = series.flatMap(({ keys }) => known.get(groupKeyOf(null, keys)) ?? []);
  if (((last - first) / ms) * series.length > MOST_GROUPS) {
    notices.push({
      code: 'empty-buckets',
      message: `empty buckets are left out, since there would be more than ${showCount(MOST_GROUPS)} rows`,
    });
    const shown = new Set(series.map(({ keys }) => groupKeyOf(null, keys)));
    const timed = groups.filter(
      ({ time, keys }) => time !== null && shown.has(groupKeyOf(null, keys)),
    );
    return [...timed.sort((a, b) => (a.time as number) - (b.time as number)), ...untimed];
  }
  const all = new Set(times);
  for (let time = first; time < last; time = (buckets as Buckets).endOf(time)) all.add(time);
  const filled = [...all]
    .sort((a, b) => a - b)
    .flatMap((time) =>
      series.map(({ keys }) => known.get(groupKeyOf(time, keys)) ?? newGroup(time, keys, measures)),
    );
  return [...filled, ...untimed];
}

export function rowsOf(folded: Group[], layout: Layout, notices: Notice[]): Group[] {
  const { buckets, measures, dimensions, top } = layout;
  const groups = withPatterns(folded, layout, notices);
  if (!buckets && !dimensions.length)
    return groups.length ? groups : [newGroup(null, [], measures)];
  const largest = (some: Group[]): Group[] =>
    takeTop(largestFirst(some, measures), top, notices, describeGroups);
  if (!buckets || (!dimensions.length && top !== undefined)) return largest(groups);
  const series = largest(regroup(groups, measures, ({ keys }) => [null, keys]));
  return overTime(groups, series, layout, notices);
}
