import { Digits } from '@emojilog/log/value/digits';
import { isRecord } from '@emojilog/log/value/normalize';

const ISO =
  /^(\d{4})[-/](\d\d)[-/](\d\d)[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:(Z|UTC)|([+-]\d\d):?(\d\d)?)?$/;

/** ISO 8601 and its usual relatives. A time without a zone is local, or UTC if asked. */
export function parseIso(text: string, utc = false): number | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const [, year, month, day, clock, second = '00', fraction = '', z, hours, minutes = '00'] = match;
  // Date.parse would roll 30 February over into March.
  if (
    Number(day) > 28 &&
    new Date(Date.UTC(Number(year), Number(month) - 1, Number(day))).getUTCDate() !== Number(day)
  )
    return undefined;
  const zone = hours ? `${hours}:${minutes}` : z || utc ? 'Z' : '';
  const time = Date.parse(
    `${year}-${month}-${day}T${clock}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}${zone}`,
  );
  return Number.isNaN(time) ? undefined : time;
}

/** The unit is told by the size, which is right for any time from 1973 to 5138. */
function fromNumber(value: number): number | undefined {
  if (!(value >= 0 && value < 1e20)) return undefined;
  // Going by whole microseconds keeps a fraction such as .584 from being floored to .583.
  if (value >= 1e8 && value < 1e11) return Math.floor(Math.round(value * 1e6) / 1e3);
  return Math.floor(value < 1e14 ? value : value < 1e17 ? value / 1e3 : value / 1e6);
}

/** Milliseconds since 1970 from seconds, ms, µs, ns, ISO text or protobuf's `{ seconds, nanos }`. */
export function readTime(value: unknown): number | undefined {
  if (typeof value === 'number') return fromNumber(value);
  if (typeof value === 'string' || value instanceof Digits) {
    const text = String(value);
    if (/^\d{18,20}$/.test(text)) return Number(text.slice(0, -6));
    return value instanceof Digits || /^\d{9,}(\.\d+)?$/.test(text)
      ? fromNumber(Number(text))
      : parseIso(text);
  }
  if (!isRecord(value) || typeof value.seconds === 'object' || typeof value.nanos === 'object')
    return undefined;
  return fromNumber(Number(value.seconds) * 1e3 + Math.floor(Number(value.nanos ?? 0) / 1e6));
}
