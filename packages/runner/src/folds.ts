// Each kind of question, with its fold and its answer.

import {
  Diagnosis,
  type DiagnosisAnswer,
  Diff,
  type DiffAnswer,
  FieldList,
  type FieldsAnswer,
  type Fold,
  Listing,
  type ListingAnswer,
  Stats,
  type StatsAnswer,
  Table,
  type TableAnswer,
  Why,
  type WhyAnswer,
} from '@emojilog/query';
import type { Question } from './job.js';

export type Answer =
  | ({ kind: 'table' } & TableAnswer)
  | ({ kind: 'why' } & WhyAnswer)
  | ({ kind: 'list' } & ListingAnswer)
  | ({ kind: 'fields' } & FieldsAnswer)
  | ({ kind: 'diff' } & DiffAnswer)
  | ({ kind: 'diagnose'; commands?: string[] } & DiagnosisAnswer)
  | ({ kind: 'stats' } & StatsAnswer);

/** Throws a Failure if the question cannot be read. */
export function foldOf(question: Question): Fold<unknown, unknown> {
  if (question.kind === 'table') return new Table(question);
  if (question.kind === 'why') return new Why(question);
  if (question.kind === 'list') return new Listing(question);
  if (question.kind === 'fields') return new FieldList(question.top);
  if (question.kind === 'diagnose') return new Diagnosis(question);
  return question.kind === 'diff' ? new Diff(question) : new Stats();
}
