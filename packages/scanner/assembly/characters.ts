export const TAB = 9;
export const LINE_FEED = 10;
export const RETURN = 13;
export const LETTER_U = 0x75;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
export const BLANK = 0x20;
export const QUOTE = 0x22;
export const APOSTROPHE = 0x27;
export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const DOT = 0x2e;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const EQUALS = 0x3d;
export const BACKSLASH = 0x5c;
export const DELETE = 0x7f;
/** The bit that makes a capital a small letter. */
export const LOWER_CASE = 0x20;
const SLASH = 0x2f;

const LETTER_A = 0x61;

export function isDigit(byte: i32): bool {
  return ((byte - ZERO) as u32) < 10;
}

export function isLetter(byte: i32): bool {
  return (((byte | LOWER_CASE) - LETTER_A) as u32) < 26;
}

/** The value of four hex digits; -1 if they are none. */
export function hexAt(at: i32): i32 {
  let value = 0;
  for (let i = 0; i < 4; i++) {
    const byte = load<u8>(at + i) as i32;
    const letter = (byte | LOWER_CASE) - LETTER_A;
    if (!isDigit(byte) && (letter as u32) > 5) return -1;
    value = value * 16 + (isDigit(byte) ? byte - ZERO : letter + 10);
  }
  return value;
}

/** What a letter after a backslash stands for in JSON; -1 if nothing. */
export function unescapedLetter(letter: i32): i32 {
  if (letter === QUOTE || letter === BACKSLASH || letter === SLASH) return letter;
  if (letter === 0x62) return 8; // b
  if (letter === 0x74) return 9; // t
  if (letter === 0x6e) return 10; // n
  if (letter === 0x66) return 12; // f
  return letter === 0x72 ? 13 : -1; // r
}
