// Prints a line that has been matched, by a template. It knows nothing of layout or colours: those are
// in the template's texts, and how a character is escaped is in its tables.

import {
  CELL_LENGTH,
  CELL_SIZE,
  CONTROL_CODES,
  LAST_STEP,
  NO_SPAN,
  SPAN_END,
  SPAN_IS_PLAIN,
  SPAN_SIZE,
  SPAN_START,
  STEP_SIZE,
  STEP_SPAN,
  STEP_TABLE,
  STEP_TEXT,
  TEXT_BYTES,
} from '../src/layout';
import { BACKSLASH, hexAt, unescapedLetter } from './characters';

const GIVE_UP = 0;
const BACKSLASH_U = 0x755c;
const PAST_ASCII = 0x80;
const HIGH_SURROGATE = 0xd800;
const LOW_SURROGATE = 0xdc00;
const SURROGATE_BITS = 0x3ff;
const PAST_16_BITS = 0x10000;

/** Where the character that was read last ends. */
let afterCharacter = 0;

function copy(out: i32, from: i32, length: i32): i32 {
  for (let done = 0; done < length; done += 16) v128.store(out + done, v128.load(from + done));
  return out + length;
}

/** The code of an escape; -1 for half of a pair. */
function readEscape(at: i32): i32 {
  afterCharacter = at + 2;
  if (load<u16>(at) !== BACKSLASH_U) return unescapedLetter(load<u8>(at + 1));
  const code = hexAt(at + 2);
  const kind = code & ~SURROGATE_BITS;
  afterCharacter = at + 6;
  if (kind !== HIGH_SURROGATE) return kind === LOW_SURROGATE ? -1 : code;
  const low = load<u16>(at + 6) === BACKSLASH_U ? hexAt(at + 8) : 0;
  afterCharacter = at + 12;
  if ((low & ~SURROGATE_BITS) !== LOW_SURROGATE) return -1;
  return PAST_16_BITS + ((code & SURROGATE_BITS) << 10) + (low & SURROGATE_BITS);
}

/** The caller has checked that the block is UTF-8. */
function readCharacter(at: i32): i32 {
  const first = load<u8>(at) as i32;
  if (first === BACKSLASH) return readEscape(at);
  const length = first < PAST_ASCII ? 1 : clz(~first << 24);
  let code = length === 1 ? first : first & (0x7f >> length);
  for (let i = 1; i < length; i++) code = (code << 6) | (load<u8>(at + i) & 0x3f);
  afterCharacter = at + length;
  return code;
}

function writeUtf8(out: i32, code: i32): i32 {
  let length = code < 0x800 ? 2 : 3;
  if (code >= PAST_16_BITS) length = 4;
  store<u8>(out, (0xf00 >> length) | (code >> (6 * (length - 1))));
  for (let i = 1; i < length; i++)
    store<u8>(out + i, 0x80 | ((code >> (6 * (length - 1 - i))) & 0x3f));
  return out + length;
}

function copyEscaped(to: i32, span: i32, table: i32): i32 {
  let out = to;
  for (let at = load<i32>(span, SPAN_START); at < load<i32>(span, SPAN_END); at = afterCharacter) {
    const code = readCharacter(at);
    if (code < 0) return GIVE_UP;
    if (code >= PAST_ASCII) {
      if (code < PAST_16_BITS && load<u8>(CONTROL_CODES + code)) return GIVE_UP;
      out = writeUtf8(out, code);
      continue;
    }
    const cell = table + code * CELL_SIZE;
    const length = load<u8>(cell, CELL_LENGTH) as i32;
    if (!length) return GIVE_UP;
    store<u64>(out, load<u64>(cell));
    out += length;
  }
  return out;
}

/** Returns where the output ends, or 0 if the line has a character that only the plain path can show. */
export function print(template: i32, spans: i32, to: i32): i32 {
  let out = to;
  for (let step = template; out; step += STEP_SIZE) {
    const text = load<i32>(step, STEP_TEXT);
    out = copy(out, text + TEXT_BYTES, load<i32>(text));
    const number = load<i32>(step, STEP_SPAN);
    if (number === LAST_STEP) break;
    if (number === NO_SPAN) continue;
    const span = spans + number * SPAN_SIZE;
    const start = load<i32>(span, SPAN_START);
    if (load<i32>(span, SPAN_IS_PLAIN)) out = copy(out, start, load<i32>(span, SPAN_END) - start);
    else out = copyEscaped(out, span, load<i32>(step, STEP_TABLE));
  }
  return out;
}
