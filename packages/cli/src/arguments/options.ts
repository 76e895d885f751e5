import type { LayoutOptions } from '@emojilog/format/internal';
import type { Filters } from '@emojilog/query';
import type { InputOptions } from '@emojilog/reader';

export const FORMATS = ['fancy', 'basic', 'console', 'json'] as const;

/** What a run is to do. */
export interface Options extends InputOptions, Filters {
  files: string[];
  /** The folders that are followed, in which more files may come. */
  folders?: string[];
  format: (typeof FORMATS)[number];
  layout: LayoutOptions;
  color: boolean;
  /** Whether a person reads the output, who gets dates, highlights and a pager. */
  terminal: boolean;
  pager?: boolean;
  raw?: boolean;
  pattern?: string;
  map?: string;
  /** Show `pid`, `hostname` and `v` too. */
  all?: boolean;
  only?: string[];
  hide?: string[];
  redact?: string[];
  redactSecrets?: boolean;

  context?: number;

  merge?: boolean;
  stats?: boolean;

  last?: number;
  sort?: boolean;
  /** `flags` are all the others that were given. */
  web?: { port: number; open: boolean; maxKept: number; flags: string[] };
}
