import { dateAndTime, painter, wallClock } from '@emojilog/format/internal';
import { isTime } from '@emojilog/log/internal';

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
/** Every zone's day begins at a whole quarter of an hour. */
const QUARTER = 900_000;

/** Makes the function that gives a line with the date for the first time of each day, and else nothing. */
export function dayLines(utc: boolean, color: boolean): (ts: number) => string {
  const bold = painter('bold', color);
  let quarter: number | undefined;
  let day = '';
  return (ts) => {
    if (!isTime(ts) || Math.floor(ts / QUARTER) === quarter) return '';
    quarter = Math.floor(ts / QUARTER);
    const before = day;
    day = `${WEEKDAYS[wallClock(ts, utc).getUTCDay()]} ${dateAndTime(ts, utc).split(' ')[0]}`;
    return day === before ? '' : `${bold(`── ${day}${utc ? ' UTC' : ''} ──`)}\n`;
  };
}
