import { Digits } from '@emojilog/log/internal';
import { BareDigits, type ReadRecord } from '@emojilog/reader';
import {
  DIGITS,
  EPOCH,
  FLAG,
  INPUT,
  LINE,
  NUMBER,
  ROW_SPANS,
  SPAN_END,
  SPAN_IS_PLAIN,
  SPAN_SIZE,
  SPAN_START,
  TEXT,
} from '../layout.js';
import { DECODERS, type Decoder, type Slot } from '../shapes/marks.js';
import type { Shape } from '../shapes/shape.js';
import type { Wasm } from '../wasm.js';

/** V8 makes a much longer string outside its young heap, at many times the cost for each byte. */
const WINDOW = 32 << 10;
/** A window is made once so many texts in a row have been this close together. */
const DENSE = { texts: 4, bytes: 1 << 10 };
const NO_BYTES = Buffer.alloc(0);
const NO_WORDS = new Int32Array(0);

export const isNumberHole = (hole: number): boolean =>
  hole === NUMBER || hole === EPOCH || hole === DIGITS;
const hasEscapes = (hole: number): boolean => hole === TEXT || hole === LINE;

/** The rows of one block. Each is the address of a line's spans, or stands for a record that was read plainly. */
export class Block {
  length = 0;
  readonly wasm: Wasm | undefined;
  readonly shapes: (Shape | undefined)[];
  bytes: Buffer;
  words: Int32Array;
  /** For each row, its address; or below 0, the complement of its place among the records. */
  rows = new Int32Array(0);
  /** For each row, the number of its shape; 0 if it was read plainly. */
  shapeNumbers = new Uint16Array(0);
  /** The rows that are lines of a stack, or that one may follow, from the first on. */
  readonly linkedRows: number[] = [];
  /** Some of its rows may be text lines. */
  hasText = false;
  readonly #records: ReadRecord[] = [];
  /** The position of the block's first byte in the input. */
  readonly #start: number;
  /** In a copy, that of each row. */
  #positions: number[] | undefined;
  /** A part of the bytes as text. To cut many values from it costs less than to decode each. */
  #window = '';
  #windowStart = 0;
  #latestText = 0;
  #denseTexts = 0;

  constructor(start: number, wasm?: Wasm, shapes: (Shape | undefined)[] = []) {
    this.#start = start;
    this.wasm = wasm;
    this.shapes = shapes;
    this.bytes = wasm?.bytes ?? NO_BYTES;
    this.words = wasm?.words ?? NO_WORDS;
  }

  #reserve(count: number): void {
    if (this.length + count <= this.rows.length) return;
    const [rows, shapeNumbers] = [
      new Int32Array(this.length * 3 + count),
      new Uint16Array(this.length * 3 + count),
    ];
    rows.set(this.rows);
    shapeNumbers.set(this.shapeNumbers);
    this.rows = rows;
    this.shapeNumbers = shapeNumbers;
  }

  addMatched(rows: Int32Array, shapeNumbers: Uint16Array): void {
    this.#reserve(rows.length);
    this.rows.set(rows, this.length);
    this.shapeNumbers.set(shapeNumbers, this.length);
    this.length += rows.length;
  }

  addRecord(record: ReadRecord): void {
    this.#reserve(1);
    this.setRecord(this.length++, record);
  }

  setRecord(row: number, record: ReadRecord): void {
    this.rows[row] = ~(this.#records.push(record) - 1);
    this.shapeNumbers[row] = 0;
    this.hasText ||= record.text !== undefined;
  }

  shapeAt(row: number): Shape | undefined {
    return this.shapes[this.shapeNumbers[row] as number];
  }

  /** Of a row that has no shape. */
  recordAt(row: number): ReadRecord {
    return this.#records[~(this.rows[row] as number)] as ReadRecord;
  }

  /** The address of one of a row's spans. The first is the line itself. */
  spanAt(row: number, span = 0): number {
    return (this.rows[row] as number) + ROW_SPANS + span * SPAN_SIZE;
  }

  startOf(span: number): number {
    return this.words[(span + SPAN_START) >> 2] as number;
  }

  endOf(span: number): number {
    return this.words[(span + SPAN_END) >> 2] as number;
  }

  isPlain(span: number): boolean {
    return this.words[(span + SPAN_IS_PLAIN) >> 2] !== 0;
  }

  /** Where a row's line starts in the input. */
  positionOf(row: number): number {
    if (!this.shapeNumbers[row]) return this.recordAt(row).position;
    return this.#positions?.[row] ?? this.#start + this.startOf(this.spanAt(row)) - INPUT;
  }

  /** Some rows, outside the module's memory. Each is copied as its record, if one is given, or else as its line and its spans. */
  copy(rows: number[], records: (ReadRecord | undefined)[]): Block {
    const copy = new Block(0, undefined, this.shapes);
    const lineSize = (row: number): number =>
      this.endOf(this.spanAt(row)) - this.startOf(this.spanAt(row));
    const spanCount = (row: number): number => (this.shapeAt(row) as Shape).holes.length + 1;
    const matched = rows.filter((_, i) => !records[i]);
    const sum = (size: (row: number) => number): number =>
      matched.reduce((all, row) => all + size(row), 0);
    copy.bytes = Buffer.allocUnsafeSlow(sum(lineSize));
    copy.words = new Int32Array((ROW_SPANS + sum(spanCount) * SPAN_SIZE) >> 2);
    copy.#positions = rows.map((row) => this.positionOf(row));
    copy.#reserve(rows.length);
    copy.hasText = this.hasText;
    let [nextByte, nextSpan] = [0, ROW_SPANS];
    for (const row of rows) {
      const record = records[copy.length];
      if (record) {
        copy.addRecord(record);
        continue;
      }
      copy.rows[copy.length] = nextSpan - ROW_SPANS;
      copy.shapeNumbers[copy.length++] = this.shapeNumbers[row] as number;
      const shift = nextByte - this.startOf(this.spanAt(row));
      copy.bytes.set(this.lineAt(row), nextByte);
      nextByte += lineSize(row);
      for (let i = 0, count = spanCount(row); i < count; i++, nextSpan += SPAN_SIZE) {
        const span = this.spanAt(row, i);
        copy.words[(nextSpan + SPAN_START) >> 2] = this.startOf(span) + shift;
        copy.words[(nextSpan + SPAN_END) >> 2] = this.endOf(span) + shift;
        copy.words[(nextSpan + SPAN_IS_PLAIN) >> 2] = Number(this.isPlain(span));
      }
    }
    return copy;
  }

  lineAt(row: number): Buffer {
    const span = this.spanAt(row);
    return this.bytes.subarray(this.startOf(span), this.endOf(span));
  }

  asciiText(start: number, end: number): string {
    if (start < this.#windowStart || end > this.#windowStart + this.#window.length) {
      this.#denseTexts =
        Math.abs(start - this.#latestText) < DENSE.bytes ? this.#denseTexts + 1 : 0;
      this.#latestText = start;
      if (this.#denseTexts < DENSE.texts) return this.bytes.toString('latin1', start, end);
      // The values of one line are asked for in any order.
      this.#windowStart = Math.max(0, start - DENSE.bytes);
      this.#window = this.bytes.toString(
        'latin1',
        this.#windowStart,
        Math.max(end, start + WINDOW),
      );
    }
    this.#latestText = start;
    return this.#window.slice(start - this.#windowStart, end - this.#windowStart);
  }

  /** The value that some bytes of a hole stand for, as the plain reader would give it. */
  decode(
    shape: Shape,
    hole: number,
    start: number,
    end: number,
    isPlain: boolean,
    decoder?: Decoder,
  ): unknown {
    if (decoder) return DECODERS[decoder](this.asciiText(start, end));
    if (hole === FLAG) return end - start === 'true'.length;
    if (isNumberHole(hole)) {
      const simple = this.wasm?.simpleNumberAt(start, end) ?? Number.NaN;
      if (!Number.isNaN(simple)) return simple;
      const digits = this.asciiText(start, end);
      if (String(Number(digits)) === digits) return Number(digits);
      return shape.hasBareNumbers ? new BareDigits(digits) : new Digits(digits);
    }
    if (isPlain) return this.asciiText(start, end);
    const text = this.bytes.toString('utf8', start, end);
    return hasEscapes(hole) ? JSON.parse(`"${text}"`) : text;
  }

  valueAt(row: number, shape: Shape, { span: number, from, to, decoder }: Slot): unknown {
    const span = this.spanAt(row, number);
    const start = this.startOf(span);
    const end = to === undefined ? this.endOf(span) : start + to;
    return this.decode(
      shape,
      shape.holes[number - 1] as number,
      start + from,
      end,
      this.isPlain(span),
      decoder,
    );
  }
}
