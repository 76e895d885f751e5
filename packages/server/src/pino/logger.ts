// A logger with pino's interface.

import { decodeEncoded, type Encoded } from '@emojilog/format/internal';
import type { Fields } from '@emojilog/log/internal';
import { type LevelMapping, pinoPrototype } from '../levels/pino-base.js';
import { isOn, methodFor, STEPS } from './call.js';
import { noticeDetachedCompanions } from './companions.js';
import { NO_BINDINGS, withBindings } from './line.js';
import { BOUND, MERGE_MIXIN, MIXIN, SETTINGS, type Self, STREAM, THRESHOLD } from './parts.js';
import { partByName, SEAM_PROPERTIES } from './seams.js';
import { derived, familyOf, type LoggerSettings, rootSettings } from './settings.js';
import { symbols } from './symbols.js';
import type {
  ChildLoggerOptions,
  DestinationHandle,
  DestinationStream,
  Formatters,
  LoggerOptions,
  PinoLogger,
} from './types.js';

/** As in pino, a child does not inherit this one. */
const FORMAT_BINDINGS = Symbol('formatter of bindings');
type WithFormatter = Self & { [FORMAT_BINDINGS]?: Formatters['bindings'] };

function addMethods(logger: Self, levels: Record<string, number>): void {
  for (const [label, level] of Object.entries(levels))
    Object.defineProperty(logger, label, {
      value: methodFor(label, level, logger),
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

const MEMBERS: ThisType<WithFormatter> & object = {
  get level(): string {
    return this.levels.labels[this[THRESHOLD]] ?? 'silent';
  },
  set level(level: string) {
    const number = numberOfLevel(level, this.levels);
    if (number === undefined)
      throw new Error(`unknown level ${typeof level === 'number' ? 'value' : ''}${level}`);
    const before = [this.level, this[THRESHOLD]];
    // Its methods have to go by its own level, also when they are called without it.
    if (!Object.hasOwn(this, THRESHOLD)) addMethods(this, this.levels.values);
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
    const child: WithFormatter = Object.create(this);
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
    const destination: Partial<DestinationHandle> = this[STREAM];
    if (destination.flush) destination.flush(done);
    else done();
  },
};

const PROTOTYPE: object = Object.create(pinoPrototype<Self>(partByName), {
  ...Object.getOwnPropertyDescriptors(MEMBERS),
  ...SEAM_PROPERTIES,
});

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
  const settings = rootSettings(familyOf(options));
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
    [STREAM]: destination,
    [MIXIN]: options.mixin,
    [MERGE_MIXIN]: options.mixinMergeStrategy,
    ...STEPS,
    // Sentry looks for these two among the logger's own keys.
    [symbols.messageKeySym]: family.messageKey,
    [symbols.errorKeySym]: family.errorKey,
    customLevels: options.customLevels ?? {},
    useOnlyCustomLevels: options.useOnlyCustomLevels === true,
    onChild: options.onChild ?? ((): void => {}),
  });
  if (base) logger.setBindings(base);
  addMethods(logger, levels.values);
  // This is how pino tells a transport what the lines look like.
  const config = { levels, messageKey: family.messageKey, errorKey: family.errorKey };
  (destination as Partial<DestinationHandle>).emit?.('message', { code: 'PINO_CONFIG', config });
  noticeDetachedCompanions(logger);
  return logger;
}
