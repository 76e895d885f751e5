export interface Automaton {
  /** Each symbol's column. Column 0 serves all symbols that no word has. */
  columns: Uint16Array;
  /** `steps[state + column]` is the next state, or -1 where a word has ended. The first state is 0. */
  steps: Int32Array;
}

/** Aho-Corasick as a full table, for words that are given as symbols below `symbols`. */
export function compileWords(words: readonly number[][], symbols: number): Automaton {
  const columns = new Uint16Array(symbols);
  let width = 1;
  for (const word of words) for (const symbol of word) columns[symbol] ||= width++;

  // A state is the offset of its row.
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
  return { columns, steps: table.slice(0, size).map((next) => (ends.has(next) ? -1 : next)) };
}
