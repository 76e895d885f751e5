// How a logged value compares with the value in a test.

import { Digits } from '@emojilog/log/internal';
import { LOCAL, parseTime, textOrJson, timeOfNumber, UTC } from '@emojilog/reader';
import type { FieldInfo } from '../batch/column.js';
import { isIdentifierField } from '../value/scalar.js';
import { numberIn, type Quantity, quantityIn, quantityOf } from '../value/units.js';
import type { Operand } from './syntax.js';

/** Gives a negative number, zero or a positive one; NaN if the two are not of one kind. */
type Compare = (value: unknown, field: FieldInfo) => number;

export interface Comparer {
  /** What the test's value is, as a notice says it. */
  kind: 'a number' | 'a duration' | 'a size' | 'a time' | 'a text';
  compare: Compare;
}

const WHOLE = /^-?\d+$/;
/** `5xx` stands for the statuses from 500 to 599. */
const STATUS_CLASS = /^[1-5]xx$/i;
/** Any order but zero, for two texts that can only be equal or not. */
const UNEQUAL = 1;

const isNumeric = (value: unknown): boolean => typeof value === 'number' || value instanceof Digits;

function withText(operand: string, isEquality: boolean): Compare {
  const couldEqualNumber = isEquality && (operand === 'null' || !Number.isNaN(Number(operand)));
  return (value) => {
    const text = textOrJson(value);
    if (text === operand) return 0;
    if (isNumeric(value)) return couldEqualNumber ? UNEQUAL : Number.NaN;
    return text < operand ? -1 : 1;
  };
}

function withNumber(operand: string, isEquality: boolean): Compare {
  const [number, isWhole] = [Number(operand), WHOLE.test(operand)];
  return (value, { name }) => {
    // `1.10` is not the version `1.1`.
    if (isEquality && !isWhole && isIdentifierField(name))
      return textOrJson(value) === operand ? 0 : UNEQUAL;
    if (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER)
      return value - number;
    const text = textOrJson(value);
    if (isWhole && WHOLE.test(text)) return Number(BigInt(text) - BigInt(operand));
    return (quantityIn(text)?.amount ?? numberIn(text)) - number;
  };
}

/** A number whose field has no unit is taken as milliseconds, or as bytes. */
function withQuantity({ unit, amount }: Quantity): Compare {
  return (value, field) => {
    const logged = quantityOf(value, field.unit && !field.unit.isAssumed ? field.unit : unit);
    return logged?.unit.kind === unit.kind ? logged.amount - amount : Number.NaN;
  };
}

function withTime(time: number, operand: string, utc: boolean): Compare {
  const asText = withText(operand, false);
  return (value, field) => {
    if (field.name === 'ts' && typeof value === 'number') return value - time;
    const logged =
      typeof value === 'string'
        ? parseTime(value, utc ? UTC : LOCAL)
        : timeOfNumber(numberIn(value));
    return logged === undefined ? asText(value, field) : logged - time;
  };
}

export function comparerOf({ text, quoted }: Operand, isEquality: boolean, utc: boolean): Comparer {
  const isDay = !isEquality && /^\d{4}-\d\d-\d\d$/.test(text);
  const time = parseTime(isDay ? `${text}T00:00` : text, utc ? UTC : LOCAL);
  if (time !== undefined) return { kind: 'a time', compare: withTime(time, text, utc) };
  if (quoted) return { kind: 'a text', compare: withText(text, isEquality) };
  if (!Number.isNaN(numberIn(text)))
    return { kind: 'a number', compare: withNumber(text, isEquality) };
  const quantity = quantityIn(text);
  if (quantity) return { kind: `a ${quantity.unit.kind}`, compare: withQuantity(quantity) };
  if (!STATUS_CLASS.test(text)) return { kind: 'a text', compare: withText(text, isEquality) };
  return {
    kind: 'a number',
    compare: (value) => (value === text ? 0 : Math.floor(numberIn(value) / 100) - Number(text[0])),
  };
}
