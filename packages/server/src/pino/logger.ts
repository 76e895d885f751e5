// A logger with pino's interface. As in pino, a child has its parent for a prototype, so that it
// follows that parent's level until it gets its own, and has its custom levels.

import { decodeEncoded, type Encoded } from '@emojilog/format/internal';
import { type Fields, isObject, report } from '@emojilog/log/internal';
import { censored } from '../levels/fields.js';
import { type LevelMapping, pinoPrototype } from '../levels/pino-base.js';
import { NO_BINDINGS, withBindings, writeLine } from './line.js';
import { printf } from './printf.js';
import { stdSerializers } from './serializers.js';
import { derived, familyOf, type LoggerSettings, rootSettings, SERIALIZERS } from './settings.js';
import { PlainText } from './text.js';
import type {
  ChildLoggerOptions,
  DestinationHandle,
  DestinationStream,
  Formatters,
  LogFn,
  LoggerOptions,
  PinoLogger,
} from './types.js';

const SETTINGS = Symbol('settings');
const BOUND = Symbol('bindings');
/** As in pino, a child does not inherit this one. */
const FORMAT_BINDINGS = Symbol('formatter of bindings');
/** The number of the lowest level that is written. */
const THRESHOLD = Symbol('threshold');

type Self = PinoLogger & {
  [SETTINGS]: LoggerSettings;
  [BOUND]: Encoded;
  [THRESHOLD]: number;
  [FORMAT_BINDINGS]: Formatters['bindings'];
};

const isOn = (logger: Self, level: number): boolean =>
  logger[THRESHOLD] !== Infinity && logger[SETTINGS].family.isEnabled(level, logger[THRESHOLD]);

function messageOfCall(
  format: unknown,
  args: unknown[],
  from: number,
  settings: LoggerSettings,
): unknown {
  const { msgPrefix, redactions, family } = settings;
  const text =
    msgPrefix === undefined || format === undefined || format === null
      ? format
      : msgPrefix + format;
  if (args.length <= from) return text;
  return printf(text, args.slice(from), (value) =>
    family.plain.stringify(censored(value, redactions)),
  );
}

/** A request, a response or an error in the place of the fields goes under its usual key. */
function fieldsIn(first: Fields, errorKey: string): Fields {
  if (first.method && first.headers && first.socket) return stdSerializers.mapHttpRequest(first);
  if (typeof first.setHeader === 'function') return stdSerializers.mapHttpResponse(first);
  return first instanceof Error ? { [errorKey]: first } : first;
}

function log(logger: Self, level: number, args: unknown[]): void {
  const settings = logger[SETTINGS];
  const { errorKey, messageKey, options } = settings.family;
  const first = args[0];
  // `null` and `undefined` hold the place of the fields, unless `null` is all that there is.
  const hasPlace =
    first === undefined || (typeof first === 'object' && (first !== null || args.length > 1));
  let fields = isObject(first) ? fieldsIn(first, errorKey) : undefined;
  let msg = hasPlace
    ? messageOfCall(args[1], args, 2, settings)
    : messageOfCall(first, args, 1, settings);
  if (msg === undefined && fields && fields[messageKey] === undefined && fields[errorKey])
    msg = (fields[errorKey] as Error).message;
  if (options.mixin) {
    const own = fields ?? {};
    const mixedIn = options.mixin(own, level, logger as never);
    fields = (
      options.mixinMergeStrategy
        ? options.mixinMergeStrategy(own, mixedIn)
        : Object.assign(mixedIn ?? {}, own)
    ) as Fields;
  }
  writeLine({ level, fields, msg }, logger[BOUND], settings, logger);
}

function methodFor(label: string, level: number): LogFn {
  function write(this: Self, ...args: unknown[]): void {
    log(this, level, args);
  }
  return function (this: Self, ...args) {
    if (!isOn(this, level)) return;
    const { options, destination } = this[SETTINGS].family;
    if (options.hooks?.logMethod) options.hooks.logMethod.call(this, args, write, level);
    else log(this, level, args);
    if (label === 'fatal') flushNow(destination);
  };
}

/** The program may be about to end, and a destination that cannot flush must not get in its way. */
function flushNow(destination: DestinationStream & { flushSync?(): void }): void {
  try {
    destination.flushSync?.();
  } catch (error) {
    report('could not flush after a fatal line', error);
  }
}

function addMethods(logger: Self, levels: Record<string, number>): void {
  for (const [label, level] of Object.entries(levels))
    Object.defineProperty(logger, label, {
      value: methodFor(label, level),
      writable: true,
      enumerable: true,
      configurable: true,
    });
}

/** The number of a level that is given by its number, or by its name in any letter case. */
function numberOfLevel(
  level: string | number,
  { values, labels }: LevelMapping,
): number | undefined {
  if (level === 'silent' || level === Infinity) return Infinity;
  if (typeof level === 'number') return labels[level] === undefined ? undefined : level;
  const name = [level, String(level).toLowerCase()].find((one) => Object.hasOwn(values, one));
  return name === undefined ? (/^silent$/i.test(level) ? Infinity : undefined) : values[name];
}

function refuseOverrides({ values, labels }: LevelMapping, custom: Record<string, number>): void {
  for (const [label, level] of Object.entries(custom)) {
    if (Object.hasOwn(values, label)) throw new Error('levels cannot be overridden');
    if (level in labels) throw new Error('pre-existing level values cannot be used for new levels');
  }
}

function bind(
  logger: Self,
  before: Encoded,
  fields: Fields,
  settings: LoggerSettings,
  format: Formatters['bindings'],
): void {
  logger[BOUND] = withBindings(
    before,
    (format ? (format(fields) ?? {}) : fields) as Fields,
    settings,
  );
}

const MEMBERS: ThisType<Self> & object = {
  get level(): string {
    return this.levels.labels[this[THRESHOLD]] ?? 'silent';
  },
  set level(level: string) {
    const number = numberOfLevel(level, this.levels);
    if (number === undefined)
      throw new Error(`unknown level ${typeof level === 'number' ? 'value' : ''}${level}`);
    const before = [this.level, this[THRESHOLD]];
    this[THRESHOLD] = number;
    this.emit('level-change', this.level, number, ...before, this);
  },
  get levelVal(): number {
    return this[THRESHOLD];
  },
  set levelVal(_level: number) {
    throw new Error('levelVal is read-only');
  },
  get levels(): LevelMapping {
    return this[SETTINGS].levels;
  },
  get msgPrefix(): string | undefined {
    return this[SETTINGS].msgPrefix;
  },
  get [SERIALIZERS](): object {
    return this[SETTINGS].serializers;
  },
  get [Symbol.toStringTag](): string {
    return 'Pino';
  },
  silent(): void {},
  isLevelEnabled(label: string): boolean {
    const { values } = this.levels;
    return Object.hasOwn(values, label) ? isOn(this, values[label] as number) : label === 'silent';
  },
  child(bindings: Fields, options?: ChildLoggerOptions<string>): Self {
    if (!bindings) throw new Error('missing bindings for child Pino');
    const child: Self = Object.create(this);
    const settings = options ? derived(this[SETTINGS], options) : this[SETTINGS];
    if (settings !== this[SETTINGS]) child[SETTINGS] = settings;
    if (options?.formatters?.bindings) child[FORMAT_BINDINGS] = options.formatters.bindings;
    bind(child, this[BOUND], bindings, settings, options?.formatters?.bindings);
    if (options?.customLevels) {
      refuseOverrides(this.levels, options.customLevels);
      addMethods(child, options.customLevels);
    }
    if (options?.level && options.level !== this.level) child.level = options.level;
    this.onChild(child);
    return child;
  },
  bindings(): Fields {
    const {
      pid: _pid,
      hostname: _hostname,
      ...fields
    } = JSON.parse(`{${decodeEncoded(this[BOUND]).slice(1)}}`);
    return fields;
  },
  setBindings(bindings: Fields): void {
    const format = Object.hasOwn(this, FORMAT_BINDINGS) ? this[FORMAT_BINDINGS] : undefined;
    bind(this, this[BOUND], bindings, this[SETTINGS], format);
  },
  flush(done: (error?: Error) => void = () => {}): void {
    if (typeof done !== 'function') throw new Error('callback must be a function');
    const destination: Partial<DestinationHandle> = this[SETTINGS].family.destination;
    if (destination.flush) destination.flush(done);
    else done();
  },
};

const PROTOTYPE: object = Object.create(
  pinoPrototype<Self>({
    stringify: new PlainText(undefined, 5, 100).stringify,
    boundText: (logger) => decodeEncoded(logger[BOUND]),
  }),
  Object.getOwnPropertyDescriptors(MEMBERS),
);

function baseOf(options: LoggerOptions<string>): Fields | undefined {
  const { base, name } = options;
  if (base === null) return undefined;
  const usual = { pid: process.pid, hostname: process.getBuiltinModule('node:os').hostname() };
  return { ...('base' in options ? base : usual), ...(name !== undefined && { name }) };
}

export function createLogger(
  options: LoggerOptions<string>,
  destination: DestinationStream,
): PinoLogger {
  const settings = rootSettings(familyOf(options, destination));
  const { levels, family } = settings;
  const level = options.enabled === false ? 'silent' : (options.level ?? 'info');
  const threshold = numberOfLevel(level, levels);
  if (threshold === undefined)
    throw new Error(`default level:${level} must be included in custom levels`);
  const base = baseOf(options);
  const logger: Self = Object.assign(Object.create(PROTOTYPE), {
    [SETTINGS]: settings,
    [BOUND]: NO_BINDINGS,
    [FORMAT_BINDINGS]: options.formatters?.bindings,
    [THRESHOLD]: threshold,
    customLevels: options.customLevels ?? {},
    useOnlyCustomLevels: options.useOnlyCustomLevels === true,
    onChild: options.onChild ?? ((): void => {}),
  });
  if (base) logger.setBindings(base);
  addMethods(logger, levels.values);
  // This is how pino tells a transport what the lines look like.
  const config = { levels, messageKey: family.messageKey, errorKey: family.errorKey };
  (destination as Partial<DestinationHandle>).emit?.('message', { code: 'PINO_CONFIG', config });
  return logger;
}
