import { type Logger, state } from '@emojilog/log/internal';
import { levels } from './levels.js';

export { type LevelLogger, levels } from './levels.js';

const CONSOLE_LEVELS = {
  debug: 'debug',
  log: 'info',
  info: 'info',
  warn: 'warn',
  error: 'error',
} as const;

/** Turns the global console's calls into entries. Returns the function that undoes it. */
export function routeConsole(log: Logger): () => void {
  const levelled = levels(log);
  const undo = Object.entries(CONSOLE_LEVELS).map(([name, level]) => {
    const method = name as keyof typeof CONSOLE_LEVELS;
    const original = console[method];
    // What an output prints itself must reach the real console, and so must all if there is none.
    console[method] = (...args) =>
      state.depth || !state.outlet ? original.apply(console, args) : levelled[level](...args);
    return () => {
      console[method] = original;
    };
  });
  return () => {
    for (const restore of undo) restore();
  };
}

/** Logs uncaught exceptions and rejections as `fatal`. Node still prints them and exits as it would. */
export function logUncaught(log: Logger): () => void {
  const { fatal } = levels(log.unfiltered());
  const listener = (error: unknown, origin: string): void =>
    fatal(origin === 'unhandledRejection' ? 'unhandled rejection' : 'uncaught exception', error);
  process.on('uncaughtExceptionMonitor', listener);
  return () => void process.off('uncaughtExceptionMonitor', listener);
}
