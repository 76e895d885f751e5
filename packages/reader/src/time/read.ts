import { Digits, type Fields, hasFields, isObject } from '@emojilog/log/internal';
import { tell } from '../failure.js';
import { MONTHS, SPELLINGS, ZONES } from './spellings.js';
import { LOCAL, type Zone, zoneNamed } from './zone.js';

let whole: RegExp[] | undefined;
/** The zone of a log's times that name none. A thread reads with one. */
let assumed: { name: string | undefined; zone: Zone } = { name: undefined, zone: LOCAL };
let hasToldOfZone = false;

export function assumeZone(name: string | undefined): void {
  if (name === assumed.name) return;
  assumed = { name, zone: name === undefined ? LOCAL : zoneNamed(name) };
  minute.start = latest.text = '';
}

/** The time of a text line. One in a zone such as CST is taken as local, with a notice. */
export function readHeaderTime(text: string): number | undefined {
  const time = readTime(text);
  const name = time === undefined ? / ?([A-Z]{3,4})(?= \d{4}$|$)/.exec(text) : null;
  if (!name || ZONES[name[1] as string] !== undefined) return time;
  if (!hasToldOfZone)
    tell(
      `times in ${name[1]} are taken as local, since that name does not tell one offset: name the zone, as in --zone America/Chicago`,
    );
  hasToldOfZone = true;
  return readTime(text.replace(name[0], ''));
}

const DAY_MS = 86_400_000;
type Parts = Record<string, string | undefined>;

function instantOf(parts: Parts, year: number, otherwise: Zone): number | undefined {
  const { half, sign, zone, fraction = '' } = parts;
  const number = (name: string): number => Number(parts[name] ?? 0);
  const month = /\d/.test(parts.month as string)
    ? number('month') - 1
    : MONTHS.indexOf(parts.month as string);
  const hour = half ? (number('hour') % 12) + (half === 'PM' ? 12 : 0) : number('hour');
  const millis = Number(parts.millis ?? fraction.padEnd(3, '0').slice(0, 3));
  const fields = [
    year,
    month,
    number('day'),
    hour,
    number('minute'),
    number('second'),
    millis,
  ] as const;
  // A Date would roll 30 February over into March.
  if (new Date(Date.UTC(year, month, number('day'))).getUTCMonth() !== month) return undefined;
  if (hour > 24 || number('minute') > 59 || number('second') > 60) return undefined;
  if (!sign && ZONES[zone ?? ''] === undefined) {
    return zone && assumed.name === undefined ? undefined : otherwise(Date.UTC(...fields));
  }
  const east = sign
    ? Number(`${sign}1`) * (number('hours') * 60 + number('minutes'))
    : (ZONES[zone ?? 'Z'] as number) * 60;
  return Date.UTC(...fields) - east * 60_000;
}

/** A time in a usual spelling. Without a year, it is on the latest such day. */
export function parseTime(text: string, zone = assumed.zone): number | undefined {
  whole ??= SPELLINGS.map((source) => new RegExp(`^${source}$`));
  for (const spelling of whole) {
    const parts = spelling.exec(text)?.groups;
    if (!parts) continue;
    if (parts.year) return instantOf(parts, Number(parts.year), zone);
    const year = parts.shortYear ? 2000 + Number(parts.shortYear) : new Date().getFullYear();
    const time = instantOf(parts, year, zone);
    if (time !== undefined && time < Date.now() + DAY_MS) return time;
    return parts.shortYear ? undefined : instantOf(parts, year - 1, zone);
  }
  return undefined;
}

const latest = { text: '', time: undefined as number | undefined };

/** A busy log has many lines in one second. */
function parseRepeated(text: string): number | undefined {
  if (text !== latest.text) Object.assign(latest, { text, time: parseTime(text) });
  return latest.time;
}

const ISO = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:[0-5]\d(?:[.,]\d{1,12})?(?:Z|[+-]\d\d:?\d\d)?$/;
const SECONDS_AT = 'yyyy-mm-ddThh:mm:'.length;
const ZERO = '0'.charCodeAt(0);
let minute = { start: '', zone: '', time: undefined as number | undefined };

/** Most lines are of the same minute as the one before, and parsing is slow, so that minute is kept. */
function parseIso(text: string): number | undefined {
  const digit = (at: number): number => text.charCodeAt(at) - ZERO;
  let at = SECONDS_AT + 2;
  let millis = (digit(SECONDS_AT) * 10 + digit(SECONDS_AT + 1)) * 1000;
  if (text[at] === '.' || text[at] === ',') {
    for (let worth = 100; digit(++at) >= 0 && digit(at) <= 9; worth = Math.floor(worth / 10))
      millis += digit(at) * worth;
  }
  const [start, zone] = [text.slice(0, SECONDS_AT), text.slice(at)];
  if (start !== minute.start || zone !== minute.zone)
    minute = { start, zone, time: parseTime(`${start}00${zone}`) };
  return minute.time === undefined ? undefined : minute.time + millis;
}

/** The unit is told by the size, which is right for any time from 1973 to 5138. Less is no time. */
function fromNumber(value: number): number | undefined {
  if (!(value >= 1e8 && value < 1e20)) return undefined;
  // Going by whole microseconds keeps a fraction such as .584 from being floored to .583.
  if (value < 1e11) return Math.floor(Math.round(value * 1e6) / 1e3);
  if (value < 1e14) return Math.floor(value);
  // A double cannot hold nanoseconds, but its shortest spelling is the one that was read.
  return value < 1e17 ? Math.floor(value / 1e3) : Number(String(value).slice(0, -6));
}

function fromText(text: string): number | undefined {
  if (ISO.test(text)) return parseIso(text);
  if (/^\d{18,20}$/.test(text)) return Number(text.slice(0, -6));
  return /^\d{9,}(\.\d+)?$/.test(text) ? fromNumber(Number(text)) : parseRepeated(text);
}

/** protobuf's `{ seconds, nanos }`, Java's `{ epochSecond, nanoOfSecond }`, MongoDB's `{ $date }`. */
function fromParts(parts: Fields): number | undefined {
  const whole = parts.$date ?? parts.$numberLong ?? parts.timestamp ?? parts.date;
  if (whole !== undefined) return readTime(whole);
  const seconds = parts.seconds ?? parts.epochSecond ?? parts.secs_since_epoch;
  const nanos = parts.nanos ?? parts.nanoOfSecond ?? parts.nanos_since_epoch ?? 0;
  if (isObject(seconds) || isObject(nanos)) return undefined;
  return fromNumber(Number(seconds) * 1000 + Math.floor(Number(nanos) / 1e6));
}

/** Milliseconds since 1970, from any value that is plausible as a time. */
export function readTime(value: unknown): number | undefined {
  if (typeof value === 'number') return fromNumber(value);
  if (typeof value === 'string') return fromText(value);
  if (value instanceof Digits) return fromText(String(value)) ?? fromNumber(Number(value));
  return hasFields(value) ? fromParts(value) : undefined;
}

/** How many digits of a count since 1970 lie above the millisecond. */
const DIGITS_OF_MS = 13;

/** The part of a time that lies below the millisecond, from 0 up to 1. */
export function belowMs(value: unknown): number {
  if (hasFields(value))
    return (
      (Number(value.nanos ?? value.nanoOfSecond ?? value.nanos_since_epoch ?? 0) % 1e6) / 1e6 || 0
    );
  if (typeof value === 'number' && value < 1e14 && Number.isInteger(value)) return 0;
  const text = String(value);
  const digits = /^[\d.]+$/.test(text)
    ? text.replace('.', '').slice(DIGITS_OF_MS)
    : /[:.]\d\d[.,]\d{3}(\d+)/.exec(text)?.[1];
  return digits ? Number(`0.${digits}`) : 0;
}
