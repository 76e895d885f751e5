import type { Grep } from '@emojilog/query';
import type { Wasm } from '../wasm.js';

/** An escape of a colour or of a printable character may hide a literal, so such a line counts as having one. */
const ESCAPE = '\\u00';
const HIDING_ESCAPES = [...'1234567'].map((digit) => ESCAPE + digit);

/** Finds the places in the module's block at which a search may match. */
export class LiteralSearch {
  readonly #wasm: Wasm;
  readonly #ignoreCase: boolean;
  /** Each literal, and where it comes next. */
  readonly #sought: { text: string; at: number }[];
  #next = -1;

  constructor(wasm: Wasm, { literals = [], ignoresCase }: Grep) {
    const hasEscapes = wasm.find(0, ESCAPE, false) < wasm.length;
    this.#wasm = wasm;
    this.#ignoreCase = ignoresCase;
    this.#sought = [...literals, ...(hasEscapes ? HIDING_ESCAPES : [])].map((text) => ({
      text,
      at: -1,
    }));
  }

  /** Where the first of them is, from a place on. The places that it is asked for must not go back. */
  nextFrom(start: number): number {
    if (this.#next >= start) return this.#next;
    this.#next = this.#wasm.length;
    for (const one of this.#sought) {
      if (one.at < start) one.at = this.#wasm.find(start, one.text, this.#ignoreCase);
      this.#next = Math.min(this.#next, one.at);
    }
    return this.#next;
  }
}
