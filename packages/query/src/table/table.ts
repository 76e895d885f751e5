// A table: entries are folded into groups, each with its measures.

import { forOption, type Notice } from '@emojilog/reader';
import type { MaskedBatch, Rows } from '../batch/batch.js';
import { Slice } from '../batch/slice.js';
import { type Dimension, groupingOf } from '../field/dimension.js';
import { sampleRatesOf } from '../field/sample-rate.js';
import {
  type FieldUse,
  mergeFieldUses,
  missingField,
  newFieldUse,
  noteFieldUse,
} from '../field/use.js';
import { shrinkDistinct, sizeOfDistinct } from '../fold/distinct.js';
import type { Fold, Noticed } from '../fold/fold.js';
import {
  forgetRarerHalf,
  type Groups,
  groupFor,
  keepInBounds,
  mergeGroups,
  newGroups,
} from '../fold/groups.js';
import { roundQuantiles, sizeOfQuantiles } from '../fold/quantiles.js';
import type { Scalar } from '../value/scalar.js';
import { counted, type Figures, showCount } from '../value/show.js';
import { mergeWhereUses, type WhereOptions, type WhereUse } from '../where/where.js';
import { Buckets } from './buckets.js';
import { type Group, groupKeyOf, MOST_GROUPS, mergeMeasures, newGroup } from './group.js';
import {
  type MeasuredState,
  measure,
  measuredNotices,
  mergeMeasuredStates,
  newMeasuredState,
} from './measured.js';
import { type Measure, Measures } from './measures.js';
import { rowsOf } from './rows.js';
import { splitByAll, splitByColumn, splitByTime, sumByGroup } from './split.js';
import type { Summary } from './summary.js';

/** What all groups together may weigh, in units of one value that is kept for a percentile. */
const MOST_WEIGHT = 1_500_000;
const WEIGHT_OF_A_SUMMARY = 6;
const CHARACTERS_A_UNIT = 24;
/** Shedding goes down to this share of the limit, so that it is not needed again at once. */
const AFTER_SHEDDING = 0.8;

export interface TableQuestion extends WhereOptions {
  by: string[];
  measures: string[];
  /** The length of a time bucket, in milliseconds. */
  every?: number;
  top?: number;
}

export interface TableState {
  groups: Groups<Group>;
  /** For the dimensions, and then for the measured fields. */
  fields: FieldUse[];
  measured: MeasuredState[];
  tests: WhereUse[];
  isSampled: boolean;
  /** The groups weigh no more than this. */
  weight: number;
  /** Percentiles that would have been exact were rounded to save memory. */
  hasRounded: boolean;
}

export interface TableRow {
  /** Only in a table over time. */
  time?: number | null;
  keys: Scalar[];
  values: (number | null)[];
}

export interface TableColumn extends Figures {
  name: string;
}

export interface TableAnswer extends Noticed {
  by: string[];
  columns: TableColumn[];
  every: number | undefined;
  rows: TableRow[];
}

const weightOfKeys = (keys: Scalar[]): number =>
  keys.reduce((sum: number, key) => sum + (typeof key === 'string' ? key.length : 0), 0) /
  CHARACTERS_A_UNIT;

function weightOf({ byKey }: Groups<Group>): number {
  let weight = 0;
  for (const { keys, summaries } of byKey.values()) {
    weight += weightOfKeys(keys) + summaries.length * WEIGHT_OF_A_SUMMARY;
    for (const { quantiles, distinct } of summaries)
      weight +=
        (quantiles ? sizeOfQuantiles(quantiles) : 0) + (distinct ? sizeOfDistinct(distinct) : 0);
  }
  return weight;
}

/** Exactness is given up before any group is. */
function shedMemory(state: TableState): void {
  const { groups } = state;
  keepInBounds(groups);
  if (state.weight > MOST_WEIGHT) state.weight = weightOf(groups);
  if (state.weight <= MOST_WEIGHT) return;
  for (const { summaries } of groups.byKey.values()) {
    for (const { quantiles, distinct } of summaries) {
      state.hasRounded ||= quantiles?.counts !== undefined && !quantiles.isRounded;
      if (quantiles) roundQuantiles(quantiles);
      if (distinct) shrinkDistinct(distinct);
    }
  }
  state.weight = weightOf(groups);
  while (state.weight > MOST_WEIGHT * AFTER_SHEDDING && groups.byKey.size > 1) {
    forgetRarerHalf(groups);
    state.weight = weightOf(groups);
  }
}

export class Table implements Fold<TableState, TableAnswer> {
  readonly fieldNames: string[];
  readonly #question: TableQuestion;
  readonly #dimensions: Dimension[];
  readonly #measures: Measures;
  readonly #buckets: Buckets | undefined;

  constructor(question: TableQuestion) {
    const { by, measures, every, utc = false } = question;
    this.#question = question;
    this.#dimensions = forOption('by', () => by.map(groupingOf));
    this.#measures = forOption('measure', () => new Measures(measures, question));
    this.#buckets = every ? new Buckets(every, utc) : undefined;
    const { measured, tests } = this.#measures;
    const tested = tests.flatMap(({ dimensions }) => dimensions);
    this.fieldNames = [...this.#dimensions, ...measured, ...tested].map(({ field }) => field.name);
  }

  empty(): TableState {
    const { measured, tests } = this.#measures;
    return {
      groups: newGroups(MOST_GROUPS),
      fields: [...this.#dimensions, ...measured].map(newFieldUse),
      measured: measured.map(newMeasuredState),
      tests: tests.map((test) => test.newUse()),
      isSampled: false,
      weight: 0,
      hasRounded: false,
    };
  }

  #groupFor(state: TableState, all: Scalar[]): Group {
    const time = this.#buckets ? (all[0] as number | null) : null;
    const keys = this.#buckets ? all.slice(1) : all;
    return groupFor(state.groups, groupKeyOf(time, keys), () => {
      state.weight += weightOfKeys(keys) + state.measured.length * WEIGHT_OF_A_SUMMARY;
      return newGroup(time, keys, this.#measures);
    });
  }

  add(state: TableState, batch: MaskedBatch, rows: Rows): void {
    const slice = new Slice(batch, rows);
    const { measured, tests } = this.#measures;
    for (const [i, lookup] of [
      ...this.#dimensions,
      ...measured.map(({ field }) => field),
    ].entries())
      noteFieldUse(state.fields[i] as FieldUse, slice.column(lookup), slice);
    const splits = this.#dimensions.map((dimension) =>
      splitByColumn(slice.column(dimension), rows.length, dimension.field.hasWildcard),
    );
    if (this.#buckets) splits.unshift(splitByTime(slice, this.#buckets));
    const split = splitByAll(splits, rows.length);
    const groups = split.keys.map((keys) => this.#groupFor(state, keys));
    const rates = sampleRatesOf(slice);
    const passes = tests.map((test, i) => test.test(slice, state.tests[i] as WhereUse));
    state.isSampled ||= rates !== undefined;
    const counts = sumByGroup(split);
    const estimates = rates ? sumByGroup(split, rates) : counts;
    const passed = passes.map((flags) => sumByGroup(split, flags));
    for (const [i, group] of groups.entries()) {
      group.count += counts[i] as number;
      group.estimated += estimates[i] as number;
      for (const [test, sums] of passed.entries())
        (group.passed[test] as number) += sums[i] as number;
    }
    for (const [i, one] of measured.entries()) {
      const summaries = groups.map((group) => group.summaries[i] as Summary);
      measure(one, state.measured[i] as MeasuredState, slice, split, summaries);
      if (one.needs.quantiles || one.needs.distinct)
        state.weight += 2 * slice.column(one.field).length;
    }
    shedMemory(state);
  }

  merge(earlier: TableState, later: TableState): TableState {
    const factors = earlier.measured.map((one, i) =>
      mergeMeasuredStates(one, later.measured[i] as MeasuredState),
    );
    if (factors.some((factor) => factor !== 1)) {
      for (const [key, group] of later.groups.byKey) {
        const converted = {
          ...newGroup(group.time, group.keys, this.#measures),
          count: group.count,
        };
        mergeMeasures(converted, group, factors);
        later.groups.byKey.set(key, converted);
      }
    }
    mergeGroups(earlier.groups, later.groups, (one, other) => mergeMeasures(one, other));
    mergeFieldUses(earlier.fields, later.fields);
    mergeWhereUses(earlier.tests, later.tests);
    earlier.isSampled ||= later.isSampled;
    earlier.hasRounded ||= later.hasRounded;
    earlier.weight += later.weight;
    shedMemory(earlier);
    return earlier;
  }

  #notices(state: TableState, shown: Group[]): Notice[] {
    const { groups, isSampled, hasRounded } = state;
    const { measured, tests, all } = this.#measures;
    const notices = [
      ...state.fields.flatMap((use, i) => missingField(this.fieldNames[i] as string, use)),
      ...measured.flatMap((one, i) => measuredNotices(one, state.measured[i] as MeasuredState)),
      ...tests.flatMap((test, i) => {
        const use = state.tests[i] as WhereUse;
        return [...test.missingFields(use), ...test.doubts(use)];
      }),
    ];
    const approximate = (message: string): void =>
      void notices.push({ code: 'approximate', message });
    if (groups.forgotten)
      approximate(
        `there are too many groups to keep, so every figure is approximate: ${counted(groups.forgotten, 'entry', 'entries')} of rare groups are left out, and a count may be too low by up to ${showCount(groups.mostMissed)}`,
      );
    for (const { name, kind, place = 0 } of all) {
      if (
        kind === 'distinct' &&
        shown.some(({ summaries }) => summaries[place]?.distinct?.registers)
      )
        approximate(`${name} is approximate, usually within 2%`);
      if (kind === 'percentile' && hasRounded)
        approximate(`${name} is approximate, within 1%, because there are too many values to keep`);
    }
    if (isSampled && all.some(({ kind }) => kind !== 'count'))
      notices.push({
        code: 'sampled',
        message:
          'the log is sampled: only "estimated" allows for that, and the other figures are of the entries that were kept',
      });
    return notices;
  }

  finish(state: TableState): TableAnswer {
    const { all } = this.#measures;
    const [dimensions, measures, buckets] = [this.#dimensions, this.#measures, this.#buckets];
    const { by, top } = this.#question;
    const notices: Notice[] = [];
    const groups = rowsOf(
      [...state.groups.byKey.values()],
      { dimensions, measures, buckets, top },
      notices,
    );
    const shown = all.flatMap((one): Measure[] =>
      one.kind === 'count' && state.isSampled ? [one, ESTIMATED] : [one],
    );
    return {
      by,
      columns: shown.map(({ name, kind, place }) => ({
        name,
        unit: place === undefined || kind === 'distinct' ? undefined : state.measured[place]?.unit,
        isRate: kind === 'rate',
      })),
      every: buckets?.ms,
      rows: groups.map((group) => ({
        time: buckets && group.time,
        keys: group.keys,
        values: shown.map(({ of }) => of(group)),
      })),
      notices: [...notices, ...this.#notices(state, groups)],
    };
  }
}

const ESTIMATED: Measure = {
  name: 'estimated',
  kind: 'count',
  of: ({ estimated }) => Math.round(estimated),
};
