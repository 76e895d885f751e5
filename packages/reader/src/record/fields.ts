import { Digits, type Fields, hasFields, isObject, put } from '@emojilog/log/internal';
import type { Path } from '../log-record.js';

/** A value in a record, and the way to it. */
export interface Place {
  path: Path;
  value: unknown;
}

/** `log.level` is found under that very key, and as `level` inside `log`. */
export function placeOf(holder: unknown, name: string, above: Path = []): Place | undefined {
  if (!isObject(holder)) return undefined;
  if (Object.hasOwn(holder, name)) return { path: [...above, name], value: holder[name] };
  for (let dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
    const key = name.slice(0, dot);
    const inner =
      Object.hasOwn(holder, key) && placeOf(holder[key], name.slice(dot + 1), [...above, key]);
    if (inner) return inner;
  }
  return undefined;
}

export const asText = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;

/** Adds a field without losing any: a name that is taken gets a leading `_`. Returns the name. */
export function addField(target: Fields, key: string, value: unknown): string {
  let name = key;
  while (Object.hasOwn(target, name)) name = `_${name}`;
  put(target, name, value);
  return name;
}

/** A copy of an entry's data that can take more fields. Data that has none goes under `value`. */
export function openData(data: unknown): Fields {
  if (hasFields(data)) return { ...data };
  return data === undefined ? {} : { value: data };
}

/** Adds these fields to a copy of an entry's data. Gives the name that each has got there. */
export function addData(entry: { data?: unknown }, more: Fields | undefined): Map<string, string> {
  if (more === undefined) return new Map();
  const data = openData(entry.data);
  entry.data = data;
  return new Map(Object.keys(more).map((key) => [key, addField(data, key, more[key])]));
}

export function withFields(data: unknown, more: Fields): Fields {
  const entry = { data };
  addData(entry, more);
  return entry.data as Fields;
}

/** Calls back for each value in a record that is no object or list. */
export function eachValue(
  value: unknown,
  visit: (holder: Fields, key: string, path: Path) => void,
  above: Path = [],
): void {
  if (!isObject(value)) return;
  for (const key of Object.keys(value)) {
    if (isObject(value[key]) && !(value[key] instanceof Digits))
      eachValue(value[key], visit, [...above, key]);
    else visit(value, key, [...above, key]);
  }
}

/** A deep copy of a value, with each text in it replaced. */
export function withTexts(value: unknown, replace: (text: string) => string): unknown {
  if (typeof value === 'string') return replace(value);
  if (Array.isArray(value)) return value.map((item) => withTexts(item, replace));
  return hasFields(value)
    ? Object.fromEntries(
        Object.entries(value).map(([key, member]) => [key, withTexts(member, replace)]),
      )
    : value;
}
