import { escapeRegExp } from '@emojilog/log/internal';
import { compileWords } from '@emojilog/secrets';

export type Search = (text: string) => boolean;

/** A code unit above ASCII is read as two symbols, each from a range of its own, to keep the table narrow. */
const SYMBOLS = 128 + 256 + 256;

function symbolsOf(pattern: string): number[] {
  return pattern.split('').flatMap((unit) => {
    const code = unit.charCodeAt(0);
    return code < 128 ? [code] : [128 + (code >> 8), 384 + (code & 255)];
  });
}

/** One step for each character, however many patterns there are. */
export function automaton(patterns: readonly string[]): Search {
  const { columns, steps } = compileWords(patterns.map(symbolsOf), SYMBOLS);
  return (text) => {
    let state = 0;
    for (let i = 0; i < text.length; i++) {
      let symbol = text.charCodeAt(i);
      if (symbol >= 128) {
        state = steps[state + (columns[128 + (symbol >> 8)] as number)] as number;
        symbol = 384 + (symbol & 255);
      }
      state = steps[state + (columns[symbol] as number)] as number;
      if (state < 0) return true;
    }
    return false;
  };
}

export function includesLoop(patterns: readonly string[]): Search {
  return (text) => patterns.some((pattern) => text.includes(pattern));
}

export function alternation(patterns: readonly string[]): Search {
  const expression = new RegExp(patterns.map(escapeRegExp).join('|'));
  return (text) => expression.test(text);
}

/** The fastest search for that many patterns, none of them empty. Aho-Corasick overtakes a RegExp at some tens of them. */
export function searchFor(patterns: readonly string[]): Search {
  if (patterns.length <= 1) return includesLoop(patterns);
  return patterns.length <= 4 ? alternation(patterns) : automaton(patterns);
}
