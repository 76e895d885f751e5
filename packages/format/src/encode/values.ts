// The tuned way from values to JSON. It takes only the easy cases: on a cycle, a throw or a limit it
// gives up, and the plain way starts over. Places in the buffer are passed and returned, to stay in registers.

import { HEADROOM, type LineBuffer } from '@emojilog/delivery';
import {
  type Fields,
  isObject,
  isOwn,
  LAYER_COUNT,
  type Layers,
  LOGGER_LAYER,
  normalize,
} from '@emojilog/log/internal';
import { type Masker, mayHoldSecretIn } from '@emojilog/secrets';
import { writeDate } from './date.js';
import { Fragment, writeFragment } from './fragment.js';
import { Key, knownKeys, PLAIN_KEY, SECRET_KEY, verdictOn } from './keys.js';
import { LayerMemo } from './memo.js';
import { writeNumber, writeString } from './primitives.js';

export const GIVE_UP = -1;
export const DEEPEST = 16;
/** The most that is written between two looks at the limit. */
const SLACK = 4096;

const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;

const TRUE = new Fragment('true');
const FALSE = new Fragment('false');
const NULL = new Fragment('null');
/** Stands for each key that the cache has no room for. */
const UNKNOWN = new Key('');
UNKNOWN.isForgotten = true;

const isPlain = (value: unknown): value is Fields =>
  isObject(value) &&
  Object.getPrototypeOf(value) === Object.prototype &&
  value.toJSON === undefined;

const isPlainArray = (value: unknown): boolean =>
  Array.isArray(value) && value.constructor === Array && !('toJSON' in value);

/** Writes values into one buffer, and masks them on the way if it has a masker. */
export class ValueEncoder {
  bytes: Uint8Array = new Uint8Array(0);
  view: DataView = new DataView(this.bytes.buffer);
  limit = 0;
  masker: Masker | undefined;
  /** Gives up on whatever `JSON.stringify` would write otherwise than we see it, such as a Map. */
  takesOnlyJson = false;
  #merges = 0;
  readonly #layers = Array.from({ length: LAYER_COUNT }, () => new LayerMemo());

  /** To be called before each line, which may have so many bytes. */
  aim(buffer: LineBuffer, masker: Masker | undefined, most: number): void {
    if (this.bytes !== buffer.bytes) {
      this.bytes = buffer.bytes;
      this.view = buffer.view;
    }
    this.limit = (buffer.length + Math.min(HEADROOM - SLACK, most)) | 0;
    this.masker = masker;
  }

  /** Whether the text that was written there may have to be masked. */
  isSuspect(start: number, end: number): boolean {
    const { masker } = this;
    return (
      masker !== undefined &&
      (masker.suspectsAll || mayHoldSecretIn(this.bytes, start + 1, end - 1))
    );
  }

  text(at: number, text: string): number {
    const end = writeString(this.bytes, at, text, this.limit);
    if (end < 0 || !this.isSuspect(at, end)) return end;
    const masked = (this.masker as Masker).text(text);
    return masked === text ? end : writeString(this.bytes, at, masked, this.limit);
  }

  value(at: number, given: unknown, name: string | number, key: Key, depth: number): number {
    if (typeof given === 'string') return this.text(at, given);
    if (typeof given === 'number') return writeNumber(this.bytes, at, given);
    let value = given;
    if (!isPlain(given) && !isPlainArray(given)) {
      const end =
        given instanceof Date && !this.masker?.suspectsAll
          ? writeDate(this.bytes, this.view, at, given)
          : at;
      if (end > at) return end;
      if (this.takesOnlyJson && typeof given !== 'boolean' && given !== null) return GIVE_UP;
      value = normalize(given, name);
    }
    if (typeof value === 'string') return this.text(at, value);
    if (typeof value === 'number') return writeNumber(this.bytes, at, value);
    if (typeof value === 'boolean') return writeFragment(this.view, at, value ? TRUE : FALSE);
    if (value === null) return writeFragment(this.view, at, NULL);
    if (value === undefined || depth === 0) return GIVE_UP;
    if (Array.isArray(value))
      return this.#close(at, this.#items(at, value, key, depth - 1), OPEN_BRACKET, CLOSE_BRACKET);
    return this.#close(
      at,
      this.#fields(at, value as Fields, key, depth - 1, 0),
      OPEN_BRACE,
      CLOSE_BRACE,
    );
  }

  /** An object's fields, each after a comma. The memo is told of each. */
  members(at: number, object: object, parent: Key, depth: number, memo?: LayerMemo): number {
    return isPlain(object) ? this.#fields(at, object, parent, depth, 0, memo) : GIVE_UP;
  }

  /** The layers and the data as the one object that merging them would give. */
  merged(start: number, layers: Layers, data: unknown, parent: Key, depth: number): number {
    // It stays a small integer. A stale mark that meets it again only costs a detour.
    this.#merges = (this.#merges % 0x3fffffff) + 1;
    let at = start;
    for (let i = 0; i < layers.length && at >= 0; i++) {
      const layer = layers[i] as Fields | undefined;
      if (layer !== undefined)
        at = this.#layer(at, layer, this.#layers[i] as LayerMemo, i === LOGGER_LAYER, depth - 1);
    }
    if (data !== undefined && at >= 0)
      at = isPlain(data) ? this.#fields(at, data, parent, depth - 1, this.#merges) : GIVE_UP;
    return this.#close(start, at, OPEN_BRACE, CLOSE_BRACE);
  }

  #layer(at: number, layer: Fields, memo: LayerMemo, mayChange: boolean, depth: number): number {
    const merge = this.#merges;
    if (
      layer === memo.subject &&
      this.masker === memo.masker &&
      (!mayChange || memo.isUnchanged(layer))
    ) {
      for (let i = 0; i < memo.count; i++) {
        const key = memo.keys[i] as Key;
        if (key.lastMerge === merge || key.isForgotten) {
          memo.begin();
          return GIVE_UP;
        }
        key.lastMerge = merge;
      }
      return writeFragment(this.view, at, memo);
    }
    if (!isPlain(layer)) return GIVE_UP;
    memo.begin();
    const end = this.#fields(at, layer, memo.parent, depth, merge, memo);
    if (memo.isFlat) memo.keep(layer, this.masker, this.view, at, end);
    return end;
  }

  /** Each member was written after a comma. The opening mark takes the place of the first. */
  #close(start: number, end: number, opening: number, closing: number): number {
    if (end < 0) return GIVE_UP;
    const at = end === start ? end + 1 : end;
    this.bytes[start] = opening;
    this.bytes[at] = closing;
    return at + 1;
  }

  #items(start: number, items: unknown[], parent: Key, depth: number): number {
    const { bytes, masker, limit } = this;
    let at = start;
    for (let i = 0; i < items.length; i++) {
      bytes[at++] = COMMA;
      const masked = masker?.maskedItem(items, i);
      at =
        masked === undefined
          ? this.value(at, items[i] ?? null, i, parent, depth)
          : writeString(bytes, at, masked, limit);
      if (at < 0 || at > limit) return GIVE_UP;
    }
    return at;
  }

  /** `merge` is 0 for an object of its own. The memo is told of each field. */
  #fields(
    start: number,
    object: Fields,
    parent: Key,
    depth: number,
    merge: number,
    memo?: LayerMemo,
  ): number {
    const { bytes, view, masker, limit } = this;
    let at = start;
    let previous: Key | undefined;
    for (const name in object) {
      if (!isOwn(object, name)) return GIVE_UP;
      let key = previous === undefined ? parent.inner : previous.next;
      if (key.name !== name || key.isForgotten) key = lookUp(name, previous, parent);
      previous = key;
      if (merge !== 0) {
        if (key.lastMerge === merge || key.isIndex || key === UNKNOWN) return GIVE_UP;
        key.lastMerge = merge;
      }
      const value = object[name];
      memo?.note(key, value);
      let isHidden = false;
      if (masker !== undefined) {
        if (key.masker !== masker || key === UNKNOWN) {
          key.masker = masker;
          key.verdict = verdictOn(name, masker);
        }
        if (key.verdict !== PLAIN_KEY) {
          // In a merge, a name beside a value may be in another layer.
          if (key.verdict === SECRET_KEY || (merge !== 0 && !masker.kindOf(name))) return GIVE_UP;
          isHidden = masker.hidesField(name, value, object);
        }
      }
      if (value === undefined && !isHidden) continue;
      at = key === UNKNOWN ? this.#unknownKey(at, name) : writeFragment(view, at, key);
      if (at < 0) return GIVE_UP;
      if (isHidden) at = writeString(bytes, at, (masker as Masker).mask, limit);
      else if (typeof value === 'number') at = writeNumber(bytes, at, value);
      else if (typeof value === 'string') at = this.text(at, value);
      else at = this.value(at, value, name, key, depth);
      if (at < 0 || at > limit) return GIVE_UP;
    }
    return at;
  }

  #unknownKey(at: number, name: string): number {
    this.bytes[at] = COMMA;
    const end = writeString(this.bytes, at + 1, name, this.limit);
    if (end < 0) return GIVE_UP;
    this.bytes[end] = COLON;
    return end + 1;
  }
}

function lookUp(name: string, previous: Key | undefined, parent: Key): Key {
  const key = knownKeys.get(name);
  if (key === undefined) return UNKNOWN;
  if (previous === undefined) parent.inner = key;
  else previous.next = key;
  return key;
}
