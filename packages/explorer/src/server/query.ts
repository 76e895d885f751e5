import { escapeRegExp, escapeText } from '@emojilog/log/internal';
import { type Filters, LONGEST_KEY, parseMoment } from '@emojilog/query';
import { forFlag } from '@emojilog/reader';
import { isExpression, type Query } from '../protocol.js';

/** The command's arguments that ask for the same as a query. */
function argumentsOf({ search, where, since, until }: Query): [flag: string, value?: string][] {
  const text = search.trim().replace(/^"(.+)"$/s, '$1');
  const all: [string, string?][] = [];
  if (isExpression(search)) all.push(['--where', search]);
  else if (text) all.push(['--grep', escapeRegExp(text)], ['-i']);
  for (const test of where) all.push(['--where', test]);
  if (since) all.push(['--since', since]);
  if (until) all.push(['--until', until]);
  return all;
}

/** Throws a Failure, as the command would, if a part cannot be read. */
export function filtersOf(query: Query, utc: boolean): Filters {
  const all = argumentsOf(query);
  const values = (flag: string): string[] =>
    all.filter(([name]) => name === flag).map(([, value]) => value as string);
  const moment = (flag: string): number | undefined =>
    values(flag).map((text) => forFlag(flag, () => parseMoment(text, utc)))[0];
  const grep = values('--grep');
  const filters = { where: values('--where'), since: moment('--since'), until: moment('--until') };
  return grep.length ? { ...filters, grep, ignoreCase: true } : filters;
}

/** Controls are spelled out, so that pasting the command does no more than it shows. */
function forShell(argument: string): string {
  if (/^[\w@%+=:,./-]+$/.test(argument)) return argument;
  if (escapeText(argument) === argument) return `'${argument.replaceAll("'", "'\\''")}'`;
  return `$'${escapeText(argument.replace(/['\\]/g, '\\$&')).replaceAll('\\0', '\\x00')}'`;
}

/** With `isChanged`, the flags have left out or masked something, which the query must not see. */
export function commandOf(
  query: Query,
  { files, web, layout }: { files: string[]; web?: { flags: string[] }; layout: { utc?: boolean } },
  isChanged: boolean,
): string {
  const inputs =
    files.join() === '-' ? [] : files.map((file) => (/^-./.test(file) ? `./${file}` : file));
  const first = [...(web?.flags ?? []), ...(files.length > 1 ? ['--merge'] : [])];
  const asked = argumentsOf(query).flat() as string[];
  const line = (args: string[]): string => ['emojilog', ...args.map(forShell)].join(' ');
  if (!isChanged || !asked.length) return line([...first, ...asked, ...inputs]);
  const reading = first.filter((flag) => flag.startsWith('--field='));
  return `${line([...first, '--raw', ...inputs])} | ${line([...reading, ...(layout.utc ? ['--utc'] : []), ...asked])}`;
}

/** The same for a group of `--stats`, whose `#` stands for any number or id. */
export function groupTestOf(name: string, text: string): string | undefined {
  if (!text) return undefined;
  const pattern = escapeRegExp(text).replaceAll('#', '[\\w#.:,-]+').replaceAll('"', '.');
  return `${name}~"^${pattern}${name === 'msg' && text.length < LONGEST_KEY ? '$' : ''}"`;
}
