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
  inline,
  levelOfNumber,
} from '@emojilog/log/internal';
import { type Level, levelTopics, toLevel } from '@emojilog/topics';
import { censored, type Redaction, redactionsOf, splitError } from '../../levels/fields.js';
import { PINO_LEVELS } from '../../levels/pino-base.js';
import { type Destination, destination, Emitter, refuseOthers } from '../destination.js';
import type { DestinationOptions } from '../types.js';

const OPTIONS =
  'colorize colorizeObjects crlf levelFirst messageKey levelKey timestampKey messageFormat translateTime ignore include hideObject singleLine minimumLevel errorLikeObjectKeys destination sync append mkdir';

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

function timeStyleOf(given: boolean | string = true): (ts: number) => string {
  if (typeof given === 'boolean') return given ? timeFormatter('ms', false) : String;
  const mask = given.replace(/^(SYS|UTC):/i, '').replace(/^standard$/i, 'yyyy-mm-dd HH:MM:ss.l o');
  const layout = mask.replace(/'T'|([A-Za-z])\1*/g, (token) => {
    if (Object.hasOwn(TIME_TOKENS, token)) return TIME_TOKENS[token] as string;
    throw new TypeError(
      `emojilog/pino cannot honour "${token}" in translateTime: it takes ${Object.keys(TIME_TOKENS).join(' ')}`,
    );
  });
  const render = compilePattern(`{time:${layout}}`, {
    color: false,
    utc: !/^SYS:/i.test(given),
    width: (text) => text.length,
  });
  return (ts) => render({ ts } as Entry);
}

const valueAt = (record: unknown, path: string): unknown =>
  path.split('.').reduce((holder, key) => (holder as Fields | undefined)?.[key], record);

export class Pretty extends Emitter {
  readonly #options: PrettyOptions;
  readonly #out: Destination;
  readonly #layout: (entry: Partial<Entry>) => string;
  readonly #ignored: Redaction[];
  #config = { levels: PINO_LEVELS, messageKey: 'msg', errorKey: 'err' };

  constructor(options: PrettyOptions) {
    super();
    refuseOthers('pino-pretty', options, OPTIONS);
    const {
      destination: dest = 1,
      sync,
      append,
      messageFormat = '',
      ignore = 'hostname',
    } = options;
    if (typeof messageFormat !== 'string' || messageFormat.includes('{if '))
      throw new TypeError(
        'emojilog/pino cannot honour this messageFormat: it takes a text with {field} in it',
      );
    this.#options = options;
    this.#out = destination({ dest, sync, append });
    this.#ignored = redactionsOf({
      paths: options.include ? [] : ignore.split(/\s*,\s*/).filter(Boolean),
      remove: true,
    });
    const isTerminal =
      typeof dest === 'number' &&
      dest < 3 &&
      showsOnTerminal(dest === 1 ? process.stdout : process.stderr);
    this.#layout = createLayout(fancyStyle(wantsColor(options.colorize, isTerminal)), {
      time: timeStyleOf(options.translateTime),
      data: !options.hideObject,
      stack: options.singleLine ? 'peek' : 'full',
    });
    this.on('message', ({ config }) => {
      this.#config = config;
    });
    process.nextTick(() => this.emit('ready'));
  }

  #shownFields(record: Fields): Fields {
    const included = this.#options.include?.split(/\s*,\s*/);
    const kept = Object.entries(censored(record, this.#ignored));
    return Object.fromEntries(
      kept.filter(([key, value]) => value !== undefined && (included?.includes(key) ?? true)),
    );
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
    const msg =
      messageFormat?.replace(/\{([\w.]+)\}/g, (_, path) => inline(valueAt(record, path) ?? '')) ??
      record[messageKey];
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

  write(line: string): boolean {
    const record: Fields = JSON.parse(line);
    const { levelKey = 'level', minimumLevel, levelFirst, crlf } = this.#options;
    const { values } = this.#config.levels;
    const given = record[levelKey];
    const number =
      typeof given === 'number' ? given : (values[String(given).toLowerCase()] ?? Infinity);
    if (minimumLevel && number < (values[minimumLevel] ?? Number(minimumLevel))) return true;
    const entry = this.#entryOf(record, levelOfNumber(number));
    const { topic, ...others } = entry;
    const text = levelFirst
      ? `${this.#layout({ topic } as Entry)} ${this.#layout(others)}`
      : this.#layout(entry);
    this.#out.writeAt(number, text + (crlf ? '\r\n' : '\n'));
    return true;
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
