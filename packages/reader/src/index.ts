// What the other packages of this workspace may use. None of it is public.
export { complain, Failure, forFlag, holdNotices, reasonOf, tell, told } from './failure.js';
export { blocksOf } from './input/blocks.js';
export { open, readAt } from './input/bytes.js';
export { expandFolders } from './input/folder.js';
export { Progress } from './input/progress.js';
export { Source, sourceNameOf } from './input/source.js';
export { isSeekable } from './input/tail.js';
export { openTemporary, writeAt } from './input/temporary.js';
export {
  type Found,
  type Item,
  type Look,
  type Move,
  type Path,
  plainItem,
  type Reading,
  rankOf,
  timeOf,
} from './item.js';
export { jsonLine, stringify, textOrJson } from './json-line.js';
export { labelOf } from './line.js';
export { memoize } from './memoize.js';
export type { InputOptions, ReaderOptions } from './options.js';
export { type Batch, itemsOf } from './order/items.js';
export { merged } from './order/merge.js';
export { Recent } from './order/recent.js';
export { Sorter } from './order/sort.js';
export { Reader } from './reader.js';
export { PARTS } from './record/dialects.js';
export { valueAt } from './record/fields.js';
export { wordsOf } from './record/names.js';
export type { Named } from './record/record.js';
export { errorIn } from './record/traces.js';
export { rawOf, seemsOtherCodePage, textOf } from './syntax/bytes.js';
export { exactNumber, JSON_NUMBER, parseObject } from './syntax/json.js';
export { bareValue, logfmtLine, pairsOf, parseLogfmt } from './syntax/logfmt.js';
export { withoutColor } from './text/color.js';
export { factsOf } from './text/header.js';
export { parseTime, readTime } from './time.js';
