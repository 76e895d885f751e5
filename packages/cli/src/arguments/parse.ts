import { STACK_STYLES, TIME_STYLES, wantsColor } from '@emojilog/format/internal';
import { checkChoice, parseSize } from '@emojilog/log/internal';
import { Failure, forOption, reasonOf } from '@emojilog/reader';
import {
  type Display,
  FORMATS,
  flagOf,
  LIST_OPTIONS,
  OPTION_NAMES,
  type Options,
  planOf,
  questionsIn,
} from '@emojilog/runner';
import { isTerminal } from '../terminal.js';
import { checkCombination } from './combinations.js';
import type { Command } from './command.js';
import { FLAGS } from './flags.js';
import { attachValues, splitArguments } from './spelling.js';
import { readWithYargs } from './yargs.js';

const MAX_KEPT = 1 << 30;

function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 1 << 16) return Number(text);
  throw new Error(`"${text}" is not a port: use a number up to 65535`);
}

/** A person's defaults come first, so that what is typed overrides them. */
function withDefaults(typed: string[]): string[] {
  let defaults: string[];
  try {
    defaults = attachValues(splitArguments(process.env.EMOJILOG_FLAGS ?? ''));
    const other = defaults.find((flag) => !/^-(?!-?$)/.test(flag));
    if (other !== undefined) throw new Error(`"${other}" is not a flag`);
  } catch (error) {
    throw new Failure(`EMOJILOG_FLAGS: ${reasonOf(error)}`);
  }
  return [...defaults, ...attachValues(typed)];
}

/** The parser's result, by the names of options. */
class Given {
  readonly #flags: Record<string, unknown>;

  constructor(flags: Record<string, unknown>) {
    this.#flags = flags;
  }

  #all(name: string): unknown[] {
    return [this.#flags[flagOf(name).slice(2)] ?? []].flat();
  }

  isOn(name: string): boolean {
    return this.#all(name).at(-1) === true;
  }

  /** False after `--no-NAME`. */
  isShown(name: string): boolean {
    return !this.#all(name).includes(false);
  }

  texts(name: string): string[] {
    return this.#all(name).filter((value) => typeof value === 'string');
  }

  last<T>(name: string, convert: (text: string) => T): T | undefined {
    const text = this.texts(name).at(-1);
    return text === undefined ? undefined : forOption(name, () => convert(text));
  }

  choice<const T>(name: string, choices: readonly T[]): T | undefined {
    return this.last(name, (text) => checkChoice('value', text, choices));
  }
}

function optionsOf(given: Given): Options {
  const values = OPTION_NAMES.map((name) => {
    if (FLAGS[flagOf(name).slice(2)]?.type === 'boolean')
      return [name, given.isOn(name) || (given.isShown(name) ? undefined : false)];
    const texts = given.texts(name);
    return [name, texts.length && LIST_OPTIONS.includes(name) ? texts : texts.at(-1)];
  });
  return Object.fromEntries(values);
}

function displayOf(given: Given, color: boolean | undefined): Display {
  return {
    format: given.choice('format', FORMATS) ?? 'fancy',
    layout: {
      ts: given.isShown('ts'),
      topic: given.isShown('topic'),
      ns: given.isShown('ns'),
      data: given.isShown('data'),
      units: given.isShown('units'),
      stack: given.isShown('stack') && given.choice('stack', STACK_STYLES),
      time: given.choice('time', TIME_STYLES),
      utc: given.isOn('utc'),
      expand: given.isOn('expand'),
    },
    color: wantsColor(color, isTerminal(1)),
    isTerminal: isTerminal(1),
    raw: given.isOn('raw') ? 'plain' : undefined,
    pattern: given.last('pattern', String),
    all: given.isOn('all'),
  };
}

function webOf(given: Given, args: string[]): Command['web'] {
  const before = args.slice(0, args.includes('--') ? args.indexOf('--') : undefined);
  return {
    port: given.last('port', port) ?? 0,
    open: given.isShown('open'),
    maxKept: given.last('maxKept', (text) => parseSize('value', text)) ?? MAX_KEPT,
    flags: before.filter((arg) => /^-(?!$|-(no-)?(web|port|open|max-kept)\b)/.test(arg)),
  };
}

/** Prints help, the version or completions and exits, if the arguments ask for that. */
export async function parseArguments(typed: string[]): Promise<Command> {
  const args = typed.includes('--get-yargs-completions') ? typed : withDefaults(typed);
  const flags = await readWithYargs(args);
  const given = new Given(flags);
  const options = optionsOf(given);
  const command: Command = {
    files: flags._ as string[],
    display: displayOf(given, flags.color as boolean | undefined),
    ...planOf(options),
    questionFlag: questionsIn(options).map(flagOf)[0],
    pager: given.isShown('pager'),
    web: given.isOn('web') ? webOf(given, args) : undefined,
  };
  checkCombination(command);
  return command;
}
