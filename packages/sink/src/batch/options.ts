import { checkCount, LONGEST_TIMER, parseDuration, parseSize } from '@emojilog/log/internal';

/** Times are milliseconds or texts such as `'5s'`; sizes are bytes or texts such as `'1MB'`. */
export interface BatchOptions {
  /** The most entries in a batch. 500 by default. */
  size?: number;
  /** The most JSON in a batch. 1 MB by default. */
  maxSize?: number | string;
  /** The longest that an entry waits for its batch to fill. 1 s by default. */
  interval?: number | string;
  /** After this long, a write counts as failed and its signal is aborted. 10 s by default. */
  timeout?: number | string;
  /** How often a batch is tried again before it is dropped. Without end by default. */
  retries?: number;
  /** The wait before the first retry, 100 ms by default. It doubles up to `maxBackoff`, 5 s. */
  backoff?: number | string;
  maxBackoff?: number | string;
  /** How much may wait. Past it, routine entries are dropped first. 32 MB by default. */
  maxQueue?: number | string;
  /** How long the end of the process waits for a target that takes nothing. 10 s by default. */
  linger?: number | string;
}

export const BATCH_OPTIONS =
  'size maxSize interval timeout retries backoff maxBackoff maxQueue linger';

export type Settings = Record<keyof BatchOptions, number>;

export function settingsOf(options: BatchOptions): Settings {
  const time = (name: keyof BatchOptions, usual: number): number =>
    Math.min(parseDuration(name, options[name] ?? usual), LONGEST_TIMER);
  return {
    size: checkCount('size', options.size ?? 500),
    maxSize: parseSize('maxSize', options.maxSize ?? '1MB'),
    interval: time('interval', 1000),
    timeout: time('timeout', 10_000),
    retries: checkCount('retries', options.retries ?? Infinity, 0),
    backoff: time('backoff', 100),
    maxBackoff: time('maxBackoff', 5000),
    maxQueue: parseSize('maxQueue', options.maxQueue ?? '32MB'),
    linger: time('linger', 10_000),
  };
}
