import type { Fields } from '@emojilog/log/internal';

/** Where a value is kept. */
export interface Cell {
  holder: Fields;
  key: string;
}
