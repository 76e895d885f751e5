import { isUtf8 } from 'node:buffer';
import type { LineBuffer } from '@emojilog/delivery';
import { CONTROLS } from '@emojilog/log/internal';
import {
  CELL_LENGTH,
  CONTROL_CODES,
  FLAG,
  INPUT,
  LATEST,
  LONGEST_BLOCK,
  NUMBER,
  PADDING,
  PEELED_LENGTH,
  PEELED_START,
  PEELED_TREE,
  RULE_LATEST,
  RULE_SIZE,
  RULE_SKIP,
  RULES,
  SHAPES,
  SKIPPED,
  SPAN_END,
  SPAN_IS_PLAIN,
  SPAN_SIZE,
  SPAN_START,
  SPANS,
  TEXT_BYTES,
  TREE,
} from './layout.js';
import { numberIn } from './number.js';

/** What one shape may need for its edges, texts, tables and template. */
export const SHAPE_ROOM = 256 << 10;

/** V8 makes a much longer string outside its young heap, at many times the cost for each byte. */
const WINDOW = 32 << 10;

const OUTPUT = SHAPES + (4 << 20);
/** Past this, the output is taken. One more line fits after it, with every character escaped. */
const OUTPUT_FULL = OUTPUT + (256 << 10);
const MEMORY_END = OUTPUT_FULL + LONGEST_BLOCK * CELL_LENGTH + SHAPE_ROOM + PADDING;
const PAGE = 0x10000;

interface Exports {
  memory: WebAssembly.Memory;
  next(from: number, literal: number, maySkip: boolean): number;
  find(start: number, end: number, literal: number, fold: number): number;
  print(template: number, out: number): number;
}

/** The WebAssembly module and its memory. Places in a block count from the block's start. */
export class Wasm {
  readonly #exports: Exports;
  readonly #bytes: Buffer;
  readonly #words: Int32Array;
  #free = 0;
  #out = OUTPUT;
  length = 0;
  /** A part of the block as text, from which values are cut. */
  #window = '';
  #windowStart = 0;

  constructor(module: WebAssembly.Module) {
    this.#exports = new WebAssembly.Instance(module).exports as unknown as Exports;
    const { memory } = this.#exports;
    memory.grow(Math.ceil(MEMORY_END / PAGE));
    this.#bytes = Buffer.from(memory.buffer);
    this.#words = new Int32Array(memory.buffer);
    const codes = new Uint16Array(LAST_CONTROL + 1);
    for (let code = 0; code < codes.length; code++) codes[code] = code;
    for (const { index } of Buffer.from(codes.buffer).toString('utf16le').matchAll(CONTROLS))
      this.#bytes[CONTROL_CODES + index] = 1;
    this.forgetShapes();
  }

  word(address: number): number {
    return this.#words[address >> 2] as number;
  }

  setWord(address: number, value: number): void {
    this.#words[address >> 2] = value;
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
    this.#bytes.fill(0, address, this.#free);
    return address;
  }

  addBytes(bytes: Uint8Array): number {
    const address = this.allocate(bytes.length);
    this.#bytes.set(bytes, address);
    return address;
  }

  addText(text: string): number {
    const address = this.allocate(TEXT_BYTES + Buffer.byteLength(text));
    this.setText(address, text);
    return address;
  }

  /** The caller sees to it that the text fits. */
  setText(address: number, text: string): void {
    this.setWord(address, this.#bytes.write(text, address + TEXT_BYTES));
  }

  textAt(address: number): string {
    return this.#bytes.toString(
      'utf8',
      address + TEXT_BYTES,
      address + TEXT_BYTES + this.word(address),
    );
  }

  setRule(shape: number, skip: number, speaker: number): void {
    this.setWord(RULES + shape * RULE_SIZE + RULE_SKIP, skip);
    this.setWord(RULES + shape * RULE_SIZE + RULE_LATEST, LATEST + speaker * 4);
  }

  /** Notes where a program's latest line without an item starts; with `undefined`, that there is none. */
  setLatest(speaker: number, start: number | undefined): void {
    this.setWord(LATEST + speaker * 4, start === undefined ? 0 : INPUT + start);
  }

  /** Gives that start, and forgets it. */
  takeLatest(speaker: number): number | undefined {
    const address = this.word(LATEST + speaker * 4);
    this.setLatest(speaker, undefined);
    return address ? address - INPUT : undefined;
  }

  /** Takes a block, unless it is one for the plain path. */
  load(block: Buffer): boolean {
    if (block.length > LONGEST_BLOCK || !isUtf8(block)) return false;
    this.#bytes.set(block, INPUT);
    // No shape has a zero byte, so nothing matches a last line that lacks its end, or beyond it.
    this.#bytes.fill(0, INPUT + block.length, INPUT + block.length + PADDING);
    this.length = block.length;
    this.#window = '';
    return true;
  }

  /** Where a literal comes next in the block, or the end of that. */
  find(start: number, literal: number, ignoreCase: boolean): number {
    return (
      this.#exports.find(INPUT + start, INPUT + this.length, literal, ignoreCase ? LOWER_CASE : 0) -
      INPUT
    );
  }

  /**
   * Takes the next line in hand, and gives the number of its shape, or 0. With `maySkip` it passes over
   * the lines that their shape's rule leaves out; none that ends by `literal` has what is sought.
   */
  next(at: number, literal: number, maySkip: boolean): number {
    return this.#exports.next(INPUT + at, INPUT + literal, maySkip);
  }

  get skipped(): number {
    return this.word(SKIPPED);
  }

  get lineStart(): number {
    return this.word(SPANS + SPAN_START) - INPUT;
  }

  get lineEnd(): number {
    return this.word(SPANS + SPAN_END) - INPUT;
  }

  /** The line in hand out of its wrapper, after the wrapper's end; `undefined` if it had none. */
  get peeled(): string | undefined {
    const length = this.word(PEELED_LENGTH);
    const start = this.word(PEELED_START);
    return length ? this.#bytes.toString('utf8', start, start + length) : undefined;
  }

  isPlain(number: number): boolean {
    return this.word(SPANS + number * SPAN_SIZE + SPAN_IS_PLAIN) !== 0;
  }

  /** Tries a test on the bytes of a span, and the one after it. */
  holds(number: number, test: (bytes: Uint8Array, start: number, end: number) => boolean): boolean {
    const span = SPANS + number * SPAN_SIZE;
    return test(this.#bytes, this.word(span + SPAN_START), this.word(span + SPAN_END) + 1);
  }

  /** A part of a span that is known to be ASCII. */
  part(number: number, from: number, to: number): string {
    const start = this.word(SPANS + number * SPAN_SIZE + SPAN_START);
    return this.#plainText(start + from, start + to);
  }

  /** The value in a span of the line in hand, as the plain reader would give it. */
  value(number: number, hole: number): unknown {
    const span = SPANS + number * SPAN_SIZE;
    const start = this.word(span + SPAN_START);
    const end = this.word(span + SPAN_END);
    if (hole === NUMBER) return numberIn(this.#bytes, start, end);
    if (hole === FLAG) return end - start === 'true'.length;
    if (this.word(span + SPAN_IS_PLAIN)) return this.#plainText(start, end);
    return JSON.parse(`"${this.#bytes.toString('utf8', start, end)}"`);
  }

  /** One string for many lines costs less than one for each value. It starts with the line, whose values are asked for in any order. */
  #plainText(start: number, end: number): string {
    if (start < INPUT) return this.#bytes.toString('latin1', start, end);
    if (start < this.#windowStart || end > this.#windowStart + this.#window.length) {
      this.#windowStart = INPUT + this.lineStart;
      const windowEnd = Math.min(
        Math.max(INPUT + this.lineEnd, this.#windowStart + WINDOW),
        INPUT + this.length,
      );
      this.#window = this.#bytes.toString('latin1', this.#windowStart, windowEnd);
    }
    return this.#window.slice(start - this.#windowStart, end - this.#windowStart);
  }

  /** Prints the line in hand. False, with nothing printed, if it is one for the plain path. */
  print(template: number): boolean {
    const end = this.#exports.print(template, this.#out);
    if (end) this.#out = end;
    return end !== 0;
  }

  get isFull(): boolean {
    return this.#out > OUTPUT_FULL;
  }

  moveOutputTo(out: LineBuffer): void {
    if (this.#out > OUTPUT) out.appendBytes(this.#bytes.subarray(OUTPUT, this.#out));
    this.#out = OUTPUT;
  }
}

/** No character after this one is escaped. */
const LAST_CONTROL = 0x2069;
const LOWER_CASE = 0x20;
