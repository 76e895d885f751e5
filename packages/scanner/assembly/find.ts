import { TEXT_BYTES } from '../src/layout';
import {
  BACKSLASH,
  DELETE,
  hexAt,
  isDigit,
  isLetter,
  LETTER_U,
  LINE_FEED,
  MINUS,
} from './characters';

const ESCAPE = 0x1b;
const LETTER_X = 0x78;
/** Few enough bytes for each lane to count its line feeds in eight bits. */
const STRETCH = 2048;

function isAt(at: i32, text: i32, length: i32, fold: i32): bool {
  for (let i = 0; i < length; i++)
    if ((load<u8>(at + i) | fold) !== (load<u8>(text + i) | fold)) return false;
  return true;
}

function placesAt(at: i32, length: i32, folding: v128, first: v128, last: v128): v128 {
  const firsts = i8x16.eq(v128.or(v128.load(at), folding), first);
  return v128.and(firsts, i8x16.eq(v128.or(v128.load(at + length - 1), folding), last));
}

/**
 * Where a literal comes next, or `end`. Its first and last bytes are tried at 32 places at once.
 * `fold` is a bit that does not count: that of small letters, or none.
 */
export function find(start: i32, end: i32, literal: i32, fold: i32): i32 {
  const length = load<i32>(literal);
  const text = literal + TEXT_BYTES;
  const folding = i8x16.splat(fold as i8);
  const first = v128.or(v128.load8_splat(text), folding);
  const last = v128.or(v128.load8_splat(text + length - 1), folding);
  for (let at = start; at + length <= end; at += 32) {
    const low = placesAt(at, length, folding, first, last);
    const high = placesAt(at + 16, length, folding, first, last);
    if (!v128.any_true(v128.or(low, high))) continue;
    for (
      let places = i8x16.bitmask(low) | (i8x16.bitmask(high) << 16);
      places;
      places &= places - 1
    )
      if (isAt(at + ctz(places), text, length, fold)) return min(at + ctz(places), end);
  }
  return end;
}

function mayDisguise(bytes: v128): v128 {
  return v128.or(
    i8x16.eq(bytes, i8x16.splat(BACKSLASH as i8)),
    i8x16.eq(bytes, i8x16.splat(ESCAPE as i8)),
  );
}

function hasDisguise(start: i32, end: i32): bool {
  for (let at = start; at < end; at += 16) {
    for (let places = i8x16.bitmask(mayDisguise(v128.load(at))); places; places &= places - 1) {
      const place = at + ctz(places);
      if (load<u8>(place) === ESCAPE || load<u8>(place + 1) === LETTER_X) return true;
      const code = load<u8>(place + 1) === LETTER_U ? hexAt(place + 2) : 0;
      if (code === ESCAPE || (code < DELETE && (isLetter(code) || isDigit(code) || code === MINUS)))
        return true;
    }
  }
  return false;
}

/**
 * The number of lines up to `end`; or -1 if a colour, or an escape of a colour or of a letter, digit or
 * dash, could hide a literal in them.
 */
export function countLinesWithoutDisguise(start: i32, end: i32): i32 {
  const feeds = i8x16.splat(LINE_FEED as i8);
  let lines = 0;
  for (let stretch = start; stretch < end; stretch += STRETCH) {
    let counts = i8x16.splat(0);
    let signs = i8x16.splat(0);
    const stop = min(stretch + STRETCH, end);
    for (let at = stretch; at < stop; at += 16) {
      const bytes = v128.load(at);
      counts = i8x16.sub(counts, i8x16.eq(bytes, feeds));
      signs = v128.or(signs, mayDisguise(bytes));
    }
    if (v128.any_true(signs) && hasDisguise(stretch, stop)) return -1;
    const sums = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(counts));
    lines +=
      i32x4.extract_lane(sums, 0) +
      i32x4.extract_lane(sums, 1) +
      i32x4.extract_lane(sums, 2) +
      i32x4.extract_lane(sums, 3);
  }
  return lines;
}
