// Takes a line out of Docker's json-file. What is left is the wrapper's end, from the quote after the
// line, and then the line itself. That is matched like any other.
import { LONGEST_PEELED, PEELED, PEELED_LENGTH, PEELED_START } from '../src/layout';
import { BACKSLASH, BLANK, hexAt, LETTER_U, LINE_FEED, QUOTE, unescapedLetter } from './characters';

/** `{"log":"` */
// biome-ignore lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers
const START: u64 = 0x223a22676f6c227b;
const START_LENGTH = 8;
/** The wrapper's end is copied before the line once its length is known, so the line leaves it this room. */
const LONGEST_END = 512;
const LINE = PEELED + LONGEST_END;
const PAST_ASCII = 0x80;

/** Where the peeled text starts, and where the wrapped line ends. */
export let peeledStart = 0;
export let wrapperEnd = 0;

function prependEnd(from: i32, lineEnd: i32): bool {
  let length = 0;
  for (let feeds = 0; !feeds && length < LONGEST_END - 16; length += feeds ? ctz(feeds) + 1 : 16) {
    const bytes = v128.load(from + length);
    feeds = i8x16.bitmask(i8x16.le_u(bytes, i8x16.splat(LINE_FEED as i8)));
  }
  if (load<u8>(from + length - 1) !== LINE_FEED) return false;
  wrapperEnd = from + length;
  peeledStart = LINE - length;
  memory.copy(peeledStart, from, length);
  store<i32>(PEELED_START, peeledStart);
  store<i32>(PEELED_LENGTH, lineEnd - peeledStart);
  return true;
}

/** `false` for any other line, and for one that only the plain path can take out. */
export function peel(start: i32): bool {
  if (load<u64>(start) !== START) return false;
  let at = start + START_LENGTH;
  for (let out = LINE; out < PEELED + LONGEST_PEELED - 32; ) {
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
    if (load<u8>(at) !== BACKSLASH) return false;
    const letter = load<u8>(at + 1) as i32;
    const code =
      letter === QUOTE ? QUOTE : letter === LETTER_U ? hexAt(at + 2) : unescapedLetter(letter);
    if (code <= 0 || code >= PAST_ASCII) return false;
    store<u8>(out++, code);
    at += letter === LETTER_U ? 6 : 2;
    if (code === LINE_FEED) return load<u8>(at) === QUOTE && prependEnd(at, out);
  }
  return false;
}
