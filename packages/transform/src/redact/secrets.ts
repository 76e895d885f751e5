import type { Entry, Fields } from '@emojilog/log/core/entry';
import { put } from '@emojilog/log/value/normalize';
import { MASK } from '@emojilog/secrets';
import { hintsIn } from '@emojilog/secrets/hints';
import { remembering, secretKeyTest } from '@emojilog/secrets/keys';
import { maskText } from '@emojilog/secrets/text';
import { type Guide, rewrite } from '../rewrite.js';

export interface SecretsOptions {
  /** More keys to mask. A string matches in any case and spelling. */
  keys?: readonly (string | RegExp)[];
  /** More patterns to mask inside strings. */
  patterns?: readonly RegExp[];
  mask?: string;
}

/** Makes the function that masks well-known secrets anywhere in an entry. */
export function secretsStep({
  keys = [],
  patterns = [],
  mask = MASK,
}: SecretsOptions = {}): (entry: Entry) => Entry {
  const isSecret = remembering(secretKeyTest(keys));
  const isSecretName = remembering((name) => name === 'sig' || isSecret(name));
  const own = patterns.map(
    (pattern) => new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`),
  );
  // Many values recur, as a message or a method does. The last short ones that were harmless.
  const harmless = new Array<string>(64).fill('');
  function text(given: string): string {
    const isShort = given.length <= 24;
    const slot = (given.length * 7 + given.charCodeAt(0)) & 63;
    if (isShort && harmless[slot] === given) return given;
    const hints = hintsIn(given);
    let masked = hints === 0 ? given : maskText(given, isSecretName, mask, hints);
    for (let i = 0; i < own.length; i++) masked = masked.replace(own[i] as RegExp, () => mask);
    if (isShort && masked === given) harmless[slot] = given;
    return masked;
  }
  const guide: Guide = {
    step: (key) => (typeof key === 'string' && isSecret(key) ? mask : guide),
    text,
    swap: undefined,
  };

  return (entry) => {
    let copy = entry;
    for (const name in entry) {
      if (name === 'ts' || name === 'ns' || name === 'topic' || name === 'level') continue;
      const value = entry[name as keyof Entry];
      const masked =
        name !== 'data' && name !== 'msg' && isSecret(name)
          ? mask
          : typeof value === 'string'
            ? text(value)
            : rewrite(value, guide);
      if (masked === value) continue;
      if (copy === entry) copy = { ...entry };
      put(copy as unknown as Fields, name, masked);
    }
    return copy;
  };
}
