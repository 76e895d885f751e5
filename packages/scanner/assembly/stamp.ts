import { BLANK, COLON, DOT, isDigit, MINUS, PLUS, ZERO } from './characters';

const COMMA = 0x2c;
const CAPITAL_T = 0x54;
const CAPITAL_Z = 0x5a;
const FEBRUARY = 2;
/** A bit for each month that has 31 days. */
const LONG_MONTHS = 0b1010110101010;
const NO_NUMBER = 100;

/** Two digits that follow a given character. */
function numberAfter(at: i32, before: i32): i32 {
  const tens = load<u8>(at + 1) as i32;
  const ones = load<u8>(at + 2) as i32;
  const isNumber = (load<u8>(at) as i32) === before && isDigit(tens) && isDigit(ones);
  return isNumber ? (tens - ZERO) * 10 + ones - ZERO : NO_NUMBER;
}

/** The end of a valid time such as `2026-03-01T10:00:00.123Z` in this century, or 0. `isLoose` allows ISO's relatives. */
export function endOfStamp(start: i32, isLoose: bool): i32 {
  const year = load<u8>(start) === ZERO + 2 ? numberAfter(start + 1, ZERO) : NO_NUMBER;
  const month = numberAfter(start + 4, MINUS);
  const day = numberAfter(start + 7, MINUS);
  const days = month === FEBRUARY ? (year % 4 ? 28 : 29) : 30 + ((LONG_MONTHS >> month) & 1);
  if (year === NO_NUMBER || month < 1 || month > 12 || day < 1 || day > days) return 0;
  if (
    numberAfter(start + 10, isLoose && load<u8>(start + 10) === BLANK ? BLANK : CAPITAL_T) > 23 ||
    numberAfter(start + 13, COLON) > 59 ||
    numberAfter(start + 16, COLON) > 59
  )
    return 0;
  let at = start + 19;
  const point = load<u8>(at) as i32;
  if ((point === DOT || (isLoose && point === COMMA)) && isDigit(load<u8>(at + 1))) {
    at++;
    while (isDigit(load<u8>(at)) && at < start + 29) at++;
  }
  const sign = load<u8>(at) as i32;
  if (sign === CAPITAL_Z) return at + 1;
  if (sign !== PLUS && sign !== MINUS) return isLoose ? at : 0;
  if (numberAfter(at, sign) > 23) return 0;
  if (numberAfter(at + 3, COLON) < 60) return at + 6;
  return isLoose && numberAfter(at + 2, load<u8>(at + 2)) < 60 ? at + 5 : 0;
}
