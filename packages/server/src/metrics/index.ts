import { checkCount, type Logger, parseDuration } from '@emojilog/log/internal';
import { expose, exposedName } from './prometheus.js';
import { type Labels, type Reading, Series } from './series.js';

export interface Counter {
  /** Adds 1, or the given amount. */
  inc(labels?: Labels): void;
  inc(amount: number, labels?: Labels): void;
}

export interface Gauge {
  set(value: number, labels?: Labels): void;
}

export interface Metrics {
  /** The counter of that name, made on first use. */
  counter(name: string, options?: { help?: string }): Counter;
  /** `reduce`, such as `Math.max`, combines the values that are set between two writes. */
  gauge(
    name: string,
    options?: { help?: string; reduce?(kept: number, value: number): number },
  ): Gauge;
  /** Writes a `numbers` entry for each metric and set of labels. */
  write(): void;
  /** Writes on an interval that does not keep the process alive. Returns the function that stops it. */
  every(interval: number | string): () => void;
  read(): Reading[];
  /** All values in Prometheus' text format. */
  prometheus(): string;
}

/** Counters and gauges that are written to a logger. Each has up to `maxLabelSets` sets of labels. */
export function metrics(
  log: Logger,
  { maxLabelSets = 1000 }: { maxLabelSets?: number } = {},
): Metrics {
  checkCount('maxLabelSets', maxLabelSets);
  const all = new Map<string, { series: Series; handle: unknown }>();

  function define<Handle>(
    name: string,
    type: Reading['type'],
    help: string | undefined,
    make: (series: Series) => Handle,
  ): Handle {
    const key = exposedName({ name, type });
    const known = all.get(key) ?? [...all.values()].find(({ series }) => series.name === name);
    if (known && known.series.type !== type)
      throw new TypeError(`${name} is a ${known.series.type} already: choose another name`);
    if (known) return known.handle as Handle;
    const series = new Series(name, type, help, maxLabelSets);
    const handle = make(series);
    all.set(key, { series, handle });
    return handle;
  }

  function write(): void {
    for (const { series } of all.values()) {
      for (const point of series.points.values()) {
        log.numbers(series.name, { ...point.labels, value: point.value });
        point.fresh = true;
      }
    }
  }

  return {
    counter: (name, { help } = {}) =>
      define(name, 'counter', help, (series) => ({
        inc(first?: number | Labels, labels?: Labels): void {
          const amount = typeof first === 'object' ? 1 : (first ?? 1);
          if (!(Number.isFinite(amount) && amount >= 0))
            throw new TypeError(`Bad amount ${amount} for ${name}: a counter only goes up`);
          series.at(typeof first === 'object' ? first : labels).value += amount;
        },
      })),
    gauge: (name, { help, reduce } = {}) =>
      define(name, 'gauge', help, (series) => ({
        set(value: number, labels?: Labels): void {
          if (typeof value !== 'number')
            throw new TypeError(`Bad value ${String(value)} for ${name}: use a number`);
          const point = series.at(labels);
          point.value = reduce && !point.fresh ? reduce(point.value, value) : value;
          point.fresh = false;
        },
      })),
    write,
    every(interval) {
      const timer = setInterval(write, parseDuration('interval', interval));
      timer.unref?.();
      return () => clearInterval(timer);
    },
    read: () => [...all.values()].flatMap(({ series }) => series.read()),
    prometheus: () => [...all.values()].map(({ series }) => expose(series)).join(''),
  };
}
