import type { Named } from './record/record.js';

/** How lines become items. */
export interface ReaderOptions {
  maxLine: number;
  field?: Named;
  /** Each line starts with its file's number among these, and a tab. */
  tagged?: string[];
}

/** How files are read. */
export interface InputOptions extends ReaderOptions {
  follow?: boolean;
  tail?: number;
  encoding?: string;
}
