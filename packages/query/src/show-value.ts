// Figures and keys as a person reads them, in the terminal and in the page alike.

import { escapeText, showDuration, size } from '@emojilog/log/internal';
import type { Scalar } from './fold/fold.js';
import type { Column } from './fold/rows.js';

export function showNumber(number: number): string {
  return number.toLocaleString(
    'en-US',
    Math.abs(number) >= 100 ? { maximumFractionDigits: 1 } : { maximumSignificantDigits: 3 },
  );
}

export function showFigure(value: number | null, { msInUnit, isBytes }: Column): string {
  if (value === null) return '–';
  if (msInUnit) return showDuration(value * msInUnit);
  return isBytes ? size(Math.round(value)).join('') : showNumber(value);
}

export const showKey = (key: Scalar): string =>
  key === null ? '(none)' : escapeText(String(key)) || '(empty)';

/** A share that is neither none nor all is never shown as 0% or 100%. */
export function showShare(part: number, all: number): string {
  const percent = (part / (all || 1)) * 100;
  if (part && percent < 1) return percent < 0.1 ? '<0.1%' : `${percent.toFixed(1)}%`;
  return `${part < all ? Math.min(99, Math.round(percent)) : Math.round(percent)}%`;
}
