import { wallClock } from '@emojilog/format/internal';
import { NEWLINE } from '@emojilog/log/internal';

export interface Policy {
  mode: number;
  maxSize: number;
  every: 'day' | 'hour' | undefined;
  utc: boolean;
  keep: number;
  maxAge: number;
  compress: boolean;
  fsync: boolean;
}

/** How many characters of an ISO date name the period. */
const PERIOD_LENGTH = { day: 'YYYY-MM-DD'.length, hour: 'YYYY-MM-DDTHH'.length };

export function isNewPeriod({ every, utc }: Policy, begun: number, now: number): boolean {
  if (!every) return false;
  const periodOf = (ts: number): string =>
    wallClock(ts, utc).toISOString().slice(0, PERIOD_LENGTH[every]);
  return periodOf(begun) < periodOf(now);
}

/** How many bytes of whole lines fit into a file of that size. An empty one takes any first line. */
export function linesThatFit(lines: Uint8Array, size: number, maxSize: number): number {
  const room = maxSize - size;
  if (lines.length <= room) return lines.length;
  const whole = room > 0 ? lines.lastIndexOf(NEWLINE, room - 1) + 1 : 0;
  if (whole || size) return whole;
  return lines.indexOf(NEWLINE) + 1 || lines.length;
}
