import { STACK_STYLES, TIME_STYLES, wantsColor } from '@emojilog/format/internal';
import { checkChoice, parseSize } from '@emojilog/log/internal';
import { parseMoment, parsePeriod, splitNames } from '@emojilog/query';
import { compileExtract, Failure, forFlag, type Named, PARTS, zoneNamed } from '@emojilog/reader';
import { isTerminal } from '../terminal.js';
import { checkCombination } from './combinations.js';
import { FORMATS, type Options } from './options.js';
import { attachValues, splitArguments } from './spelling.js';
import { readWithYargs } from './yargs.js';

const MAX_LINE = 64 << 20;
const MAX_KEPT = 1 << 30;

function count(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new Error(`"${text}" is not a count: use a whole number from 0 up`);
}

function positive(number: number, text: string): number {
  if (number >= 1) return number;
  throw new Error(`"${text}" is too little: use 1 or more`);
}

function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 1 << 16) return Number(text);
  throw new Error(`"${text}" is not a port: use a number up to 65535`);
}

function namedFields(pairs: string[]): Named {
  const named: Named = {};
  for (const pair of pairs) {
    const [, part, name] = /^([^=]*)=(.+)$/s.exec(pair) ?? [];
    if (name === undefined) throw new Error(`"${pair}" names no field: write it like time=asctime`);
    named[checkChoice('part', part, PARTS)] = name;
  }
  return named;
}

/** A person's defaults come first, so that what is typed overrides them. */
function withDefaults(typed: string[]): string[] {
  const defaults = forFlag('EMOJILOG_FLAGS', () => {
    const flags = attachValues(splitArguments(process.env.EMOJILOG_FLAGS ?? ''));
    const other = flags.find((flag) => !/^-(?!-?$)/.test(flag));
    if (other !== undefined) throw new Error(`"${other}" is not a flag`);
    return flags;
  });
  return [...defaults, ...attachValues(typed)];
}

/** Prints help, the version or completions and exits, if the arguments ask for that. */
export async function parseArguments(typed: string[]): Promise<Options> {
  const args = typed.includes('--get-yargs-completions') ? typed : withDefaults(typed);
  const flags = await readWithYargs(args);
  const given = (name: string): unknown[] => [flags[name] ?? []].flat();
  const shown = (name: string): boolean => !given(name).includes(false);
  const on = (name: string): boolean => flags[name] === true;
  function all(name: string): string[] | undefined {
    const values = given(name).filter((value) => typeof value === 'string');
    return values.length ? values : undefined;
  }
  function last<T>(name: string, convert: (text: string) => T): T | undefined {
    const text = all(name)?.at(-1);
    return text === undefined ? undefined : forFlag(`--${name}`, () => convert(text));
  }
  const choice = <const T>(name: string, choices: readonly T[]): T | undefined =>
    last(name, (text) => checkChoice('value', text, choices));
  const list = (name: string): string[] | undefined =>
    all(name)
      ?.flatMap((text) => text.split(',').map((part) => part.trim()))
      .filter(Boolean);
  function names(name: string): string[] | undefined {
    const found = all(name)?.flatMap(splitNames);
    if (found?.length === 0) throw new Failure(`--${name} needs a value: see --help`);
    return found;
  }

  const utc = on('utc');

  const terminal = isTerminal(1);

  const options: Options = {
    files: flags._ as string[],
    format: choice('format', FORMATS) ?? 'fancy',
    layout: {
      ts: shown('ts'),
      topic: shown('topic'),
      ns: shown('ns'),
      data: shown('data'),
      units: shown('units'),
      stack: shown('stack') && choice('stack', STACK_STYLES),
      time: choice('time', TIME_STYLES),
      utc,
      expand: on('expand'),
    },
    color: wantsColor(flags.color as boolean | undefined, terminal),
    terminal,
    pager: shown('pager'),
    raw: on('raw'),
    pattern: last('pattern', String),
    map: last('map', String),
    all: on('all'),
    only: list('only'),
    hide: list('hide'),
    redact: all('redact'),
    redactSecrets: on('redact-secrets'),
    topic: list('topic'),
    ns: list('ns'),
    level: last('level', String),
    since: last('since', (text) => parseMoment(text, utc)),
    until: last('until', (text) => parseMoment(text, utc)),
    grep: all('grep'),
    ignoreCase: on('ignore-case'),
    invert: on('invert'),
    allMatch: on('all-match'),
    where: all('where'),
    context: last('context', count),
    follow: on('follow'),
    tail: last('tail', count),
    merge: on('merge'),
    stats: on('stats'),
    fields: on('fields'),
    by: names('by'),
    measure: names('measure'),
    every: last('every', parsePeriod),
    top: last('top', (text) => positive(count(text), text)),
    why: last('why', String),
    diff: last('diff', String),
    asks: on('stats') || on('fields') || ['by', 'measure', 'every', 'why', 'diff'].some(all),
    encoding: last('encoding', (label) => new TextDecoder(label).encoding),
    maxLine: last('max-line', (text) => parseSize('value', text)) ?? MAX_LINE,
    field: forFlag('--field', () => namedFields(list('field') ?? [])),
    extract: all('extract'),
    zone: last('zone', (name) => zoneNamed(name) && name),
    last: last('last', count),
    sort: on('sort'),
  };
  forFlag('--extract', () => options.extract?.forEach(compileExtract));
  if (on('web')) {
    const maxKept = last('max-kept', (text) => parseSize('value', text)) ?? MAX_KEPT;
    const before = args.slice(0, args.includes('--') ? args.indexOf('--') : undefined);
    const others = before.filter((arg) => /^-(?!$|-(no-)?(web|port|open|max-kept)\b)/.test(arg));
    options.web = { port: last('port', port) ?? 0, open: shown('open'), maxKept, flags: others };
  }
  checkCombination(options);
  return options;
}
