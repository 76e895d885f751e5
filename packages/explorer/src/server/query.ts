// A page's query becomes the command's arguments. The pass is made from those, so the two agree.

import { escapeRegExp, escapeText } from '@emojilog/log/internal';
import {
  type Filters,
  parseMoment,
  parsePeriod,
  splitNames,
  type TableQuestion,
} from '@emojilog/query';
import { forFlag } from '@emojilog/reader';
import { type Asking, isExpression, type Query, searchWords } from '../protocol.js';
import type { Task } from './task.js';

type Argument = [flag: string, value?: string];

const VALUES_OF_A_FIELD = 10;

const given = (parts: Record<string, string>): Argument[] =>
  Object.entries(parts).flatMap(([name, value]): Argument[] =>
    value ? [[`--${name}`, value]] : [],
  );

function filterArguments({ search, where, since, until }: Query): Argument[] {
  const words = searchWords(search);
  return [
    ...words.map((word): Argument => ['--grep', escapeRegExp(word)]),
    ...(words.length > 1 ? [['--all-match'] as Argument] : []),
    ...(words.length ? [['-i'] as Argument] : []),
    ...[...(isExpression(search) ? [search] : []), ...where].map(
      (test): Argument => ['--where', test],
    ),
    ...given({ since, until }),
  ];
}

/** The whole query as one expression. */
function whyArguments({ search, where, since, until }: Query, utc: boolean): Argument[] {
  const words = searchWords(search).map((word) => `"${escapeRegExp(word).replaceAll('"', '.')}"`);
  const time = (flag: string, text: string): string =>
    new Date(forFlag(flag, () => parseMoment(text, utc))).toISOString();
  const tests = [
    ...words.map((word) => `msg~${word} or stack~${word} or **~${word}`),
    ...(isExpression(search) ? [search] : []),
    ...where,
    ...(since ? [`ts>=${time('--since', since)}`] : []),
    ...(until ? [`ts<=${time('--until', until)}`] : []),
  ];
  const joined = tests
    .map((test) => (tests.length > 1 && /\bor\b|\|\|/i.test(test) ? `(${test})` : test))
    .join(' and ');
  return [['--why', joined], ...(words.length ? [['-i'] as Argument] : [])];
}

function argumentsOf({ pass, query }: Asking, utc: boolean): Argument[] {
  const { by, measure, every, top } = query;
  if (pass === 'whole') return [];
  if (pass === 'why') return whyArguments(query, utc);
  const filters = filterArguments(query);
  if (pass === 'fields') return [...filters, ['--fields'], ['--top', String(VALUES_OF_A_FIELD)]];
  return pass === 'table'
    ? [...filters, ...given({ by, measure: measure || (by ? '' : 'count'), every, top })]
    : filters;
}

/** Throws a Failure, as the command would, if a part cannot be read. */
export function taskOf(asking: Asking, utc: boolean): Omit<Task, 'lines' | 'options'> {
  const all = argumentsOf(asking, utc);
  const has = (flag: string): boolean => all.some(([name]) => name === flag);
  const values = (flag: string): string[] =>
    all.filter(([name]) => name === flag).map(([, value]) => value as string);
  const read = <T>(flag: string, parse: (text: string) => T): T | undefined =>
    values(flag).map((text) => forFlag(flag, () => parse(text)))[0];
  const filters: Filters = {
    where: values('--where'),
    grep: has('--grep') ? values('--grep') : undefined,
    allMatch: has('--all-match'),
    ignoreCase: has('-i'),
    since: read('--since', (text) => parseMoment(text, utc)),
    until: read('--until', (text) => parseMoment(text, utc)),
  };
  const table: TableQuestion = {
    by: read('--by', splitNames) ?? [],
    measures: read('--measure', splitNames) ?? ['count'],
    every: read('--every', parsePeriod),
    top: read('--top', (text) => Math.max(1, Number.parseInt(text, 10) || 1)),
    utc,
  };
  return {
    pass: asking.pass,
    filters,
    table,
    why: { where: values('--why'), ignoreCase: has('-i') },
    sort: asking.query.sort,
  };
}

/** Controls are spelled out, so that pasting the command does no more than it shows. */
function forShell(argument: string): string {
  if (/^[\w@%+=:,./-]+$/.test(argument)) return argument;
  if (escapeText(argument) === argument) return `'${argument.replaceAll("'", "'\\''")}'`;
  return `$'${escapeText(argument.replace(/['\\]/g, '\\$&')).replaceAll('\\0', '\\x00')}'`;
}

/** With `isChanged`, the flags have left out or masked something, which the query must not see. */
export function commandOf(
  asking: Asking,
  { files, web, layout }: { files: string[]; web?: { flags: string[] }; layout: { utc?: boolean } },
  isChanged: boolean,
): string {
  const inputs =
    files.join() === '-' ? [] : files.map((file) => (/^-./.test(file) ? `./${file}` : file));
  const first = [...(web?.flags ?? []), ...(files.length > 1 ? ['--merge'] : [])];
  const asked = argumentsOf(asking, layout.utc === true).flatMap(([flag, value]) =>
    value === undefined ? flag : value.startsWith('-') ? `${flag}=${value}` : [flag, value],
  );
  const line = (args: string[]): string => ['emojilog', ...args.map(forShell)].join(' ');
  if (!isChanged || !asked.length) return line([...first, ...asked, ...inputs]);
  const reading = first.filter((flag) => /^--(field|extract|zone)=/.test(flag));
  return `${line([...first, '--raw', ...inputs])} | ${line([...reading, ...(layout.utc ? ['--utc'] : []), ...asked])}`;
}
