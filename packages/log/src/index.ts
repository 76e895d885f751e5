import type { Output } from './core/entry.js';
import { stack } from './core/error.js';
import { gateOf, setRules } from './core/gates.js';
import { Log, type Logger, loggerOf, type Namespace } from './core/logger.js';
import { defaults, type Limits, state } from './core/state.js';
import { sparseReporter } from './notices/report.js';
import { flushOutputs, setOutput } from './output/current.js';
import { isObject } from './value/normalize.js';

const reportOptions = sparseReporter();

/** The one logger of a namespace. A later call returns the same instance and replaces its data. */
function logger(ns: Namespace, data?: object | null): Logger {
  if (!isObject(ns)) return loggerOf(String(ns), data) as unknown as Logger;
  reportOptions('logger() takes a namespace: options are for setup() from emojilog/sink');
  const { name = 'app' } = ns as { name?: unknown };
  return new Log(String(name), undefined, gateOf(String(name))) as unknown as Logger;
}

/** Sets the output and returns it. `null` unsets it. */
logger.pipe = <T extends Output | null>(output: T): T => {
  setOutput(output);
  return output;
};

logger.flush = flushOutputs;
logger.stack = stack;

/** Whether an output is set. */
logger.hasStream = (): boolean => state.outlet !== null;

/** Chooses which entries are made at all, as in `'*=info, db*=debug'`. `null` allows all. */
logger.filter = (rules: string | null | undefined): void => {
  setRules(rules);
};

/** Changes the limits that are given. */
logger.limits = (limits: Partial<Limits>): void => {
  for (const [name, value] of Object.entries(limits)) {
    if (!(name in state.limits && value >= 1)) {
      throw new TypeError(`Bad limit ${name}=${value}: set depth, bytes or queue to 1 or more`);
    }
  }
  Object.assign(state.limits, limits);
};

/** Adds the caller's file, line and function to every entry, as `src`. */
logger.locate = (on = true): void => {
  state.locate = on;
};

/** Takes failures of logging itself in place of stderr. A throw from here crashes the app. */
logger.onError = (handler: ((error: Error) => void) | null): void => {
  state.onError = handler;
};

/** Forgets the output, the loggers and every setting. */
logger.reset = (): void => {
  logger.pipe(null);
  Object.assign(state, defaults(), { dropped: 0 });
};

export type { Level, Topic } from '@emojilog/topics';
export type { Entry, Output } from './core/entry.js';
export type { Logger } from './core/logger.js';

// So that `const { logger } = require('emojilog')` works too.
logger.logger = logger;

export { logger };
export default logger;
