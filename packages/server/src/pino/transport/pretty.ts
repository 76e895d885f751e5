// The transport `pino-pretty`, as our own format for people.

import { showsOnTerminal } from '@emojilog/delivery';
import {
  compilePattern,
  createLayout,
  fancyStyle,
  timeFormatter,
  wantsColor,
} from '@emojilog/format/internal';
import {
  describeError,
  type Entry,
  type Fields,
  hasFields,
  inline,
  levelOfNumber,
} from '@emojilog/log/internal';
import { type Level, levelTopics, toLevel } from '@emojilog/topics';
import { censored, type Redaction, splitError } from '../../levels/fields.js';
import { PINO_LEVELS } from '../../levels/pino-base.js';
import { type Destination, destination, LineEmitter } from '../destination.js';
import type { DestinationOptions } from '../types.js';

const OPTIONS =
  'colorize colorizeObjects crlf levelFirst messageKey levelKey timestampKey messageFormat translateTime ignore include hideObject singleLine minimumLevel errorLikeObjectKeys destination sync append mkdir'.split(
    ' ',
  );

interface PrettyOptions extends DestinationOptions {
  colorize?: boolean;
  crlf?: boolean;
  levelFirst?: boolean;
  messageKey?: string;
  levelKey?: string;
  timestampKey?: string;
  messageFormat?: string;
  translateTime?: boolean | string;
  ignore?: string;
  include?: string;
  hideObject?: boolean;
  singleLine?: boolean;
  minimumLevel?: string;
  errorLikeObjectKeys?: string[];
  destination?: string | number;
}

/** The tokens of the dateformat package, and ours for them. */
// biome-ignore format: a table
const TIME_TOKENS: Record<string, string> = {
  yyyy: 'YYYY', mmm: 'MMM', mm: 'MM', dd: 'DD', HH: 'HH', MM: 'mm', ss: 'ss', l: 'SSS', o: 'ZZ', p: 'Z', Z: 'ZZ', "'T'": 'T',
};

const TIME_TOKEN = /'T'|([A-Za-z])\1*/g;

const maskOf = (translateTime: string): string =>
  translateTime.replace(/^(SYS|UTC):/i, '').replace(/^standard$/i, 'yyyy-mm-dd HH:MM:ss.l o');

export function unhonouredByPretty(options: PrettyOptions): string | undefined {
  const { messageFormat = '', translateTime } = options;
  const [other] =
    Object.entries(options).find(
      ([name, value]) => value !== undefined && !OPTIONS.includes(name),
    ) ?? [];
  if (other) return `the option "${other}"`;
  if (messageFormat && (typeof messageFormat !== 'string' || messageFormat.includes('{if ')))
    return 'this messageFormat';
  const tokens = typeof translateTime === 'string' ? maskOf(translateTime).match(TIME_TOKEN) : [];
  return tokens?.some((token) => !Object.hasOwn(TIME_TOKENS, token))
    ? `the translateTime "${translateTime}"`
    : undefined;
}

function timeStyleOf(given: boolean | string = true): (ts: number) => string {
  if (typeof given === 'boolean') return given ? timeFormatter('ms', false) : String;
  const layout = maskOf(given).replace(TIME_TOKEN, (token) => TIME_TOKENS[token] as string);
  const render = compilePattern(`{time:${layout}}`, {
    color: false,
    utc: !/^SYS:/i.test(given),
    width: (text) => text.length,
  });
  return (ts) => render({ ts } as Entry);
}

/** In pino-pretty's paths, a backslash makes a dot a part of a key. */
const keysOf = (path: string): string[] =>
  path.split(/(?<!\\)\./).map((key) => key.replaceAll('\\.', '.'));

const valueAt = (record: unknown, path: string): unknown =>
  keysOf(path).reduce((holder, key) => (holder as Fields | undefined)?.[key], record);

function parsed(line: string): Fields | undefined {
  try {
    const value = JSON.parse(line);
    return hasFields(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export class Pretty extends LineEmitter {
  readonly #options: PrettyOptions;
  readonly #out: Destination;
  readonly #layout: (entry: Partial<Entry>) => string;
  readonly #ignored: Redaction[];
  #config = { levels: PINO_LEVELS, messageKey: 'msg', errorKey: 'err' };

  constructor(options: PrettyOptions) {
    super();
    const { destination: dest = 1, sync, append, ignore = 'hostname' } = options;
    this.#options = options;
    this.#out = destination({ dest, sync, append });
    const ignored = options.include ? [] : ignore.split(/\s*,\s*/).filter(Boolean);
    this.#ignored = ignored.map((path) => ({ path: keysOf(path), censor: () => undefined }));
    const isTerminal =
      typeof dest === 'number' &&
      dest < 3 &&
      showsOnTerminal(dest === 1 ? process.stdout : process.stderr);
    this.#layout = createLayout(fancyStyle(wantsColor(options.colorize, isTerminal)), {
      time: timeStyleOf(options.translateTime),
      data: !options.hideObject,
      stack: 'full',
    });
    this.on('message', ({ config }) => {
      this.#config = config;
    });
    process.nextTick(() => this.emit('ready'));
  }

  #shownFields(record: Fields): Fields {
    const included = this.#options.include?.split(/\s*,\s*/);
    const left = censored(record, this.#ignored);
    // An ignored member is `undefined` now, which JSON leaves out at any depth.
    const kept = Object.entries(left === record ? record : JSON.parse(JSON.stringify(left)));
    return Object.fromEntries(kept.filter(([key]) => included?.includes(key) ?? true));
  }

  #entryOf(record: Fields, level: Level | undefined): Partial<Entry> {
    const {
      messageKey = this.#config.messageKey,
      levelKey = 'level',
      timestampKey = 'time',
    } = this.#options;
    const { messageFormat, errorLikeObjectKeys = [this.#config.errorKey, 'error'] } = this.#options;
    const {
      [messageKey]: _msg,
      [levelKey]: shownLevel,
      [timestampKey]: time,
      name,
      ...data
    } = this.#shownFields(record);
    const msg = messageFormat
      ? messageFormat.replace(/\{([^{}]+)\}/g, (_, path) =>
          inline(
            valueAt(record, path) ?? (path === 'levelLabel' ? level?.toUpperCase() : '') ?? '',
          ),
        )
      : record[messageKey];
    const errorKey =
      errorLikeObjectKeys.find((key) => typeof (data[key] as Error)?.stack === 'string') ?? '';
    const { error, rest } = splitError(data[errorKey]);
    if (rest === undefined) delete data[errorKey];
    else data[errorKey] = rest;
    const {
      stack,
      cause,
      data: codes,
    } = error ? describeError(error) : ({} as ReturnType<typeof describeError>);
    const label = this.#config.levels.labels[shownLevel as number] ?? shownLevel;
    const topic = level && toLevel(label) ? levelTopics[level] : label;
    const ts = typeof time === 'string' ? Date.parse(time) || time : time;
    return {
      ts,
      topic,
      ns: name,
      msg,
      data: { ...data, ...codes },
      stack,
      cause,
    } as Partial<Entry>;
  }

  write(text: string): boolean {
    for (const line of String(text).split('\n').filter(Boolean)) {
      const record = parsed(line);
      if (record) this.#show(record);
      else this.#out.write(`${line}\n`);
    }
    this.wrote();
    return true;
  }

  #show(record: Fields): void {
    const { levelKey = 'level', minimumLevel, levelFirst, crlf } = this.#options;
    const { values } = this.#config.levels;
    const given = record[levelKey];
    const number =
      typeof given === 'number' ? given : (values[String(given).toLowerCase()] ?? Infinity);
    if (minimumLevel && number < (values[minimumLevel] ?? Number(minimumLevel))) return;
    const entry = this.#entryOf(record, levelOfNumber(number));
    const { topic, ...others } = entry;
    const text = levelFirst
      ? `${this.#layout({ topic } as Entry)} ${this.#layout(others)}`
      : this.#layout(entry);
    this.#out.writeAt(number, text + (crlf ? '\r\n' : '\n'));
  }

  flush(done?: () => void): void {
    this.#out.flush(done);
  }

  flushSync(): void {
    this.#out.flushSync();
  }

  end(): void {
    this.#out.once('close', () => this.emit('close')).end();
  }
}
