import type { Display, Job, Question } from '@emojilog/runner';
import type { Pass } from '../protocol.js';
import type { Lines } from './store.js';

/** The log that is being explored. Plain data, since it goes to other threads. */
export interface Log {
  lines: Lines;
  reading: Job['reading'];
  display: Display;
  /** The names of its files. */
  sources: string[];
}

/** What one pass over the log has to do. */
export interface Task {
  log: Log;
  pass: Pass;
  job: Job;
  question: Question;
}

/** What a pass's thread is asked while it runs, and after that. */
export type Request =
  | { about: 'progress' }
  | { about: 'rows'; from: number; count: number; columns: string[] }
  | { about: 'export'; from: number; count: number; columns: string[]; format: 'csv' | 'ndjson' }
  | { about: 'lines'; positions: number[]; columns: string[] }
  | { about: 'detail'; index: number; place: string };
