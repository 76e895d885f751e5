import { parseDuration } from '@emojilog/log/internal';
import { LOCAL, parseTime, UTC } from '@emojilog/reader';

/** A time as people give it: ISO, a time of today, `15m` (ago), `yesterday`, `today` or `now`. */
export function parseMoment(given: string, utc: boolean): number {
  const text = given.trim().toLowerCase();
  const now = new Date();
  if (text === 'now') return now.getTime();
  const ago = /^-?((?:\d+(?:\.\d+)?(?:ms|[smhdw]))+)(?: ago)?$/.exec(text)?.[1];
  if (ago) {
    const parts = ago.match(/[\d.]+[a-z]+/g) as string[];
    return parts.reduce((time, part) => time - parseDuration('time', part), now.getTime());
  }
  const [, day, clock] = /^(today|yesterday)? ?(\d\d?:\d\d(?::\d\d)?)?$/.exec(text) ?? [];
  let iso = /^\d{4}-\d\d-\d\d$/.test(text) ? `${text}T00:00` : text.toUpperCase();
  if (day || clock) {
    const wall = now.getTime() - (utc ? 0 : now.getTimezoneOffset() * 60_000);
    const date = new Date(wall - (day === 'yesterday' ? 86_400_000 : 0)).toISOString().slice(0, 10);
    iso = `${date}T${(clock ?? '00:00').replace(/^\d:/, '0$&')}`;
  }
  const time = parseTime(iso, utc ? UTC : LOCAL) ?? parseTime(given.trim(), utc ? UTC : LOCAL);
  if (time !== undefined) return time;
  throw new Error(
    `cannot read "${given}" as a time: use 2026-01-31T09:00, 09:00, 15m, 2h or yesterday`,
  );
}
