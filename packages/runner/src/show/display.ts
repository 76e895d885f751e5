import type { LayoutOptions } from '@emojilog/format/internal';

export const FORMATS = ['fancy', 'basic', 'console', 'json', 'csv'] as const;

/** How entries become text. */
export interface Display {
  format: (typeof FORMATS)[number];
  layout: LayoutOptions;
  color: boolean;
  /** A person reads it, who gets dates and highlights, and whose terminal must not get any controls. */
  isTerminal: boolean;
  /** A template, in place of the format. */
  pattern?: string;
  /** The input's own lines. `tagged` starts each with the number of its file and a tab, for the explorer. */
  raw?: 'plain' | 'tagged';
  /** Shows `pid`, `hostname` and the like too. */
  all?: boolean;
}
