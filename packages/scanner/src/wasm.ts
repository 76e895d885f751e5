import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import type { LineBuffer } from '@emojilog/delivery';
import { CONTROLS } from '@emojilog/log/internal';
import { exactNumber } from '@emojilog/reader';
import {
  CELL_LENGTH,
  EDGE_HOLE,
  EDGE_NEXT,
  EDGE_OTHER,
  EDGE_SIZE,
  EDGE_TEXT,
  END,
  FLAG,
  NUMBER,
  SPAN_END,
  SPAN_IS_PLAIN,
  SPAN_SIZE,
  SPAN_START,
  TEXT_BYTES,
} from './layout.js';

export const MOST_HOLES = 200;
/** A longer block has a very long line in it, and is left to the plain path. */
const LONGEST_BLOCK = 768 << 10;
/** What one shape may need for its edges, texts, tables and template. */
export const SHAPE_ROOM = 256 << 10;
const PADDING = 64;
/** V8 makes a much longer string outside its young heap, at many times the cost for each byte. */
export const WINDOW = 32 << 10;

// The module's memory, region after region. Its own code uses none.
const SPANS = 1024;
const SPANS_SIZE = (MOST_HOLES + 3) * SPAN_SIZE;
const CONTROL_CODES = SPANS + 2 * SPANS_SIZE;
const INPUT = CONTROL_CODES + 0x10000;
const SHAPES = INPUT + LONGEST_BLOCK + PADDING;
const OUTPUT = SHAPES + (4 << 20);
/** Past this, the output is taken. One more line fits after it, with every character escaped. */
const OUTPUT_FULL = OUTPUT + (256 << 10);
const MEMORY_END = OUTPUT_FULL + LONGEST_BLOCK * CELL_LENGTH + SHAPE_ROOM + PADDING;
const PAGE = 0x10000;

interface Exports {
  memory: WebAssembly.Memory;
  match(tree: number, at: number, spans: number): number;
  print(template: number, spans: number, out: number, controls: number): number;
}

let compiled: WebAssembly.Module | null | undefined;

/** `null` where there is no WebAssembly, as under `node --jitless`, or none with SIMD. */
export function compiledScanner(): WebAssembly.Module | null {
  if (compiled !== undefined) return compiled;
  const bytes =
    typeof WebAssembly === 'object' && readFileSync(new URL('./scanner.wasm', import.meta.url));
  compiled = bytes && WebAssembly.validate(bytes) ? new WebAssembly.Module(bytes) : null;
  return compiled;
}

/** The WebAssembly module and its memory. Places in a block count from the block's start. */
export class Wasm {
  readonly #exports: Exports;
  readonly #bytes: Buffer;
  readonly #words: Int32Array;
  /** The address of the word that leads to the first edge. */
  readonly #tree = SHAPES;
  #free = 0;
  #out = OUTPUT;
  length = 0;
  /** A part of the block as text, from which values are cut. */
  #window = '';
  #windowStart = 0;
  /** The spans of the line in hand. The other set takes those of the line after it. */
  #spans = SPANS;
  #nextSpans = SPANS + SPANS_SIZE;

  constructor(module: WebAssembly.Module) {
    this.#exports = new WebAssembly.Instance(module).exports as unknown as Exports;
    const { memory } = this.#exports;
    memory.grow(Math.ceil(MEMORY_END / PAGE));
    this.#bytes = Buffer.from(memory.buffer);
    this.#words = new Int32Array(memory.buffer);
    const codes = new Uint16Array(0x10000);
    for (let code = 0; code < codes.length; code++) codes[code] = code;
    for (const { index } of Buffer.from(codes.buffer).toString('utf16le').matchAll(CONTROLS))
      this.#bytes[CONTROL_CODES + index] = 1;
    this.forgetShapes();
  }

  #word(address: number): number {
    return this.#words[address >> 2] as number;
  }

  setWord(address: number, value: number): void {
    this.#words[address >> 2] = value;
  }

  get hasRoom(): boolean {
    return this.#free + SHAPE_ROOM < OUTPUT - PADDING;
  }

  forgetShapes(): void {
    this.setWord(this.#tree, 0);
    this.#free = this.#tree + 4;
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

  #textAt(address: number): string {
    return this.#bytes.toString(
      'utf8',
      address + TEXT_BYTES,
      address + TEXT_BYTES + this.#word(address),
    );
  }

  /** Adds a shape to the tree, sharing the edges that are there. It has one text more than holes. */
  addShape(texts: string[], holes: number[], number: number): void {
    let link = this.#tree;
    for (const [i, text] of texts.entries()) {
      const hole = holes[i] ?? END;
      const fits = (edge: number): boolean =>
        this.#word(edge + EDGE_HOLE) === hole &&
        this.#textAt(this.#word(edge + EDGE_TEXT)) === text;
      while (this.#word(link) && !fits(this.#word(link))) link = this.#word(link) + EDGE_OTHER;
      if (!this.#word(link)) {
        this.setWord(link, this.allocate(EDGE_SIZE));
        this.setWord(this.#word(link) + EDGE_HOLE, hole);
        this.setWord(this.#word(link) + EDGE_TEXT, this.addText(text));
      }
      link = this.#word(link) + EDGE_NEXT;
    }
    this.setWord(link, number);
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

  /** A part of the block, a character for each byte. */
  text(start: number, end: number): string {
    if (start < this.#windowStart || end > this.#windowStart + this.#window.length) {
      const windowEnd = Math.min(Math.max(end, start + WINDOW), this.length);
      this.#window = this.#bytes.toString('latin1', INPUT + start, INPUT + windowEnd);
      this.#windowStart = start;
    }
    return this.#window.slice(start - this.#windowStart, end - this.#windowStart);
  }

  /** The number of the shape of the line at a place, or 0. `advance` makes that the line in hand. */
  match(at: number): number {
    return this.#exports.match(this.#word(this.#tree), INPUT + at, this.#nextSpans);
  }

  advance(): void {
    const spans = this.#spans;
    this.#spans = this.#nextSpans;
    this.#nextSpans = spans;
  }

  get lineEnd(): number {
    return this.#word(this.#spans + SPAN_END) - INPUT;
  }

  /** The value in a span of the line in hand, as the plain reader would give it. */
  value(number: number, hole: number): unknown {
    const span = this.#spans + number * SPAN_SIZE;
    const start = this.#word(span + SPAN_START);
    const end = this.#word(span + SPAN_END);
    if (hole === NUMBER) return this.#number(start, end);
    if (hole === FLAG) return end - start === 'true'.length;
    if (this.#word(span + SPAN_IS_PLAIN)) return this.#plainText(start - INPUT, end - INPUT);
    return JSON.parse(`"${this.#bytes.toString('utf8', start, end)}"`);
  }

  /** The window is moved to the start of the line, as its values are asked for in any order. */
  #plainText(start: number, end: number): string {
    const line = this.#word(this.#spans + SPAN_START) - INPUT;
    if (start < this.#windowStart || end > this.#windowStart + this.#window.length)
      this.text(line, this.lineEnd);
    return this.#window.slice(start - this.#windowStart, end - this.#windowStart);
  }

  /** Short numbers without a spare zero, which nearly all are, need no text. */
  #number(start: number, end: number): unknown {
    const bytes = this.#bytes;
    let digits = 0;
    let divisor = 0;
    let at = start;
    for (; at < end && end - start <= EXACT_DIGITS; at++) {
      const digit = (bytes[at] as number) - ZERO;
      if (digit === POINT - ZERO) divisor = 1;
      else if (digit < 0 || digit > 9) break;
      else {
        digits = digits * 10 + digit;
        divisor *= 10;
      }
    }
    const isSimple =
      at === end && (!divisor || (bytes[end - 1] !== ZERO && divisor <= MOST_DIVISOR));
    return isSimple ? digits / (divisor || 1) : exactNumber(bytes.toString('latin1', start, end));
  }

  /** Prints the line in hand. False, with nothing printed, if it is one for the plain path. */
  print(template: number): boolean {
    const end = this.#exports.print(template, this.#spans, this.#out, CONTROL_CODES);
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

const ZERO = '0'.charCodeAt(0);
const POINT = '.'.charCodeAt(0);
const EXACT_DIGITS = 15;
/** A smaller number is written with an exponent. */
const MOST_DIVISOR = 1e6;
