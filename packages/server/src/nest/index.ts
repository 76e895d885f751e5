import logger from '@emojilog/log';
import {
  bitOf,
  gateOf,
  isError,
  type Log,
  type Logger,
  type Namespace,
  write,
} from '@emojilog/log/internal';
import { type Level, levelTopics } from '@emojilog/topics';
import { sortArguments } from '../levels/arguments.js';
import { failCurrentRequest } from '../request/entry.js';

type NestMethod = (message: unknown, ...rest: unknown[]) => void;

/** NestJS's six levels, as ours. */
const NEST_LEVELS = {
  verbose: 'trace',
  debug: 'debug',
  log: 'info',
  warn: 'warn',
  error: 'error',
  fatal: 'fatal',
} as const;
type NestLevel = keyof typeof NEST_LEVELS;

/** What NestJS calls a `LoggerService`. */
export interface NestLogger extends Record<NestLevel, NestMethod> {
  setLogLevels(levels: NestLevel[]): void;
}

const isStack = (value: unknown): value is string =>
  typeof value === 'string' && /\n\s+at .+/.test(value);

/** For `NestFactory.create(AppModule, { logger })`. A context becomes a child namespace. */
export function nestLogger(log: Logger = logger('nest' as Namespace)): NestLogger {
  let wanted: string[] = Object.keys(NEST_LEVELS);
  const { ns, _gate: gate } = log as unknown as Log;
  if (!gate) throw new TypeError("nestLogger() takes a logger, as in nestLogger(logger('app'))");

  function writeCall(level: Level, args: unknown[]): void {
    // Nest adds the context last, and holds the place of a missing stack with `undefined`.
    const last = args.at(-1);
    const hasContext = args.length > 1 && typeof last === 'string' && !isStack(last);
    const name = hasContext ? `${ns} ${last}` : ns;
    // This is how Nest tells of an error that a handler threw.
    if (last === 'ExceptionsHandler')
      failCurrentRequest(args.find((arg) => isError(arg) || isStack(arg)) ?? args[0]);
    const topic = levelTopics[level];
    if (!((hasContext && gate !== gateOf(null) ? gateOf(name) : gate).open & bitOf(topic, level)))
      return;
    const given = (hasContext ? args.slice(0, -1) : args).filter((arg) => arg !== undefined);
    const trace = given.find(isStack);
    const { msg, data, error } = sortArguments(given.filter((arg) => arg !== trace));
    write({ ns: name, data: log.data }, { topic, level }, msg, data, error ?? trace);
  }

  const methods = Object.entries(NEST_LEVELS).map(([name, level]) => [
    name,
    (...args: unknown[]) => void (wanted.includes(name) && writeCall(level, args)),
  ]);
  return {
    ...Object.fromEntries(methods),
    setLogLevels(levels) {
      // As in Nest, the most severe one that is named brings all above it.
      const order = Object.keys(NEST_LEVELS);
      const highest = Math.max(...levels.map((level) => order.indexOf(level)));
      wanted = levels.length ? [...levels, ...order.slice(highest)] : [];
    },
  };
}
