// The groups of a table become its rows: patterns are merged, the largest kept, and empty buckets added.

import type { Field } from '../field.js';
import { patternsOf } from '../pattern/patterns.js';
import type { Buckets } from './buckets.js';
import type { Dimension } from './dimension.js';
import { counted, type Scalar, showCount } from './fold.js';
import {
  type Group,
  groupKeyOf,
  MOST_GROUPS,
  newGroup,
  regroup,
  type TableQuestion,
} from './group.js';
import type { Groups } from './groups.js';
import type { Measure, Measured, Summary } from './measures.js';

/** What a table has gathered. */
export interface Folded {
  question: TableQuestion;
  dimensions: Dimension[];
  measured: Measured[];
  measures: Measure[];
  fields: Field[];
  groups: Groups<Group>;
  buckets: Buckets | undefined;
  isSampled: boolean;
}

export interface TableRow {
  /** Only with `--every`. */
  time?: number | null;
  keys: Scalar[];
  values: (number | null)[];
}

export interface Column {
  name: string;
  /** For a duration, the milliseconds in one of its units. */
  msInUnit?: number;
  isBytes?: boolean;
}

export interface TableAnswer {
  by: string[];
  columns: Column[];
  every: number | undefined;
  rows: TableRow[];
  notices: string[];
}

function withPatterns(groups: Group[], { dimensions, measured }: Folded): Group[] {
  if (!dimensions.some(({ isPattern }) => isPattern)) return groups;
  const patterns = dimensions.map(({ isPattern }, i) =>
    isPattern
      ? patternsOf(groups.map(({ keys }) => keys[i]).filter((key) => typeof key === 'string'))
      : undefined,
  );
  return regroup(groups, measured, ({ time, keys }) => [
    time,
    keys.map((key, i) => patterns[i]?.get(key as string) ?? key),
  ]);
}

const figureOf = (group: Group, { place, of }: Measure): number | null =>
  place < 0 ? group.count : of(group.summaries[place] as Summary);

/** By the first measure, and then by the keys, so that the order is the same in every run. */
function largestFirst(groups: Group[], [first]: Measure[]): Group[] {
  const valued = groups.map((group) => ({
    group,
    value: figureOf(group, first as Measure) ?? -Infinity,
    name: String(group.keys),
  }));
  valued.sort((a, b) =>
    a.value === b.value ? Number(a.name > b.name) - Number(a.name < b.name) : b.value - a.value,
  );
  return valued.map(({ group }) => group);
}

function takeTop(ranked: Group[], top: number | undefined, notices: string[]): Group[] {
  const rest = ranked.slice(top ?? Infinity);
  const entries = rest.reduce((sum, { count }) => sum + count, 0);
  if (rest.length)
    notices.push(
      `--top left out ${counted(rest.length, 'group')} with ${counted(entries, 'entry', 'entries')}`,
    );
  return ranked.slice(0, top);
}

/** For each bucket from the first to the last, a group of each series. */
function overTime(
  groups: Group[],
  series: Group[],
  { buckets, measured }: Folded,
  notices: string[],
): Group[] {
  const known = new Map(groups.map((group) => [groupKeyOf(group.time, group.keys), group]));
  const times = [...new Set(groups.flatMap(({ time }) => time ?? []))].sort((a, b) => a - b);
  const [first = 0, last = -1] = [times[0], times.at(-1)];
  const { ms } = buckets as Buckets;
  const untimed = series.flatMap(({ keys }) => known.get(groupKeyOf(null, keys)) ?? []);
  if (((last - first) / ms) * series.length > MOST_GROUPS) {
    notices.push(
      `empty buckets are left out, since there would be more than ${showCount(MOST_GROUPS)} rows`,
    );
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
      series.map(({ keys }) => known.get(groupKeyOf(time, keys)) ?? newGroup(time, keys, measured)),
    );
  return [...filled, ...untimed];
}

function inOrder(groups: Group[], folded: Folded, notices: string[]): Group[] {
  const { buckets, measures, measured, dimensions, question } = folded;
  if (!buckets && !dimensions.length)
    return groups.length ? groups : [newGroup(null, [], measured)];
  if (!buckets || (!dimensions.length && question.top !== undefined))
    return takeTop(largestFirst(groups, measures), question.top, notices);
  const series = largestFirst(
    regroup(groups, measured, ({ keys }) => [null, keys]),
    measures,
  );
  return overTime(groups, takeTop(series, question.top, notices), folded, notices);
}

function caveatsAbout(
  { groups, fields, measured, measures, isSampled }: Folded,
  shown: Group[],
): string[] {
  const notices = [
    ...fields.flatMap((field) => field.caveat() ?? []),
    ...measured.flatMap((one) => one.notices()),
  ];
  if (groups.pruned)
    notices.push(
      `there are too many groups to keep, so every figure is approximate: ${counted(groups.forgotten, 'entry', 'entries')} of rare groups are left out, and a count may be too low by up to ${showCount(groups.mostMissed)}`,
    );
  for (const { name, kind, place } of measures)
    if (
      kind === 'distinct' &&
      shown.some(({ summaries }) => summaries[place]?.distinct?.isEstimated)
    )
      notices.push(`${name} is approximate, usually within 2%`);
  if (isSampled && measured.length)
    notices.push(
      'the log is sampled: only "estimated" allows for that, and the other figures are of the entries that were kept',
    );
  return [...new Set(notices)];
}

function columnOf({ name, kind, place }: Measure, measured: Measured[]): Column {
  const one = kind === 'distinct' ? undefined : measured[place];
  return { name, msInUnit: one?.msInUnit, isBytes: one && /(^|[._])bytes/i.test(one.field.name) };
}

export function answerOf(folded: Folded): TableAnswer {
  const { question, measures, measured, buckets, isSampled } = folded;
  const notices: string[] = [];
  const groups = inOrder(withPatterns([...folded.groups.all()], folded), folded, notices);
  const columns = measures.map((measure) => columnOf(measure, measured));
  const afterCount = measures.findIndex(({ place }) => place < 0) + 1;
  const hasEstimate = isSampled && afterCount > 0;
  if (hasEstimate) columns.splice(afterCount, 0, { name: 'estimated' });
  const rows = groups.map((group): TableRow => {
    const values = measures.map((measure) => figureOf(group, measure));
    if (hasEstimate) values.splice(afterCount, 0, Math.round(group.estimated));
    return { time: buckets && group.time, keys: group.keys, values };
  });
  return {
    by: question.by,
    columns,
    every: buckets?.ms,
    rows,
    notices: [...notices, ...caveatsAbout(folded, groups)],
  };
}
