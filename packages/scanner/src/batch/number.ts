const ZERO = '0'.charCodeAt(0);
const POINT = '.'.charCodeAt(0);
const EXACT_DIGITS = 15;
/** A smaller number is written with an exponent. */
const MOST_DIVISOR = 1e6;

/** Reads a short number without a spare zero, as nearly all are. For any other it gives NaN. */
export function simpleNumberIn(bytes: Uint8Array, start: number, end: number): number {
  let digits = 0;
  let divisor = 0;
  let at = start;
  for (; at < end && end - start <= EXACT_DIGITS; at++) {
    const digit = (bytes[at] as number) - ZERO;
    if (digit === POINT - ZERO) divisor = 1;
    else if (digit < 0 || digit > 9) break;
    else {
      digits = digits * 10 + digit;
      divisor *= 10;
    }
  }
  const isSimple = at === end && (!divisor || (bytes[end - 1] !== ZERO && divisor <= MOST_DIVISOR));
  return isSimple ? digits / (divisor || 1) : Number.NaN;
}
