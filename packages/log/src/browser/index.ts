import { topics } from '@emojilog/topics';
import type { Entry, Output } from '../core/entry.js';
import { within } from '../core/write.js';
import logger from '../index.js';
import { report } from '../notices/report.js';
import { escapeText } from '../value/escape.js';
import { inline } from '../value/inline.js';

export interface ConsoleOptions {
  /** `false` hides that part. */
  ts?: boolean;
  topic?: boolean;
  ns?: boolean;
  data?: boolean;
  stack?: boolean | string;
  /** `'ms'` adds milliseconds to the time. */
  time?: 'clock' | 'ms' | ((ts: number) => string);
  utc?: boolean;
  /** Takes the place of `console.log`. */
  log?: (...values: unknown[]) => void;
}

function timeOf(ts: number, { time, utc }: ConsoleOptions): string {
  if (typeof time === 'function') return time(ts);
  const date = new Date(ts);
  const iso = date.toISOString();
  const clock = utc ? iso.slice(-13, -5) : date.toTimeString().slice(0, 8);
  return time === 'ms' ? clock + iso.slice(-5, -1) : clock;
}

/** An output to the console that needs no streams. `data` stays live, so that it can be unfolded. */
export function consoleOutput(options: ConsoleOptions = {}): Output {
  const text = (value: unknown): string => escapeText(inline(value));
  const lines = (value: unknown): string => inline(value).split('\n').map(escapeText).join('\n  ');
  return {
    write({ ts, topic, ns, msg, data, stack, cause }: Entry): void {
      const head = [
        options.ts !== false && new Date(ts).getTime() >= 0 && timeOf(ts, options),
        options.topic !== false &&
          topic &&
          (Object.hasOwn(topics, topic) ? topics[topic] : text(topic)),
        options.ns !== false && ns && text(ns),
      ];
      // The console reads placeholders such as %c in its first argument.
      const values: unknown[] = [head.filter(Boolean).join(' ').replaceAll('%', '%%')];
      if (msg !== undefined) values.push(text(msg));
      if (options.data !== false && data !== undefined) {
        values.push(typeof data === 'string' ? text(data) : data);
      }
      if (options.stack !== false) {
        if (stack) values.push(lines(stack));
        if (cause) values.push(`\n  caused by ${lines(cause)}`);
      }
      // From inside, so that a console that is routed into the logger lets it pass.
      within(1, () => (options.log ?? console.log)(...values));
    },
  };
}

/** Takes the filter rules from localStorage, now and whenever another tab changes them. */
export function filterFromStorage(key = 'emojilog', fallback?: string): void {
  const apply = (): void => {
    try {
      logger.filter(localStorage.getItem(key) ?? fallback);
    } catch (error) {
      logger.filter(fallback);
      report(`ignored the rules in localStorage.${key}`, error);
    }
  };
  apply();
  addEventListener('storage', (event) => event.key === key && apply());
}
