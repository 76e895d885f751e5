// An overview of a log: counts, a timeline, the frequent messages and errors, and timings.

import { ERROR, firstFrame, hasFields, LEVELS } from '@emojilog/log/internal';
import { errorIn, isEntry, lineTextOf, textOrJson } from '@emojilog/reader';
import {
  type Found,
  type Lookup,
  type MaskedBatch,
  NO_RANK,
  type Rows,
  rowsWhere,
} from './batch/batch.js';
import type { Column } from './batch/column.js';
import { Slice } from './batch/slice.js';
import { afterTimeIn } from './field/dimension.js';
import { infoOf } from './field/field.js';
import { sampleRatesOf } from './field/sample-rate.js';
import type { Fold, Noticed } from './fold/fold.js';
import {
  type Groups,
  groupFor,
  keepInBounds,
  keyOf,
  LONGEST_KEY,
  mergeGroups,
  newGroups,
  ranked,
} from './fold/groups.js';
import {
  addQuantile,
  mergeQuantiles,
  newQuantiles,
  percentileOf,
  type Quantiles,
} from './fold/quantiles.js';
import {
  addToTimeline,
  evenColumns,
  mergeTimelines,
  newTimeline,
  type Timeline,
} from './fold/timeline.js';
import { maskNumbers } from './pattern/mask.js';
import { NAMESPACE, TOPIC } from './select/tests.js';
import { isTimingKey, quantityOf, unitOfKey } from './value/units.js';

type Named = { name: string; count: number };
type Message = { msg: string; count: number };
type Failure = Message & { error: string; frame: string };
type Timing = Message & { field: string; assumed?: true; quantiles: Quantiles };

const COLUMNS = 60;
const MOST_STACK_LINES = 200;
const MOST_LISTED = 100;

export interface StatsState {
  timeline: Timeline;
  plainLines: number;
  /** For each level, and then for the entries without one. */
  levels: number[];
  topics: Groups<Named>;
  namespaces: Groups<Named>;
  messages: Groups<Message>;
  errors: Groups<Failure>;
  timings: Groups<Timing>;
  isSampled: boolean;
  /** The latest error, whose stack may still be coming as text lines. */
  open: { msg: string; lines: string[]; speaker: string } | undefined;
}

export type Overview = ReturnType<typeof overviewOf>;

const shortText = (value: unknown): string =>
  value === undefined ? '' : textOrJson(value).slice(0, LONGEST_KEY);

/** Only entries have one, even if it is missing. A text line's is what follows its time. */
const MESSAGE: Lookup = {
  roots: ['msg'],
  find(record) {
    const whole = { field: infoOf('msg'), value: record.entry.msg ?? '' };
    return isEntry(record) ? [afterTimeIn(record)[0] ?? whole] : [];
  },
};

const STACK: Lookup = {
  roots: ['stack'],
  find: ({ entry }) => (entry.stack ? [{ field: infoOf('stack'), value: entry.stack }] : []),
};

export const TIMINGS: Lookup = {
  roots: undefined,
  find: ({ entry: { data }, conventions }): Found[] =>
    (hasFields(data) ? Object.keys(data).filter(isTimingKey) : []).map((key) => ({
      field: infoOf(key, unitOfKey(key, conventions)),
      value: data[key],
    })),
};

/** A group's text is that of its members for as long as they agree, and their pattern from then on. */
const commonText = (soFar: string, text: string): string =>
  soFar === text ? soFar : keyOf(maskNumbers(text));

function countNames(groups: Groups<Named>, column: Column, rowCount: number): void {
  const groupOf = (value: unknown): Named => {
    const name = shortText(value);
    return groupFor(groups, name, () => ({ name: keyOf(name), count: 0 }));
  };
  const groupAt = column.derive(groupOf);
  for (const cell of column.firstCells(rowCount))
    (cell < 0 ? groupOf(undefined) : groupAt(cell)).count++;
}

function closeError(state: StatsState): void {
  if (!state.open) return;
  const { msg, lines } = state.open;
  state.open = undefined;
  const { title, frames } = errorIn(msg, lines);
  const [error, frame] = [shortText(title), shortText(firstFrame(frames))];
  const key = `${maskNumbers(msg)}\n${maskNumbers(error)}\n${frame}`;
  const make = () => ({ msg: keyOf(msg), error: keyOf(error), frame: keyOf(frame), count: 0 });
  const failure = groupFor(state.errors, key, make);
  mergeFailures(failure, { msg, error });
  failure.count++;
}

function mergeFailures(earlier: Failure, later: { msg: string; error: string }): void {
  earlier.msg = commonText(earlier.msg, later.msg);
  earlier.error = commonText(earlier.error, later.error);
}

/** `messageOf` gives the message of the entry with this index, and its pattern. */
function addTimings(
  state: StatsState,
  slice: Slice,
  messageOf: (index: number) => [string, string],
): void {
  const column = slice.column(TIMINGS);
  for (let cell = 0; cell < column.length; cell++) {
    const { name, unit } = column.fieldAt(cell);
    const quantity = quantityOf(column.valueAt(cell), unit);
    if (quantity?.unit.kind !== 'duration') continue;
    const [msg, pattern] = messageOf(column.rows[cell] as number);
    const make = () => ({
      msg: keyOf(msg),
      field: keyOf(name),
      count: 0,
      quantiles: newQuantiles(),
    });
    const timing = groupFor<Timing>(state.timings, `${shortText(name)}\n${pattern}`, make);
    if (timing.msg !== pattern) timing.msg = commonText(timing.msg, msg);
    if (quantity.unit.isAssumed) timing.assumed = true;
    timing.count++;
    addQuantile(timing.quantiles, quantity.amount);
  }
}

const groupsOf = (state: StatsState): Groups<{ count: number }>[] => [
  state.topics,
  state.namespaces,
  state.messages,
  state.errors,
  state.timings,
];

function overviewOf(state: StatsState) {
  const { timeline, levels } = state;
  const byName = (groups: Groups<Named>): Record<string, number> =>
    Object.fromEntries(ranked(groups).map(({ name, count }) => [name, count]));
  const columns = evenColumns(timeline, COLUMNS);
  return {
    entries: levels.reduce((sum, count) => sum + count),
    plain_lines: state.plainLines,
    levels: Object.fromEntries(
      [...LEVELS, 'unknown'].map((name, i) => [name, levels[i] as number]),
    ),
    topics: byName(state.topics),
    namespaces: byName(state.namespaces),
    timeline: columns && Object.assign({ from: timeline.from, to: timeline.to }, columns),
    messages: ranked(state.messages).slice(0, MOST_LISTED),
    errors: ranked(state.errors).slice(0, MOST_LISTED),
    timings: ranked(state.timings).map(({ quantiles, ...timing }) => ({
      ...timing,
      p50: percentileOf(quantiles, 50),
      p95: percentileOf(quantiles, 95),
      p99: percentileOf(quantiles, 99),
      max: quantiles.max,
    })),
    approximate: groupsOf(state).some(({ forgotten }) => forgotten > 0),
  };
}

export interface StatsAnswer extends Noticed {
  overview: Overview;
}

export class Stats implements Fold<StatsState, StatsAnswer> {
  readonly fieldNames = [];
  readonly readsStacks = true;

  hintFrom({ timeline }: StatsState): number {
    return timeline.widenings;
  }

  empty(widenings?: unknown): StatsState {
    return {
      timeline: newTimeline(widenings as number | undefined),
      plainLines: 0,
      levels: new Array<number>(LEVELS.length + 1).fill(0),
      topics: newGroups(200),
      namespaces: newGroups(2000),
      messages: newGroups(2000),
      errors: newGroups(2000),
      timings: newGroups(500),
      isSampled: false,
      open: undefined,
    };
  }

  add(state: StatsState, batch: MaskedBatch, rows: Rows): void {
    const messages = batch.column(MESSAGE, rows);
    const allCells = messages.firstCells(rows.length);
    const isCounted = (i: number): boolean =>
      allCells[i] !== -1 && !batch.continues(rows[i] as number);
    const slice = new Slice(batch, rowsWhere(rows, isCounted));
    const cells = rowsWhere(allCells, isCounted);
    const messageAt = messages.derive((value) => {
      const msg = shortText(value);
      const pattern = maskNumbers(msg);
      const group = groupFor(state.messages, pattern, () => ({ msg: keyOf(msg), count: 0 }));
      return { texts: [msg, pattern] as [string, string], group };
    });
    const stacks = slice.column(STACK);
    const stackCells = stacks.firstCells(slice.length);
    let index = 0;
    for (const row of rows) {
      if (batch.continues(row)) {
        const { open } = state;
        if (open?.speaker === batch.speaker(row) && open.lines.length < MOST_STACK_LINES)
          open.lines.push(lineTextOf(batch.record(row)));
        continue;
      }
      closeError(state);
      if (slice.rows[index] !== row) continue;
      const rank = batch.ranks()[row] as number;
      const { texts, group } = messageAt(cells[index] as number);
      const cell = stackCells[index++] as number;
      (state.levels[rank === NO_RANK ? LEVELS.length : rank] as number)++;
      if (group.msg !== texts[1]) group.msg = commonText(group.msg, texts[0]);
      group.count++;
      if (cell < 0 && rank < ERROR) continue;
      const stack = cell < 0 ? undefined : stacks.valueAt(cell);
      const lines = typeof stack === 'string' ? stack.split('\n') : [];
      state.open = { speaker: batch.speaker(row), msg: texts[0], lines };
    }
    state.plainLines += rows.length - slice.length;
    state.isSampled ||= sampleRatesOf(slice) !== undefined;
    countNames(state.topics, slice.column(TOPIC), slice.length);
    countNames(state.namespaces, slice.column(NAMESPACE), slice.length);
    addToTimeline(state.timeline, batch, slice.rows);
    addTimings(state, slice, (i) => messageAt(cells[i] as number).texts);
    for (const groups of groupsOf(state)) keepInBounds(groups);
  }

  merge(earlier: StatsState, later: StatsState): StatsState {
    closeError(earlier);
    earlier.open = later.open;
    mergeTimelines(earlier.timeline, later.timeline);
    earlier.plainLines += later.plainLines;
    earlier.levels = earlier.levels.map((count, i) => count + (later.levels[i] as number));
    earlier.isSampled ||= later.isSampled;
    mergeGroups(earlier.topics, later.topics);
    mergeGroups(earlier.namespaces, later.namespaces);
    mergeGroups(earlier.messages, later.messages, (one, other) => {
      one.msg = commonText(one.msg, other.msg);
    });
    mergeGroups(earlier.errors, later.errors, mergeFailures);
    mergeGroups(earlier.timings, later.timings, (one, other) => {
      one.msg = commonText(one.msg, other.msg);
      if (other.assumed) one.assumed = true;
      mergeQuantiles(one.quantiles, other.quantiles);
    });
    return earlier;
  }

  finish(state: StatsState): StatsAnswer {
    const closed = { ...state, errors: structuredClone(state.errors) };
    closeError(closed);
    const message =
      'the log is sampled, and these figures are of the entries that were kept: a table of counts also estimates the whole';
    return {
      overview: overviewOf(closed),
      notices: state.isSampled ? [{ code: 'sampled', message }] : [],
    };
  }
}
