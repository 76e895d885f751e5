import { MASK } from '@emojilog/secrets';
import { hintsIn } from '@emojilog/secrets/hints';
import { remembering, secretKeyTest } from '@emojilog/secrets/keys';
import { maskText } from '@emojilog/secrets/text';
import { isRecord } from '../value/normalize.js';
import { snapshot } from '../value/snapshot.js';

const isSecret = remembering(secretKeyTest([]));
/** In a query string, some everyday words name secrets too. */
const isSecretParameter = remembering(secretKeyTest(['code', 'key', 'sig', 'sid', 'session']));

function decoded(text: string): string {
  try {
    return decodeURIComponent(text.replaceAll('+', ' '));
  } catch {
    return text;
  }
}

/** Masks a parameter whole if its name or its value, once decoded, gives it away. */
export function maskUrl(url: string): string {
  const hints = hintsIn(url);
  if (!hints) return url;
  const masked = url.replace(/([?&;#])([^?&;#=]+)=([^&#]*)/g, (parameter, lead, name, given) => {
    const value = decoded(given);
    const secret =
      decoded(name).split(/[[\]]/).some(isSecretParameter) ||
      maskText(value, isSecretParameter, MASK, hintsIn(value)) !== value;
    return secret ? `${lead}${name}=${MASK}` : parameter;
  });
  return maskText(masked, isSecret, MASK, hints);
}

function maskSeen(value: unknown): unknown {
  if (typeof value === 'string') return maskText(value, isSecret, MASK, hintsIn(value));
  if (Array.isArray(value)) return value.map(maskSeen);
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [key, isSecret(key) ? MASK : maskSeen(member)]),
  );
}

/** A copy of headers or a body without the well-known secrets. */
export const maskValue = (value: unknown): unknown => maskSeen(snapshot(value));
