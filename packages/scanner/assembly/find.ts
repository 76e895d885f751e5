import { TEXT_BYTES } from '../src/layout';

function isAt(at: i32, text: i32, length: i32, fold: i32): bool {
  for (let i = 0; i < length; i++)
    if ((load<u8>(at + i) | fold) !== (load<u8>(text + i) | fold)) return false;
  return true;
}

/**
 * Where a literal comes next, or `end`. Its first and last bytes are tried at 16 places at once.
 * `fold` is a bit that does not count: that of small letters, or none.
 */
export function find(start: i32, end: i32, literal: i32, fold: i32): i32 {
  const length = load<i32>(literal);
  const text = literal + TEXT_BYTES;
  const folding = i8x16.splat(fold as i8);
  const first = v128.or(v128.load8_splat(text), folding);
  const last = v128.or(v128.load8_splat(text + length - 1), folding);
  for (let at = start; at + length <= end; at += 16) {
    const firsts = i8x16.eq(v128.or(v128.load(at), folding), first);
    const lasts = i8x16.eq(v128.or(v128.load(at + length - 1), folding), last);
    for (let places = i8x16.bitmask(v128.and(firsts, lasts)); places; places &= places - 1)
      if (isAt(at + ctz(places), text, length, fold)) return min(at + ctz(places), end);
  }
  return end;
}
