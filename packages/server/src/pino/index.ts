/// <reference types="node" preserve="true" />

import { descriptorOf } from '@emojilog/delivery';
import { type Fields, host } from '@emojilog/log/internal';
import { type LevelMapping, PINO_LEVELS, PINO_VERSION } from '../levels/pino-base.js';
import { destination } from './destination.js';
import { createLogger } from './logger.js';
import { MultiStream } from './multistream.js';
import { stdSerializers } from './serializers.js';
import { METADATA, refuseUnknownOptions, SERIALIZERS } from './settings.js';
import { stdTimeFunctions } from './time.js';
import { transport } from './transport/index.js';
import type * as Types from './types.js';

type Target = Types.DestinationStream | string | number;

const isTarget = (value: unknown): value is Target =>
  typeof value === 'string' ||
  typeof value === 'number' ||
  typeof (value as Types.DestinationStream)?.write === 'function';

function streamFor(target: Target, sync: boolean | undefined): Types.DestinationStream {
  if (typeof target !== 'object') return destination({ dest: target, sync });
  const descriptor = descriptorOf(target);
  return descriptor ? destination({ dest: descriptor, sync }) : target;
}

/** Makes a logger with pino's interface, which writes pino's lines with well-known secrets masked. */
function pino<Custom extends string = never, OnlyCustom extends boolean = boolean>(
  optionsOrTarget?: Types.LoggerOptions<Custom, OnlyCustom> | Target,
  target?: Target,
): Types.PinoLogger<NoInfer<Custom>, OnlyCustom> {
  if (!host)
    throw new TypeError(
      'emojilog/pino needs Node, Bun or Deno: elsewhere, use levels() from emojilog/levels',
    );
  if (isTarget(optionsOrTarget)) return pino<Custom, OnlyCustom>({}, optionsOrTarget);
  const options = (optionsOrTarget ?? {}) as Types.LoggerOptions<string>;
  refuseUnknownOptions(options as Fields);
  if (isTarget(options.transport))
    throw new Error(
      'option.transport do not allow stream, please pass to option directly. e.g. pino(transport)',
    );
  const stream = options.transport
    ? transport({ levels: options.customLevels, ...options.transport })
    : streamFor(target ?? 1, options.sync);
  return createLogger(options, stream) as Types.PinoLogger<Custom, OnlyCustom>;
}

export function multistream(
  streams:
    | readonly (Types.StreamEntry | Types.DestinationStream)[]
    | Types.StreamEntry
    | Types.DestinationStream = [],
  options?: Types.MultiStreamOptions,
): MultiStream {
  return new MultiStream([streams].flat(), options);
}

/** Those of pino's symbols that its integrations read. */
export const symbols = {
  serializersSym: SERIALIZERS,
  needsMetadataGsym: METADATA,
  stringifySym: Symbol('pino.stringify'),
  chindingsSym: Symbol('pino.chindings'),
};
export const levels: LevelMapping = PINO_LEVELS;
export const version: string = PINO_VERSION;

// So that `require()` has them too.
pino.destination = destination as (
  options?: Types.DestinationOptions | string | number,
) => Types.DestinationHandle;
pino.transport = transport;
pino.multistream = multistream;
pino.stdSerializers = stdSerializers;
pino.stdTimeFunctions = stdTimeFunctions;
pino.symbols = symbols;
pino.levels = levels;
pino.version = version;
pino.pino = pino;
pino.default = pino;

declare namespace pino {
  export type Logger<
    Custom extends string = never,
    Only extends boolean = boolean,
  > = Types.PinoLogger<Custom, Only>;
  export type LoggerOptions<
    Custom extends string = never,
    Only extends boolean = boolean,
  > = Types.LoggerOptions<Custom, Only>;
  export type ChildLoggerOptions<Custom extends string = never> = Types.ChildLoggerOptions<Custom>;
  export type BaseLogger = Types.BaseLogger;
  export type Bindings = Types.Bindings;
  export type DestinationStream = Types.DestinationStream;
  export type Level = Types.PinoLevel;
  export type LevelWithSilent = Types.PinoLevel | 'silent';
  export type LogFn = Types.LogFn;
  export type SerializerFn = Types.SerializerFn;
  export type StreamEntry = Types.StreamEntry;
  export type TransportTargetOptions = Types.TransportTarget;
}

export type LevelWithSilent = pino.LevelWithSilent;
export type {
  BaseLogger,
  Bindings,
  ChildLoggerOptions,
  DestinationStream,
  LogFn,
  LoggerOptions,
  PinoLevel as Level,
  PinoLogger as Logger,
  SerializerFn,
  StreamEntry,
  TransportTarget as TransportTargetOptions,
} from './types.js';
export { destination, pino, stdSerializers, stdTimeFunctions, transport };
export default pino;
