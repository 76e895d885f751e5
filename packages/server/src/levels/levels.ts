import {
  bitOf,
  EVERYTHING,
  type Fields,
  flushOutputs,
  gateOf,
  inline,
  isError,
  isOff,
  isRecord,
  LEVELS,
  Log,
  type Logger,
  located,
  merge,
  numberOfRank,
  rankOfName,
  sparseReporter,
  state,
  write,
} from '@emojilog/log/internal';
import { MASK } from '@emojilog/secrets';
import { type Level, levelTopics, toLevel } from '@emojilog/topics';
import { sortArguments } from './arguments.js';
import {
  censoredAsSeen,
  type Redaction,
  type RedactOption,
  redactionsOf,
  type Serializers,
  serialize,
  splitError,
} from './fields.js';
import { PINO_LEVELS, type PinoExtras, pinoPrototype } from './pino-base.js';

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

/** What `levels()` returns. It is also all that pino's own types ask of a logger. */
export interface FullLevelLogger<Custom extends string = never>
  extends LevelLogger,
    PinoExtras<Custom>,
    Record<'verbose' | 'http' | 'silly', LevelMethod> {
  // pino's types let a child have more levels than its parent. Ours has none, but has to pass for that.
  child<More extends string = never>(
    bindings: object | string,
    options?: ChildOptions & { customLevels?: Record<More, number> },
  ): FullLevelLogger<Custom | More> & Record<Custom | More, LevelMethod>;
}

/** What a child takes over from its parent. */
interface Inherited {
  parent: Levelled | undefined;
  serializers: Serializers;
  redactions: Redaction[];
  msgPrefix: string;
}

const reportFailure = sparseReporter();
const reportOptions = sparseReporter();
/** pino's options for a child that only `emojilog/pino` honours. */
const OTHER_OPTIONS = ['customLevels', 'formatters', 'hooks', 'mixin'];

class Levelled implements LevelLogger {
  readonly levels = PINO_LEVELS;
  readonly trace = this.#method('trace');
  readonly debug = this.#method('debug');
  readonly info = this.#method('info');
  readonly warn = this.#method('warn');
  readonly error = this.#method('error');
  readonly fatal = this.#method('fatal');
  /** The rank of the level that was set on this logger, if one was. */
  #ownLeast: number | undefined;
  #source: Log;
  readonly #own: Inherited;

  constructor(source: Log, inherited: Inherited) {
    this.#source = source;
    this.#own = inherited;
  }

  get verbose(): LevelMethod {
    return this.debug;
  }

  get http(): LevelMethod {
    return this.info;
  }

  get silly(): LevelMethod {
    return this.trace;
  }

  /** A child follows its parent until it gets a level of its own. */
  get #setLeast(): number | undefined {
    const { parent } = this.#own;
    return this.#ownLeast ?? (parent ? parent.#setLeast : undefined);
  }

  get #least(): number {
    if (this.#setLeast !== undefined) return this.#setLeast;
    const { ns, _gate: gate } = this.#source;
    const bits = gate === gateOf(null) ? EVERYTHING : (state.rules?.(ns) ?? EVERYTHING);
    const lowest = LEVELS.findIndex((level) => bits & bitOf(levelTopics[level], level));
    return lowest < 0 ? LEVELS.length : lowest;
  }

  get level(): string {
    return LEVELS[this.#least] ?? 'silent';
  }

  set level(name: string) {
    const before = [this.level, this.levelVal];
    this.#ownLeast = isOff(name) ? LEVELS.length : rankOfName(name);
    (this as Partial<PinoExtras>).emit?.(
      'level-change',
      this.level,
      this.levelVal,
      ...before,
      this,
    );
  }

  get levelVal(): number {
    return this.#least < LEVELS.length ? numberOfRank(this.#least) : Infinity;
  }

  get msgPrefix(): string | undefined {
    return this.#own.msgPrefix || undefined;
  }

  isLevelEnabled(name: string): boolean {
    const level = toLevel(name);
    if (!level) return false;
    const { open, allowed = open } = this.#source._gate;
    const least = this.#setLeast;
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
    const data = censoredAsSeen(serialize(fields, serializers), redactions);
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
      const sorted = sortArguments(args, (value) => censoredAsSeen(value, this.#own.redactions));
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
    const [first] = args;
    // winston's other form: `log({ level, message, …data })`.
    const named = args.length === 1 && isRecord(first) && !isError(first) && toLevel(first.level);
    if (named) {
      const { level: _level, message, ...data } = first;
      this.#write(named, Object.keys(data).length ? [message, data] : [message], this.log);
      return;
    }
    const level = args.length > 1 ? toLevel(first) : undefined;
    this.#write(level ?? 'info', level ? args.slice(1) : args, this.log);
  };

  silent(): void {}

  readonly child = (bindings: object | string, options?: ChildOptions): LevelLogger => {
    const { serializers, redactions, msgPrefix } = this.#own;
    const refused = OTHER_OPTIONS.filter((name) => (options as Fields | undefined)?.[name]);
    if (refused.length)
      reportOptions(`levels() cannot honour ${refused.join(', ')}: emojilog/pino does`);
    const isNamespace = typeof bindings === 'string';
    const child = new Levelled(isNamespace ? this.#source.child(bindings) : this.#source, {
      parent: this,
      serializers: options?.serializers ? { ...serializers, ...options.serializers } : serializers,
      redactions: options?.redact
        ? [...redactions, ...redactionsOf(options.redact, MASK)]
        : redactions,
      msgPrefix: msgPrefix + (options?.msgPrefix ?? ''),
    });
    if (options?.level) child.level = options.level;
    if (!isNamespace) child.setBindings(bindings);
    (this as Partial<PinoExtras>).onChild?.(child);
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
      censoredAsSeen(merge(data, serialize(merge(bindings), serializers)), redactions),
      gate,
    );
  }

  flush(done?: (error?: Error) => void): void {
    flushOutputs().then(() => done?.());
  }
}

Object.setPrototypeOf(
  Levelled.prototype,
  pinoPrototype<Levelled>((logger, name) =>
    name === 'stringify' ? inline : name === 'chindings' ? inline(logger.bindings()) : undefined,
  ),
);

/** Gives a logger pino's interface. Its six level methods work unbound. */
export function levels(log: Logger): FullLevelLogger {
  if (!(log as unknown as Log)?._gate)
    throw new TypeError("levels() takes a logger, as in levels(logger('app'))");
  return new Levelled(log as unknown as Log, {
    parent: undefined,
    serializers: {},
    redactions: [],
    msgPrefix: '',
  }) as unknown as FullLevelLogger;
}
