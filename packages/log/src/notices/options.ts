import { nearest } from './nearest.js';
import { report } from './report.js';

const SIZES: Record<string, number> = { b: 1, kb: 1024, mb: 1_048_576, gb: 1_073_741_824 };
const DURATIONS: Record<string, number> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };

function quantity(value: number | string, units: Record<string, number>): number {
  if (typeof value === 'number') return value;
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([a-z]*)$/i.exec(String(value).trim()) ?? [];
  return Number(amount) * (unit ? Number(units[unit.toLowerCase().replace('ib', 'b')]) : 1);
}

function bad(name: string, value: unknown, wanted: string): never {
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new TypeError(`Bad ${name} ${shown}: use ${wanted}`);
}

/** Bytes, from a number or a text such as `'10MB'`. Units go by 1024. */
export function parseSize(name: string, value: number | string): number {
  const bytes = Math.floor(quantity(value, SIZES));
  return bytes >= 1 ? bytes : bad(name, value, 'bytes, or a size such as 500kB, 10MB or 1GB');
}

/** Milliseconds, from a number or a text such as `'15m'`. */
export function parseDuration(name: string, value: number | string): number {
  const ms = quantity(value, DURATIONS);
  return ms >= 0 ? ms : bad(name, value, 'milliseconds, or a time such as 30s, 15m, 12h or 7d');
}

export function checkCount(name: string, value: number, least = 1): number {
  const whole = Number.isInteger(value) || value === Infinity;
  return whole && value >= least ? value : bad(name, value, `a whole number from ${least} up`);
}

export function checkChoice<const T>(name: string, value: unknown, choices: readonly T[]): T {
  return choices.includes(value as T)
    ? (value as T)
    : bad(name, value, `one of ${choices.join(', ')}`);
}

/** What other loggers call some of our options. */
const OTHER_NAMES: Record<string, string> = {
  maxFiles: 'keep',
  limit: 'keep',
  size: 'maxSize',
  frequency: 'every',
  interval: 'every',
  zippedArchive: 'compress',
  gzip: 'compress',
  filename: 'file',
  path: 'file',
  transports: 'outputs',
  transport: 'outputs',
  streams: 'outputs',
  pretty: 'format',
  endpoint: 'url',
  colorize: 'color',
};

/** An unknown option is ignored, as it always was, but not in silence. `known` has blanks between the names. */
export function noticeUnknownOptions(owner: string, options: object, known: string): void {
  const names = known.split(' ');
  for (const [name, value] of Object.entries(options)) {
    if (names.includes(name) || value === undefined) continue;
    const meant = names.find((one) => one === OTHER_NAMES[name]) ?? nearest(name, names);
    report(
      `${owner} has no option "${name}": ${meant ? `did you mean ${meant}?` : `it takes ${names.join(', ')}`}`,
    );
  }
}
