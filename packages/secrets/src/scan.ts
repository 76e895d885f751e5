import type { KeyKind } from './keys.js';

export const MASK = '·····';

export interface ScanOptions {
  kindOf(name: string): KeyKind | undefined;
  mask: string;
  cards: boolean;
  /** Names that are never masked, not even in a query string. */
  isExcepted?: ((name: string) => boolean) | undefined;
  /** Texts that stand for secrets already, and are left as they are. */
  censors?: ReadonlySet<unknown>;
}

/** For each ASCII code, whether it is in the set. The last place stands for all other characters. */
export type Characters = Uint8Array;
const OTHER = 128;

export function characters(set: RegExp): Characters {
  return Uint8Array.from({ length: OTHER + 1 }, (_, code) =>
    Number(set.test(String.fromCharCode(code))),
  );
}

/** Looks at a place, maybe hides something, and gives the place to go on from; or 0 if it does not apply. */
export type Rule = (scan: Scan, at: number) => number;

/**
 * One pass over a text. Rules read it only through these methods, which count their steps. It stays
 * linear because every pattern has a bounded length, and a rule that has gone over a long run either
 * goes on from its end, or stops that run where the rule could apply again.
 */
export class Scan {
  readonly text: string;
  readonly options: ScanOptions;
  steps = 0;
  /** Up to here, a field named `value` belongs to a secret's name that came before it. */
  valueIsSecretUntil = 0;
  /** The flag after which the command that was last named takes a password. */
  passwordFlag: string | undefined;
  #result = '';
  #copied = 0;

  constructor(text: string, options: ScanOptions) {
    this.text = text;
    this.options = options;
  }

  get result(): string {
    return this.#copied ? this.#result + this.text.slice(this.#copied) : this.text;
  }

  /** Where the run of these characters ends that starts at `from`. */
  run(set: Characters, from: number): number {
    const { text } = this;
    let at = from;
    while (at < text.length && set[Math.min(text.charCodeAt(at), OTHER)]) at++;
    this.steps += at - from + 1;
    return at;
  }

  /** Where the run starts that ends at `to`, looking back by `most` at most. */
  runBack(set: Characters, to: number, most: number): number {
    const first = Math.max(this.#copied, to - most);
    let at = to;
    while (at > first && set[Math.min(this.text.charCodeAt(at - 1), OTHER)]) at--;
    this.steps += to - at + 1;
    return at;
  }

  /** Tries a sticky pattern of bounded length. */
  match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    const found = pattern.exec(this.text);
    this.steps += 1 + (found?.[0].length ?? 0);
    return found;
  }

  /** The place after such a pattern, or `at` if it is not there. */
  skip(pattern: RegExp, at: number): number {
    return at + (this.match(pattern, at)?.[0].length ?? 0);
  }

  /** Where a text comes next, or the end. */
  find(wanted: string, from: number): number {
    const found = this.text.indexOf(wanted, from);
    const at = found < 0 ? this.text.length : found;
    this.steps += at - from + 1;
    return at;
  }

  before(at: number, length: number): string {
    this.steps += length;
    return this.text.slice(Math.max(0, at - length), at);
  }

  /** Masks a span, and gives its end. */
  hide(start: number, end: number): number {
    const { censors } = this.options;
    if (end <= start || (censors?.size && censors.has(this.text.slice(start, end)))) return end;
    this.#result += this.text.slice(this.#copied, start) + this.options.mask;
    this.#copied = end;
    return end;
  }
}
