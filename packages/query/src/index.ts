// What the other packages of this workspace may use. None of it is public.
export {
  allRows,
  type Batch,
  type Found,
  type Lookup,
  type MaskedBatch,
  NO_RANK,
  RecordBatch,
  type Rows,
  rowsFlagged,
  timeOrNaN,
} from './batch/batch.js';
export { Column, type FieldInfo } from './batch/column.js';
export { Slice } from './batch/slice.js';
export { columnsReader, csvLine } from './csv.js';
export { Diagnosis, type DiagnosisAnswer, type DiagnosisQuestion } from './diagnose/diagnosis.js';
export type { Diagnosed } from './diagnose/finding.js';
export type { Change, DiffAnswer } from './diff/changes.js';
export { Diff, type DiffQuestion, type DiffState } from './diff/diff.js';
export { countBelow } from './evidence.js';
export { type Dimension, dimensionOf, groupingOf, messageIn } from './field/dimension.js';
export { Field, valuesIn } from './field/field.js';
export { leavesOf, nameOf } from './field/leaves.js';
export { rootOf } from './field/paths.js';
export { OF_REQUESTS } from './field/use.js';
export { type CommonName, isCommonName, meaningOf, spellingsIn } from './field/vocabulary.js';
export { FieldList, type FieldSummary, type FieldsAnswer } from './field-list.js';
export type { Fold, Noticed } from './fold/fold.js';
export { LONGEST_KEY } from './fold/groups.js';
export { Listing, type ListingAnswer, type ListingQuestion } from './listing.js';
export { Join } from './requests/join.js';
export { LineFacts } from './requests/line-facts.js';
export type { Request } from './requests/request.js';
export { RequestBatch } from './requests/request-batch.js';
export { rejoined } from './requests/request-record.js';
export type { Grep } from './select/grep.js';
export { parseMoment } from './select/moment.js';
export {
  type Filters,
  FOUND,
  PASSES_BUT_FOR_SEARCH,
  SELECTED,
  Selection,
  type SelectionState,
} from './select/selection.js';
export { type SortKey, sortKeysOf } from './sort-key.js';
export { type Overview, Stats, type StatsAnswer, TIMINGS } from './stats.js';
export { parsePeriod } from './table/buckets.js';
export { Table, type TableAnswer, type TableColumn, type TableQuestion } from './table/table.js';
export { measurementOf } from './value/scalar.js';
export {
  counted,
  showCount,
  showFigure,
  showIso,
  showKey,
  showNumber,
  showShare,
} from './value/show.js';
export { isTimingKey, quantityOf } from './value/units.js';
export { groupTestOf, splitNames, testOf } from './where/write.js';
export type { Finding } from './why/causes.js';
export type { WhyQuestion } from './why/contrast.js';
export { Recount, Why, type WhyAnswer } from './why/why.js';
