import type { Named } from './record/record.js';

/** How lines become items. */
export interface ReaderOptions {
  maxLine: number;
  field?: Named;
  /** The zone of times that name none. */
  zone?: string;
  /** Regular expressions whose named groups are fields of a text line. */
  extract?: string[];
  /** The file's name, which its items get where several are shown together. */
  source?: string;
  /** Each line starts with its file's number among these, and a tab. */
  tagged?: string[];
}

/** How files are read. */
export interface InputOptions extends ReaderOptions {
  follow?: boolean;
  tail?: number;
  encoding?: string;
}
