// What the other packages of this workspace may use. None of it is public.
export { errorParts, headline } from './error-parts.js';
export { parse } from './parse.js';
export { compilePattern } from './template/presets.js';
export { type Color, painter, wantsColor } from './text/color.js';
export { createLayout, ICONS, type LayoutOptions, STACK_STYLES, showField } from './text/layout.js';
export { basicStyle, fancyStyle, type Style } from './text/style.js';
export { dateAndTime, TIME_STYLES, timeFormatter, wallClock } from './text/time.js';
export { TextFormat, WRITE_OPTIONS, type WriteOptions } from './text-format.js';
