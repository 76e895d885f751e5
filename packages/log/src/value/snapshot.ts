import type { Entry, Fields } from '../core/entry.js';
import { state } from '../core/state.js';
import { UNIT, type WithUnit } from '../core/unit.js';
import { utf8 } from '../runtime/host.js';
import { isObject, normalize, put, read, threw } from './normalize.js';

export const TOO_DEEP = '[Cut: too deep]';
const TOO_LARGE = '[Cut: too large]';

function jsonSize(text: string): number {
  return /[^ !#-[\]-~]/.test(text) ? utf8(JSON.stringify(text)).length : text.length + 2;
}

/** What V8 spends on an object or a string beyond its JSON, roughly. */
const OBJECT_OVERHEAD = 32;
const TEXT_OVERHEAD = 12;
/** V8 copies shorter parts of a string, and makes longer ones a view of the whole. */
const SHORTEST_VIEW = 13;

/** A copy of its own. A short slice of a large text would keep all of that in memory. */
export const detached = (text: string): string =>
  text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);

/** The start of a text, without half of a character at its end. */
function startOf(text: string, length: number): string {
  const splitsPair = (text.codePointAt(length - 1) ?? 0) > 0xffff;
  return text.slice(0, splitsPair ? length - 1 : length);
}

/** One walk over a value. Every step costs some of the room, which bounds its time. */
export class Snapshot {
  /** Bytes of JSON so far. */
  used = 0;
  #overhead = OBJECT_OVERHEAD;
  readonly #room: number;
  readonly #ancestors: unknown[] = [];
  readonly #path: (string | number)[] = [];

  constructor(bytes = state.limits.bytes) {
    // A little is held back for the markers.
    this.#room = bytes - Math.min(bytes / 8, 2048);
  }

  /** Bytes of memory so far, for those who hold snapshots up to a cap. */
  get weight(): number {
    return this.used + this.#overhead;
  }

  #text(text: string): string {
    const room = Math.max(this.#room - this.used, 64);
    let kept = text.length > room ? startOf(text, Math.floor(room)) : text;
    let size = jsonSize(kept);
    if (size > room || kept !== text) {
      // Half of the room stays for the fields that follow.
      while (size > room / 2) {
        kept = startOf(kept, kept.length >> 1);
        size = jsonSize(kept);
      }
      kept += TOO_LARGE;
    }
    this.used += size;
    return kept;
  }

  #members(object: Fields): unknown {
    if (Array.isArray(object)) {
      const items: unknown[] = [];
      for (let i = 0; i < object.length; i++) {
        if (this.used > this.#room) return [...items, TOO_LARGE];
        items.push(this.value(read(object, i), i));
      }
      return items;
    }
    const fields: Fields = {};
    for (const key of Object.keys(object)) {
      if (this.used > this.#room) return { ...fields, '…': TOO_LARGE };
      this.used++;
      put(fields, this.#text(key), this.value(read(object, key), key));
    }
    return fields;
  }

  value(value: unknown, key: string | number): unknown {
    this.used++;
    const ancestor = isObject(value) ? this.#ancestors.indexOf(value) : -1;
    if (ancestor >= 0) {
      return this.#text(`[Circular ${this.#path.slice(0, ancestor + 1).join('.')}]`);
    }
    const seen = normalize(value, key);
    if (typeof seen === 'string') {
      this.#overhead += TEXT_OVERHEAD;
      return detached(this.#text(seen));
    }
    if (!isObject(seen)) {
      this.used += String(seen).length;
      return seen;
    }
    if (this.#path.length >= state.limits.depth) return this.#text(TOO_DEEP);
    this.used += 2;
    this.#overhead += OBJECT_OVERHEAD;
    this.#ancestors.push(value);
    this.#path.push(key);
    try {
      return this.#members(seen);
    } catch (thrown) {
      return this.#text(threw(thrown));
    } finally {
      this.#ancestors.pop();
      this.#path.pop();
    }
  }
}

/** A value as it is seen: a finite tree of plain data that shares no object with the original. */
export function snapshot(value: unknown): unknown {
  return new Snapshot().value(value, 'data');
}

/** An entry as it is seen. Its data comes last in the walk, so that it cannot crowd out a stack. */
export function snapshotEntry(entry: Entry, copier = new Snapshot()): Entry {
  const seen: Fields = {};
  for (const key of Object.keys(entry)) {
    copier.used += key.length + 3;
    put(seen, key, key === 'data' ? undefined : copier.value(read(entry, key), key));
  }
  if ('data' in seen) seen.data = copier.value(read(entry, 'data'), 'data');
  if (UNIT in entry) (seen as WithUnit)[UNIT] = (entry as WithUnit)[UNIT];
  return seen as unknown as Entry;
}
