// Options, as the command and `emojilog/read` both take them, become a job and a question.

import { checkChoice, nearest, parseSize, statusIfAny } from '@emojilog/log/internal';
import { groupingOf, parseMoment, parsePeriod, splitNames } from '@emojilog/query';
import {
  compileExtract,
  Failure,
  type FieldNames,
  forOption,
  OwnLayout,
  option,
  PARTS,
  zoneNamed,
} from '@emojilog/reader';
import type { Job, Question } from './job.js';

const MAX_LINE = 64 << 20;

function wrong(value: unknown, wanted: string): never {
  throw new Error(`${typeof value === 'string' ? `"${value}"` : String(value)} is not ${wanted}`);
}

const flag = (value: unknown): boolean =>
  typeof value === 'boolean' ? value : wrong(value, 'true or false');
const text = (value: unknown): string =>
  typeof value === 'string' ? value : wrong(value, 'a string');
const texts = (value: unknown): string[] | undefined => {
  const all = [value].flat().map(text);
  return all.length ? all : undefined;
};
const list = (value: unknown): string[] | undefined =>
  texts(value)
    ?.flatMap((one) => one.split(',').map((part) => part.trim()))
    .filter(Boolean);

function names(value: unknown): string[] {
  const all = texts(value)?.flatMap(splitNames) ?? [];
  if (all.length) return all;
  throw new Error('it needs a value');
}

function count(value: unknown): number {
  const isCount =
    (typeof value === 'string' || typeof value === 'number') && /^\d+$/.test(String(value));
  return isCount ? Number(value) : wrong(value, 'a count: use a whole number from 0 up');
}

function positive(value: unknown): number {
  if (count(value) >= 1) return count(value);
  throw new Error(`"${value}" is too little: use 1 or more`);
}

function moment(value: unknown, utc: boolean): number {
  if (!(value instanceof Date) && typeof value !== 'number') return parseMoment(text(value), utc);
  return Number.isFinite(Number(value)) ? Number(value) : wrong(value, 'a time');
}

/** A path, or else a time. What is neither is taken for a path, and reported when it cannot be read. */
function baseline(value: unknown, utc: boolean): string | number {
  if (typeof value !== 'string') return moment(value, utc);
  try {
    return statusIfAny(value) ? value : moment(value, utc);
  } catch {
    return value;
  }
}

function fieldNames(value: unknown): FieldNames {
  const isObject = typeof value === 'object' && value && !Array.isArray(value);
  const pairs = isObject
    ? Object.entries(value).map(([part, name]) => `${part}=${text(name)}`)
    : list(value);
  const named: FieldNames = {};
  for (const pair of pairs ?? []) {
    const [, part, name] = /^([^=]*)=(.+)$/s.exec(pair) ?? [];
    if (name === undefined) throw new Error(`"${pair}" names no field: write it like time=asctime`);
    named[checkChoice('part', part, [...PARTS, 'request' as const])] = name;
  }
  return named;
}

/** How each option is read. */
const READERS = {
  utc: flag,
  // Reading
  follow: flag,
  tail: count,
  merge: flag,
  sort: flag,
  field: fieldNames,
  extract: (value: unknown) => texts(value)?.filter(compileExtract),
  layout: (value: unknown) => new OwnLayout(text(value)) && text(value),
  zone: (value: unknown) => zoneNamed(text(value)) && text(value),
  encoding: (value: unknown) => new TextDecoder(text(value)).encoding,
  threads: positive,
  maxLine: (value: unknown) => parseSize('value', value as string),
  // Finding
  topic: list,
  ns: list,
  level: text,
  since: moment,
  until: moment,
  grep: texts,
  ignoreCase: flag,
  allMatch: flag,
  invert: flag,
  where: texts,
  last: count,
  context: count,
  requests: flag,
  withLines: flag,
  sortBy: (value: unknown) => groupingOf(text(value)).name,
  // Masking
  redact: texts,
  redactSecrets: flag,
  hide: list,
  only: list,
  map: text,
  // Asking
  diagnose: flag,
  stats: flag,
  fields: flag,
  by: names,
  measure: names,
  every: (value: unknown) => parsePeriod(typeof value === 'number' ? `${value}ms` : text(value)),
  top: positive,
  why: text,
  diff: baseline,
};

export type OptionName = keyof typeof READERS;
export const OPTION_NAMES = Object.keys(READERS) as OptionName[];
/** These may be given more than once. */
export const LIST_OPTIONS: OptionName[] = [
  'field',
  'extract',
  'topic',
  'ns',
  'grep',
  'where',
  'redact',
  'hide',
  'only',
  'by',
  'measure',
];

export type Options = { [Name in OptionName]?: unknown };
type Checked = { [Name in OptionName]?: ReturnType<(typeof READERS)[Name]> };

function checked(options: Options): Checked {
  const values = Object.entries(options).flatMap(([name, value]) => {
    if (!Object.hasOwn(READERS, name)) {
      const meant = nearest(name, OPTION_NAMES);
      throw new Failure(
        `there is no option "${name}"${meant ? `: did you mean ${option(meant)}?` : ''}`,
      );
    }
    const read = (): unknown => READERS[name as OptionName](value, options.utc === true);
    return value === undefined ? [] : [[name, forOption(name, read)]];
  });
  return Object.fromEntries(values);
}

/** The options that ask a question. Those of a table count as one. */
export function questionsIn(options: Options): OptionName[] {
  const isGiven = (name: OptionName): boolean =>
    options[name] !== undefined && options[name] !== false;
  const table = (['by', 'measure', 'every'] as const).find(isGiven);
  // A diagnosis takes a baseline in the same way.
  const diff = isGiven('diagnose') ? undefined : 'diff';
  return (['diagnose', 'stats', 'fields', table, 'why', diff] as const).filter(
    (name) => name && isGiven(name),
  ) as OptionName[];
}

/** Refuses an option that would have no effect beside the others. */
function checkCombination(given: Checked): void {
  const [question, another] = questionsIn(given);
  const needs = (name: OptionName, other: OptionName): unknown =>
    given[name] && !given[other] && `${option(name)} needs ${option(other)}`;
  const needsEnd = (name: OptionName): unknown =>
    given[name] &&
    given.follow &&
    `${option(name)} needs an end of input: leave out ${option('follow')}`;
  const excludes = (name: OptionName, other: OptionName): unknown =>
    given[name] &&
    given[other] &&
    `${option(name)} does not go with ${option(other)}: leave one out`;
  const hasGroups = question && question !== 'stats' && (question !== 'measure' || given.every);
  const clash = [
    needs('invert', 'grep'),
    needs('allMatch', 'grep'),
    question &&
      another &&
      `${option(question)} and ${option(another)} are two questions: leave one out`,
    needsEnd('stats'),
    needsEnd('sort'),
    needsEnd('sortBy'),
    needs('withLines', 'requests'),
    given.field?.request &&
      !given.requests &&
      !given.diagnose &&
      `${option('field', 'request=NAME')} needs ${option('requests')}`,
    ...(['follow', 'sort', 'last', 'only'] as const).map((other) => excludes('diagnose', other)),
    excludes('sortBy', 'sort'),
    excludes('sortBy', 'context'),
    question && excludes('sortBy', question),
    question && excludes('withLines', question),
    question &&
      question !== 'stats' &&
      given.context !== undefined &&
      `${option('context')} shows lines, and ${option(question)} none: leave one out`,
    given.top &&
      !hasGroups &&
      !given.sortBy &&
      `${option('top')} needs groups: add ${option('by')} or ${option('every')}, or ${option('sortBy')} for entries`,
  ].find(Boolean);
  if (clash) throw new Failure(clash as string);
}

function questionOf(given: Checked): Question | undefined {
  const { by, measure, every, top, why, diff, ignoreCase, utc } = given;
  if (given.diagnose) return { kind: 'diagnose', baseline: diff, top, utc };
  if (given.stats) return { kind: 'stats' };
  if (given.fields) return { kind: 'fields', top };
  if (why !== undefined) return { kind: 'why', why, top, ignoreCase, utc };
  if (diff !== undefined) return { kind: 'diff', baseline: diff, top };
  if (!by && !measure && !every) return undefined;
  return {
    kind: 'table',
    by: by ?? [],
    measures: measure ?? ['count'],
    every,
    top,
    ignoreCase,
    utc,
  };
}

const pick = <Name extends OptionName>(given: Checked, ...some: Name[]): Pick<Checked, Name> =>
  Object.fromEntries(some.map((name) => [name, given[name]])) as Pick<Checked, Name>;

/** Throws a Failure that names the option which is wrong. */
export function planOf(options: Options): { job: Job; question: Question | undefined } {
  const given = checked(options);
  checkCombination(given);
  const job: Job = {
    reading: {
      ...pick(given, 'follow', 'tail', 'field', 'extract', 'layout', 'zone', 'encoding', 'threads'),
      maxLine: given.maxLine ?? MAX_LINE,
    },
    filters: pick(
      given,
      'topic',
      'ns',
      'level',
      'since',
      'until',
      'grep',
      'ignoreCase',
      'allMatch',
      'invert',
      'where',
      'utc',
    ),
    edits: pick(given, 'redact', 'redactSecrets', 'hide', 'only', 'map'),
    order: {
      ...pick(given, 'merge', 'sort', 'last', 'context', 'requests', 'withLines', 'sortBy'),
      top: given.sortBy ? given.top : undefined,
    },
  };
  if (given.diagnose) {
    // Its output gets pasted into tickets and chats.
    job.edits.redactSecrets ??= true;
    Object.assign(job.order, { requests: true, keepsStrays: true });
  }
  return { job, question: questionOf(given) };
}
