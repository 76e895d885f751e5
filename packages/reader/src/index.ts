// What the other packages of this workspace may use. None of it is public.
export { complain, Failure, forFlag, holdNotices, reasonOf, tell, told } from './failure.js';
export { blocksOf } from './input/blocks.js';
export { open, readAt } from './input/bytes.js';
export { expandFolders, newLogsIn } from './input/folder.js';
export { Progress } from './input/progress.js';
export { Source, sourceNameOf } from './input/source.js';
export { isSeekable } from './input/tail.js';
export { openTemporary, writeAt } from './input/temporary.js';
export {
  type Found,
  foundIn,
  type Item,
  type Look,
  type Move,
  type Path,
  plainItem,
  type Reading,
  rankOf,
  timeOf,
  type WrittenTime,
} from './item.js';
export { jsonLine, PLACEHOLDER, stringify, textOrJson } from './json-line.js';
export { LineReader, wrappedIn } from './line.js';
export { memoize } from './memoize.js';
export type { InputOptions, ReaderOptions } from './options.js';
export { type Cursor, ItemQueue, tailOf } from './order/items.js';
export { Merge } from './order/merge.js';
export { Recent } from './order/recent.js';
export { Sorter } from './order/sort.js';
export { Reader } from './reader.js';
export { PARTS } from './record/dialects.js';
export { eachValue, valueAt, withTexts } from './record/fields.js';
export { wordsOf } from './record/names.js';
export type { Named } from './record/record.js';
export { errorIn } from './record/traces.js';
export { rawOf, seemsOtherCodePage, textOf } from './syntax/bytes.js';
export { exactNumber, JSON_NUMBER, parseObject } from './syntax/json.js';
export { bareValue, logfmtLine, pairsOf, parseLogfmt } from './syntax/logfmt.js';
export { withoutColor } from './text/color.js';
export { labelOf } from './text/prefix.js';
export { compileExtract, extractsSeen, TextReader } from './text/text-reader.js';
export { belowMs, parseTime, readTime } from './time/read.js';
export { LOCAL, UTC, zoneNamed } from './time/zone.js';
