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
