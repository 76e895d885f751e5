// Takes a line out of Docker's json-file. That gives the line, and then the wrapper's end, from the quote
// after the line on. The two are matched like any other line.
import { BACKSLASH, BLANK, hexAt, LETTER_U, LINE_FEED, QUOTE, unescapedLetter } from './characters';

/** `{"log":"` */
// biome-ignore lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers
const START: u64 = 0x223a22676f6c227b;
const START_LENGTH = 8;
const PAST_ASCII = 0x80;
const NOT_PEELED = 0;

/** Where the wrapper of the line that was peeled last ends. */
export let wrapperEnd = 0;

/** Copies up to the end of the wrapper's line. Returns where the copy ends, or 0. */
function copyEnd(from: i32, to: i32): i32 {
  let length = 0;
  for (let controls = 0; !controls; length += controls ? ctz(controls) + 1 : 16) {
    const bytes = v128.load(from + length);
    v128.store(to + length, bytes);
    controls = i8x16.bitmask(i8x16.le_u(bytes, i8x16.splat(LINE_FEED as i8)));
  }
  wrapperEnd = from + length;
  return load<u8>(wrapperEnd - 1) === LINE_FEED ? to + length : NOT_PEELED;
}

/** Returns the length of what it has written; 0 for any other line, and for one that only the plain path can take out. */
export function peel(start: i32, to: i32): i32 {
  if (load<u64>(start) !== START) return NOT_PEELED;
  let at = start + START_LENGTH;
  for (let out = to; ; ) {
    const bytes = v128.load(at);
    v128.store(out, bytes);
    const marks = v128.or(
      i8x16.eq(bytes, i8x16.splat(BACKSLASH as i8)),
      i8x16.eq(bytes, i8x16.splat(QUOTE as i8)),
    );
    const plain = ctz(
      i8x16.bitmask(v128.or(marks, i8x16.lt_u(bytes, i8x16.splat(BLANK as i8)))) | 0x10000,
    );
    at += plain;
    out += plain;
    if (plain === 16) continue;
    if (load<u8>(at) !== BACKSLASH) return NOT_PEELED;
    const letter = load<u8>(at + 1) as i32;
    const code =
      letter === QUOTE ? QUOTE : letter === LETTER_U ? hexAt(at + 2) : unescapedLetter(letter);
    if (code <= 0 || code >= PAST_ASCII) return NOT_PEELED;
    store<u8>(out++, code);
    at += letter === LETTER_U ? 6 : 2;
    if (code !== LINE_FEED) continue;
    const end = load<u8>(at) === QUOTE ? copyEnd(at, out) : NOT_PEELED;
    return end ? end - to : NOT_PEELED;
  }
}
