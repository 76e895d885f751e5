// What the sinks and the CLI share with the formats. Outside the contract.

export { Fragment, writeFragment } from './encode/fragment.js';
export { writeAscii } from './encode/primitives.js';
export { errorParts } from './schemas.js';
export { Batch } from './stream/batch.js';
export { TextFormat, type WriteOptions } from './stream/text-format.js';
export { compilePattern } from './template/presets.js';
export * from './text/color.js';
export * from './text/layout.js';
export * from './text/style.js';
export * from './text/time.js';
export * from './text/units.js';
