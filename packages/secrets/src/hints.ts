// One cheap pass over a string says which patterns could match in it at all. For most, none can.

const DIGIT = 1;
const IN_NUMBER = 2;
export const KEY_BLOCK = 4;
export const TOKEN = 8;
export const SCHEME = 16;
export const URL_LOGIN = 32;
export const NAMED = 64;
export const DIGITS = 1 << 12;

/** For each hint, characters of which its pattern needs at least one. */
const NEEDED: [number, string][] = [
  [DIGIT, '0123456789'],
  [IN_NUMBER, '0123456789 -'],
  [KEY_BLOCK, 'V'],
  [TOKEN, 'J'],
  [SCHEME, ' %'],
  [URL_LOGIN, '@'],
  [NAMED, ':=%'],
];
const CLASSES = new Uint8Array(128);
for (const [hint, characters] of NEEDED) {
  for (const character of characters) {
    const code = character.charCodeAt(0);
    CLASSES[code] = (CLASSES[code] as number) | hint;
  }
}

/** The hints in a text. One too many costs only time; one too few would leak. */
export function hintsIn(text: string): number {
  let hints = 0;
  // A bit for each digit of the current number. There is no branch, for ids would mispredict it.
  let run = 0;
  for (let i = 0; i < text.length; i++) {
    const kind = CLASSES[text.charCodeAt(i) & 127] as number;
    const digit = kind & DIGIT;
    run = ((run << digit) | digit) & ((kind << 30) >> 31);
    hints |= kind | (run & DIGITS);
  }
  return hints & ~(DIGIT | IN_NUMBER);
}
