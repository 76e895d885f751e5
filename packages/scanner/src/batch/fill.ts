// Puts a row's values in place of the marks in an example.

import { Digits, type Fields, isObject, put } from '@emojilog/log/internal';
import { OPEN, piecesOf, slotOf, TIME_MARK, UNKNOWN_MARK } from '../shapes/marks.js';
import type { Shape } from '../shapes/shape.js';
import type { Block } from './block.js';

/** `time` gives the entry's time. */
export type Fill = (block: Block, row: number, time: (row: number) => number) => unknown;

function hasText(value: unknown, text: string): boolean {
  if (typeof value === 'string' || value instanceof Digits) return String(value).includes(text);
  return isObject(value) && Object.values(value).some((member) => hasText(member, text));
}

export const hasMarks = (value: unknown): boolean => hasText(value, OPEN);
export const isUnknown = (value: unknown): boolean => hasText(value, UNKNOWN_MARK);

/** Every object that it gives is a new one. */
export function fillOf(value: unknown, shape: Shape): Fill {
  const slot = slotOf(value);
  if (slot) return (block, row) => block.valueAt(row, shape, slot);
  if (value === TIME_MARK)
    return (_, row, time) => (Number.isNaN(time(row)) ? undefined : time(row));
  if (typeof value === 'string' && value.includes(OPEN) && !isUnknown(value)) {
    const pieces = piecesOf(value).map((piece) =>
      slotOf(piece) ? fillOf(piece, shape) : () => piece,
    );
    return (block, row, time) => pieces.map((fill) => fill(block, row, time)).join('');
  }
  if (!isObject(value) || value instanceof Digits) return () => value;
  const fills = Object.values(value).map((member) => fillOf(member, shape));
  if (Array.isArray(value))
    return (block, row, time) => fills.map((fill) => fill(block, row, time));
  const keys = Object.keys(value);
  return (block, row, time) => {
    const filled: Fields = {};
    for (let i = 0; i < keys.length; i++)
      put(filled, keys[i] as string, fills[i]?.(block, row, time));
    return filled;
  };
}
