import type { Fields } from '../core/entry.js';
import { summarize } from './summary.js';

const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

export function isRecord(value: unknown): value is Fields {
  return isObject(value) && !Array.isArray(value);
}

/** For `for…in` loops, where V8 reduces this spelling, and no other, to a check of the shape. */
export function isOwn(object: object, key: string): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: `Object.hasOwn` stays a call
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** `Array.isArray` throws on a revoked proxy. */
export function isList(value: unknown): value is unknown[] {
  return isObject(value) && typeof read(value, 'length') === 'number' && Array.isArray(value);
}

export function isError(value: unknown): value is Error & Fields {
  try {
    return value instanceof Error || (isObject(value) && tagOf(value) === 'Error');
  } catch {
    return false;
  }
}

/** What a browser gives to a listener for `error` or `unhandledrejection`. */
export const isErrorEvent = (value: object): boolean =>
  /^(Error|PromiseRejection)Event$/.test(tagOf(value));

/** The error in such an event; any other value as it is. A script of another origin gives only a text. */
export function errorInside(value: unknown): unknown {
  if (
    !isObject(value) ||
    typeof read(value, 'preventDefault') !== 'function' ||
    !isErrorEvent(value)
  )
    return value;
  return (
    value.error ??
    value.reason ??
    `${value.message ?? 'Rejected'}${value.filename ? `\n    at ${value.filename}:${value.lineno}:${value.colno}` : ''}`
  );
}

export function messageOf(thrown: unknown): string {
  try {
    return String((thrown as Error)?.message ?? thrown);
  } catch {
    return 'unknown';
  }
}

/** What stands in a field whose getter or `toJSON` threw. */
export function threw(thrown: unknown): string {
  return `[Threw: ${messageOf(thrown)}]`;
}

export function read(object: object, key: string | number): unknown {
  try {
    return (object as Fields)[key];
  } catch (thrown) {
    return threw(thrown);
  }
}

/** Assigns, also where the key is `__proto__`. */
export function put(object: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else {
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
}

/** Copies own enumerable fields. A `toJSON` method stays behind: it would speak for the source. */
export function copyFields(target: Fields, source: object): Fields {
  try {
    for (const key of Object.keys(source)) {
      const value = read(source, key);
      if (key !== 'toJSON' || typeof value !== 'function') put(target, key, value);
    }
  } catch (thrown) {
    target['…'] = threw(thrown);
  }
  return target;
}

function normalizeError(error: Error & Fields): Fields {
  const seen: Fields = {};
  for (const key of ['name', 'message', 'stack']) seen[key] = read(error, key);
  copyFields(seen, error);
  for (const key of ['cause', 'errors']) if (key in error) seen[key] = read(error, key);
  return seen;
}

function normalizeMap(map: Map<unknown, unknown>): unknown {
  const pairs = [...map];
  return pairs.every(([key]) => typeof key === 'string')
    ? copyFields({}, Object.fromEntries(pairs))
    : pairs;
}

function normalizeObject(value: Fields, key: string | number | null): unknown {
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== Array.prototype) {
    if (isError(value)) return normalizeError(value);
    const tag = tagOf(value);
    if (isErrorEvent(value)) return normalize(errorInside(value));
    const summary = summarize(value, tag);
    if (summary !== undefined) return summary;
    if (typeof value.toJSON !== 'function') {
      if (tag === 'Map') return normalizeMap(value as unknown as Map<unknown, unknown>);
      if (tag === 'Set') return [...(value as unknown as Set<unknown>)];
      if (/^(Number|String|Boolean|BigInt|Symbol)$/.test(tag)) {
        const primitive: unknown = value.valueOf();
        if (!isObject(primitive)) return normalize(primitive);
      }
    }
  }
  if (typeof value.toJSON !== 'function') return value;
  if (key !== null) return normalize(value.toJSON(String(key)), null);
  // As in JSON.stringify, the result of a `toJSON` is not asked again.
  return Array.isArray(value) ? Array.from(value) : copyFields({}, value);
}

/**
 * How a value is seen, one level deep: as a JSON primitive, `undefined`, an array, or an object
 * whose own enumerable fields count. Redaction, formats and sinks all look through this function.
 */
export function normalize(value: unknown, key: string | number | null = ''): unknown {
  try {
    switch (typeof value) {
      case 'object':
        return value && normalizeObject(value as Fields, key);
      case 'function':
        return `[Function ${value.name || 'anonymous'}]`;
      case 'bigint':
      case 'symbol':
        return value.toString();
      default:
        return value;
    }
  } catch (thrown) {
    return threw(thrown);
  }
}
