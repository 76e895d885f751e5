// What the runner is asked to do. It is plain data, so that it can go to other threads.

import type {
  DiagnosisQuestion,
  DiffQuestion,
  Filters,
  ListingQuestion,
  TableQuestion,
  WhyQuestion,
} from '@emojilog/query';
import type { InputOptions, Listener } from '@emojilog/reader';

/** What is masked, left out or rewritten before anything is shown or counted. */
export interface Edits {
  redact?: string[];
  redactSecrets?: boolean;
  hide?: string[];
  only?: string[];
  /** A source map, or a folder of them. */
  map?: string;
}

export interface Order {
  /** Several files are interleaved by time. */
  merge?: boolean;
  /** So are the entries within a file. */
  sort?: boolean;
  /** Only so many of the last matches are wanted. */
  last?: number;
  /** So many lines around each match are wanted too. */
  context?: number;
  /** The lines of each request become one entry. */
  requests?: boolean;
  /** For a diagnosis: so does each line of no request. */
  keepsStrays?: boolean;
  /** The selected requests give their own lines. */
  withLines?: boolean;
  /** The entries are ordered by this field, the largest first, and only the first `top` are wanted. */
  sortBy?: string;
  top?: number;
}

/** Which entries are wanted, and in what form. */
export interface Job {
  reading: InputOptions;
  filters: Filters;
  edits: Edits;
  order: Order;
}

export type Question =
  | ({ kind: 'table' } & TableQuestion)
  | ({ kind: 'why' } & WhyQuestion)
  | ({ kind: 'list' } & ListingQuestion)
  | { kind: 'fields'; top?: number }
  | ({ kind: 'diff' } & DiffQuestion)
  | ({ kind: 'diagnose' } & DiagnosisQuestion)
  | { kind: 'stats' };

/** Whoever runs a job: the command, the page's server, or a program. */
export interface Host extends Listener {
  /** Runs the work on one block, so that it can be broken off. */
  guard?(work: () => void): void;
  /** The scanner's module, to use from the first line on; or `null` for the plain path alone. */
  module?: WebAssembly.Module | null;
  /** The size of the ranges that a large file is cut into. */
  rangeSize?: number;
  /** Is told, for each input, how many of its lines the scanner has matched with a shape. */
  matched?(lines: number): void;
}

const isSet = (value: unknown): boolean => value !== undefined && value !== false;

/** Whether a job gives every line of its input as it is. Any option that it does not know of counts as a change. */
export function changesNothing({ reading, filters, edits, order }: Job): boolean {
  const { ignoreCase: _ignoreCase, utc: _utc, ...tests } = filters;
  const { merge: _merge, ...reordering } = order;
  return !Object.values({ ...tests, ...edits, ...reordering, tail: reading.tail }).some(isSet);
}
