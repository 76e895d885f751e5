import type { Entry } from '@emojilog/log';
import { type Fields, put } from '@emojilog/log/internal';
import {
  hintsIn,
  MASK,
  maskText,
  remembering,
  secretKeyTest,
} from '@emojilog/log/internal/secrets';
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
  function text(given: string): string {
    const hints = hintsIn(given);
    let masked = hints === 0 ? given : maskText(given, isSecretName, mask, hints);
    if (own.length === 0) return masked;
    for (const pattern of own) masked = masked.replace(pattern, () => mask);
    return masked;
  }
  const guide: Guide = {
    step: (key) => (typeof key === 'string' && isSecret(key) ? mask : guide),
    text,
    swap: undefined,
  };

  // Messages repeat, so the last one that had no secret is not searched again.
  let harmless = '';
  return (entry) => {
    let copy = entry;
    for (const name in entry) {
      if (name === 'ts' || name === 'ns' || name === 'topic' || name === 'level') continue;
      const value = entry[name as keyof Entry];
      if (name === 'msg' && value === harmless) continue;
      const masked =
        name !== 'data' && isSecret(name)
          ? mask
          : typeof value === 'string'
            ? text(value)
            : rewrite(value, guide);
      if (name === 'msg' && masked === value && typeof value === 'string') harmless = value;
      if (masked === value) continue;
      if (copy === entry) copy = { ...entry };
      put(copy as unknown as Fields, name, masked);
    }
    return copy;
  };
}
