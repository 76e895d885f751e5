import { Digits } from '@emojilog/log/internal';
import { BareDigits, memoize, stringify, wordsOf } from '@emojilog/reader';

/** A value as groups tell it apart: `null` for none, and its text for an object or an unusual number. */
export type Scalar = string | number | boolean | null;

/** Digits that a number would change, as in the version `1.10` or a very long id, stay as they are written. */
export function scalarOf(value: unknown): Scalar {
  if (typeof value !== 'object') return (value ?? null) as Scalar;
  if (value === null) return null;
  if (!(value instanceof Digits)) return stringify(value);
  const [number, text] = [Number(value), String(value)];
  const isExact = Number.isSafeInteger(number) || (Number.isFinite(number) && /[.e]/i.test(text));
  return isExact && !(value instanceof BareDigits) ? number : text;
}

const IDENTIFIER = /^(v|ver|version|release|build|commit|sha|hash|rev|revision|tag|id)$/;

/** Whether a field's name says that its digits name something, and are no amount. */
export const isIdentifierField = memoize((name: string) =>
  IDENTIFIER.test(wordsOf(name).at(-1) ?? ''),
);

/** The same as `scalarOf`, but a decimal such as `0.250` is a number, unless its field is a version's. */
export function measurementOf(value: unknown, fieldName: string): Scalar {
  const isDecimal = value instanceof BareDigits && /^-?\d{1,15}\.\d+$/.test(String(value));
  return isDecimal && !isIdentifierField(fieldName) ? Number(value) : scalarOf(value);
}
