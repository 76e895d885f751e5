// Chooses the columns of the list from the first entries of the log, and whether to start on requests.

import {
  allRows,
  type CommonName,
  LineFacts,
  leavesOf,
  RecordBatch,
  spellingsIn,
} from '@emojilog/query';
import { type MaskedRecord, textOrJson } from '@emojilog/reader';
import type { Listing } from '../protocol.js';
import type { Entries } from './reread.js';

const SAMPLE = 300;
const ENOUGH_COLUMNS = 3;
const MOST_VALUES = 20;
/** The share of the entries that has to have a common field, or any other, for it to get a column. */
const LEAST_SHARE = { common: 0.1, other: 0.5 };
/** A column is as wide as this share of its values. */
const FITTING = 0.9;

/** In their order on the screen. Of each list, the first that the log has counts. */
const COMMON: CommonName[][] = [['method'], ['route', 'url'], ['status'], ['ms']];
/** They have their place in the message's column, or tell little. */
const NEVER = /^(topic|level|msg|text|stack|cause|pid|tid)$|headers\.|\[\*\]/;

/** Every request has these, if any of its lines has. */
const OF_A_REQUEST: [CommonName, characters: number][] = [
  ['method', 6],
  ['route', 22],
  ['status', 6],
  ['ms', 7],
];
/** A log has requests if this share of its lines has an id, and so many lines have each. */
const IN_REQUESTS = { share: 0.5, lines: 1.5, leastIds: 10 };

function hasRequestsIn(heads: MaskedRecord[]): boolean {
  const ids = LineFacts.idsIn(new RecordBatch(heads), allRows(heads.length));
  const { share, lines, leastIds } = IN_REQUESTS;
  return ids.length >= Math.max(heads.length * share, new Set(ids).size * lines, leastIds);
}

function ofRequests(heads: MaskedRecord[]): Listing['columns'] {
  const has = (name: CommonName): boolean =>
    heads.some((head) => head.text || [...spellingsIn(head, name)].length);
  return OF_A_REQUEST.filter(
    ([name]) => name === 'ms' || has(name) || (name === 'route' && has('url')),
  );
}

function ofLines(heads: MaskedRecord[]): Listing['columns'] {
  const values = new Map<string, string[]>();
  for (const {
    field: { name },
    value,
  } of heads.flatMap(leavesOf))
    if (!NEVER.test(name) && !values.get(name)?.push(textOrJson(value)))
      values.set(name, [textOrJson(value)]);
  const of = (name: string): string[] => values.get(name) ?? [];
  const isInAtLeast = (share: number) => (name: string) =>
    of(name).length >= Math.max(1, heads.length * share);
  const spelledAs = (name: CommonName): string[] =>
    heads.flatMap((head) => [...spellingsIn(head, name)].slice(0, 1).map((one) => one.name));
  const known = [['ns'], ...COMMON.map((names) => names.flatMap(spelledAs))].flatMap(
    (names) => names.find(isInAtLeast(LEAST_SHARE.common)) ?? [],
  );
  const varied = [...values.keys()]
    .filter(isInAtLeast(LEAST_SHARE.other))
    .sort((a, b) => of(b).length - of(a).length)
    .filter((name) => {
      const { size } = new Set(of(name));
      return (
        !known.includes(name) && size > 1 && size <= Math.min(MOST_VALUES, of(name).length / 2)
      );
    });
  const usualLength = (name: string): number =>
    of(name)
      .map(({ length }) => length)
      .sort((a, b) => a - b)[Math.floor(of(name).length * FITTING)] as number;
  const names = [...known, ...varied.slice(0, Math.max(0, ENOUGH_COLUMNS - known.length))];
  return names.map((name) => [name, usualLength(name)]);
}

export function columnsOf(
  entries: Entries,
  areRequests: boolean,
): Omit<Listing, 'timeline'> & { isFinal: boolean } {
  const heads = entries.from(entries.start, SAMPLE).map(({ head }) => head);
  const columns = areRequests ? ofRequests(heads) : ofLines(heads);
  return { columns, hasRequests: hasRequestsIn(heads), isFinal: heads.length === SAMPLE };
}
