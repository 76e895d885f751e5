// Most texts hold no word that any rule starts from. One cheap pass says so, and spares the scanner.
import { type Automaton, compileWords } from './automaton.js';
import { KEY_WORDS, QUERY_NAMES } from './keys.js';
import { AFTER_WORD } from './rules/words.js';
import { PASSWORD_FLAGS, SHAPES } from './shapes.js';

const ASCII = 128;
const AT_SIGN = '@'.charCodeAt(0);
const COLON = ':'.charCodeAt(0);
const SEPARATORS = ['', '_', '-', '.', ' '];
/** In these, `0` stands for any digit. */
const CARD_STARTS = [
  '0000000000000',
  '0000 0000 0000 0',
  '0000-0000-0000-0',
  '0000 000000 0',
  '0000-000000-0',
];

/** Letters count in lower case, and all digits as one. */
const fold = (text: string): string => text.toLowerCase().replace(/\d/g, '0');

function compileHints(): Automaton {
  const words = [
    ...KEY_WORDS.flatMap((word) => SEPARATORS.map((separator) => word.replace('+', separator))),
    ...[...QUERY_NAMES].flatMap((name) =>
      ['=', '%3d', ':', ' ', '"', "'", '\\', ']', '\t'].map((sign) => name + sign),
    ),
    ...SHAPES.flatMap(({ prefixes }) => prefixes),
    ...AFTER_WORD.keys(),
    ...PASSWORD_FLAGS.keys(),
    ...CARD_STARTS,
    'kty',
    ...[' ', '=', '"', "'", '\\'].flatMap((after) => [`-u${after}`, `-user${after}`]),
  ]
    .filter((word) => word !== 'arn')
    .map(fold);
  // A word that holds another adds only states.
  const needed = [...new Set(words)].filter(
    (word, _, all) => !all.some((other) => other !== word && word.includes(other)),
  );
  const { columns, steps } = compileWords(
    needed.map((word) => [...word].map((letter) => letter.charCodeAt(0))),
    ASCII,
  );
  return {
    columns: columns.map(
      (_, code) => columns[fold(String.fromCharCode(code)).charCodeAt(0)] as number,
    ),
    steps,
  };
}

let hints: Automaton | undefined;

/** `false` only if the scanner would find nothing. One `true` too many costs only time. */
export function mayHoldSecret(text: string): boolean {
  hints ??= compileHints();
  const { columns, steps } = hints;
  let state = 0;
  let hasAtSign = false;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i) & (ASCII - 1);
    state = steps[state + (columns[code] as number)] as number;
    if (state < 0) return true;
    if (code === AT_SIGN) hasAtSign = true;
  }
  return hasAtSign && text.includes(':');
}

/** The same for a text that has just been written as JSON. Bytes are read in half the time. */
export function mayHoldSecretIn(json: Uint8Array, start: number, end: number): boolean {
  hints ??= compileHints();
  const { columns, steps } = hints;
  let state = 0;
  let hasColon = false;
  for (let at = start; at < end; at++) {
    const code = (json[at] as number) & (ASCII - 1);
    state = steps[state + (columns[code] as number)] as number;
    if (state < 0 || (code === AT_SIGN && hasColon)) return true;
    if (code === COLON) hasColon = true;
  }
  return false;
}
