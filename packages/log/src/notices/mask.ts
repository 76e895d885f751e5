import { kindOfKey, MASK, maskText } from '@emojilog/secrets';

/** A failure's message may quote anything, such as a database's URL. */
export const maskNotice = (text: string): string =>
  maskText(text, { kindOf: kindOfKey, mask: MASK, cards: true });
