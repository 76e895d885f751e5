import { hasFields } from '@emojilog/format/text/layout';
import type { Fields } from '@emojilog/log/core/entry';
import { put } from '@emojilog/log/value/normalize';

/**
 * Removes the first of the named fields that can be read, and returns what it was read as.
 * `log.level` is found under that very key, and as `level` inside `log`.
 */
export function take<T>(
  fields: Fields,
  names: readonly string[],
  read: (value: unknown) => T | undefined,
): T | undefined {
  for (const name of names) {
    if (Object.hasOwn(fields, name)) {
      const value = read(fields[name]);
      if (value === undefined) continue;
      delete fields[name];
      return value;
    }
    const dot = name.indexOf('.');
    const outer = dot > 0 && fields[name.slice(0, dot)];
    if (!hasFields(outer)) continue;
    const value = take(outer, [name.slice(dot + 1)], read);
    if (value === undefined) continue;
    if (!Object.keys(outer).length) delete fields[name.slice(0, dot)];
    return value;
  }
  return undefined;
}

export const asText = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;
export const asFields = (value: unknown): Fields | undefined =>
  hasFields(value) ? value : undefined;

/** Adds fields without losing any: a name that is taken gets a leading `_`. */
export function addFields(target: Fields, more: Fields): Fields {
  for (const key of Object.keys(more)) {
    let name = key;
    while (Object.hasOwn(target, name)) name = `_${name}`;
    put(target, name, more[key]);
  }
  return target;
}

/** An entry's data with more fields. Data that has no fields goes under `value`. */
export function withFields(data: unknown, more: Fields): Fields {
  return addFields(hasFields(data) ? { ...data } : data === undefined ? {} : { value: data }, more);
}
