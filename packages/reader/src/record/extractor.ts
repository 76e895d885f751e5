import { type Fields, put } from '@emojilog/log/internal';
import {
  type Alias,
  type Conventions,
  type EntryParts,
  type Path,
  recordOf,
  valueAt,
} from '../log-record.js';
import { type ReadRecord, type ValueDependency, withOrigin } from '../origin.js';
import { type Place, placeOf } from './fields.js';

/** A text that starts with a brace may be JSON, which is read as fields. */
const ONE_LINE = /^[^\r\n{][^\r\n]*$/;

/** A copy of a value without what the paths lead to; `undefined` if nothing is left. */
function without(value: unknown, paths: Path[], depth: number): unknown {
  const rest: Fields = {};
  let isEmpty = true;
  for (const key of Object.keys(value as Fields)) {
    let member = (value as Fields)[key];
    const below = paths.filter((path) => path[depth] === key);
    if (below.some((path) => path.length === depth + 1)) continue;
    if (below.length) member = without(member, below, depth + 1);
    if (member === undefined) continue;
    put(rest, key, member);
    isEmpty = false;
  }
  if (isEmpty) return undefined;
  return Array.isArray(value) ? Object.values(rest) : rest;
}

/**
 * Takes an entry's parts out of an object, which stays as it is. Whatever depends on a value has to
 * ask for it here: the scanner applies one reading to all lines that differ only in other values.
 */
export class Extractor {
  readonly fields: Fields;
  readonly aliases: Alias[] = [];
  readonly #dependencies: ValueDependency[] = [];
  readonly #taken: Path[] = [];

  constructor(fields: Fields) {
    this.fields = fields;
  }

  /** The value at a place, to decide something by. It stays among the data. */
  peek(place: Place | undefined, use: ValueDependency['use'] = 'decision'): unknown {
    if (place) this.#dependencies.push({ path: place.path, use });
    return place?.value;
  }

  /** The value under a name, likewise. */
  ask(name: string): unknown {
    return this.peek(placeOf(this.fields, name));
  }

  /** Leaves a field out of the data, since it has become this part of the entry. */
  move(from: Path, to: Path): void {
    this.#taken.push(from);
    this.aliases.push({ from, to });
  }

  /** Leaves a field out of the data, since the caller puts its content there in another place. */
  drop(path: Path): void {
    this.#taken.push(path);
  }

  /** What the first place that can be read is read as. It becomes that part of the entry. */
  take<T>(
    part: string,
    places: Place[],
    read: (value: unknown, place: Place) => T | undefined,
    use: ValueDependency['use'] = 'decision',
  ): T | undefined {
    for (const place of places) {
      const found = read(place.value, place);
      const isUsual =
        found !== undefined &&
        (use !== 'line' || (found === place.value && ONE_LINE.test(`${found}`)));
      this.peek(place, isUsual ? use : 'decision');
      if (found === undefined) continue;
      this.move(place.path, [part]);
      return found;
    }
    return undefined;
  }

  /** The fields that were not taken. */
  rest(): Fields | undefined {
    return without(this.fields, this.#taken, 0) as Fields | undefined;
  }

  /** The record of the entry that has been put together from these parts. */
  finish(entry: EntryParts, conventions?: Conventions): ReadRecord {
    const { fields, aliases } = this;
    for (const alias of aliases) {
      if (alias.isQuoted || alias.to[0] === 'data') continue;
      const written = valueAt(fields, alias.from);
      if (alias.to[0] === 'ts' || written !== valueAt(entry, alias.to)) alias.written = written;
    }
    const origin = { raw: '', fields, dependencies: this.#dependencies };
    return withOrigin(recordOf(entry, aliases, conventions), origin);
  }
}
