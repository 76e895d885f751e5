import { mayHoldSecret } from './hints.js';
import { isHarmlessValue, type KeyKind, kindOfKey } from './keys.js';
import {
  followsAsValue,
  followsSignIn,
  isLoginFlag,
  isNameKey,
  isPrivatePart,
  isSecretFlag,
  isValueKey,
  withoutPrivateParts,
} from './neighbours.js';
import { LOGIN } from './rules/named.js';
import { MASK, type ScanOptions } from './scan.js';
import { maskText } from './scanner.js';
import { PASSWORD_FLAGS } from './shapes.js';

export interface SecretsOptions {
  /** More keys to mask. A string matches in any case and spelling. */
  keys?: readonly (string | RegExp)[];
  /** Keys never to mask, given in the same way. Their strings are still searched. */
  except?: readonly (string | RegExp)[];
  /** More patterns to mask inside strings. */
  patterns?: readonly RegExp[];
  /** `false` leaves numbers alone that look like those of payment cards. */
  cards?: boolean;
  mask?: string;
}

const MOST_KEYS = 4096;
const LONGEST_KEY = 64;
const LOOKS_LIKE_NAME = /^[\w.:/-]{1,64}$/;
/** The end of a message such as `password:`, whose value comes as the next argument. */
const LAST_NAME = /([\w.-]{1,64})( ?[:=]| is)? ?$/;

const squeeze = (key: string): string => key.toLowerCase().replace(/[^\p{L}\d]/gu, '');

function keyTest(keys: readonly (string | RegExp)[] = []): ((key: string) => boolean) | undefined {
  if (!keys.length) return undefined;
  const names = new Set(keys.filter((key) => typeof key === 'string').map(squeeze));
  const patterns = keys.filter((key) => typeof key !== 'string');
  return (key) => names.has(squeeze(key)) || patterns.some((pattern) => key.search(pattern) >= 0);
}

/** Decides what is masked, one field, item or text at a time. Those who walk an entry ask it. */
export class Masker implements ScanOptions {
  readonly mask: string;
  readonly cards: boolean;
  /** A user's own keys and patterns are not among the hints, so then any text may hold a secret. */
  readonly suspectsAll: boolean;
  readonly isExcepted: ((key: string) => boolean) | undefined;
  readonly censors = new Set<unknown>();
  readonly #isNamed: ((key: string) => boolean) | undefined;
  readonly #patterns: RegExp[];
  readonly #kinds = new Map<string, KeyKind | null>();

  constructor({ keys, except, patterns = [], cards = true, mask = MASK }: SecretsOptions = {}) {
    this.mask = mask;
    this.cards = cards;
    this.suspectsAll = patterns.length > 0 || Boolean(keys?.length);
    this.isExcepted = keyTest(except);
    this.#isNamed = keyTest(keys);
    this.#patterns = patterns.map(
      (pattern) => new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`),
    );
  }

  #judge(key: string): KeyKind | undefined {
    if (this.isExcepted?.(key)) return undefined;
    if (this.#isNamed?.(key)) return 'named';
    return mayHoldSecret(key) ? kindOfKey(key.slice(-4 * LONGEST_KEY)) : undefined;
  }

  readonly kindOf = (key: string): KeyKind | undefined => {
    if (key.length > LONGEST_KEY) return this.#judge(key);
    let kind = this.#kinds.get(key);
    if (kind === undefined) {
      if (this.#kinds.size >= MOST_KEYS) this.#kinds.clear();
      kind = this.#judge(key) ?? null;
      // A copy, since a slice would keep the whole of a long text.
      this.#kinds.set(` ${key}`.slice(1), kind);
    }
    return kind ?? undefined;
  };

  #isSuspect(text: string): boolean {
    return this.#isNamed !== undefined || mayHoldSecret(text);
  }

  #kindOfName(value: unknown): KeyKind | undefined {
    return typeof value === 'string' &&
      value.length <= LONGEST_KEY &&
      this.#isSuspect(value) &&
      LOOKS_LIKE_NAME.test(value)
      ? this.kindOf(value)
      : undefined;
  }

  /** A text with its secrets masked. */
  text(text: string): string {
    let masked = this.#isSuspect(text)
      ? withoutPrivateParts(maskText(text, this), this.mask)
      : text;
    for (let i = 0; i < this.#patterns.length; i++)
      masked = masked.replace(this.#patterns[i] as RegExp, () => this.mask);
    return masked;
  }

  /** Leaves a text as it is from now on, because the user's own redaction has put it in a secret's place. */
  spare(censor: string): void {
    if (this.censors.size >= MOST_KEYS) this.censors.clear();
    this.censors.add(censor);
  }

  /** `false` if `hidesField` never says yes for this key. */
  watches(key: string): boolean {
    return this.kindOf(key) !== undefined || isValueKey(key) || isPrivatePart(key);
  }

  /** Whether a field is masked whole: for its key, or for a name that stands beside it in its holder. */
  hidesField(key: string, value: unknown, holder: Record<string, unknown>): boolean {
    const kind = this.kindOf(key);
    if (this.censors.size > 0 && this.censors.has(value)) return false;
    // Results of tests, as in `{ pass: 1200, fail: 0 }`.
    if (kind === 'password' && key === 'pass' && typeof value === 'number' && 'fail' in holder)
      return false;
    if (kind) return kind === 'named' || !isHarmlessValue(key, value);
    if (isPrivatePart(key)) return typeof holder.kty === 'string' && !this.isExcepted?.(key);
    if (!isValueKey(key) || this.isExcepted?.(key)) return false;
    return Object.keys(holder).some((other) => {
      const name = isNameKey(other) ? holder[other] : undefined;
      return this.#kindOfName(name) !== undefined && !isHarmlessValue(name as string, value);
    });
  }

  /** What stands in place of a list's item because of the one before it: a flag, or a header's name. */
  maskedItem(items: readonly unknown[], index: number): string | undefined {
    const name = index ? items[index - 1] : undefined;
    if (typeof name !== 'string') return undefined;
    const item = items[index];
    if (followsSignIn(items, index)) return this.mask;
    if (name[0] === '-')
      return typeof item === 'string' || typeof item === 'number'
        ? this.#maskedArgument(items, name, String(item))
        : undefined;
    const kind = index % 2 === 1 && items.length % 2 === 0 ? this.#kindOfName(name) : undefined;
    return kind && followsAsValue(name, kind, item, items) && !isHarmlessValue(name, item)
      ? this.mask
      : undefined;
  }

  #maskedArgument(items: readonly unknown[], flag: string, argument: string): string | undefined {
    if (argument.startsWith('--') || !LOOKS_LIKE_NAME.test(flag)) return undefined;
    if (isLoginFlag(flag)) {
      LOGIN.lastIndex = 0;
      const user = LOGIN.exec(argument)?.[0];
      return user === undefined ? undefined : this.text(user) + this.mask;
    }
    const [command = '', action] = items
      .slice(0, 2)
      .map((item) => (typeof item === 'string' ? item.slice(item.lastIndexOf('/') + 1) : ''));
    const short = PASSWORD_FLAGS.get(command) ?? PASSWORD_FLAGS.get(`${command} ${action}`);
    return flag === short || isSecretFlag(flag, this.kindOf) ? this.mask : undefined;
  }

  /** Whether a message ends in a secret's name, so that a bare value after it is that secret. */
  announces(msg: string): boolean {
    if (!this.#isSuspect(msg)) return false;
    const [, name = '', sign] = LAST_NAME.exec(msg.slice(-LONGEST_KEY - 4)) ?? [];
    // `fetched tokens` may be followed by a count.
    return this.kindOf(name) !== undefined && (sign !== undefined || !name.endsWith('s'));
  }
}
