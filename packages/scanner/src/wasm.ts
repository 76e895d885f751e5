import { isUtf8 } from 'node:buffer';
import type { LineBuffer } from '@emojilog/delivery';
import { CONTROLS } from '@emojilog/log/internal';
import {
  CELL_LENGTH,
  CONTROL_CODES,
  FOUND,
  FOUND_COUNT,
  FOUND_SHAPES,
  INPUT,
  LONGEST_BLOCK,
  NEXT_PEELED,
  NEXT_ROW,
  PADDING,
  PEELED,
  PEELED_LENGTH,
  PEELED_TREE,
  ROW_TABLE,
  ROWS,
  SHAPES,
  SOUGHT,
  TEXT_BYTES,
  TREE,
} from './layout.js';

/** What one shape may need for its edges, texts, tables and template. */
export const SHAPE_ROOM = 256 << 10;

const OUTPUT = SHAPES + (4 << 20);
/** Past this, the output is taken. One more line fits after it, with every character escaped. */
const OUTPUT_FULL = OUTPUT + (256 << 10);
const MEMORY_END = OUTPUT_FULL + LONGEST_BLOCK * CELL_LENGTH + SHAPE_ROOM + PADDING;
const [NO_ROWS, NO_SHAPES] = [new Int32Array(0), new Uint16Array(0)];
const PAGE = 0x10000;

interface Exports {
  memory: WebAssembly.Memory;
  scan(from: number): number;
  beginColumn(): void;
  gather(plans: number, table: number, from: number, count: number, firstCode: number): number;
  simpleNumberAt(start: number, end: number): number;
  find(start: number, end: number, literal: number, fold: number): number;
  countLinesWithoutDisguise(start: number, end: number): number;
  print(template: number, spans: number, out: number): number;
}

/** The WebAssembly module and its memory. Places in a block count from the block's start. */
export class Wasm {
  readonly #exports: Exports;
  readonly bytes: Buffer;
  readonly words: Int32Array;
  #free = 0;
  #out = OUTPUT;
  /** Of the block. */
  length = 0;

  constructor(module: WebAssembly.Module) {
    this.#exports = new WebAssembly.Instance(module).exports as unknown as Exports;
    const { memory } = this.#exports;
    memory.grow(Math.ceil(MEMORY_END / PAGE));
    this.bytes = Buffer.from(memory.buffer);
    this.words = new Int32Array(memory.buffer);
    const codes = new Uint16Array(LAST_CONTROL + 1);
    for (let code = 0; code < codes.length; code++) codes[code] = code;
    for (const { index } of Buffer.from(codes.buffer).toString('utf16le').matchAll(CONTROLS))
      this.bytes[CONTROL_CODES + index] = 1;
    this.forgetShapes();
  }

  word(address: number): number {
    return this.words[address >> 2] as number;
  }

  setWord(address: number, value: number): void {
    this.words[address >> 2] = value;
  }

  get hasRoom(): boolean {
    return this.#free + SHAPE_ROOM < OUTPUT - PADDING;
  }

  forgetShapes(): void {
    this.setWord(TREE, 0);
    this.setWord(PEELED_TREE, 0);
    this.#free = SHAPES;
  }

  allocate(size: number): number {
    const address = this.#free;
    this.#free += (size + 3) & ~3;
    this.bytes.fill(0, address, this.#free);
    return address;
  }

  addBytes(bytes: Uint8Array): number {
    const address = this.allocate(bytes.length);
    this.bytes.set(bytes, address);
    return address;
  }

  addText(text: string): number {
    const address = this.allocate(TEXT_BYTES + Buffer.byteLength(text));
    this.setText(address, text);
    return address;
  }

  /** The caller sees to it that the text fits. */
  setText(address: number, text: string): void {
    this.setWord(address, this.bytes.write(text, address + TEXT_BYTES));
  }

  textAt(address: number): string {
    return this.bytes.toString(
      'utf8',
      address + TEXT_BYTES,
      address + TEXT_BYTES + this.word(address),
    );
  }

  #copy(block: Buffer): void {
    this.bytes.set(block, INPUT);
    // No shape has a zero byte, so nothing matches a last line that lacks its end, or beyond it.
    this.bytes.fill(0, INPUT + block.length, INPUT + block.length + PADDING);
    this.length = block.length;
  }

  /** Takes a block, unless it is one for the plain path. */
  load(block: Buffer): boolean {
    if (block.length > LONGEST_BLOCK || !isUtf8(block)) return false;
    this.#copy(block);
    this.setWord(NEXT_ROW, ROWS);
    this.setWord(NEXT_PEELED, PEELED);
    return true;
  }

  /** Where a literal comes next in the block, or the end of that. */
  find(start: number, literal: string, ignoreCase: boolean): number {
    this.setText(SOUGHT, literal);
    const fold = ignoreCase ? LOWER_CASE : 0;
    return this.#exports.find(INPUT + start, INPUT + this.length, SOUGHT, fold) - INPUT;
  }

  /** How many lines some bytes have, if none of these words can be in them; and else -1. It replaces the block. */
  countLinesWithout(bytes: Buffer, words: string[], ignoreCase: boolean): number {
    if (bytes.length > LONGEST_BLOCK) return -1;
    this.#copy(bytes);
    if (words.some((word) => this.find(0, word, ignoreCase) < bytes.length)) return -1;
    return this.#exports.countLinesWithoutDisguise(INPUT, INPUT + bytes.length);
  }

  /** Matches lines from a place on. Gives the place of the first that has no shape, and the rows before it. */
  scan(at: number): { end: number; rows: Int32Array; shapes: Uint16Array } {
    const end = this.#exports.scan(INPUT + at) - INPUT;
    const count = this.word(FOUND_COUNT);
    if (!count) return { end, rows: NO_ROWS, shapes: NO_SHAPES };
    const { buffer } = this.words;
    return {
      end,
      rows: new Int32Array(buffer, FOUND, count),
      shapes: new Uint16Array(buffer, FOUND_SHAPES, count),
    };
  }

  beginColumn(): void {
    this.#exports.beginColumn();
  }

  /** Gives the index of the asked row at which it has stopped. */
  gather(plans: number, from: number, count: number, firstCode: number): number {
    return this.#exports.gather(plans, ROW_TABLE, from, count, firstCode);
  }

  /** NaN unless it is short, and has no sign or spare zero. */
  simpleNumberAt(start: number, end: number): number {
    return this.#exports.simpleNumberAt(start, end);
  }

  /** The line at which the scan has stopped, out of its wrapper and followed by that wrapper's end; `undefined` if it had none. */
  get peeled(): string | undefined {
    const [start, length] = [this.word(NEXT_PEELED), this.word(PEELED_LENGTH)];
    return length ? this.bytes.toString('utf8', start, start + length) : undefined;
  }

  /** Prints a row. False, with nothing printed, if it is one for the plain path. */
  print(template: number, spans: number): boolean {
    const end = this.#exports.print(template, spans, this.#out);
    if (end) this.#out = end;
    return end !== 0;
  }

  get isFull(): boolean {
    return this.#out > OUTPUT_FULL;
  }

  moveOutputTo(out: LineBuffer): void {
    if (this.#out > OUTPUT) out.appendBytes(this.bytes.subarray(OUTPUT, this.#out));
    this.#out = OUTPUT;
  }
}

/** No character after this one is escaped. */
const LAST_CONTROL = 0x2069;
const LOWER_CASE = 0x20;
