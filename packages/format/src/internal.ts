// What the other packages of this workspace may use. None of it is public.
export { decodeEncoded, type Encoded, encodeFlatLine, encodeMore } from './encode/flat.js';
export { Fragment } from './encode/fragment.js';
export { errorParts, headline } from './error-parts.js';
export {
  afterEncoding,
  beginEncoding,
  endEncoding,
  isEncoding,
  writePostponed,
} from './interruptions.js';
export { parse } from './parse.js';
export { schemaLine } from './schemas.js';
export { compilePattern } from './template/presets.js';
export { type Color, painter, wantsColor } from './text/color.js';
export { createLayout, ICONS, type LayoutOptions, STACK_STYLES, showField } from './text/layout.js';
export { basicStyle, fancyStyle, type Style } from './text/style.js';
export { dateAndTime, TIME_STYLES, timeFormatter, wallClock } from './text/time.js';
export { TextFormat, WRITE_OPTIONS, type WriteOptions } from './text-format.js';
