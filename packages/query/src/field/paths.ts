// Finding a path in a record, under our names and under the file's.

import {
  ANY,
  ANY_DEPTH,
  type Fields,
  hasFields,
  isObject,
  put,
  type Segment,
} from '@emojilog/log/internal';
import { type LogRecord, type Path, valueOfAlias } from '@emojilog/reader';

/** A value, and the last key of the way to it. */
export interface Member {
  key: string;
  value: unknown;
}

const NONE: Member[] = [];

/** What a path leads to. `a.b` is also found under the one key `"a.b"`. */
export function membersAt(holder: unknown, path: Segment[], from = 0): Member[] {
  const segment = path[from] as Segment;
  if (!isObject(holder)) return NONE;
  const under = (key: string, next = from + 1): Member[] => {
    if (next < path.length) return membersAt(holder[key], path, next);
    return holder[key] === undefined ? NONE : [{ key, value: holder[key] }];
  };
  if (segment === ANY) return Object.keys(holder).flatMap((key) => under(key));
  if (segment === ANY_DEPTH) {
    const here =
      from === path.length - 1
        ? Object.keys(holder).flatMap((key) => under(key))
        : membersAt(holder, path, from + 1);
    return [...here, ...Object.keys(holder).flatMap((key) => under(key, from))];
  }
  const found = Object.hasOwn(holder, segment) ? under(segment) : NONE;
  const next = path[from + 1];
  if (found.length || typeof next !== 'string') return found;
  return membersAt(holder, [`${segment}.${next}`, ...path.slice(from + 2)]);
}

/** The first key of a name: `err` for `err.code`, whether that is one key or two. */
export const rootOf = (key: string): string =>
  key.includes('.') ? key.slice(0, key.indexOf('.')) : key;

/** A copy with a value at a path. */
function withValue(holder: unknown, [key, ...rest]: Path, value: unknown): Fields {
  const copy: Fields = isObject(holder) ? { ...holder } : {};
  const inner = Object.hasOwn(copy, key as string) ? copy[key as string] : undefined;
  put(copy, key as string, rest.length ? withValue(inner, rest, value) : value);
  return copy;
}

/** What a path leads to among the fields that the reader has moved, under their names in the file. */
export function membersInFile(record: LogRecord, path: Segment[]): Member[] {
  const [first] = path;
  const root = typeof first === 'string' ? rootOf(first) : undefined;
  let fields: Fields | undefined;
  for (const alias of record.aliases) {
    if (alias.isQuoted || (root !== undefined && rootOf(alias.from[0] as string) !== root))
      continue;
    const value = valueOfAlias(record, alias);
    const data = hasFields(record.entry.data) ? record.entry.data : {};
    if (value !== undefined) fields = withValue(fields ?? data, alias.from, value);
  }
  return membersAt(fields, path);
}
