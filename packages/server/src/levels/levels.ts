import {
  bitOf,
  EVERYTHING,
  type Fields,
  flushOutputs,
  gateOf,
  inline,
  isError,
  isOff,
  LEVELS,
  Log,
  type Logger,
  located,
  merge,
  rankOfName,
  sparseReporter,
  state,
  write,
} from '@emojilog/log/internal';
import { type Level, levelTopics, toLevel } from '@emojilog/topics';
import { sortArguments } from './arguments.js';
import {
  censored,
  type Redaction,
  type RedactOption,
  redactionsOf,
  type Serializers,
  serialize,
  splitError,
} from './fields.js';

type LevelMethod = (...args: unknown[]) => void;

interface ChildOptions {
  level?: string;
  serializers?: object;
  redact?: RedactOption;
  msgPrefix?: string;
}

/** A logger with levels, for code that expects one, such as Fastify and pino-http. */
export interface LevelLogger extends Record<Level, LevelMethod> {
  /** The lowest level that is written, or `'silent'`. Once set, it beats that of `setup()`, but no filter rule. */
  level: string;
  readonly levelVal: number;
  /** pino's numbers for the levels. */
  readonly levels: { values: Record<string, number>; labels: Record<number, string> };
  readonly msgPrefix: string | undefined;
  /** With a level's name first, as in `log('notice', 'text')`, that level; otherwise `info`. */
  log: LevelMethod;
  /** Writes nothing. pino has it, so its users call it. */
  silent: LevelMethod;
  /** With an object, a logger with more data. With a string, that of a child namespace. */
  child(bindings: object | string, options?: ChildOptions): LevelLogger;
  isLevelEnabled(level: string): boolean;
  bindings(): Record<string, unknown>;
  setBindings(bindings: object): void;
  flush(done?: (error?: Error) => void): void;
}

/** What a child takes over from its parent. */
interface Inherited {
  /** The rank of the level that was set, if one was. */
  least: number | undefined;
  serializers: Serializers;
  redactions: Redaction[];
  msgPrefix: string;
}

const numberOf = (rank: number): number => (rank + 1) * 10;
const PINO_LEVELS = {
  values: Object.fromEntries(LEVELS.map((level, rank) => [level, numberOf(rank)])),
  labels: Object.fromEntries(LEVELS.map((level, rank) => [numberOf(rank), level])),
};
const reportFailure = sparseReporter();

class Levelled implements LevelLogger {
  readonly levels = PINO_LEVELS;
  readonly trace = this.#method('trace');
  readonly debug = this.#method('debug');
  readonly info = this.#method('info');
  readonly warn = this.#method('warn');
  readonly error = this.#method('error');
  readonly fatal = this.#method('fatal');
  #source: Log;
  readonly #own: Inherited;

  constructor(source: Log, inherited: Inherited) {
    this.#source = source;
    this.#own = inherited;
  }

  get #least(): number {
    if (this.#own.least !== undefined) return this.#own.least;
    const { ns, _gate: gate } = this.#source;
    const bits = gate === gateOf(null) ? EVERYTHING : (state.rules?.(ns) ?? EVERYTHING);
    const lowest = LEVELS.findIndex((level) => bits & bitOf(levelTopics[level], level));
    return lowest < 0 ? LEVELS.length : lowest;
  }

  get level(): string {
    return LEVELS[this.#least] ?? 'silent';
  }

  set level(name: string) {
    this.#own.least = isOff(name) ? LEVELS.length : rankOfName(name);
  }

  get levelVal(): number {
    return this.#least < LEVELS.length ? numberOf(this.#least) : Infinity;
  }

  get msgPrefix(): string | undefined {
    return this.#own.msgPrefix || undefined;
  }

  isLevelEnabled(name: string): boolean {
    const level = toLevel(name);
    if (!level) return false;
    const { open, allowed = open } = this.#source._gate;
    const { least } = this.#own;
    const bit = bitOf(levelTopics[level], level);
    return least === undefined
      ? (open & bit) !== 0
      : LEVELS.indexOf(level) >= least && (allowed & bit) !== 0;
  }

  #method(level: Level): LevelMethod {
    const method: LevelMethod = (...args) => this.#write(level, args, method);
    return method;
  }

  /** The data and the error as the serializers and the redaction leave them. */
  #shape(given: Fields | undefined, thrown: unknown): { data: Fields | undefined; error: unknown } {
    const { serializers, redactions } = this.#own;
    const isErr = thrown !== undefined && !(given && 'err' in given);
    const fields = isErr ? merge(given, { err: thrown }) : given;
    if (!fields) return { data: undefined, error: undefined };
    const hasError = isErr || (thrown === undefined && isError(fields.err));
    const data = censored(serialize(fields, serializers), redactions);
    if (!hasError) return { data, error: thrown };
    const { error, rest } = splitError(data.err);
    if (rest === undefined) delete data.err;
    else data.err = rest;
    return { data: Object.keys(data).length ? data : undefined, error };
  }

  #write(level: Level, args: unknown[], caller: LevelMethod): void {
    if (!this.isLevelEnabled(level)) return;
    const kind = located({ topic: levelTopics[level], level }, caller);
    try {
      const sorted = sortArguments(args);
      const { data, error } = this.#shape(sorted.data, sorted.error);
      const msg = sorted.msg === undefined ? undefined : this.#own.msgPrefix + sorted.msg;
      write(this.#source, kind, msg, data, error);
    } catch (thrown) {
      reportFailure('could not read the arguments of a log call', thrown);
      write(
        this.#source,
        kind,
        args.find((arg) => typeof arg === 'string') ?? null,
        undefined,
        thrown,
      );
    }
  }

  readonly log: LevelMethod = (...args) => {
    const level = args.length > 1 ? toLevel(args[0]) : undefined;
    this.#write(level ?? 'info', level ? args.slice(1) : args, this.log);
  };

  silent(): void {}

  readonly child = (bindings: object | string, options?: ChildOptions): LevelLogger => {
    const { least, serializers, redactions, msgPrefix } = this.#own;
    const isNamespace = typeof bindings === 'string';
    const child = new Levelled(isNamespace ? this.#source.child(bindings) : this.#source, {
      least,
      serializers: options?.serializers ? { ...serializers, ...options.serializers } : serializers,
      redactions: options?.redact ? [...redactions, ...redactionsOf(options.redact)] : redactions,
      msgPrefix: msgPrefix + (options?.msgPrefix ?? ''),
    });
    if (options?.level) child.level = options.level;
    if (!isNamespace) child.setBindings(bindings);
    return child;
  };

  bindings(): Fields {
    return merge(this.#source.data);
  }

  setBindings(bindings: object): void {
    const { serializers, redactions } = this.#own;
    const { ns, data, _gate: gate } = this.#source;
    this.#source = new Log(
      ns,
      censored(merge(data, serialize(merge(bindings), serializers)), redactions),
      gate,
    );
  }

  flush(done?: (error?: Error) => void): void {
    flushOutputs().then(() => done?.());
  }
}

// With `customProps`, pino-http reads two of pino's private symbols, which only their names can find.
Object.setPrototypeOf(
  Levelled.prototype,
  new Proxy(
    {},
    {
      get(target, key, levelled: Levelled) {
        const name = typeof key === 'symbol' && key.description;
        if (name === 'pino.stringify') return inline;
        return name === 'pino.chindings'
          ? inline(levelled.bindings())
          : Reflect.get(target, key, levelled);
      },
    },
  ),
);

/** Gives a logger pino's interface. Its six level methods work unbound. */
export function levels(log: Logger): LevelLogger {
  if (!(log as unknown as Log)?._gate)
    throw new TypeError("levels() takes a logger, as in levels(logger('app'))");
  return new Levelled(log as unknown as Log, {
    least: undefined,
    serializers: {},
    redactions: [],
    msgPrefix: '',
  });
}
