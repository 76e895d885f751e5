import type { Filters, TableQuestion } from '@emojilog/query';
import type { ReaderOptions } from '@emojilog/reader';
import type { Pass } from '../protocol.js';
import type { Lines } from './store.js';

/** What a pass over the log needs. Plain data, since it goes to another thread. */
export interface Task {
  lines: Lines;
  options: ReaderOptions & { layout: { utc?: boolean } };
  pass: Pass;
  filters: Filters;
  /** Each for the pass that has a use for it. */
  why?: Filters;
  table?: TableQuestion;
  sort?: string;
}

export type Question =
  | { about: 'progress' }
  | { about: 'rows'; from: number; count: number; columns: string[] }
  | { about: 'export'; from: number; count: number; columns: string[]; format: 'csv' | 'ndjson' }
  | { about: 'detail'; index: number; place: string };
