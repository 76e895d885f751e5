export { type BasicOptions, default as BasicFormat } from './basic.js';
export { default as ConsoleFormat } from './console.js';
export { default as FancyFormat, type FancyOptions } from './fancy.js';
export { default as JsonFormat, default as StringifyTransform, type JsonOptions } from './json.js';
export { default as ParseTransform } from './parse.js';
export { default as PatternFormat, type PatternOptions } from './pattern.js';
