import { ANY, ANY_DEPTH, isObject, parsePath, type Segment } from '@emojilog/log/internal';
import type { Item } from '@emojilog/reader';

/** The values that a path leads to. `a.b` is also found under the one key `"a.b"`. */
function valuesAt(value: unknown, path: Segment[], from = 0): unknown[] {
  const segment = path[from];
  if (segment === undefined) return value === undefined ? [] : [value];
  if (!isObject(value)) return [];
  if (segment === ANY)
    return Object.values(value).flatMap((member) => valuesAt(member, path, from + 1));
  if (segment === ANY_DEPTH) {
    const deeper = Object.values(value).flatMap((member) => valuesAt(member, path, from));
    return [...valuesAt(value, path, from + 1), ...deeper];
  }
  const found = Object.hasOwn(value, segment) ? valuesAt(value[segment], path, from + 1) : [];
  const next = path[from + 1];
  if (found.length || typeof next !== 'string') return found;
  return valuesAt(value, [`${segment}.${next}`, ...path.slice(from + 2)]);
}

/** A field that a person has named. */
export class Field {
  readonly name: string;
  /** Whether it was looked for in any item, and whether any has had it. */
  wasAsked = false;
  wasSeen = false;
  readonly #path: Segment[];

  constructor(name: string) {
    this.name = name;
    this.#path = parsePath(name);
  }

  inData({ entry, facts }: Item): unknown[] {
    const data = (entry ?? facts)?.data;
    return isObject(data) ? valuesAt(data, this.#path) : [];
  }

  inFile({ reading }: Item): unknown[] {
    return valuesAt(reading?.record, this.#path);
  }

  /** It is looked up in the data, then in the entry, then by its name in the file. */
  values(item: Item): unknown[] {
    let values = this.inData(item);
    if (!values.length) values = valuesAt(item.entry ?? item.facts, this.#path);
    if (!values.length) values = this.inFile(item);
    this.wasAsked = true;
    if (values.length) this.wasSeen = true;
    return values;
  }

  /** Whatever it could stand for, without counting as a look. */
  peek(item: Item): unknown[] {
    return [...this.inData(item), ...valuesAt(item.entry, this.#path), ...this.inFile(item)];
  }
}
