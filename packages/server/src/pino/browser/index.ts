// `emojilog/pino` in a browser bundle: pino's API for browsers.

import type { Fields } from '@emojilog/log/internal';
import { redactionsOf } from '../../levels/fields.js';
import { type LevelMapping, mappingOf, PINO_LEVELS, PINO_VERSION } from '../../levels/pino-base.js';
import type { ChildLoggerOptions, LoggerOptions, SerializerFn } from '../types.js';
import { err, type Family, log, outputOf } from './call.js';
import type { BrowserOptions } from './options.js';

interface BrowserLogger {
  level: string;
  levels: LevelMapping;
  serializers: Record<string, SerializerFn>;
  [member: string]: unknown;
}

/** There are no events and nothing to flush, but code that is shared with a server may call these. */
const IDLE_MEMBERS =
  `log flush write silent emit on once off addListener prependListener prependOnceListener removeListener removeAllListeners
  listeners listenerCount eventNames setMaxListeners getMaxListeners`.split(/\s+/);

function noop(): void {}
const same = <Value>(value: Value): Value => value;
const nothing = (): Fields => ({});

export const stdSerializers = {
  err,
  errWithCause: err,
  req: nothing,
  res: nothing,
  mapHttpRequest: nothing,
  mapHttpResponse: nothing,
  wrapRequestSerializer: same,
  wrapResponseSerializer: same,
  wrapErrorSerializer: same,
};

/** In a browser, each gives the time itself. */
export const stdTimeFunctions = {
  nullTime: (): false => false,
  epochTime: (): number => Date.now(),
  unixTime: (): number => Math.round(Date.now() / 1000),
  isoTime: (): string => new Date(Date.now()).toISOString(),
};

/** Here pino lists them from the highest down. */
export const levels: LevelMapping = mappingOf(
  Object.fromEntries(Object.entries(PINO_LEVELS.values).reverse()),
);
export const version: string = PINO_VERSION;

/** The place from which the function that calls this was called. V8 starts a stack with a title. */
function callSite(): string | undefined {
  const frames = new Error().stack?.match(/[^\s(@]+:\d+:\d+(?=\)?$)/gm);
  return frames?.[2];
}

function createLogger(
  family: Family,
  options: LoggerOptions<string>,
  start: Pick<BrowserLogger, 'level' | 'levels' | 'serializers'>,
  parent?: { logger: BrowserLogger; bindings: Fields[] },
): BrowserLogger {
  const { values } = start.levels;
  const { transmit, reportCaller } = family.browser;
  const numberOf = (label: string): number =>
    label === 'silent' ? Infinity : (values[label] as number);
  const bindings = parent?.bindings ?? [];
  let level = '';
  const members = {
    levels: start.levels,
    serializers: start.serializers,
    get level(): string {
      return level;
    },
    set level(label: string) {
      if (numberOf(label) === undefined) throw new Error(`unknown level ${label}`);
      level = label;
    },
    get levelVal(): number {
      return numberOf(level);
    },
    isLevelEnabled: (label: string): boolean => (values[label] as number) >= numberOf(level),
    bindings: (): Fields => Object.assign({}, ...bindings),
    setBindings: (more: Fields): void => void bindings.push(more),
    child(given: Fields, more: ChildLoggerOptions = {}): BrowserLogger {
      if (!given) throw new Error('missing bindings for child Pino');
      const { serializers: older, ...others } = given;
      const serializers = { ...start.serializers, ...(more.serializers ?? (older as object)) };
      const below = { logger, bindings: [...bindings, older ? others : given] };
      const child = createLogger(
        family,
        options,
        { ...start, level: more.level || level, serializers },
        below,
      );
      options.onChild?.(child as never);
      return child;
    },
  };
  const logger: BrowserLogger = Object.create(
    parent?.logger ?? Object.prototype,
    Object.getOwnPropertyDescriptors(members),
  );
  logger.level = start.level;
  for (const name of IDLE_MEMBERS) logger[name] = noop;
  for (const [label, number] of Object.entries(values))
    logger[label] =
      !family.outputs[label] && !transmit
        ? noop
        : (...args: unknown[]): void => {
            const threshold = numberOf(level);
            const isShown = number >= threshold;
            const isSent = transmit !== undefined && number >= numberOf(transmit.level ?? level);
            if (!isShown && !isSent) return;
            const call = {
              label,
              level: number,
              bindings,
              serializers: logger.serializers,
              args,
              threshold,
              isShown,
              isSent,
            };
            log(call, family, reportCaller ? callSite() : undefined);
          };
  return logger;
}

export function pino(options: LoggerOptions<string> = {}): BrowserLogger {
  const { timestamp, customLevels, serializers = {}, messageKey = 'msg' } = options;
  const browser: BrowserOptions = options.browser ?? {};
  if (browser.transmit && typeof browser.transmit.send !== 'function')
    throw new Error('pino: transmit option must have a send function');
  if (options.secrets)
    console.warn('emojilog/pino cannot honour "secrets" in a browser: use "redact" there');
  const usualTime = timestamp === false ? stdTimeFunctions.nullTime : stdTimeFunctions.epochTime;
  const all = mappingOf({ ...levels.values, ...customLevels });
  const family = {
    browser,
    outputs: Object.fromEntries(
      Object.keys(all.values).map((label) => [label, outputOf(label, browser)]),
    ),
    messageKey,
    time: typeof timestamp === 'function' ? timestamp : usualTime,
    redactions: redactionsOf(options.redact, '[Redacted]'),
  };
  const level = options.enabled === false || browser.disabled ? 'silent' : options.level || 'info';
  return createLogger(family, options, {
    level,
    levels: all,
    serializers,
  });
}

export default Object.assign(pino, {
  pino,
  default: pino,
  levels,
  version,
  stdSerializers,
  stdTimeFunctions,
});
