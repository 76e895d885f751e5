import { Digits, type Fields, hasFields, isObject } from '@emojilog/log/internal';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** Hours east of UTC. Names with several meanings, such as IST and CST, are left out. */
// biome-ignore format: a table
const ZONES: Record<string, number> = {
  Z: 0, UTC: 0, GMT: 0, WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3,
  SGT: 8, HKT: 8, JST: 9, KST: 9, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13,
  BRT: -3, EDT: -4, EST: -5, CDT: -5, MDT: -6, MST: -7, PDT: -7, PST: -8,
};

const YEAR = '(?<year>\\d{4})';
const MONTH = `(?<month>${MONTHS.join('|')})`;
const DAY = '(?<day>\\d\\d?)';
const WEEKDAY = '(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? )?';
const CLOCK =
  '(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,12}))?)?(?: (?<half>[AP]M))?';
const ZONE = `(?: ?(?:GMT|UTC)?(?<sign>[+-])(?<hours>\\d\\d):?(?<minutes>\\d\\d)?(?: [A-Z]{3,4}$)?| ?(?<zone>${Object.keys(ZONES).join('|')})\\b)?`;

const SPELLINGS = [
  // ISO 8601 and its relatives: 2026-03-01T10:00:00.123+01:00, 2026/03/01 10:00:00
  `${YEAR}[-/.](?<month>\\d\\d)[-/.](?<day>\\d\\d)[T _]${CLOCK}${ZONE}`,
  // Web servers, Tomcat, Redis and HTTP: 01/Mar/2026:10:00:00 +0000, Sun, 01 Mar 2026 10:00:00 GMT
  `${WEEKDAY}${DAY}[-/ ]${MONTH}[-/ ]${YEAR}[: ]${CLOCK}${ZONE}`,
  // java.util.logging and JavaScript: Mar 01, 2026 10:00:00 AM
  `${WEEKDAY}${MONTH} ${DAY},? ${YEAR},? ${CLOCK}${ZONE}`,
  // syslog, Apache's errors and date(1): Mar  1 10:00:00, Sun Mar 01 10:00:00.123 2026
  `${WEEKDAY}${MONTH} {1,2}${DAY} ${CLOCK}${ZONE}(?: (?<year>20\\d\\d)\\b)?`,
  // Nest: 03/01/2026, 10:00:00 AM. Without AM or PM, the day might as well come first.
  `(?<month>\\d\\d?)/${DAY}/${YEAR},? (?=[\\d:.]+ [AP]M)${CLOCK}`,
  // klog: 0301 10:00:00.123456
  `(?<month>[01]\\d)(?<day>[0-3]\\d) (?=[\\d:]{8}\\.\\d{6})${CLOCK}`,
];
const WHOLE = SPELLINGS.map((source) => new RegExp(`^${source}$`));

/** A pattern for a time in any of the spellings, without groups. */
export const ANY_TIME = `(?:${SPELLINGS.join('|').replace(/\(\?<\w+>/g, '(?:')})`;

const DAY_MS = 86_400_000;
type Parts = Record<string, string | undefined>;

function instantOf(parts: Parts, year: number, utc: boolean): number | undefined {
  const { half, sign, zone, fraction = '' } = parts;
  const number = (name: string): number => Number(parts[name] ?? 0);
  const month = /\d/.test(parts.month as string)
    ? number('month') - 1
    : MONTHS.indexOf(parts.month as string);
  const hour = half ? (number('hour') % 12) + (half === 'PM' ? 12 : 0) : number('hour');
  const millis = Number(fraction.padEnd(3, '0').slice(0, 3));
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
  if (!sign && !zone && !utc) return new Date(...fields).getTime();
  const east = sign
    ? Number(`${sign}1`) * (number('hours') * 60 + number('minutes'))
    : (ZONES[zone ?? 'Z'] as number) * 60;
  return Date.UTC(...fields) - east * 60_000;
}

/** A time in a usual spelling. Without a zone it is local, or UTC if asked; without a year, the latest such day. */
export function parseTime(text: string, utc = false): number | undefined {
  for (const spelling of WHOLE) {
    const parts = spelling.exec(text)?.groups;
    if (!parts) continue;
    if (parts.year) return instantOf(parts, Number(parts.year), utc);
    const year = new Date().getFullYear();
    const time = instantOf(parts, year, utc);
    return time !== undefined && time < Date.now() + DAY_MS
      ? time
      : instantOf(parts, year - 1, utc);
  }
  return undefined;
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
  return /^\d{9,}(\.\d+)?$/.test(text) ? fromNumber(Number(text)) : parseTime(text);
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
