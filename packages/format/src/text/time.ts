import { checkChoice, duration, isTime } from '@emojilog/log/internal';

export const TIME_STYLES = ['clock', 'ms', 'iso', 'delta'] as const;
export type TimeStyle = (typeof TIME_STYLES)[number] | ((ts: number) => string);

/** A date whose UTC fields are the ones to show. */
export function wallClock(ts: number, utc: boolean): Date {
  const shifted = utc ? ts : ts - new Date(ts).getTimezoneOffset() * 60_000;
  return new Date(isTime(shifted) ? shifted : ts);
}

/** `2017-02-09 09:52:58` */
export function dateAndTime(ts: number, utc: boolean): string {
  return wallClock(ts, utc).toISOString().slice(0, -5).replace('T', ' ');
}

/** Entries come in runs, and a Date is slow, so the texts of the last minute and second are kept. */
function bySecond(upToSeconds: (minute: number) => string): (ts: number) => string {
  let [minute, second] = [Number.NaN, Number.NaN];
  let [start, text] = ['', ''];
  return (ts) => {
    if (Math.floor(ts / 1000) === second) return text;
    second = Math.floor(ts / 1000);
    if (Math.floor(second / 60) !== minute) {
      minute = Math.floor(second / 60);
      start = upToSeconds(minute * 60_000);
    }
    text = start + String(second - minute * 60).padStart(2, '0');
    return text;
  };
}

const millis = (ts: number): string =>
  String(1000 + (((Math.floor(ts) % 1000) + 1000) % 1000)).slice(1);

export function timeFormatter(style: TimeStyle, utc: boolean): (ts: number) => string {
  if (typeof style === 'function') return (ts) => String(style(ts));
  const clock = bySecond((minute) => dateAndTime(minute, utc).slice(-8, -2));
  switch (checkChoice('time', style, TIME_STYLES)) {
    case 'clock':
      return clock;
    case 'ms':
      return (ts) => `${clock(ts)}.${millis(ts)}`;
    case 'iso': {
      const second = bySecond((minute) => new Date(minute).toISOString().slice(0, -7));
      return (ts) => `${second(ts)}.${millis(ts)}Z`;
    }
    case 'delta': {
      let previous: number | undefined;
      return (ts) => {
        const delta = ts - (previous ?? ts);
        previous = ts;
        return `${delta < 0 ? '' : '+'}${duration(delta).join('')}`.padStart(6);
      };
    }
  }
}
