// What the other packages of this workspace may use. None of it is public.
export { blocksOf } from './input/blocks.js';
export { bytesBetween, open, readAt } from './input/bytes.js';
export { filesAt, newLogsIn } from './input/folder.js';
export {
  type Block,
  InputSource,
  type Listener,
  type Source,
  sourceNameOf,
} from './input/source.js';
export { isSeekable } from './input/tail.js';
export { openTemporary, writeAt } from './input/temporary.js';
export { jsonLine, ownEntryOf, PLACEHOLDER, stringify, textOrJson } from './json-line.js';
export { type Hole, inMs } from './layout/layout.js';
export { holesOf, OwnLayout } from './layout/layouts.js';
export { LineReader, wrappedIn } from './line.js';
export {
  type Alias,
  type Conventions,
  type EntryParts,
  isEntry,
  isTextLine,
  type LogRecord,
  lineTextOf,
  type MaskedRecord,
  type Path,
  rankOf,
  recordOf,
  type TextLine,
  timeAliasOf,
  timeOf,
  valueAt,
  valueOfAlias,
} from './log-record.js';
export { lazy, memoize } from './memoize.js';
export {
  codeOf,
  Failure,
  forOption,
  INVALID_OPTION,
  type Notice,
  option,
  type Report,
  reasonOf,
  type Spelling,
  unreadable,
  worded,
} from './notices.js';
export type { InputOptions, ReaderOptions } from './options.js';
export type { Header, Origin, ReadRecord, ValueDependency } from './origin.js';
export { Reader } from './reader.js';
export { PARTS } from './record/dialects.js';
export { eachValue, withTexts } from './record/fields.js';
export { LEAST_FAILING_STATUS } from './record/levels.js';
export { wordsOf } from './record/names.js';
export type { FieldNames } from './record/record.js';
export { errorIn } from './record/traces.js';
export { rawOf, seemsOtherCodePage, textOf } from './syntax/bytes.js';
export { DEEPEST, exactNumber, JSON_NUMBER, parseObject } from './syntax/json.js';
export { BareDigits, bareValue, logfmtLine, pairsOf, parseLogfmt } from './syntax/logfmt.js';
export { type Table, valueOfCell } from './table/table.js';
export { withoutColor } from './text/color.js';
export { labelOf } from './text/prefix.js';
export { Stacks, standsAlone } from './text/stacks.js';
export { compileExtract, type TextReader } from './text/text-reader.js';
export { shownEntryOf, withoutTextLine, withTextLine } from './text/wrapped.js';
export { belowMs, parseTime, timeOfNumber } from './time/parse.js';
export { RepeatedHour } from './time/repeated-hour.js';
export { LOCAL, UTC, zoneNamed } from './time/zone.js';
