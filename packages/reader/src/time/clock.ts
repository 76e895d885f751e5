import { Digits, type Fields, hasFields, isObject } from '@emojilog/log/internal';
import { option, type Report } from '../notices.js';
import { parseTime, timeOfNumber } from './parse.js';
import { ZONES } from './spellings.js';
import { LOCAL, type Zone, zoneNamed } from './zone.js';

const ISO = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:[0-5]\d(?:[.,]\d{1,12})?(?:Z|[+-]\d\d:?\d\d)?$/;
const SECONDS_AT = 'yyyy-mm-ddThh:mm:'.length;
const ZERO = '0'.charCodeAt(0);

/** Reads the times of one log, in the zone that is assumed for that log. */
export class Clock {
  readonly zone: Zone;
  readonly #isZoneNamed: boolean;
  readonly #report: Report;
  #hasReportedZone = false;
  // Parsing is slow, and most lines are of the same minute, or the same second, as the one before.
  #minute = { start: '', zone: '', time: undefined as number | undefined };
  #latest = { text: '', time: undefined as number | undefined };

  constructor(zone?: string | Zone, report: Report = () => {}) {
    this.zone = typeof zone === 'string' ? zoneNamed(zone) : (zone ?? LOCAL);
    this.#isZoneNamed = typeof zone === 'string';
    this.#report = report;
  }

  #parse(text: string): number | undefined {
    return parseTime(text, this.zone, this.#isZoneNamed);
  }

  #fromIso(text: string): number | undefined {
    const digit = (at: number): number => text.charCodeAt(at) - ZERO;
    let at = SECONDS_AT + 2;
    let millis = (digit(SECONDS_AT) * 10 + digit(SECONDS_AT + 1)) * 1000;
    if (text[at] === '.' || text[at] === ',') {
      for (let worth = 100; digit(++at) >= 0 && digit(at) <= 9; worth = Math.floor(worth / 10))
        millis += digit(at) * worth;
    }
    const [start, zone] = [text.slice(0, SECONDS_AT), text.slice(at)];
    if (start !== this.#minute.start || zone !== this.#minute.zone)
      this.#minute = { start, zone, time: this.#parse(`${start}00${zone}`) };
    return this.#minute.time === undefined ? undefined : this.#minute.time + millis;
  }

  #fromText(text: string): number | undefined {
    if (ISO.test(text)) return this.#fromIso(text);
    if (/^\d{18,20}$/.test(text)) return Number(text.slice(0, -6));
    if (/^\d{9,}(\.\d+)?$/.test(text)) return timeOfNumber(Number(text));
    if (text !== this.#latest.text) this.#latest = { text, time: this.#parse(text) };
    return this.#latest.time;
  }

  /** protobuf's `{ seconds, nanos }`, Java's `{ epochSecond, nanoOfSecond }`, MongoDB's `{ $date }`. */
  #fromParts(parts: Fields): number | undefined {
    const whole = parts.$date ?? parts.$numberLong ?? parts.timestamp ?? parts.date;
    if (whole !== undefined) return this.read(whole);
    const seconds = parts.seconds ?? parts.epochSecond ?? parts.secs_since_epoch;
    const nanos = parts.nanos ?? parts.nanoOfSecond ?? parts.nanos_since_epoch ?? 0;
    if (isObject(seconds) || isObject(nanos)) return undefined;
    return timeOfNumber(Number(seconds) * 1000 + Math.floor(Number(nanos) / 1e6));
  }

  /** Milliseconds since 1970, from any value that is plausible as a time. */
  readonly read = (value: unknown): number | undefined => {
    if (typeof value === 'number') return timeOfNumber(value);
    if (typeof value === 'string') return this.#fromText(value);
    if (value instanceof Digits)
      return this.#fromText(String(value)) ?? timeOfNumber(Number(value));
    return hasFields(value) ? this.#fromParts(value) : undefined;
  };

  /** The time of a text line. One in a zone such as CST is taken as local, with a notice. */
  readHeader(text: string): number | undefined {
    const time = this.read(text);
    const name = time === undefined ? / ?([A-Z]{3,4})(?= \d{4}$|$)/.exec(text) : null;
    if (!name || ZONES[name[1] as string] !== undefined) return time;
    if (!this.#hasReportedZone)
      this.#report({
        code: 'ambiguous-zone',
        message: `times in ${name[1]} are taken as local, since that name does not tell one offset: name the zone, as in ${option('zone', 'America/Chicago')}`,
      });
    this.#hasReportedZone = true;
    return this.read(text.replace(name[0], ''));
  }
}
