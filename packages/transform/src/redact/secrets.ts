import type { Entry } from '@emojilog/log';
import { type Guide, rewrite } from '../rewrite.js';
import { MASK } from './path.js';
import { secretKeyTest } from './secret-keys.js';
import { maskText } from './secret-text.js';

export interface SecretsOptions {
  /** More keys to mask. A string matches in any case and spelling. */
  keys?: readonly (string | RegExp)[];
  /** More patterns to mask inside strings. */
  patterns?: readonly RegExp[];
  mask?: string;
}

const MOST_KEYS = 4096;

/** Makes the function that masks well-known secrets anywhere in an entry. */
export function secretsStep({
  keys = [],
  patterns = [],
  mask = MASK,
}: SecretsOptions = {}): (entry: Entry) => Entry {
  const test = secretKeyTest(keys);
  const known = new Map<string, boolean>();
  function isSecret(key: string): boolean {
    let secret = known.get(key);
    if (secret === undefined) {
      secret = test(key);
      if (known.size >= MOST_KEYS) known.clear();
      if (key.length <= 64) known.set(key, secret);
    }
    return secret;
  }
  const own = patterns.map(
    (pattern) => new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`),
  );
  function text(given: string): string {
    let masked = maskText(given, isSecret, mask);
    for (const pattern of own) masked = masked.replace(pattern, () => mask);
    return masked;
  }
  const guide: Guide = { step: (key) => (isSecret(key) ? mask : guide), text, swap: undefined };

  return (entry) => {
    let copy = entry;
    for (const name in entry) {
      if (name === 'ts' || name === 'ns' || name === 'topic' || name === 'level') continue;
      const value = entry[name as keyof Entry];
      const masked = isSecret(name)
        ? mask
        : typeof value === 'string'
          ? text(value)
          : rewrite(value, guide);
      if (masked !== value) copy = { ...copy, [name]: masked };
    }
    return copy;
  };
}
