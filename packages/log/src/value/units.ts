/** One decimal below 10, none above. */
function scaled(value: number): string {
  return Math.abs(value) < 9.95 ? value.toFixed(1) : String(Math.round(value));
}

export type Amount = [number: string, unit: string];

export function duration(ms: number): Amount {
  const size = Math.abs(ms);
  if (size >= 60_000) return [scaled(ms / 60_000), 'm'];
  if (size >= 100) return [scaled(ms / 1000), 's'];
  return [Number.isInteger(ms) ? String(ms) : scaled(ms), 'ms'];
}

const SIZES = ['kB', 'MB', 'GB', 'TB', 'PB'];

export function size(bytes: number): Amount {
  if (Math.abs(bytes) < 512) return [String(bytes), 'B'];
  let value = bytes / 1024;
  let unit = 0;
  for (; Math.abs(value) >= 1023.5 && unit < SIZES.length - 1; unit++) value /= 1024;
  return [scaled(value), SIZES[unit] as string];
}

/** The unit that a key asks for, and what is left of the key: `ms_db` gives `ms` and `db`. */
export function unitOf(key: string): { unit: 'ts' | 'ms' | 'bytes'; rest: string } | undefined {
  if (key !== 'bytes' && key[1] !== 's' && key[5] !== '_') return undefined;
  const [, unit, rest = ''] = /^(ts|ms|bytes)(?:_(.*))?$/s.exec(key) ?? [];
  return unit ? { unit: unit as 'ts' | 'ms' | 'bytes', rest } : undefined;
}

/** Whether a value is a number of milliseconds that a Date can hold. */
export function isTime(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= 8.64e15;
}

/** A duration for a table, where it may be hours long and whole milliseconds read better. */
export function showDuration(ms: number): string {
  const HOUR = 3_600_000;
  if (ms >= 2 * HOUR) return `${(ms / HOUR).toFixed(1)}h`;
  return ms >= 100 && ms < 1000 ? `${Math.round(ms)}ms` : duration(ms).join('');
}
