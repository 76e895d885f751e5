import { DOT, isDigit, LOWER_CASE, MINUS, PLUS, ZERO } from './characters';

const NO_MATCH = 0;
const TRUE = 0x65757274;
const FALS = 0x736c6166;
const LETTER_E = 0x65;
const EXACT_DIGITS = 15;
/** A smaller number is written with an exponent. */
const MOST_DIVISOR = 1e6;

/** Reads a short number without a sign or a spare zero, as nearly all are. For any other it gives NaN. */
export function simpleNumberAt(start: i32, end: i32): f64 {
  if (end - start > EXACT_DIGITS) return NaN;
  let digits: i64 = 0;
  let divisor: f64 = 0;
  for (let at = start; at < end; at++) {
    const byte = load<u8>(at) as i32;
    if (byte === DOT) divisor = 1;
    else if (((byte - ZERO) as u32) > 9) return NaN;
    else {
      digits = digits * 10 + byte - ZERO;
      divisor *= 10;
    }
  }
  if (divisor === 0) return digits as f64;
  return load<u8>(end - 1) === ZERO || divisor > MOST_DIVISOR ? NaN : (digits as f64) / divisor;
}

export function endOfDigits(start: i32): i32 {
  const others = i8x16.bitmask(
    i8x16.gt_u(i8x16.sub(v128.load(start), i8x16.splat(ZERO as i8)), i8x16.splat(9)),
  );
  let at = start + ctz(others | 0x10000);
  while (isDigit(load<u8>(at))) at++;
  return at === start ? NO_MATCH : at;
}

export function endOfNumber(start: i32): i32 {
  let at = load<u8>(start) === MINUS ? start + 1 : start;
  at = load<u8>(at) === ZERO ? at + 1 : endOfDigits(at);
  if (at && load<u8>(at) === DOT) at = endOfDigits(at + 1);
  if (!at || (load<u8>(at) | LOWER_CASE) !== LETTER_E) return at;
  const sign = load<u8>(at + 1) as i32;
  return endOfDigits(sign === PLUS || sign === MINUS ? at + 2 : at + 1);
}

export function endOfFlag(at: i32): i32 {
  if (load<i32>(at) === TRUE) return at + 4;
  return load<i32>(at) === FALS && load<u8>(at + 4) === LETTER_E ? at + 5 : NO_MATCH;
}
