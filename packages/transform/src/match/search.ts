import { escapeRegExp } from '@emojilog/log/core/filter-rules';

export type Search = (text: string) => boolean;

/** A code unit above ASCII is read as two symbols, each from a range of its own, to keep the table narrow. */
const SYMBOLS = 128 + 256 + 256;

function symbolsOf(pattern: string): number[] {
  return pattern.split('').flatMap((unit) => {
    const code = unit.charCodeAt(0);
    return code < 128 ? [code] : [128 + (code >> 8), 384 + (code & 255)];
  });
}

/** Aho-Corasick as a full table: one step for each character, however many patterns there are. */
export function automaton(patterns: readonly string[]): Search {
  const words = patterns.map(symbolsOf);
  // Column 0 serves all symbols that no pattern has.
  const columns = new Uint16Array(SYMBOLS);
  let width = 1;
  for (const word of words) for (const symbol of word) columns[symbol] ||= width++;

  // A state is the offset of its row. The root is 0.
  const table = new Int32Array(words.reduce((rows, word) => rows + word.length, 1) * width);
  const ends = new Set<number>();
  let size = width;
  for (const word of words) {
    let state = 0;
    for (const symbol of word) {
      const cell = state + (columns[symbol] as number);
      if (!table[cell]) {
        table[cell] = size;
        size += width;
      }
      state = table[cell] as number;
    }
    ends.add(state);
  }

  // Breadth first, a missing step takes that of the longest proper suffix, whose row is complete.
  const queue: [state: number, suffix: number][] = [[0, 0]];
  for (const [state, suffix] of queue) {
    if (ends.has(suffix)) ends.add(state);
    for (let column = 0; column < width; column++) {
      const next = table[state + column] as number;
      const fallback = state && (table[suffix + column] as number);
      if (next) queue.push([next, fallback]);
      else table[state + column] = fallback;
    }
  }
  const steps = table.slice(0, size).map((next) => (ends.has(next) ? -1 : next));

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

/** The fastest search for that many patterns, none of them empty. docs/performance.md has the figures. */
export function searchFor(patterns: readonly string[]): Search {
  if (patterns.length <= 1) return includesLoop(patterns);
  return patterns.length <= 4 ? alternation(patterns) : automaton(patterns);
}
