import type { Entry } from '@emojilog/log/core/entry';

/** An entry as it was found: any part may be missing, or of another type than it should be. */
export type Found = Partial<Entry>;

/** One thing read from a log: an entry, or a plain line. */
export interface Item {
  entry: Found | undefined;
  /** A plain line; or what stood before the entry on its line. */
  text: string;
  /** Written by another logger. */
  foreign: boolean;
  /** The file, where several are merged. */
  source?: string;
}

export const plainItem = (text: string): Item => ({ entry: undefined, text, foreign: false });
