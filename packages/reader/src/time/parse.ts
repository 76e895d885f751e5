// Times as text and as numbers become milliseconds since 1970.

import { hasFields } from '@emojilog/log/internal';
import { lazy } from '../memoize.js';
import { MONTHS, SPELLINGS, ZONES } from './spellings.js';
import { DAY, type Zone } from './zone.js';

const wholeSpellings = lazy(() => SPELLINGS.map((source) => new RegExp(`^${source}$`)));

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
  if (!sign && ZONES[zone ?? ''] === undefined) return otherwise(Date.UTC(...fields));
  const east = sign
    ? Number(`${sign}1`) * (number('hours') * 60 + number('minutes'))
    : (ZONES[zone ?? 'Z'] as number) * 60;
  return Date.UTC(...fields) - east * 60_000;
}

/**
 * A time in a usual spelling. Without a year, it is on the latest such day. With a zone such as CST,
 * which has several meanings, it is read only if a person has named the zone.
 */
export function parseTime(text: string, zone: Zone, isZoneNamed = false): number | undefined {
  for (const spelling of wholeSpellings()) {
    const parts = spelling.exec(text)?.groups;
    if (!parts) continue;
    if (parts.zone && ZONES[parts.zone] === undefined && !isZoneNamed) return undefined;
    if (parts.year) return instantOf(parts, Number(parts.year), zone);
    const year = parts.shortYear ? 2000 + Number(parts.shortYear) : new Date().getFullYear();
    const time = instantOf(parts, year, zone);
    if (time !== undefined && time < Date.now() + DAY) return time;
    return parts.shortYear ? undefined : instantOf(parts, year - 1, zone);
  }
  return undefined;
}

/** The unit is told by the size, which is right for any time from 1973 to 5138. Less is no time. */
export function timeOfNumber(value: number): number | undefined {
  if (!(value >= 1e8 && value < 1e20)) return undefined;
  // Going by whole microseconds keeps a fraction such as .584 from being floored to .583.
  if (value < 1e11) return Math.floor(Math.round(value * 1e6) / 1e3);
  if (value < 1e14) return Math.floor(value);
  // A double cannot hold nanoseconds, but its shortest spelling is the one that was read.
  return value < 1e17 ? Math.floor(value / 1e3) : Number(String(value).slice(0, -6));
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
