/// <reference types="node" preserve="true" />

import { descriptorOf } from '@emojilog/delivery';
import { type Fields, host, report } from '@emojilog/log/internal';
import { type LevelMapping as Mapping, PINO_LEVELS, PINO_VERSION } from '../levels/pino-base.js';
import type { LogEvent as BrowserEvent } from './browser/options.js';
import { destination } from './destination.js';
import { createLogger } from './logger.js';
import { MultiStream } from './multistream.js';
import { stdSerializers } from './serializers.js';
import { refuseUnknownOptions } from './settings.js';
import { symbols } from './symbols.js';
import { stdTimeFunctions } from './time.js';
import { transport } from './transport/index.js';
import type * as Names from './type-names.js';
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
  if (options.transport && target !== undefined)
    report('pino() has a transport, so its second argument gets no lines');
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

export const levels: Mapping = PINO_LEVELS;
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

// Programs write pino's types both as `pino.Logger` and as `Logger`.
// biome-ignore format: a table
declare namespace pino {
  export type Logger<Custom extends string = never, Only extends boolean = boolean> = Types.PinoLogger<Custom, Only>;
  export type LoggerExtras<Custom extends string = never, Only extends boolean = boolean> = Omit<Types.PinoLogger<Custom, Only>, keyof BaseLogger>;
  export type LoggerOptions<Custom extends string = never, Only extends boolean = boolean> = Types.LoggerOptions<Custom, Only>;
  export type ChildLoggerOptions<Custom extends string = never> = Types.ChildLoggerOptions<Custom>;
  export type LevelChangeEventListener<Custom extends string = never, Only extends boolean = boolean> = Names.LevelChangeEventListener<Custom, Only>;
  export type BaseLogger = Types.BaseLogger;
  export type Bindings = Types.Bindings;
  export type DestinationStream = Types.DestinationStream;
  export type DestinationStreamWithMetadata = Names.DestinationStreamWithMetadata;
  export type Level = Types.PinoLevel;
  export type LevelMapping = Mapping;
  export type LevelOrString = Types.PinoLevel | (string & {});
  export type LevelWithSilent = Types.PinoLevel | 'silent';
  export type LevelWithSilentOrString = Types.LevelName;
  export type LogDescriptor = Types.Bindings;
  export type LogEvent = BrowserEvent;
  export type LogFn = Types.LogFn;
  export type LogFnFields = Record<never, never>;
  export type MultiStreamOptions = Types.MultiStreamOptions;
  export type MultiStreamRes<_Level = Level> = MultiStream;
  export type redactOptions = Names.RedactOptions;
  export type SerializedError = Names.SerializedError;
  export type SerializedRequest = Names.SerializedRequest;
  export type SerializedResponse = Names.SerializedResponse;
  export type SerializerFn = Types.SerializerFn;
  export type StreamEntry<_Level = Level> = Types.StreamEntry;
  export type TransportBaseOptions<Options = Bindings> = Names.TransportBaseOptions<Options>;
  export type TransportMultiOptions<Options = Bindings> = Names.TransportMultiOptions<Options>;
  export type TransportPipelineOptions<Options = Bindings> = Names.TransportPipelineOptions<Options>;
  export type TransportSingleOptions<Options = Bindings> = Names.TransportSingleOptions<Options>;
  export type TransportTargetOptions<Options = Bindings> = Types.TransportTarget<Options>;
  export type WriteFn = (entry: object) => void;
}

export type Logger<Custom extends string = never, Only extends boolean = boolean> = pino.Logger<
  Custom,
  Only
>;
export type LoggerExtras<
  Custom extends string = never,
  Only extends boolean = boolean,
> = pino.LoggerExtras<Custom, Only>;
export type LoggerOptions<
  Custom extends string = never,
  Only extends boolean = boolean,
> = pino.LoggerOptions<Custom, Only>;
export type ChildLoggerOptions<Custom extends string = never> = pino.ChildLoggerOptions<Custom>;
export type LevelChangeEventListener<
  Custom extends string = never,
  Only extends boolean = boolean,
> = pino.LevelChangeEventListener<Custom, Only>;
export type BaseLogger = pino.BaseLogger;
export type Bindings = pino.Bindings;
export type DestinationStream = pino.DestinationStream;
export type DestinationStreamWithMetadata = pino.DestinationStreamWithMetadata;
export type Level = pino.Level;
export type LevelMapping = pino.LevelMapping;
export type LevelOrString = pino.LevelOrString;
export type LevelWithSilent = pino.LevelWithSilent;
export type LevelWithSilentOrString = pino.LevelWithSilentOrString;
export type LogDescriptor = pino.LogDescriptor;
export type LogEvent = pino.LogEvent;
export type LogFn = pino.LogFn;
export type LogFnFields = pino.LogFnFields;
export type MultiStreamOptions = pino.MultiStreamOptions;
export type MultiStreamRes<_Level = Level> = pino.MultiStreamRes<_Level>;
export type redactOptions = pino.redactOptions;
export type SerializedError = pino.SerializedError;
export type SerializedRequest = pino.SerializedRequest;
export type SerializedResponse = pino.SerializedResponse;
export type SerializerFn = pino.SerializerFn;
export type StreamEntry<_Level = Level> = pino.StreamEntry<_Level>;
export type TransportBaseOptions<Options = Bindings> = pino.TransportBaseOptions<Options>;
export type TransportMultiOptions<Options = Bindings> = pino.TransportMultiOptions<Options>;
export type TransportPipelineOptions<Options = Bindings> = pino.TransportPipelineOptions<Options>;
export type TransportSingleOptions<Options = Bindings> = pino.TransportSingleOptions<Options>;
export type TransportTargetOptions<Options = Bindings> = pino.TransportTargetOptions<Options>;
export type WriteFn = pino.WriteFn;
export { destination, pino, stdSerializers, stdTimeFunctions, symbols, transport };
export default pino;
