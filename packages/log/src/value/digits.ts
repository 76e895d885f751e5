import type { Fields } from '../core/entry.js';
import { isRecord } from './normalize.js';

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** A number from a JSON text that a double would change. It has no fields, so walks leave it be. */
export class Digits {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  [INSPECT](): string {
    return this.#text;
  }

  toString(): string {
    return this.#text;
  }
}

/** An object with fields of its own: no list, and no number. */
export const hasFields = (value: unknown): value is Fields =>
  isRecord(value) && !(value instanceof Digits);
