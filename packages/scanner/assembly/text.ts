// The holes of text lines. src/layout.ts says what each takes.

import {
  AHEAD,
  CELL,
  DECIMAL,
  DIGITS,
  IPV4,
  MASKED,
  MAY_HAVE_FIELDS,
  MESSAGE,
  REST,
  STARTS_WITH_WORDS,
  TEXT_BYTES,
  TO_END,
} from '../src/layout';
import {
  BACKSLASH,
  BLANK,
  CLOSE_BRACE,
  COLON,
  DELETE,
  DOT,
  EQUALS,
  isDigit,
  isLetter,
  LOWER_CASE,
  MINUS,
  OPEN_BRACE,
  QUOTE,
  TAB,
  ZERO,
} from './characters';
import { endOfDigits, endOfFlag, endOfNumber } from './number';

const NO_MATCH = 0;
const MOST_DIGITS = 15;
const AT_SIGN = 0x40;
const UNDERSCORE = 0x5f;
const SLASH = 0x2f;
const OPEN_BRACKET = 0x28;

/** Of the hole that was passed last. */
export let isPlainText = true;
/** Of the line that was looked through last: where it ends, whether it is ASCII, and whether it has `=` or a quote. */
let endAhead = 0;
let isPlainAhead = true;
let hasFieldsAhead = false;

/** 16 bytes, with a zero for each digit. */
export function withZeros(at: i32): v128 {
  const bytes = v128.load(at);
  const zeros = i8x16.splat(ZERO as i8);
  return v128.bitselect(zeros, bytes, i8x16.le_u(i8x16.sub(bytes, zeros), i8x16.splat(9)));
}

function fitsMask(at: i32, mask: i32): bool {
  const length = load<i32>(mask);
  for (let done = 0; done < length; done += 16) {
    const differing = i8x16.ne(withZeros(at + done), v128.load(mask + TEXT_BYTES + done));
    const same = ctz(i8x16.bitmask(differing) | 0x10000);
    if (same < 16) return done + same >= length;
  }
  return true;
}

function either(bytes: v128, one: i32, other: i32): v128 {
  return v128.or(
    i8x16.eq(bytes, i8x16.splat(one as i8)),
    i8x16.eq(bytes, i8x16.splat(other as i8)),
  );
}

/** Whether only characters past ASCII, or none, follow a closing brace. */
function endsAfterBrace(start: i32, last: i32): bool {
  let at = last;
  while (at > start && (load<i8>(at) as i32) <= BLANK) at--;
  return load<u8>(at) === CLOSE_BRACE;
}

function endOfLine(start: i32): i32 {
  let at = start;
  let signs = 0;
  for (;;) {
    const bytes = v128.load(at);
    const others = i8x16.bitmask(
      v128.or(
        i8x16.lt_s(bytes, i8x16.splat(BLANK as i8)),
        i8x16.eq(bytes, i8x16.splat(DELETE as i8)),
      ),
    );
    const length = ctz(others | 0x10000);
    signs |= i8x16.bitmask(either(bytes, EQUALS, QUOTE)) & ((1 << length) - 1);
    at += length;
    if (!others) continue;
    const byte = load<u8>(at) as i32;
    if (byte < BLANK && byte !== TAB) break;
    if (byte !== TAB) isPlainText = false;
    at++;
  }
  endAhead = at;
  isPlainAhead = isPlainText;
  hasFieldsAhead = signs !== 0;
  let last = at - 1;
  while (load<u8>(last) === BLANK || load<u8>(last) === TAB) last--;
  // Past ASCII, the last character may be a blank too.
  return (load<u8>(last) as i32) >= CLOSE_BRACE && endsAfterBrace(start, last) ? NO_MATCH : at;
}

function startsWord(byte: i32): bool {
  return (
    isLetter(byte) || isDigit(byte) || byte === SLASH || byte === QUOTE || byte === OPEN_BRACKET
  );
}

function endOfMessage(start: i32, mask: i32): i32 {
  let at = start;
  if (load<u8>(mask + TEXT_BYTES) === STARTS_WITH_WORDS) {
    while (isLetter(load<u8>(at))) at++;
    if (at === start || load<u8>(at++) !== BLANK) return NO_MATCH;
  }
  let end = endAhead;
  while (load<u8>(end - 1) === BLANK || load<u8>(end - 1) === TAB) end--;
  const last = load<i8>(end - 1) as i32;
  const mayHaveFields = load<u8>(mask + TEXT_BYTES + 1) === MAY_HAVE_FIELDS;
  isPlainText = isPlainAhead;
  // Past ASCII, the last character may be a blank, which would be no part of the message.
  return startsWord(load<u8>(at)) && hasFieldsAhead === mayHaveFields && last > 0 ? end : NO_MATCH;
}

function isValue(start: i32, end: i32): bool {
  const first = load<u8>(start) as i32;
  if (end === start || (first === MINUS && end === start + 1)) return false;
  return isDigit(first) || first === MINUS
    ? end !== endOfNumber(start) && end !== endOfDigits(start)
    : end !== endOfFlag(start);
}

function endOfCell(start: i32, mask: i32): i32 {
  const stop = load<u8>(mask + TEXT_BYTES) as i32;
  const isMessage = load<i32>(mask) > 1;
  if (isMessage && !isLetter(load<u8>(start))) return NO_MATCH;
  let at = start - 16;
  let found = 0;
  while (!found) {
    at += 16;
    const bytes = v128.load(at);
    let signs = v128.or(either(bytes, QUOTE, BACKSLASH), either(bytes, stop, DELETE));
    if (isMessage) signs = v128.or(signs, either(bytes, EQUALS, OPEN_BRACE));
    found = i8x16.bitmask(v128.or(signs, i8x16.lt_s(bytes, i8x16.splat(BLANK as i8))));
  }
  at += ctz(found);
  const isPadded = load<u8>(start) === BLANK || load<u8>(at - 1) === BLANK;
  return isValue(start, at) && !isPadded ? at : NO_MATCH;
}

function endOfName(start: i32, stop: i32): i32 {
  let at = start;
  for (let byte = load<u8>(at) as i32; byte !== stop; byte = load<u8>(++at)) {
    const isSign =
      byte === DOT || byte === MINUS || byte === COLON || byte === AT_SIGN || byte === UNDERSCORE;
    if (!isSign && !isDigit(byte) && !(isLetter(byte) && byte & LOWER_CASE)) break;
  }
  // A date, or a level with a colon, would be a logger's header.
  const isDate = endOfDigits(start) === start + 4 && load<u8>(start + 4) === MINUS;
  return isValue(start, at) && !isDate && load<u8>(at - 1) !== COLON ? at : NO_MATCH;
}

function endOfAddress(start: i32): i32 {
  let at = endOfDigits(start);
  for (let part = 1; at && part < 4; part++)
    at = load<u8>(at) === DOT ? endOfDigits(at + 1) : NO_MATCH;
  return at;
}

function endOfDecimal(start: i32, decimals: i32): i32 {
  const point = endOfDigits(start);
  const end = point && load<u8>(point) === DOT ? endOfDigits(point + 1) : NO_MATCH;
  return !decimals || end === point + 1 + decimals ? end : NO_MATCH;
}

/** Where a hole that starts at a place ends; 0 if it does not fit there. */
export function endOfTextHole(hole: i32, start: i32, mask: i32): i32 {
  isPlainText = true;
  if (hole === MASKED) return fitsMask(start, mask) ? start + load<i32>(mask) : NO_MATCH;
  if (hole === CELL) return endOfCell(start, mask);
  if (hole === AHEAD) return endOfLine(start);
  if (hole === REST) return fitsMask(start, mask) ? endOfLine(start) : NO_MATCH;
  if (hole === MESSAGE) return endOfMessage(start, mask);
  if (hole === IPV4) return endOfAddress(start);
  if (hole === DECIMAL) return endOfDecimal(start, load<i32>(mask));
  if (hole === TO_END) return endAhead;
  if (hole !== DIGITS) return endOfName(start, load<u8>(mask + TEXT_BYTES));
  const end = endOfDigits(start);
  return end - start > MOST_DIGITS ? NO_MATCH : end;
}
