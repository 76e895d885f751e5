import type { Filters } from '@emojilog/query';
import type { ReaderOptions } from '@emojilog/reader';
import type { Lines } from './store.js';

/** What a search needs. Plain data, since it goes to another thread. */
export interface Task {
  lines: Lines;
  options: ReaderOptions & { layout: { utc?: boolean } };
  filters: Filters;
  field: string;
}

export type Question =
  | { about: 'progress' }
  | { about: 'rows'; from: number; count: number }
  | { about: 'detail'; index: number };
