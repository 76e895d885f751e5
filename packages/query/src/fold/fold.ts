import type { Notice } from '@emojilog/reader';
import type { MaskedBatch, Rows } from '../batch/batch.js';

/**
 * A question. Its state is plain data, so that parts of a log can be folded apart, also in other
 * threads, and then merged in their order.
 */
export interface Fold<State, Answer> {
  /** The names of the fields that it asks about. */
  readonly fieldNames: readonly string[];
  /** Its rows include the lines of stacks, and not only the entries that they belong to. */
  readonly readsStacks?: boolean;
  /** Its answer may depend on which values of a batch share a code, so each part must be read from the same state. */
  readonly dependsOnBatches?: boolean;
  /** From the state of a log's first part, and that part's share of the log: what may spare the other parts work. */
  hintFrom?(first: State, share: number): unknown;
  empty(hint?: unknown): State;
  add(state: State, batch: MaskedBatch, rows: Rows): void;
  /** It may change both states. A fold without it is given the whole log in one go. */
  merge?(earlier: State, later: State): State;
  /** It leaves the state as it is, so that more can be added. */
  finish(state: State): Answer;
}

export interface Noticed {
  notices: Notice[];
}
