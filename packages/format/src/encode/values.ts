// The tuned way from values to JSON. It takes only the easy cases: on a cycle, a throw or a limit it
// gives up, and the plain way starts over. Places in the buffer are passed and returned, to stay in registers.

import { isSimple } from '@emojilog/log/core/compose';
import type { Fields } from '@emojilog/log/core/entry';
import type { Layers } from '@emojilog/log/output/direct';
import { isOwn, normalize } from '@emojilog/log/value/normalize';
import type { Masker } from '@emojilog/secrets/masker';
import { Fragment, writeFragment } from './fragment.js';
import { Key, knownKeys, PLAIN_KEY, SECRET_KEY, verdictOn } from './keys.js';
import { Memo } from './memo.js';
import { writeNumber, writeString } from './primitives.js';

export const GIVE_UP = -1;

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
const LONGEST_MEMO = 200;

/** Writes values into one buffer, and masks them on the way if it has a masker. */
export class ValueEncoder {
  bytes: Uint8Array = new Uint8Array(0);
  view: DataView = new DataView(this.bytes.buffer);
  limit = 0;
  masker: Masker | undefined;
  #merges = 0;

  text(at: number, text: string): number {
    return writeString(
      this.bytes,
      at,
      this.masker === undefined ? text : this.masker.text(text),
      this.limit,
    );
  }

  /** The same for a text that is likely to be the one that was there last time. */
  recurringText(at: number, text: string, memo: Memo): number {
    if (text === memo.text && this.masker === memo.masker && memo.size)
      return writeFragment(this.view, at, memo);
    const end = this.text(at, text);
    if (end > at && text.length <= LONGEST_MEMO && end - at <= LONGEST_MEMO)
      memo.keep(text, this.masker, this.view, at, end);
    return end;
  }

  value(at: number, given: unknown, name: string | number, key: Key, depth: number): number {
    const value = normalize(given, name);
    if (typeof value === 'string') return this.text(at, value);
    if (typeof value === 'number') return writeNumber(this.bytes, at, value);
    if (typeof value === 'boolean') return writeFragment(this.view, at, value ? TRUE : FALSE);
    if (value === null) return writeFragment(this.view, at, NULL);
    if (value === undefined || depth === 0) return GIVE_UP;
    if (Array.isArray(value))
      return this.#close(at, this.#items(at, value, key, depth - 1), OPEN_BRACKET, CLOSE_BRACKET);
    return this.#close(
      at,
      this.#fields(at, value as Fields, key, depth - 1, 0, false),
      OPEN_BRACE,
      CLOSE_BRACE,
    );
  }

  /** The layers and the data as the one object that merging them would give. */
  merged(start: number, layers: Layers, data: unknown, parent: Key, depth: number): number {
    const merge = ++this.#merges;
    let at = start;
    for (let i = 0; i < layers.length; i++) {
      const layer = layers[i];
      if (layer === undefined) continue;
      if (!isSimple(layer)) return GIVE_UP;
      at = this.#fields(at, layer, LAYER_KEYS[i] as Key, depth - 1, merge, true);
      if (at < 0) return GIVE_UP;
    }
    if (data !== undefined)
      at = isSimple(data) ? this.#fields(at, data, parent, depth - 1, merge, false) : GIVE_UP;
    return this.#close(start, at, OPEN_BRACE, CLOSE_BRACE);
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

  /** `merge` is 0 for an object of its own. `recurs` says that its values are likely those of last time. */
  #fields(
    start: number,
    object: Fields,
    parent: Key,
    depth: number,
    merge: number,
    recurs: boolean,
  ): number {
    const { bytes, view, masker, limit } = this;
    let at = start;
    let previous: Key | undefined;
    for (const name in object) {
      if (!isOwn(object, name)) continue;
      let key = previous === undefined ? parent.inner : previous.next;
      if (key.name !== name || key === UNKNOWN) key = lookUp(name, previous, parent);
      previous = key;
      if (merge !== 0) {
        if (key.lastMerge === merge || key.isIndex || key === UNKNOWN) return GIVE_UP;
        key.lastMerge = merge;
      }
      const value = object[name];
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
      else if (typeof value !== 'string') at = this.value(at, value, name, key, depth);
      else if (!recurs) at = this.text(at, value);
      else {
        key.memo ??= new Memo();
        at = this.recurringText(at, value, key.memo);
      }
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

/** Each layer has its own guess at its first key. */
const LAYER_KEYS = Array.from({ length: 4 }, () => new Key('data'));

function lookUp(name: string, previous: Key | undefined, parent: Key): Key {
  const key = knownKeys.get(name);
  if (key === undefined) return UNKNOWN;
  if (previous === undefined) parent.inner = key;
  else previous.next = key;
  return key;
}
