import { writeText } from '@emojilog/delivery';
import { host } from '@emojilog/log/internal';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const BLANK = 0x20;
const TILDE = 0x7e;
const ZERO = 0x30;
const POINT = 0x2e;
/** Up to here, a loop beats the cost of calling into the runtime. */
const SHORT = 96;
const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;
/** From V8 13.8 on, JSON.stringify scans a string faster than a regular expression can. */
const STRINGIFY_SCANS_FASTER = Number.parseFloat(host?.versions.v8 ?? '0') >= 13.8;

function writeLongString(bytes: Uint8Array, at: number, text: string, limit: number): number {
  if (at + text.length * 3 > limit) return -1;
  if (STRINGIFY_SCANS_FASTER || NEEDS_ESCAPE.test(text)) {
    const json = JSON.stringify(text);
    return at + json.length * 3 > limit ? -1 : writeText(bytes, at, json);
  }
  bytes[at] = QUOTE;
  const end = writeText(bytes, at + 1, text);
  bytes[end] = QUOTE;
  return end + 1;
}

/** Goes on from the first character that is not plain ASCII. */
function writeWideString(
  bytes: Uint8Array,
  start: number,
  text: string,
  from: number,
  limit: number,
): number {
  let at = start + 1 + from;
  for (let i = from; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x80) {
      if (code < BLANK) return writeLongString(bytes, start, text, limit);
      if (code === QUOTE || code === BACKSLASH) bytes[at++] = BACKSLASH;
      bytes[at++] = code;
      continue;
    }
    if (code < 0x800) bytes[at++] = 0xc0 | (code >> 6);
    else if ((code & 0xf800) !== 0xd800) {
      bytes[at++] = 0xe0 | (code >> 12);
      bytes[at++] = 0x80 | ((code >> 6) & 63);
    } else {
      const point = text.codePointAt(i++) as number;
      if (point <= 0xffff) return writeLongString(bytes, start, text, limit);
      bytes[at++] = 0xf0 | (point >> 18);
      bytes[at++] = 0x80 | ((point >> 12) & 63);
      bytes[at++] = 0x80 | ((point >> 6) & 63);
      bytes[at++] = 0x80 | (point & 63);
      continue;
    }
    bytes[at++] = 0x80 | (code & 63);
  }
  bytes[at] = QUOTE;
  return at + 1;
}

/** Returns where the string ends, or -1 if a long one might pass the limit. */
export function writeString(bytes: Uint8Array, at: number, text: string, limit: number): number {
  const { length } = text;
  if (length > SHORT) return writeLongString(bytes, at, text, limit);
  bytes[at] = QUOTE;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code < BLANK || code > TILDE || code === QUOTE || code === BACKSLASH) {
      return writeWideString(bytes, at, text, i, limit);
    }
    bytes[at + 1 + i] = code;
  }
  bytes[at + 1 + length] = QUOTE;
  return at + length + 2;
}

function writeAscii(bytes: Uint8Array, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
  return at + text.length;
}

function writeWhole(bytes: Uint8Array, at: number, whole: number): number {
  let end = at + 1;
  for (let power = 10; power <= whole; power *= 10) end++;
  for (let i = end - 1, rest = whole; i >= at; i--) {
    const next = (rest / 10) | 0;
    bytes[i] = ZERO + rest - next * 10;
    rest = next;
  }
  return end;
}

export function writeNumber(bytes: Uint8Array, at: number, value: number): number {
  if (value >= 0 && value < 1e9) {
    const whole = value | 0;
    if (whole === value) return writeWhole(bytes, at, whole);
    // Durations and prices. With so few digits, a decimal that reads back is the shortest one.
    const thousandths = Math.round((value - whole) * 1000);
    if ((whole * 1000 + thousandths) / 1000 === value) {
      const point = writeWhole(bytes, at, whole);
      let end = writeWhole(bytes, point, (1000 + thousandths) | 0);
      bytes[point] = POINT;
      while (bytes[end - 1] === ZERO) end--;
      return end;
    }
  }
  return writeAscii(bytes, at, Number.isFinite(value) ? String(value) : 'null');
}
