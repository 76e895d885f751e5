import type { LayoutOptions } from '@emojilog/format/text/layout';
import type { Named } from '../read/record.js';

export const FORMATS = ['fancy', 'basic', 'console', 'json'] as const;

/** What a run is to do. Plain data, so that a worker thread can be given the same. */
export interface Options {
  files: string[];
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
  topic?: string[];
  ns?: string[];
  level?: string;
  since?: number;
  until?: number;
  grep?: string[];
  ignoreCase?: boolean;
  invert?: boolean;
  where?: string[];
  context?: number;
  follow?: boolean;
  tail?: number;
  merge?: boolean;
  stats?: boolean;
  encoding?: string;
  maxLine: number;
  field?: Named;
  last?: number;
  sort?: boolean;
  /** `flags` are all the others that were given. */
  web?: { port: number; open: boolean; maxKept: number; flags: string[] };
}
