// Most lines can be ruled out for `--grep` without reading their values: they lack a text that any
// match has to hold.

import type { Wasm } from './wasm.js';

/** A character that stands for itself in a pattern and in a line, and that no reading adds. */
const ORDINARY = /[\w ,:;<>@#%&!~-]/;
const ESCAPED = /[$()*+?[\]^{|}-]/;
const SHORTEST = 2;
const LONGEST = 32;

/** Where the group or the class that starts at a place ends. */
function endOfGroup(source: string, start: number): number {
  let depth = 0;
  let isInClass = false;
  for (let at = start; at < source.length; at++) {
    const character = source[at];
    if (character === '\\') at++;
    else if (isInClass) isInClass = character !== ']';
    else if (character === '[') isInClass = true;
    else if (character === '(') depth++;
    else if (character === ')') depth--;
    if (!depth && !isInClass) return at + 1;
  }
  return source.length;
}

/** For each alternative of a pattern, its runs of characters that every match has. */
function runsOf(source: string): string[][] {
  const alternatives = [['']];
  for (let at = 0; at < source.length; ) {
    const runs = alternatives.at(-1) as string[];
    const token = /^(?:\\(?:[cdkpuxP\d][\w{}<>,]*|.)|\{\d+(?:,\d*)?\}|.)/s.exec(
      source.slice(at),
    )?.[0] as string;
    at = token === '(' || token === '[' ? endOfGroup(source, at) : at + token.length;
    const isLiteral =
      token.length === 1
        ? ORDINARY.test(token)
        : token.length === 2 && ESCAPED.test(token[1] as string);
    if (token === '|') alternatives.push(['']);
    else if (isLiteral) runs.push(runs.pop() + token.slice(-1));
    else {
      // What a quantifier follows may be missing.
      if (/^[*?{]/.test(token)) runs.push((runs.pop() as string).slice(0, -1));
      runs.push('');
    }
  }
  return alternatives;
}

/** Texts of which every line that these can match has one; `undefined` if none are known. */
export function literalsOf(patterns: RegExp[]): string[] | undefined {
  const literals = patterns
    .flatMap(({ source }) => runsOf(source))
    .map((runs) => {
      // In `key=value`, the key is in many lines and the value in few.
      const last = runs.at(-1) as string;
      return last.length > SHORTEST
        ? last
        : runs.reduce((best, run) => (run.length > best.length ? run : best));
    });
  return literals.some((literal) => literal.length < SHORTEST)
    ? undefined
    : literals.map((literal) => literal.slice(0, LONGEST));
}

/** An escape of a colour or of a printable character may hide a literal, so such a line counts as having one. */
const ESCAPE = '\\u00';
const HIDING_ESCAPES = [...'1234567'].map((digit) => ESCAPE + digit);

/** Finds the next line of a block that may match. */
export class LiteralSearch {
  readonly #wasm: Wasm;
  readonly #ignoreCase: boolean;
  readonly #escape: number;
  /** Each literal's address, and where it comes next. */
  readonly #sought: { address: number; at: number; isEscape: boolean }[];
  #next = -1;

  constructor(wasm: Wasm, literals: string[], ignoreCase: boolean) {
    this.#wasm = wasm;
    this.#ignoreCase = ignoreCase;
    this.#escape = wasm.addText(ESCAPE);
    this.#sought = [...literals, ...HIDING_ESCAPES].map((text, i) => ({
      address: wasm.addText(text),
      at: -1,
      isEscape: i >= literals.length,
    }));
  }

  beginBlock(block: Buffer): void {
    const firstEscape = block.includes('\\')
      ? this.#wasm.find(0, this.#escape, false)
      : block.length;
    for (const one of this.#sought)
      one.at = one.isEscape && firstEscape === block.length ? block.length : -1;
    this.#next = -1;
  }

  /** Where the first of them is, from a place on. The places that it is asked for must not go back. */
  nextFrom(start: number): number {
    if (this.#next >= start) return this.#next;
    this.#next = this.#wasm.length;
    for (const one of this.#sought) {
      if (one.at < start) one.at = this.#wasm.find(start, one.address, this.#ignoreCase);
      this.#next = Math.min(this.#next, one.at);
    }
    return this.#next;
  }
}
