import type { FieldNames } from './record/record.js';

/** How lines become records. */
export interface ReaderOptions {
  maxLine: number;
  field?: FieldNames;
  /** The zone of times that name none. */
  zone?: string;
  /** Regular expressions whose named groups are fields of a text line. */
  extract?: string[];
  /** nginx's `log_format` or Apache's `LogFormat`. */
  layout?: string;
  /** The file's name, which its records get where several files are read together. */
  source?: string;
  /** Each line starts with its file's number among these, and a tab. */
  tagged?: string[];
}

/** How files are read. */
export interface InputOptions extends ReaderOptions {
  follow?: boolean;
  tail?: number;
  encoding?: string;
  threads?: number;
}
