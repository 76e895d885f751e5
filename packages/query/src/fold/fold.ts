import { Digits } from '@emojilog/log/internal';
import { type Item, stringify } from '@emojilog/reader';
import type { Cell } from '../cell.js';

/** A question: it is given the selected entries one by one, keeps little, and has an answer at any time. */
export interface Fold<Answer> {
  add(item: Item): void;
  /** What `add` reads in an item, beyond its level. For more, it calls the item's `fillAll`. */
  cellsRead(item: Item): Cell[];
  /** Whether it reads the time, which a record has under this key. */
  readsTime(key: string): boolean;
  answer(): Answer;
}

export const showCount = (count: number): string => count.toLocaleString('en-US');
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${showCount(count)} ${count === 1 ? one : many}`;

/** A value as groups tell it apart: `null` for none, and JSON's text for an object or a very long number. */
export type Scalar = string | number | boolean | null;

export function scalarOf(value: unknown): Scalar {
  if (typeof value !== 'object') return (value ?? null) as Scalar;
  if (value === null) return null;
  if (!(value instanceof Digits)) return stringify(value);
  const number = Number(value);
  return Number.isFinite(number) && (Number.isSafeInteger(number) || /[.e]/i.test(String(value)))
    ? number
    : String(value);
}
