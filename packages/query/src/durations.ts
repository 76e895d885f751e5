import { Digits, hasFields, unitOf } from '@emojilog/log/internal';
import { type Item, JSON_NUMBER, memoize, wordsOf } from '@emojilog/reader';

const MS_IN: Record<string, number> = {
  ns: 1e-6,
  us: 1e-3,
  µs: 1e-3,
  μs: 1e-3,
  ms: 1,
  s: 1000,
  m: 60_000,
  h: 3_600_000,
};
// biome-ignore format: a table
const UNIT_WORDS: Record<string, string> = {
  ms: 'ms', millis: 'ms', milliseconds: 'ms', msec: 'ms', us: 'us', micros: 'us', microseconds: 'us',
  ns: 'ns', nanos: 'ns', nanoseconds: 'ns', s: 's', sec: 's', secs: 's', seconds: 's',
};
const SPAN =
  /\b(duration|dur|elapsed|latency|took|(response|request|execution|processing|query) time|time taken)\b/;
/** Settings, not measurements. */
const LIMIT = /\b(timeout|max|min|limit|interval|retention|threshold|ttl)\b/;
/** Names whose loggers are known: pino-http's are milliseconds, and nginx's seconds. */
const KNOWN: Record<string, number> = {
  responseTime: 1,
  request_time: 1000,
  upstream_response_time: 1000,
};

/** The milliseconds in one unit of a field; `'unsaid'` for a duration whose name has none; `null` for any other. */
const durationUnitOf = memoize((key: string): number | 'unsaid' | null => {
  if (unitOf(key)?.unit === 'ms') return 1;
  if (Object.hasOwn(KNOWN, key)) return KNOWN[key] as number;
  const words = wordsOf(key);
  const unit = Object.hasOwn(UNIT_WORDS, words.at(-1) ?? '') && UNIT_WORDS[words.at(-1) as string];
  if (!SPAN.test(words.join(' ')) || LIMIT.test(words.join(' '))) return null;
  return unit ? (MS_IN[unit] as number) : 'unsaid';
});

const GO_PART = /(\d{1,18}(?:\.\d{1,18})?) ?(ns|us|µs|μs|ms|s|m|h)/gy;

/** The milliseconds in a text that names its unit, such as `1m30s` or `12.5 ms`. */
export function durationIn(text: string): number | undefined {
  const parts = [...text.matchAll(GO_PART)];
  if (!text || parts.reduce((length, [part]) => length + part.length, 0) < text.length)
    return undefined;
  return parts.reduce(
    (ms, [, amount, unit]) => ms + Number(amount) * (MS_IN[unit as string] as number),
    0,
  );
}

/** The milliseconds in one unit of a field; `undefined` if it is no duration, or nothing tells its unit. */
export function msInUnitOf(key: string, { reading }: Item): number | undefined {
  const unit = durationUnitOf(key);
  return unit === 'unsaid' ? reading?.durationUnit : (unit ?? undefined);
}

export const isDurationKey = (key: string): boolean => durationUnitOf(key) !== null;

/** The same for a field's whole path, which its last key decides. */
export const isDurationField = (name: string): boolean => isDurationKey(name.replace(/^.*\./, ''));

export const durationKeys = (data: unknown): string[] =>
  hasFields(data) ? Object.keys(data).filter((key) => durationUnitOf(key) !== null) : [];

/** The duration under one of those keys. With no unit in its name or its text, it is assumed to be in ms. */
export function durationAt(
  { entry, facts, reading }: Item,
  key: string,
): { ms: number; isAssumed: boolean } | undefined {
  const value = (entry ?? facts)?.data[key];
  const unit = durationUnitOf(key) as number | 'unsaid';
  const factor = unit === 'unsaid' ? reading?.durationUnit : unit;
  const isNumber =
    typeof value === 'number' ||
    value instanceof Digits ||
    (typeof value === 'string' && JSON_NUMBER.test(value));
  const ms = isNumber
    ? Number(value) * (factor ?? 1)
    : typeof value === 'string' && durationIn(value);
  return typeof ms === 'number' && Number.isFinite(ms)
    ? { ms, isAssumed: isNumber && factor === undefined }
    : undefined;
}
