// Finds the shape of a line, and the spans of its values. It knows no grammar but that of the values:
// the rest of a line is compared with that of one which the plain reader has understood.
//
// Every line ends in a line feed, which no value and no text but a shape's last can hold, so nothing
// here passes it. Loads are 16 bytes wide, and the caller leaves that much room after each region.

import {
  AHEAD,
  EDGE_HOLE,
  EDGE_MASK,
  EDGE_NEXT,
  EDGE_OTHER,
  EDGE_TEXT,
  END,
  EPOCH,
  FLAG,
  ISO_TIME,
  LINE,
  NUMBER,
  REST,
  SPAN_END,
  SPAN_IS_PLAIN,
  SPAN_SIZE,
  SPAN_START,
  STAMP,
  TEXT_BYTES,
  WORD,
} from '../src/layout';
import {
  APOSTROPHE,
  BACKSLASH,
  BLANK,
  DELETE,
  DOT,
  hexAt,
  LETTER_U,
  LINE_FEED,
  OPEN_BRACE,
  QUOTE,
  RETURN,
  unescapedLetter,
  ZERO,
} from './characters';

import { endOfDigits, endOfFlag, endOfNumber } from './number';
import { endOfStamp } from './stamp';
import { endOfTextHole, isPlainText } from './text';

const NO_MATCH = 0;

const LEAST_EPOCH_DIGITS = 9;
const MOST_EPOCH_DIGITS = 19;

/** Of the value that was passed last. */
let isPlain = true;
/** Of the line that was matched last: where it ends, and where its spans do. */
export let lineEnd = 0;
export let spansEnd = 0;

export function startsWith(at: i32, text: i32, length: i32): bool {
  for (let done = 0; done < length; done += 16) {
    const differing = i8x16.bitmask(i8x16.ne(v128.load(at + done), v128.load(text + done)));
    const same = ctz(differing | 0x10000);
    if (same < 16) return done + same >= length;
  }
  return true;
}

/** The next byte that is not plain, or that is `lowest` or below. Bytes past ASCII count as negative. */
function nextSpecial(start: i32, lowest: i8): i32 {
  let at = start - 16;
  let found = 0;
  while (!found) {
    at += 16;
    const bytes = v128.load(at);
    const quotes = v128.or(
      i8x16.eq(bytes, i8x16.splat(QUOTE as i8)),
      i8x16.eq(bytes, i8x16.splat(APOSTROPHE as i8)),
    );
    const others = v128.or(
      i8x16.eq(bytes, i8x16.splat(BACKSLASH as i8)),
      i8x16.eq(bytes, i8x16.splat(DELETE as i8)),
    );
    found = i8x16.bitmask(v128.or(v128.or(quotes, others), i8x16.le_s(bytes, i8x16.splat(lowest))));
  }
  return at + ctz(found);
}

function endOfText(start: i32, isLine: bool): i32 {
  let at = nextSpecial(start, (BLANK - 1) as i8);
  while (load<u8>(at) !== QUOTE) {
    const byte = load<u8>(at++) as i32;
    if (byte < BLANK) return NO_MATCH;
    isPlain = false;
    if (byte === BACKSLASH) {
      const letter = load<u8>(at) as i32;
      const code = letter === LETTER_U ? hexAt(at + 1) : unescapedLetter(letter);
      const isBreak =
        code === LINE_FEED || code === RETURN || (code === OPEN_BRACE && at === start + 1);
      if (code < 0 || (isLine && isBreak)) return NO_MATCH;
      at += letter === LETTER_U ? 5 : 1;
    }
    at = nextSpecial(at, (BLANK - 1) as i8);
  }
  return isLine && (at === start || load<u8>(start) === OPEN_BRACE) ? NO_MATCH : at;
}

function endOfEpoch(start: i32): i32 {
  const end = endOfDigits(start);
  if (end - start < LEAST_EPOCH_DIGITS || end - start > MOST_EPOCH_DIGITS) return NO_MATCH;
  if (load<u8>(start) === ZERO) return NO_MATCH;
  return load<u8>(end) === DOT ? endOfDigits(end + 1) : end;
}

function endOfWord(start: i32): i32 {
  // As a message, it might be an entry itself.
  if (load<u8>(start) === OPEN_BRACE) return NO_MATCH;
  let at = nextSpecial(start, BLANK as i8);
  while ((load<u8>(at) as i32) > BLANK) {
    if (load<u8>(at) === QUOTE || load<u8>(at) === BACKSLASH) return NO_MATCH;
    isPlain = false;
    at = nextSpecial(at + 1, BLANK as i8);
  }
  return at === start || at === endOfNumber(start) || at === endOfFlag(start) ? NO_MATCH : at;
}

function endOfValue(hole: i32, at: i32): i32 {
  isPlain = true;
  if (hole === NUMBER) return endOfNumber(at);
  if (hole === EPOCH) return endOfEpoch(at);
  if (hole === STAMP || hole === ISO_TIME) return endOfStamp(at, hole === ISO_TIME);
  if (hole === FLAG) return endOfFlag(at);
  return hole === WORD ? endOfWord(at) : endOfText(at, hole === LINE);
}

export function setSpan(span: i32, start: i32, end: i32, plain: bool): void {
  store<i32>(span, start, SPAN_START);
  store<i32>(span, end, SPAN_END);
  store<i32>(span, plain, SPAN_IS_PLAIN);
}

/** Tries these edges in turn. It calls itself only where there is another edge to come back to. */
function follow(first: i32, from: i32, firstSpan: i32): i32 {
  let at = from;
  let span = firstSpan;
  for (let edge = first; edge; ) {
    const text = load<i32>(edge, EDGE_TEXT);
    const hole = load<i32>(edge, EDGE_HOLE);
    const next = load<i32>(edge, EDGE_NEXT);
    const mask = load<i32>(edge, EDGE_MASK);
    edge = load<i32>(edge, EDGE_OTHER);
    const length = load<i32>(text);
    if (!startsWith(at, text + TEXT_BYTES, length)) continue;
    if (hole === END) {
      lineEnd = at + length;
      spansEnd = span;
      return next;
    }
    const start = at + length;
    const isOfText = hole === REST || hole >= AHEAD;
    let end = isOfText ? endOfTextHole(hole, start, mask) : endOfValue(hole, start);
    if (!end) continue;
    setSpan(span, start, end, isOfText ? isPlainText : isPlain);
    if (hole === AHEAD) end = start;
    if (edge) {
      const shape = follow(next, end, span + SPAN_SIZE);
      if (shape) return shape;
    } else {
      edge = next;
      at = end;
      span += SPAN_SIZE;
    }
  }
  return NO_MATCH;
}

/** The number of the shape of the line at a place, from 1 up, or 0. It fills the spans of its values. */
export function match(tree: i32, at: i32, firstSpan: i32): i32 {
  return follow(tree, at, firstSpan);
}
