import {
  Digits,
  type Fields,
  isObject,
  isOwn,
  normalize,
  put,
  Snapshot,
  snapshot,
  state,
} from '@emojilog/log/internal';

/** Leads a walk through a value: says for each key what is to happen below it. */
export interface Guide {
  /** The guide for the value under a key; `null` to leave it alone; a string to put in its place. */
  step(key: string | number, holder: object): Guide | string | null;
  /** Copies every object, so that a getter cannot give the next reader another answer. */
  readonly copies?: boolean;
  /** Changes a string. */
  readonly text: ((text: string) => string) | undefined;
  /** Changes any value before it is seen. What it changes is not walked. */
  readonly swap?: ((value: unknown) => unknown) | undefined;
}

const DEEPEST = 32;
const MOST_STEPS = 50_000;
const GIVE_UP = Symbol('cyclic, huge or unreadable');

/** One walk. It is quick because it does not look for cycles: it gives up when it has gone too far. */
class Walk {
  steps: number;

  constructor(steps: number) {
    this.steps = steps;
  }

  /** Goes through what stays as it is. It could lead back to an object that was copied and masked. */
  #pass(value: object, key: string | number, depth: number): void {
    const seen = normalize(value, key);
    if (!isObject(seen)) return;
    if (depth === 0) throw GIVE_UP;
    if (Array.isArray(seen)) {
      this.steps -= seen.length;
      if (this.steps < 0) throw GIVE_UP;
      for (let i = 0; i < seen.length; i++)
        if (isObject(seen[i])) this.#pass(seen[i], i, depth - 1);
      return;
    }
    for (const name in seen) {
      if (--this.steps < 0) throw GIVE_UP;
      const member = seen[name];
      if (isObject(member)) this.#pass(member, name, depth - 1);
    }
  }

  #text(text: string, guide: Guide): string {
    if (guide.text === undefined) return text;
    // A long text that is reached many times must use the steps up too.
    this.steps -= text.length >> 7;
    return guide.text(text);
  }

  #member(
    value: unknown,
    key: string | number,
    next: Guide | string | null,
    depth: number,
  ): unknown {
    if (--this.steps < 0) throw GIVE_UP;
    if (typeof next === 'string') return next;
    if (next !== null) return this.value(value, key, next, depth);
    if (isObject(value)) this.#pass(value, key, depth);
    return value;
  }

  #items(given: unknown[], guide: Guide, depth: number): unknown[] {
    if (given.length > this.steps) throw GIVE_UP;
    const items = guide.copies ? Array.from(given) : given;
    let copy = items;
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      let changed = this.#member(item, i, guide.step(i, items), depth);
      if (!guide.copies && isPair(item) && isPair(changed))
        changed = this.#pair(changed, guide, depth);
      if (Object.is(changed, item)) continue;
      if (copy === items) copy = Array.from(items);
      copy[i] = changed;
    }
    return copy;
  }

  /** A Map with other keys than strings is seen as pairs, in which a path still finds its key. */
  #pair(pair: [string, unknown], guide: Guide, depth: number): unknown[] {
    const next = guide.step(pair[0], pair);
    const value = next === guide ? pair[1] : this.#member(pair[1], 1, next, depth);
    return Object.is(value, pair[1]) ? pair : [pair[0], value];
  }

  #fields(given: Fields, guide: Guide, depth: number): Fields {
    const fields = guide.copies && !(given instanceof Digits) ? { ...given } : given;
    let copy = fields;
    let renames = false;
    for (const key in fields) {
      if (!isOwn(fields, key)) continue;
      const value = fields[key];
      if (this.#text(key, guide) !== key) renames = true;
      const changed = this.#member(value, key, guide.step(key, fields), depth);
      if (changed === value || Object.is(changed, value)) continue;
      if (copy === fields) copy = { ...fields };
      if (key === '__proto__') put(copy, key, changed);
      else copy[key] = changed;
    }
    return renames ? this.#renamed(copy, guide) : copy;
  }

  /** A key can be a secret too, such as a URL with a password. Keys that become alike are numbered. */
  #renamed(fields: Fields, guide: Guide): Fields {
    const renamed: Fields = {};
    for (const [index, [key, value]] of Object.entries(fields).entries()) {
      const name = this.#text(key, guide);
      put(renamed, Object.hasOwn(renamed, name) ? `${name} ${index + 1}` : name, value);
    }
    return renamed;
  }

  value(value: unknown, key: string | number, guide: Guide, depth: number): unknown {
    if (guide.swap !== undefined) {
      const swapped = guide.swap(value);
      if (!Object.is(swapped, value)) return swapped;
    }
    if (typeof value === 'string') return this.#text(value, guide);
    // What is seen otherwise than it is goes on as seen: asked again, it might answer differently.
    const seen = normalize(value, key);
    if (typeof seen === 'string') {
      const text = this.#text(seen, guide);
      return text === seen && (!isObject(value) || guide.swap || isPlainDate(value)) ? value : text;
    }
    if (!isObject(seen)) return seen;
    if (depth === 0) throw GIVE_UP;
    const result = Array.isArray(seen)
      ? this.#items(seen, guide, depth - 1)
      : this.#fields(seen, guide, depth - 1);
    return result === seen && guide.swap ? value : result;
  }
}

const isPair = (value: unknown): value is [string, unknown] =>
  Array.isArray(value) && value.length === 2 && typeof value[0] === 'string';

function isPlainDate(value: object): boolean {
  return Object.getPrototypeOf(value) === Date.prototype && Object.keys(value).length === 0;
}

/** Swaps while it sees, because afterwards nothing has its class any more. */
class SwappingSnapshot extends Snapshot {
  readonly #swap: (value: unknown) => unknown;

  constructor(swap: (value: unknown) => unknown) {
    super();
    this.#swap = swap;
  }

  override value(value: unknown, key: string | number): unknown {
    const swapped = this.#swap(value);
    return Object.is(swapped, value) ? super.value(value, key) : snapshot(swapped);
  }
}

/** Changes a value as the guide says. Copies only what changes, and never writes to the value. */
export function rewrite(value: unknown, guide: Guide): unknown {
  try {
    return new Walk(MOST_STEPS).value(value, 'data', guide, DEEPEST);
  } catch {
    if (guide.swap) return new SwappingSnapshot(guide.swap).value(value, 'data');
    // As it is seen, the value is a finite tree that can be read without a throw.
    return new Walk(Infinity).value(snapshot(value), 'data', guide, state.limits.depth + 1);
  }
}
