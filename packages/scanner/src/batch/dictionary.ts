// Gives equal texts the same code by their bytes, so that each is decoded once, and only if it is needed.

import type { Column, FieldInfo } from '@emojilog/query';
import type { Block } from './block.js';

const FIRST_SLOTS = 1 << 8;
const PLAIN = 1;
const ESCAPED = 2;
/** An entry is these numbers, one after the other. */
const [START, END, KIND, HASH, CODE, ENTRY_SIZE] = [0, 1, 2, 3, 4, 5];

export class Dictionary {
  readonly #block: Block;
  readonly #view: DataView;
  /** An open hash table. Each slot is 0, or one more than the place of an entry. */
  #slots = new Int32Array(FIRST_SLOTS);
  #entries = new Int32Array((FIRST_SLOTS / 2) * ENTRY_SIZE);
  #end = 0;

  constructor(block: Block) {
    this.#block = block;
    this.#view = new DataView(block.bytes.buffer, block.bytes.byteOffset);
  }

  readonly decode = (entry: number): string => {
    const entries = this.#entries;
    const kind = entries[entry + KIND] as number;
    const [start, end] = [entries[entry + START] as number, entries[entry + END] as number];
    return this.#block.text(start, end, (kind & PLAIN) !== 0, (kind & ESCAPED) !== 0);
  };

  /** Four bytes at a time. The bytes after the end are read too, and masked out. */
  #hash(start: number, end: number, kind: number): number {
    const view = this.#view;
    let [hash, at] = [kind ^ (end - start), start];
    for (; at + 4 <= end; at += 4) {
      hash = Math.imul(hash ^ view.getInt32(at, true), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash ^ (view.getInt32(at, true) & ((1 << ((end - at) * 8)) - 1)), 0x85ebca6b);
    return hash ^ (hash >>> 15);
  }

  #isSame(start: number, end: number, other: number): boolean {
    const view = this.#view;
    let at = start;
    for (; at + 4 <= end; at += 4)
      if (view.getInt32(at, true) !== view.getInt32(other + at - start, true)) return false;
    const differing = view.getInt32(at, true) ^ view.getInt32(other + at - start, true);
    return (differing & ((1 << ((end - at) * 8)) - 1)) === 0;
  }

  #grow(): void {
    const entries = new Int32Array(this.#entries.length * 4);
    const slots = new Int32Array(this.#slots.length * 4);
    entries.set(this.#entries);
    for (let entry = 0; entry < this.#end; entry += ENTRY_SIZE) {
      let slot = (entries[entry + HASH] as number) & (slots.length - 1);
      while (slots[slot]) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = entry + 1;
    }
    this.#entries = entries;
    this.#slots = slots;
  }

  /** `fieldId` is any number that tells the column's fields apart. */
  codeOf(
    column: Column,
    field: FieldInfo,
    fieldId: number,
    start: number,
    end: number,
    isPlain: boolean,
    isEscaped: boolean,
  ): number {
    if (this.#end === this.#entries.length) this.#grow();
    const slots = this.#slots;
    const entries = this.#entries;
    const kind = (fieldId << 2) | (isPlain ? PLAIN : isEscaped ? ESCAPED : 0);
    const hash = this.#hash(start, end, kind);
    let slot = hash & (slots.length - 1);
    for (; slots[slot]; slot = (slot + 1) & (slots.length - 1)) {
      const entry = (slots[slot] as number) - 1;
      const other = entries[entry + START] as number;
      const mayBeSame =
        entries[entry + HASH] === hash &&
        entries[entry + KIND] === kind &&
        entries[entry + END] === other + end - start;
      if (mayBeSame && this.#isSame(start, end, other)) return entries[entry + CODE] as number;
    }
    const entry = this.#end;
    const code = column.codeOfBytes(field, entry);
    entries[entry + START] = start;
    entries[entry + END] = end;
    entries[entry + KIND] = kind;
    entries[entry + HASH] = hash;
    entries[entry + CODE] = code;
    slots[slot] = entry + 1;
    this.#end += ENTRY_SIZE;
    return code;
  }
}
