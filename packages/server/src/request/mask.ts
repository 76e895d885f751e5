import { isRecord, snapshot } from '@emojilog/log/internal';
import { MASK, Masker, mayHoldSecret, QUERY_NAMES } from '@emojilog/secrets';

const masker = new Masker();

function decoded(text: string): string {
  try {
    return decodeURIComponent(text.replaceAll('+', ' '));
  } catch {
    return text;
  }
}

/** Masks a parameter whole if its name or its value, once decoded, gives it away. */
export function maskUrl(url: string): string {
  if (!url.includes('%') && !mayHoldSecret(url)) return url;
  const masked = url.replace(/([?&;#])([^?&;#=]+)=([^&#]*)/g, (parameter, lead, name, given) => {
    const value = decoded(given);
    const isSecretName = (part: string): boolean =>
      QUERY_NAMES.has(part.toLowerCase()) || masker.hidesField(part, value, {});
    const isSecret =
      decoded(name).split(/[[\]]/).some(isSecretName) || masker.text(value) !== value;
    return isSecret ? `${lead}${name}=${MASK}` : parameter;
  });
  return masker.text(masked);
}

function maskSnapshot(value: unknown): unknown {
  if (typeof value === 'string')
    return /^(\/|https?:)/.test(value) ? maskUrl(value) : masker.text(value);
  if (Array.isArray(value))
    return value.map((item, i) => masker.maskedItem(value, i) ?? maskSnapshot(item));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [
      key,
      masker.hidesField(key, member, value) ? MASK : maskSnapshot(member),
    ]),
  );
}

/** A copy of headers or a body without the well-known secrets. */
export const maskValue = (value: unknown): unknown => maskSnapshot(snapshot(value));
