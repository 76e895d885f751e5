import { parseDuration } from '@emojilog/log/internal';
import { LOCAL } from '@emojilog/reader';

const HOUR = 3_600_000;
const WEEK = 168 * HOUR;
/** 1970 began on a Thursday, and a week begins on a Monday. */
const FIRST_MONDAY = 96 * HOUR;

/** Stretches of time of one length, which begin at round times on the reader's clock. */
export class Buckets {
  readonly ms: number;
  readonly #utc: boolean;
  #latest = { start: 0, end: 0 };

  constructor(ms: number, utc: boolean) {
    this.ms = ms;
    this.#utc = utc;
  }

  #around(ts: number): { start: number; end: number } {
    const { ms } = this;
    const east = this.#utc ? 0 : -new Date(ts).getTimezoneOffset() * 60_000;
    const origin = ms % WEEK ? 0 : FIRST_MONDAY;
    const onClock = Math.floor((ts + east - origin) / ms) * ms + origin;
    // Longer ones follow the clock when it changes, so that a day begins at midnight.
    const followsClock =
      !this.#utc && ms > HOUR && LOCAL(onClock) <= ts && ts < LOCAL(onClock + ms);
    return followsClock
      ? { start: LOCAL(onClock), end: LOCAL(onClock + ms) }
      : { start: onClock - east, end: onClock - east + ms };
  }

  startOf(ts: number): number {
    if (!(ts >= this.#latest.start && ts < this.#latest.end)) this.#latest = this.#around(ts);
    return this.#latest.start;
  }

  endOf(start: number): number {
    return this.#around(start).end;
  }
}

/** The length of a bucket as it is typed. A bare number could be seconds as well as milliseconds. */
export function parsePeriod(text: string): number {
  if (!/[a-z]$/i.test(text))
    throw new Error(`"${text}" has no unit: write it like 30s, 10m, 1h or 1d`);
  if (/\dM$/.test(text))
    throw new Error(`"${text}" could be minutes or months: write it like 1m, or 30d`);
  const ms = Math.round(parseDuration('value', text));
  if (ms < 1) throw new Error(`"${text}" is too short: it must be a millisecond or more`);
  return ms;
}
