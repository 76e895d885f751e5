// Values with units. A duration is counted in milliseconds, and a size in bytes.

import { Digits, unitOf } from '@emojilog/log/internal';
import { type Conventions, memoize, wordsOf } from '@emojilog/reader';

export interface Unit {
  kind: 'duration' | 'size' | 'time';
  /** The milliseconds or bytes in one of it. */
  factor: number;
  /** Nothing gives the unit, so it is taken to be a millisecond or a byte. */
  isAssumed?: true;
}

export const MS: Unit = { kind: 'duration', factor: 1 };
const BYTES: Unit = { kind: 'size', factor: 1 };
export const TIME: Unit = { kind: 'time', factor: 1 };
const ASSUMED_MS: Unit = { ...MS, isAssumed: true };
const ASSUMED_BYTES: Unit = { ...BYTES, isAssumed: true };

const byName = (rows: [factor: number, names: string][]): Map<string, number> =>
  new Map(rows.flatMap(([factor, names]) => names.split(' ').map((name) => [name, factor])));

const MS_IN = byName([
  [1e-6, 'ns nanos nanosecond nanoseconds'],
  [1e-3, 'us µs μs micros microsecond microseconds'],
  [1, 'ms msec msecs millis millisecond milliseconds'],
  [1000, 's sec secs second seconds'],
  [60_000, 'm min mins minute minutes'],
  [3_600_000, 'h hr hrs hour hours'],
  [86_400_000, 'd day days'],
]);
/** Sizes go by 1024, as the formats show them. */
const BYTES_IN = byName([
  [1, 'b byte bytes'],
  [2 ** 10, 'kb kib ki'],
  [2 ** 20, 'mb mib mi'],
  [2 ** 30, 'gb gib gi'],
  [2 ** 40, 'tb tib ti'],
  [2 ** 50, 'pb pib pi'],
]);

/** An amount in milliseconds or in bytes. */
export interface Quantity {
  unit: Unit;
  amount: number;
}

const AMOUNT = '\\d{1,18}(?:\\.\\d{1,18})?';
const WITH_UNIT = new RegExp(`(${AMOUNT}|\\.\\d{1,18}) ?([a-zµμ]+) ?`, 'giy');
const ISO_DURATION = new RegExp(
  `^P(?=.*\\d)(?:(${AMOUNT})D)?(?:T(?:(${AMOUNT})H)?(?:(${AMOUNT})M)?(?:(${AMOUNT})S)?)?$`,
);
/** .NET's and Python's. Without a fraction, it is more likely a time of day. */
const CLOCK_DURATION = /^(?:(\d{1,5})\.)?(\d\d?):(\d\d):(\d\d\.\d{1,9})$/;
const LONGEST_QUANTITY = 60;

/** Multiplies without the noise of binary fractions: 1.1 seconds are 1100 milliseconds, and no more. */
export const scaled = (amount: number, factor: number): number =>
  factor === 1 ? amount : Number((amount * factor).toPrecision(15));

function fromDaysOn(parts: (string | undefined)[]): Quantity {
  const factors = ['d', 'h', 'm', 's'].map((name) => MS_IN.get(name) as number);
  const amounts = factors.map((factor, i) => scaled(Number(parts[i] ?? 0), factor));
  return { unit: MS, amount: amounts.reduce((sum, one) => sum + one) };
}

/** A text that names its unit, such as `1m30s`, `12.5 ms`, `PT2M` or `8.4 MiB`. */
export function quantityIn(text: string): Quantity | undefined {
  if (!text || text.length > LONGEST_QUANTITY) return undefined;
  const whole = ISO_DURATION.exec(text) ?? CLOCK_DURATION.exec(text);
  if (whole) return fromDaysOn(whole.slice(1));
  let [amount, end] = [0, 0];
  for (const [part, number, name = ''] of text.matchAll(WITH_UNIT)) {
    const bytes = part === text && BYTES_IN.get(name.toLowerCase());
    if (bytes) return { unit: BYTES, amount: scaled(Number(number), bytes) };
    // `M` could be a million or a month, so a short name has to be in small letters.
    const factor = MS_IN.get(name.length > 2 ? name.toLowerCase() : name);
    if (!factor) return undefined;
    amount += scaled(Number(number), factor);
    end += part.length;
  }
  return end === text.length ? { unit: MS, amount } : undefined;
}

const NUMBER = /^[+-]?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** A number, also one that is written as a text or with spare zeros; NaN for anything else. */
export function numberIn(value: unknown): number {
  if (typeof value === 'number') return value;
  const isText = typeof value === 'string' || value instanceof Digits;
  const number = isText && NUMBER.test(String(value)) ? Number(value) : Number.NaN;
  return Number.isFinite(number) ? number : Number.NaN;
}

const TIMING =
  /\b(duration|dur|elapsed|latency|took|(response|request|execution|processing|query) time|time taken)\b/;
/** Settings, not measurements. */
const LIMIT = /\b(timeout|max|min|limit|interval|retention|threshold|ttl)\b/;
const POINT_IN_TIME = /\b(timestamp|ts|epoch|unix|at|start|end|date|per)\b/;
/** Names whose loggers are known: pino-http's are milliseconds, and nginx's seconds. */
const KNOWN: Record<string, number> = {
  responseTime: 1,
  request_time: 1000,
  rt: 1000,
  upstream_response_time: 1000,
  upstream_connect_time: 1000,
  upstream_header_time: 1000,
};

/** Whether a key is that of a measured duration. */
export const isTimingKey = memoize((key: string): boolean => {
  const words = wordsOf(key).join(' ');
  const isKnown = unitOf(key)?.unit === 'ms' || Object.hasOwn(KNOWN, key);
  return isKnown || (TIMING.test(words) && !LIMIT.test(words));
});

const unitInKey = memoize((key: string): Unit | null => {
  if (unitOf(key)?.unit === 'ms') return MS;
  if (Object.hasOwn(KNOWN, key)) return { kind: 'duration', factor: KNOWN[key] as number };
  const words = wordsOf(key);
  const last = words.at(-1) ?? '';
  // Alone, `us`, `ns` or `min` at the end of a name is more likely something else.
  const isSure = /^(ms|millis|milliseconds|secs?|seconds)$/.test(last);
  const mayBeDuration = isTimingKey(key) || (isSure && !POINT_IN_TIME.test(words.join(' ')));
  const ms = mayBeDuration && MS_IN.get(last);
  if (ms) return { kind: 'duration', factor: ms };
  if (isTimingKey(key)) return ASSUMED_MS;
  if (words.includes('bytes')) return BYTES;
  if (/^[kmgt]i?b$/.test(last)) return { kind: 'size', factor: BYTES_IN.get(last) as number };
  return /^(size|length)$/.test(last) ? ASSUMED_BYTES : null;
});

/** The unit of the numbers under a key, by that key or by the habits of their logger. */
export function unitOfKey(key: string, { durationUnit }: Conventions): Unit | undefined {
  const unit = unitInKey(key) ?? undefined;
  return unit === ASSUMED_MS && durationUnit ? { kind: 'duration', factor: durationUnit } : unit;
}

/** A value as an amount of its own unit, or else of its field's; `undefined` if it has neither. */
export function quantityOf(value: unknown, unit: Unit | undefined): Quantity | undefined {
  const number = numberIn(value);
  if (Number.isNaN(number)) return typeof value === 'string' ? quantityIn(value) : undefined;
  return unit && { unit, amount: scaled(number, unit.factor) };
}
