import { kindOfKey } from '@emojilog/secrets/keys';
import { MASK } from '@emojilog/secrets/scan';
import { maskText } from '@emojilog/secrets/scanner';

/** A failure's message may quote anything, such as a database's URL. */
export const maskNotice = (text: string): string =>
  maskText(text, { kindOf: kindOfKey, mask: MASK, cards: true });
