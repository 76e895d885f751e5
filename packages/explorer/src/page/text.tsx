import type { JSX } from 'preact';

/** A text with the searched words marked. */
export function Marked({ text, words }: { text: string; words: string[] }): JSX.Element {
  if (!words.length) return <>{text}</>;
  const pattern = new RegExp(
    `(${words.map((word) => word.replace(/[^\w\s]/g, '\\$&')).join('|')})`,
    'i',
  );
  return <>{text.split(pattern).map((piece, i) => (i % 2 ? <mark>{piece}</mark> : piece))}</>;
}

/** Text from the address or from an expression, which the command has not escaped. */
export const visible = (text: string): string =>
  text.replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export const number = (count: number): string => count.toLocaleString('en-US');

export const entries = (count: number): string =>
  `${number(count)} ${count === 1 ? 'entry' : 'entries'}`;

const COMPACT = new Intl.NumberFormat('en-US', {
  notation: 'compact',
  maximumSignificantDigits: 3,
});
export const compact = (value: number): string => COMPACT.format(value);

export const duration = (ms: number): string =>
  Math.abs(ms) < 1000 ? `${Number(ms.toPrecision(3))}ms` : `${compact(ms / 1000)}s`;

export const DAY = 86_400_000;
const two = (part: number): string => String(part).padStart(2, '0');
const eastOf = (ts: number, utc: boolean): number => (utc ? 0 : -new Date(ts).getTimezoneOffset());

/** `2026-03-01 10:32:00.250` */
export const wallTime = (ts: number, utc: boolean): string =>
  new Date(ts + eastOf(ts, utc) * 60_000).toISOString().slice(0, -1).replace('T', ' ');

/** The same with its zone, as a filter on the time takes it. */
export function momentOf(ts: number, utc: boolean): string {
  const east = eastOf(ts, utc);
  const zone = east
    ? `${east < 0 ? '-' : '+'}${two(Math.floor(Math.abs(east) / 60))}:${two(Math.abs(east) % 60)}`
    : 'Z';
  return wallTime(ts, utc).replace(/\.000$/, '') + zone;
}
