import type { Options } from '../arguments/options.js';
import type { ReaderOptions } from '../read/reader.js';
import type { Filters } from '../select/selection.js';
import type { Lines } from './store.js';

/** What a search needs. Plain data, since it goes to another thread. */
export interface Task {
  lines: Lines;
  options: Options & ReaderOptions;
  filters: Filters;
  field: string;
}

export type Question =
  | { about: 'progress' }
  | { about: 'rows'; from: number; count: number }
  | { about: 'detail'; index: number };
