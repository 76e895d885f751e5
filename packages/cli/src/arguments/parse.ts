import { readFileSync } from 'node:fs';
import { STACK_STYLES, TIME_STYLES, wantsColor } from '@emojilog/format/internal';
import { checkChoice, parseSize } from '@emojilog/log/internal';
import yargs from 'yargs';
import { Failure, forFlag } from '../failure.js';
import { EXAMPLES, FLAGS, GROUPS } from './flags.js';
import { parseMoment } from './moment.js';
import { FORMATS, MAX_LINE, type Options } from './options.js';
import { nearest } from './suggest.js';

const BUILT_IN = ['help', 'version', 'get-yargs-completions'];
const HIDEABLE = ['topic', 'ns', 'stack'];

function checkName(flag: string): void {
  const name = flag.replace(/^--(no-)?/, '');
  const known = Object.hasOwn(FLAGS, name);
  const negatable = known && (FLAGS[name]?.type === 'boolean' || HIDEABLE.includes(name));
  if (flag.startsWith('--no-') ? negatable : known || BUILT_IN.includes(name)) return;
  const meant = known ? undefined : nearest(name, [...Object.keys(FLAGS), ...BUILT_IN]);
  throw new Failure(`unknown flag ${flag}: ${meant ? `did you mean --${meant}?` : 'see --help'}`);
}

/** Ties each value to its flag, so that `--topic -ignore` works and `--stack` leaves a file alone. */
function attachValues(args: string[]): string[] {
  const attached: string[] = [];
  for (let i = 0; i < args.length; i++) {
    const arg = args[i] as string;
    if (arg === '--') return [...attached, ...args.slice(i)];
    if (arg.startsWith('--')) checkName(arg.split('=')[0] as string);
    const name = Object.keys(FLAGS).find(
      (key) => arg === `--${key}` || (FLAGS[key]?.alias && arg === `-${FLAGS[key].alias}`),
    );
    const next = args[i + 1];
    if (name === 'stack') {
      attached.push(`--stack=${STACK_STYLES.some((style) => style === next) ? args[++i] : 'full'}`);
    } else if (name && FLAGS[name]?.type === 'string') {
      if (next === undefined) throw new Failure(`${arg} needs a value: see --help`);
      attached.push(`--${name}=${args[++i]}`);
    } else attached.push(arg.replace(/^-([fC])(?=[^=])/, '-$1='));
  }
  return attached;
}

function read(args: string[]): Record<string, unknown> {
  const manifest = new URL('../../../package.json', import.meta.url);
  const parser = yargs(args.includes('--get-yargs-completions') ? args : attachValues(args))
    .scriptName('emojilog')
    .usage(
      'Usage: emojilog [flags] [file ...]\n\nShows JSON logs, from files or stdin, as readable lines.',
    )
    .parserConfiguration({
      'camel-case-expansion': false,
      'dot-notation': false,
      'parse-positional-numbers': false,
    })
    .detectLocale(false)
    .options(FLAGS)
    .completion('completion', 'print a completion script for bash or zsh')
    .version(versionNear(manifest))
    .alias('help', 'h')
    .example(EXAMPLES)
    .strictOptions()
    .wrap(Math.min(process.stdout.columns || 100, 100))
    .fail((message, error) => {
      throw new Failure(
        `${(message ?? error.message).replace(/^Unknown arguments?: /, 'unknown flag -')}: see --help`,
      );
    });
  for (const [title, flags] of Object.entries(GROUPS)) parser.group(Object.keys(flags), title);
  return parser.parseSync();
}

/** The manifest is three folders up in the root package, and two in `@emojilog/cli`. */
function versionNear(manifest: URL): string {
  try {
    return JSON.parse(readFileSync(manifest, 'utf8')).version;
  } catch {
    return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
  }
}

function count(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new Error(`"${text}" is not a count: use a whole number from 0 up`);
}

function checkCombination(options: Options): void {
  const clash = [
    options.invert && !options.grep && '--invert needs --grep',
    options.stats && options.follow && '--stats needs an end of input: leave out --follow',
    options.pattern !== undefined &&
      options.format !== 'fancy' &&
      '--pattern is a format: leave out --format',
  ].find(Boolean);
  if (clash) throw new Failure(clash);
}

/** Prints help, the version or completions and exits, if the arguments ask for that. */
export function parseArguments(args: string[]): Options {
  const flags = read(args);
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
  const utc = on('utc');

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
    color: wantsColor(flags.color as boolean | undefined, process.stdout.isTTY === true),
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
    where: all('where'),
    context: last('context', count),
    follow: on('follow'),
    tail: last('tail', count),
    merge: on('merge'),
    stats: on('stats'),
    maxLine: last('max-line', (text) => parseSize('value', text)) ?? MAX_LINE,
  };
  checkCombination(options);
  return options;
}
