// The filters other than the text search, each as a test of some rows.

import {
  checkTopic,
  globSource,
  namespacePattern,
  nearest,
  rank,
  rankOfName,
  TOPICS,
} from '@emojilog/log/internal';
import { forOption } from '@emojilog/reader';
import { type Lookup, NO_RANK, rowsWhere } from '../batch/batch.js';
import type { Slice } from '../batch/slice.js';
import { infoOf } from '../field/field.js';
import type { Where, WhereUse } from '../where/where.js';

// What a test says of a row. With the last three, it lacks what the test needs, and might have been wanted.
export const FAILS = 0;
export const PASSES = 1;
export const NO_LEVEL = 2;
export const NO_TIME = 3;
export const NO_FIELDS = 4;

/** Gives a verdict for each row of the slice. */
export type Test = (slice: Slice) => Uint8Array;

/** One part of the entry, whatever the data has under that name. */
function partLookup(part: 'topic' | 'ns' | 'data'): Lookup {
  return {
    roots: [part],
    find: ({ entry }) =>
      entry[part] === undefined ? [] : [{ field: infoOf(part), value: entry[part] }],
  };
}

export const TOPIC = partLookup('topic');
export const NAMESPACE = partLookup('ns');
const HAS_DATA: Lookup = {
  roots: undefined,
  find: ({ entry }) => (entry.data ? [{ field: infoOf('data'), value: true }] : []),
};

function eachRow({ rows }: Slice, verdictOn: (row: number, index: number) => number): Uint8Array {
  const verdicts = new Uint8Array(rows.length);
  for (let i = 0; i < rows.length; i++) verdicts[i] = verdictOn(rows[i] as number, i);
  return verdicts;
}

/** A name passes if it matches no `-` pattern, and one of the others if there are any. */
function nameTest(list: string[], compile: (glob: string) => RegExp): (name: unknown) => boolean {
  const wanted = list.filter((glob) => !glob.startsWith('-')).map(compile);
  const unwanted = list
    .filter((glob) => glob.startsWith('-'))
    .map((glob) => compile(glob.slice(1)));
  return (given) => {
    const name = typeof given === 'string' ? given : '';
    const matches = (pattern: RegExp): boolean => pattern.test(name);
    return (!wanted.length || wanted.some(matches)) && !unwanted.some(matches);
  };
}

/** Tests a part of each entry. `ifMissing` judges the rows that lack it. */
function partTest(
  part: Lookup,
  passes: (name: unknown) => boolean,
  ifMissing: (slice: Slice, row: number) => number,
): Test {
  return (slice) => {
    const column = slice.column(part);
    const [cells, passesAt] = [column.firstCells(slice.length), column.derive(passes)];
    return eachRow(slice, (row, i) =>
      (cells[i] as number) < 0 ? ifMissing(slice, row) : Number(passesAt(cells[i] as number)),
    );
  };
}

function topicPattern(glob: string): RegExp {
  const pattern = new RegExp(`^${globSource(glob)}$`);
  if (TOPICS.some((topic) => pattern.test(topic))) return pattern;
  const meant = nearest(glob, TOPICS);
  if (meant) throw new Error(`Unknown topic "${glob}": did you mean ${meant}?`);
  checkTopic(glob);
  return pattern;
}

export function topicTest(list: string[]): Test {
  const passes = forOption('topic', () => nameTest(list, topicPattern));
  const passesWithout = passes(undefined);
  return partTest(TOPIC, passes, ({ batch }, row) => {
    if (batch.ranks()[row] !== NO_RANK) return Number(passesWithout);
    return passesWithout && !batch.isTextLine(row) ? PASSES : NO_LEVEL;
  });
}

/** An entry without a level passes a filter for `info`. A stricter filter drops it, and says how many it dropped. */
export function levelTest(level: string): Test {
  const least = forOption('level', () => rankOfName(level));
  const passesWithout = rank({}) >= least;
  return ({ batch, rows }) => {
    const [ranks, verdicts] = [batch.ranks(), new Uint8Array(rows.length)];
    for (let i = 0; i < rows.length; i++) {
      const own = ranks[rows[i] as number] as number;
      if (own >= least) verdicts[i] = PASSES;
      else if (own === NO_RANK)
        verdicts[i] = passesWithout && !batch.isTextLine(rows[i] as number) ? PASSES : NO_LEVEL;
    }
    return verdicts;
  };
}

export function namespaceTest(list: string[]): Test {
  const passes = nameTest(list, namespacePattern);
  return partTest(NAMESPACE, passes, ({ batch }, row) =>
    batch.isTextLine(row) ? NO_FIELDS : Number(passes(undefined)),
  );
}

export interface Period {
  from: number;
  to: number;
}

/** `outside` is widened to the times that are left out. */
export function timeVerdicts(slice: Slice, { from, to }: Period, outside: Period): Uint8Array {
  return eachRow(slice, (row) => {
    const time = slice.batch.time(row);
    if (Number.isNaN(time)) return NO_TIME;
    if (time >= from && time <= to) return PASSES;
    outside.from = Math.min(outside.from, time);
    outside.to = Math.max(outside.to, time);
    return FAILS;
  });
}

/** The text lines in which no field at all could be read. */
function rowsWithoutFields(slice: Slice, where: Where): Set<number> {
  const { batch, rows } = slice;
  if (!batch.mayHaveText || !rows.some((row) => batch.isTextLine(row))) return new Set();
  const has = slice.having(where.dimensions);
  const suspects = rowsWhere(rows, (i) => !has[i] && batch.isTextLine(rows[i] as number));
  const cells = batch.column(HAS_DATA, suspects).firstCells(suspects.length);
  return new Set(rowsWhere(suspects, (i) => (cells[i] as number) < 0));
}

export function whereVerdicts(slice: Slice, where: Where, use: WhereUse): Uint8Array {
  const passes = where.test(slice, use);
  const unknown = rowsWithoutFields(slice, where);
  const asksLevel = where.dimensions.some(({ name }) => name === 'level');
  if (!unknown.size && !asksLevel) return passes;
  return eachRow(slice, (row, i) => {
    const isKnown = !unknown.has(row);
    if (isKnown && passes[i]) return PASSES;
    if (asksLevel && slice.batch.ranks()[row] === NO_RANK) return NO_LEVEL;
    return isKnown ? FAILS : NO_FIELDS;
  });
}
