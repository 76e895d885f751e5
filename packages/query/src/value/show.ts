// Counts, figures and keys as a person reads them, in the terminal and in the page alike.

import { escapeText, showDuration, size } from '@emojilog/log/internal';
import type { Scalar } from './scalar.js';
import type { Unit } from './units.js';

/** `toLocaleString` takes some 15 ms to start, which a quick answer would notice. */
const withCommas = (text: string): string => text.replace(/(?<=^-?\d+)(?=(\d{3})+(?!\d))/g, ',');

export const showCount = (count: number): string => withCommas(String(Number(count.toFixed(3))));

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${showCount(count)} ${count === 1 ? one : many}`;

export function showNumber(number: number): string {
  const size = Math.abs(number);
  if (size >= 100 && size < 1e15) return withCommas(String(Math.round(number * 10) / 10));
  if (size === 0 || (size >= 1e-4 && size < 100)) return String(Number(number.toPrecision(3)));
  return number.toLocaleString(
    'en-US',
    Math.abs(number) >= 100 ? { maximumFractionDigits: 1 } : { maximumSignificantDigits: 3 },
  );
}

/** A time as filters take it. */
export const showIso = (ts: number): string => new Date(ts).toISOString().replace('.000Z', 'Z');

/** What the figures of a table's column are. */
export interface Figures {
  unit?: Unit;
  /** They are fractions, and are shown as percentages. */
  isRate?: boolean;
}

export function showFigure(
  value: number | null,
  { unit, isRate }: Figures,
  showTime = showIso,
): string {
  if (value === null) return '–';
  if (isRate) return value > 0 && value < 1 ? showRate(value * 100) : `${value * 100}%`;
  if (!unit || unit.isAssumed) return showNumber(value);
  if (unit.kind === 'time') return showTime(value);
  const amount = value * unit.factor;
  return unit.kind === 'duration' ? showDuration(amount) : size(Math.round(amount)).join('');
}

function showRate(percent: number): string {
  if (percent < 0.01) return '<0.01%';
  return `${Math.min(99.9, Number(percent.toFixed(percent < 1 ? 2 : 1)))}%`;
}

export const showKey = (key: Scalar): string =>
  key === null ? '(none)' : escapeText(String(key)) || '(empty)';

/** A share that is neither none nor all is never shown as 0% or 100%. */
export function showShare(part: number, all: number): string {
  const percent = (part / (all || 1)) * 100;
  if (part && percent < 1) return percent < 0.1 ? '<0.1%' : `${percent.toFixed(1)}%`;
  return `${part < all ? Math.min(99, Math.round(percent)) : Math.round(percent)}%`;
}
