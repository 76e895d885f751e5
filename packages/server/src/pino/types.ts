// biome-ignore-all lint/suspicious/noExplicitAny: code that was written for pino passes and reads values without casts

import type { EventEmitter } from 'node:events';
import type { SecretsOptions } from '@emojilog/secrets';
import type { RedactOption } from '../levels/fields.js';
import type { LevelMapping, PinoExtras } from '../levels/pino-base.js';
import type { BrowserOptions } from './browser/options.js';

export type PinoLevel = 'fatal' | 'error' | 'warn' | 'info' | 'debug' | 'trace';
export type LevelName = PinoLevel | 'silent' | (string & {});
export type Bindings = Record<string, any>;
export type LogFn = (first?: unknown, ...rest: any[]) => void;
export type SerializerFn = (value: any) => any;

export interface Formatters {
  level?(label: string, number: number): object;
  bindings?(bindings: Bindings): object;
  log?(fields: Record<string, unknown>): object;
}

export interface ChildLoggerOptions<Custom extends string = never> {
  level?: LevelName | undefined;
  serializers?: Record<string, SerializerFn> | undefined;
  customLevels?: Record<Custom, number> | undefined;
  formatters?: Formatters | undefined;
  redact?: RedactOption | undefined;
  msgPrefix?: string | undefined;
}

export interface TransportTarget<Options = Record<string, any>> {
  target: string;
  options?: Options | undefined;
  level?: LevelName | undefined;
}

/** One of `target`, `targets` and `pipeline`. */
export interface TransportOptions extends Partial<TransportTarget> {
  targets?: readonly TransportOptions[] | undefined;
  pipeline?: readonly TransportTarget[] | undefined;
  levels?: Record<string, number> | undefined;
  dedupe?: boolean | undefined;
  sync?: boolean | undefined;
  /** Options of the thread that a third party's transport runs in. */
  worker?: object | undefined;
  caller?: string | string[] | undefined;
}

export interface LoggerOptions<Custom extends string = never, _OnlyCustom extends boolean = boolean>
  extends ChildLoggerOptions<Custom> {
  name?: string | undefined;
  enabled?: boolean | undefined;
  base?: Bindings | null | undefined;
  timestamp?: boolean | (() => string) | undefined;
  messageKey?: string | undefined;
  errorKey?: string | undefined;
  nestedKey?: string | null | undefined;
  mixin?(fields: any, level: number, logger: PinoLogger<Custom>): object;
  mixinMergeStrategy?(fields: any, mixedIn: any): object;
  useOnlyCustomLevels?: boolean | undefined;
  levelComparison?: 'ASC' | 'DESC' | ((current: number, expected: number) => boolean) | undefined;
  hooks?: {
    logMethod?(this: PinoLogger, args: Parameters<LogFn>, method: LogFn, level: number): void;
    streamWrite?(line: string): string;
  };
  crlf?: boolean | undefined;
  /** For the destination that is made when none is given: writes each line before its call returns. */
  sync?: boolean | undefined;
  depthLimit?: number | undefined;
  edgeLimit?: number | undefined;
  onChild?(child: PinoLogger<Custom>): void;
  transport?: TransportOptions | undefined;
  /** As in pino, it has no effect outside a browser. */
  browser?: BrowserOptions | object | undefined;
  /** Options for masking well-known secrets, or `false` to go without. */
  secrets?: SecretsOptions | false | undefined;
}

export interface BaseLogger extends Record<PinoLevel | 'silent', LogFn> {
  level: LevelName;
  readonly msgPrefix: string | undefined;
}

interface Members<Custom extends string> extends BaseLogger, PinoExtras<Custom> {
  levels: LevelMapping;
  levelVal: number;
  child<More extends string = never>(
    bindings: Bindings,
    options?: ChildLoggerOptions<More>,
  ): PinoLogger<Custom | More>;
  isLevelEnabled(level: LevelName): boolean;
  bindings(): Bindings;
  setBindings(bindings: Bindings): void;
  flush(done?: (error?: Error) => void): void;
}

export type PinoLogger<
  Custom extends string = never,
  _OnlyCustom extends boolean = boolean,
> = Members<Custom> & Record<Custom, LogFn>;

export interface DestinationStream {
  write(line: string): unknown;
}

/** What `destination()` and `transport()` return. */
export interface DestinationHandle extends DestinationStream, EventEmitter {
  flush(done?: (error?: Error) => void): void;
  flushSync(): void;
  reopen(path?: string): void;
  end(): void;
  ref(): void;
  unref(): void;
  destroy(): void;
}

export interface DestinationOptions {
  dest?: string | number | undefined;
  fd?: number | undefined;
  sync?: boolean | undefined;
  fsync?: boolean | undefined;
  append?: boolean | undefined;
  mode?: number | undefined;
  /** Folders are always made. */
  mkdir?: boolean | undefined;
  /** Lines never wait longer than a tick of the event loop, which is within what these three allow. */
  minLength?: number | undefined;
  maxWrite?: number | undefined;
  periodicFlush?: number | undefined;
  /** Lines are never dropped for it: they are written before that many bytes wait. */
  maxLength?: number | undefined;
  /** A full pipe is always waited for. */
  retryEAGAIN?: (error: Error, waiting: number, remaining: number) => boolean;
  contentMode?: 'utf8' | 'buffer' | undefined;
}

export interface StreamEntry {
  stream: DestinationStream;
  level?: LevelName | number | undefined;
  levelVal?: number | undefined;
}

export interface MultiStreamOptions {
  levels?: Record<string, number> | undefined;
  dedupe?: boolean | undefined;
}
