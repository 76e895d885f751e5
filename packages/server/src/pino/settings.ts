// A logger's options, checked, with whatever can be computed before the first line.

import { type Encoded, Fragment } from '@emojilog/format/internal';
import { type Fields, nearest, report } from '@emojilog/log/internal';
import { Masker } from '@emojilog/secrets';
import { type Redaction, type RedactOption, redactionsOf } from '../levels/fields.js';
import { type LevelMapping, mappingOf, PINO_LEVELS } from '../levels/pino-base.js';
import { stdSerializers } from './serializers.js';
import { PlainText } from './text.js';
import { stdTimeFunctions } from './time.js';
import type { ChildLoggerOptions, Formatters, LoggerOptions, SerializerFn } from './types.js';

const OPTIONS =
  `name level levelVal enabled base timestamp messageKey errorKey nestedKey msgPrefix formatters serializers mixin
  mixinMergeStrategy redact customLevels useOnlyCustomLevels levelComparison hooks crlf depthLimit edgeLimit onChild
  transport browser safe sync secrets`.split(/\s+/);
/** Fastify, pino-http and nestjs-pino pass their own options along. */
const INTEGRATIONS =
  /^(stream|file|logger|genReqId|autoLogging|useLevel|wrapSerializers|quietRe[qs]Logger|custom[A-Z]\w+)$/;

/** What a root logger and all its children share. */
export interface Family {
  options: LoggerOptions<string>;
  messageKey: string;
  errorKey: string;
  plain: PlainText;
  time: () => string;
  isEnabled(level: number, threshold: number): boolean;
  encodedMessageKey: Encoded;
  end: string;
  encodedEnd: Encoded;
  hooks: NonNullable<LoggerOptions['hooks']>;
}

/** What a child's options can change. Children without options share their parent's. */
export interface LoggerSettings {
  family: Family;
  levels: LevelMapping;
  /** The start of a line, by the number of its level. */
  starts: Record<number, { text: string; encoded: Encoded }>;
  formatters: Formatters;
  serializers: Record<string, SerializerFn>;
  redactions: Redaction[];
  msgPrefix: string | undefined;
}

export function refuseUnknownOptions(options: Fields): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || value === false || OPTIONS.includes(name) || INTEGRATIONS.test(name))
      continue;
    if (name === 'prettyPrint')
      throw new Error(
        'prettyPrint option is no longer supported, see the pino-pretty package (https://github.com/pinojs/pino-pretty)',
      );
    const meant = nearest(name, OPTIONS);
    if (meant) throw new TypeError(`emojilog/pino has no option "${name}": did you mean ${meant}?`);
    // pino passes over what it does not know, so a program that has run with it has to go on.
    report(`emojilog/pino has no option "${name}", and neither has pino`);
  }
}

function comparisonOf({ levelComparison = 'ASC' }: LoggerOptions<string>): Family['isEnabled'] {
  if (typeof levelComparison === 'function') return levelComparison;
  if (levelComparison === 'ASC') return (level, threshold) => level >= threshold;
  if (levelComparison === 'DESC') return (level, threshold) => level <= threshold;
  throw new Error('Levels comparison should be one of "ASC", "DESC" or "function" type');
}

export function familyOf(options: LoggerOptions<string>): Family {
  const { messageKey = 'msg', errorKey = 'err', timestamp = true, secrets, mixin } = options;
  if (mixin && typeof mixin !== 'function')
    throw new Error(`Unknown mixin type "${typeof mixin}" - expected "function"`);
  const masker = secrets === false ? undefined : new Masker(secrets);
  const end = options.crlf ? '}\r\n' : '}\n';
  const { epochTime, nullTime } = stdTimeFunctions;
  return {
    options,
    messageKey,
    errorKey,
    plain: new PlainText(masker, options.depthLimit ?? 5, options.edgeLimit ?? 100),
    time: typeof timestamp === 'function' ? timestamp : timestamp ? epochTime : nullTime,
    isEnabled: comparisonOf(options),
    encodedMessageKey: new Fragment(`,${JSON.stringify(messageKey)}:`),
    end,
    encodedEnd: new Fragment(end),
    hooks: { logMethod: options.hooks?.logMethod, streamWrite: options.hooks?.streamWrite },
  };
}

function startsOf({ labels }: LevelMapping, { level }: Formatters): LoggerSettings['starts'] {
  return Object.fromEntries(
    Object.entries(labels).map(([number, label]) => {
      const text = JSON.stringify(
        level ? level(label, Number(number)) : { level: Number(number) },
      ).slice(0, -1);
      return [number, { text, encoded: new Fragment(text) }];
    }),
  );
}

function withCustomLevels(
  { values, labels }: LevelMapping,
  custom: Record<string, number>,
): LevelMapping {
  return { values: { ...values, ...custom }, labels: { ...labels, ...mappingOf(custom).labels } };
}

/** What the user's own censor has written is not masked again. */
function sparedRedactions(option: RedactOption, masker: Masker | undefined): Redaction[] {
  return redactionsOf(option, '[Redacted]').map(({ path, censor }) => ({
    path,
    censor(value, keys) {
      const censored = censor(value, keys);
      if (typeof censored === 'string' && censored !== value) masker?.spare(censored);
      return censored;
    },
  }));
}

/** The settings of a logger that has these options, below one with those settings. */
export function derived(
  parent: LoggerSettings,
  options: ChildLoggerOptions<string>,
): LoggerSettings {
  const { customLevels, formatters, serializers, redact, msgPrefix } = options;
  if (!(customLevels || formatters || serializers || redact || msgPrefix)) return parent;
  if (msgPrefix && typeof msgPrefix !== 'string')
    throw new Error(`Unknown msgPrefix type "${typeof msgPrefix}" - expected "string"`);
  const own = { ...parent };
  if (customLevels) own.levels = withCustomLevels(parent.levels, customLevels);
  if (formatters) own.formatters = { ...parent.formatters, ...formatters };
  if (customLevels || formatters?.level) own.starts = startsOf(own.levels, own.formatters);
  if (serializers) {
    own.serializers = { ...parent.serializers, ...serializers };
    // Those of a Fastify plugin inherit from those of the plugins around it.
    for (const key in serializers) own.serializers[key] = serializers[key] as SerializerFn;
  }
  // As in pino, a child's paths take the place of its parent's.
  if (redact) own.redactions = sparedRedactions(redact, parent.family.plain.masker);
  if (msgPrefix) own.msgPrefix = (parent.msgPrefix ?? '') + msgPrefix;
  return own;
}

export function rootSettings(family: Family): LoggerSettings {
  const { options } = family;
  if (options.useOnlyCustomLevels && !options.customLevels)
    throw new Error('customLevels is required if useOnlyCustomLevels is set true');
  const levels = mappingOf(options.useOnlyCustomLevels ? {} : { ...PINO_LEVELS.values });
  const serializers = { err: stdSerializers.err };
  const starts = startsOf(levels, {});
  return derived(
    {
      family,
      levels,
      starts,
      formatters: {},
      serializers,
      redactions: [],
      msgPrefix: undefined,
    },
    options,
  );
}
