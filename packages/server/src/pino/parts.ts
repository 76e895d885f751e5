// What a logger holds. As in pino, a child has its parent for a prototype, so that it follows that parent's
// level, mixin and stream until it gets its own.

import type { Encoded } from '@emojilog/format/internal';
import type { Fields } from '@emojilog/log/internal';
import type { LoggerSettings } from './settings.js';
import { symbols } from './symbols.js';
import type { DestinationStream, LoggerOptions, PinoLogger } from './types.js';

export const SETTINGS = Symbol('settings');
export const BOUND = Symbol('bindings');

// These are pino's, and a companion may replace what they hold.
/** The number of the lowest level that is written. */
export const THRESHOLD: unique symbol = symbols.levelValSym as never;
export const STREAM: unique symbol = symbols.streamSym as never;
export const MIXIN: unique symbol = symbols.mixinSym as never;
export const MERGE_MIXIN: unique symbol = symbols.mixinMergeStrategySym as never;
export const WRITE: unique symbol = symbols.writeSym as never;
export const AS_JSON: unique symbol = symbols.asJsonSym as never;

export type Self = PinoLogger & {
  [SETTINGS]: LoggerSettings;
  [BOUND]: Encoded;
  [THRESHOLD]: number;
  [STREAM]: DestinationStream;
  [MIXIN]: LoggerOptions['mixin'];
  [MERGE_MIXIN]: LoggerOptions['mixinMergeStrategy'];
  [WRITE](this: Self, given: Fields | null | undefined, msg: unknown, level: number): void;
  [AS_JSON](this: Self, fields: Fields, msg: unknown, level: number, time: string): string;
};
