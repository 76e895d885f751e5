import type { LayoutOptions } from '@emojilog/format/internal';
import type { Filters } from '@emojilog/query';
import type { InputOptions } from '@emojilog/reader';

export const FORMATS = ['fancy', 'basic', 'console', 'json', 'csv'] as const;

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
  /** Set by the run: all input has an end; and it is files, which can be read again. */
  hasEnd?: boolean;
  canReadTwice?: boolean;
  /** One of the flags below is given, so an answer is printed in place of entries. */
  asks?: boolean;
  stats?: boolean;
  fields?: boolean;
  by?: string[];
  measure?: string[];
  every?: number;
  top?: number;
  why?: string;
  diff?: string;

  last?: number;
  sort?: boolean;
  /** `flags` are all the others that were given. */
  web?: { port: number; open: boolean; maxKept: number; flags: string[] };
}
