import { checkChoice } from '@emojilog/log/notices/options';
import { duration } from './units.js';

export const TIME_STYLES = ['clock', 'ms', 'iso', 'delta'] as const;
export type TimeStyle = (typeof TIME_STYLES)[number] | ((ts: number) => string);

export function isTime(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= 8.64e15;
}

/** A date whose UTC fields are the ones to show. */
export function wallClock(ts: number, utc: boolean): Date {
  const shifted = utc ? ts : ts - new Date(ts).getTimezoneOffset() * 60_000;
  return new Date(isTime(shifted) ? shifted : ts);
}

/** `2017-02-09 09:52:58` */
export function dateAndTime(ts: number, utc: boolean): string {
  return wallClock(ts, utc).toISOString().slice(0, -5).replace('T', ' ');
}

/** Entries come in runs within one second, and a Date is slow, so the last second is kept. */
function bySecond(show: (ts: number) => string): (ts: number) => string {
  let second = Number.NaN;
  let text = '';
  return (ts) => {
    const now = Math.floor(ts / 1000);
    if (now !== second) text = show(now * 1000);
    second = now;
    return text;
  };
}

const millis = (ts: number): string =>
  String(1000 + (((Math.floor(ts) % 1000) + 1000) % 1000)).slice(1);

export function timeFormatter(style: TimeStyle, utc: boolean): (ts: number) => string {
  if (typeof style === 'function') return (ts) => String(style(ts));
  const clock = bySecond((ts) => dateAndTime(ts, utc).slice(-8));
  switch (checkChoice('time', style, TIME_STYLES)) {
    case 'clock':
      return clock;
    case 'ms':
      return (ts) => `${clock(ts)}.${millis(ts)}`;
    case 'iso': {
      const second = bySecond((ts) => new Date(ts).toISOString().slice(0, -4));
      return (ts) => `${second(ts)}${millis(ts)}Z`;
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
