import { type Level, levelTopics, toLevel } from '@emojilog/topics';
import { merge } from '../core/compose.js';
import { LEVELS, rankOfName } from '../core/entry.js';
import { bitOf, isOff } from '../core/filter-rules.js';
import type { Log, Logger } from '../core/logger.js';
import { state } from '../core/state.js';
import { locate, write } from '../core/write.js';
import { sparseReporter } from '../notices/report.js';
import { type Serializers, serialize, sortArguments } from './arguments.js';

type LevelMethod = (...args: unknown[]) => void;

/** A logger with levels, for code that expects one. */
export interface LevelLogger extends Record<Level, LevelMethod> {
  /** The lowest level that is written, or `'silent'`. Filter rules apply as well. */
  level: string;
  /** With a level's name first, as in `log('notice', 'text')`, that level; otherwise `info`. */
  log: LevelMethod;
  /** Writes nothing. pino has it, so its users call it. */
  silent: LevelMethod;
  /** With an object, a logger with more data. With a string, that of a child namespace. */
  child(bindings: object | string, options?: { level?: string; serializers?: object }): LevelLogger;
}

const reportFailure = sparseReporter();

function create(log: Log, initial: string, serializers: Serializers | undefined): LevelLogger {
  let least = 0;

  function emit(level: Level, args: unknown[], caller: LevelMethod): void {
    const topic = levelTopics[level];
    if (LEVELS.indexOf(level) < least || !(log._gate.open & bitOf(topic, level))) return;
    const src = state.locate ? locate(caller) : undefined;
    try {
      const { msg, data, error } = sortArguments(args, serializers);
      write(log, topic, level, src, msg, data, error);
    } catch (thrown) {
      reportFailure('could not read the arguments of a log call', thrown);
      write(
        log,
        topic,
        level,
        src,
        args.find((arg) => typeof arg === 'string') ?? null,
        undefined,
        thrown,
      );
    }
  }

  const methods = {} as Record<Level, LevelMethod>;
  for (const level of LEVELS) methods[level] = (...args) => emit(level, args, methods[level]);

  const levelled: LevelLogger = {
    ...methods,
    get level() {
      return LEVELS[least] ?? 'silent';
    },
    set level(name) {
      least = isOff(name) ? LEVELS.length : rankOfName(name);
    },
    log(...args) {
      const level = args.length > 1 ? toLevel(args[0]) : undefined;
      emit(level ?? 'info', level ? args.slice(1) : args, levelled.log);
    },
    silent() {},
    child(bindings, options) {
      const own = options?.serializers
        ? ({ ...serializers, ...options.serializers } as Serializers)
        : serializers;
      const source =
        typeof bindings === 'string'
          ? log.child(bindings)
          : log.with(serialize(merge(bindings), own));
      return create(source, options?.level || levelled.level, own);
    },
  };
  levelled.level = initial;
  return levelled;
}

/** Gives a logger `trace`, `debug`, `info`, `warn`, `error` and `fatal`. They work unbound. */
export function levels(log: Logger): LevelLogger {
  if (!(log as unknown as Log)?._gate)
    throw new TypeError("levels() takes a logger, as in levels(logger('app'))");
  return create(log as unknown as Log, 'trace', undefined);
}
