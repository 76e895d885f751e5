import { DOT, ZERO } from './characters';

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
