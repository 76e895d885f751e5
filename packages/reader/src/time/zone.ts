import { memoize } from '../memoize.js';
import { ZONES } from './spellings.js';

/** Turns what a clock shows, given as if it were UTC, into the instant. */
export type Zone = (wallClock: number) => number;

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
export const UTC: Zone = (wallClock) => wallClock;

export const LOCAL: Zone = (wallClock) => {
  const date = new Date(wallClock);
  const day = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()] as const;
  return new Date(
    ...day,
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
    date.getUTCMilliseconds(),
  ).getTime();
};

/** Milliseconds east of UTC, from a text such as `+05:30`. */
function eastOf(text: string): number | undefined {
  const [, sign, hours, minutes = 0] = /^(?:UTC|GMT)?([+-])(\d\d?):?(\d\d)?$/.exec(text) ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) * HOUR + Number(minutes) * 60_000) : undefined;
}

function namedZone(timeZone: string): Zone {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const eastAt = (instant: number): number =>
    eastOf(format.format(instant).replace(/^.* /, '')) ?? 0;
  // Asking is slow, and clocks change only at a whole quarter of an hour.
  const eastInQuarter = memoize((quarter: string) => {
    const wallClock = Number(quarter) * (HOUR / 4);
    // Of an hour that comes twice, this gives the first, as a Date does.
    const [before, after] = [eastAt(wallClock - DAY), eastAt(wallClock + DAY)];
    return eastAt(wallClock - before) !== before && eastAt(wallClock - after) === after
      ? after
      : before;
  });
  return (wallClock) => wallClock - eastInQuarter(String(Math.floor(wallClock / (HOUR / 4))));
}

/** A zone by its name, such as `UTC` or `Europe/Berlin`. */
export function zoneNamed(name: string): Zone {
  if (/^local$/i.test(name)) return LOCAL;
  const known = ZONES[name.toUpperCase()];
  const east = known === undefined ? eastOf(name) : known * HOUR;
  if (east !== undefined) return (wallClock) => wallClock - east;
  try {
    // Intl would pick one meaning of a name such as CST.
    if (!/^[A-Z]{3,4}$/i.test(name)) return namedZone(name);
  } catch {
    // The message below says more.
  }
  throw new Error(
    `"${name}" does not name one zone: use UTC, an offset such as +02:00, or a place such as America/Chicago`,
  );
}
