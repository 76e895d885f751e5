// Has the module take the cells of columns from rows. For each lookup and shape, it tells it how.

import { Column, type FieldInfo, type Found, type Lookup } from '@emojilog/query';
import type { LogRecord } from '@emojilog/reader';
import * as at from '../layout.js';
import { DECODERS, type Decoder, slotOf } from '../shapes/marks.js';
import type { Shape } from '../shapes/shape.js';
import type { Wasm } from '../wasm.js';
import { type Block, isNumberHole } from './block.js';
import { hasMarks } from './fill.js';
import type { View } from './view.js';

/** In a plan: the shape has not been asked yet; its rows are for the caller. */
const UNPLANNED = 0;
const NOT_FOR_THE_MODULE = -1;

/** Takes one cell from each row of a shape. */
interface Reader {
  field: FieldInfo;
  shape: Shape;
  /** The kind of hole that has the value; `undefined` for a constant. */
  hole: number | undefined;
  decoder: Decoder | undefined;
  /** The constant, already converted. */
  value: unknown;
}

/** It has to be replaced when the module forgets its shapes. */
export class Gatherer {
  readonly #wasm: Wasm;
  /** For each lookup, the address of the table that has each shape's first reader. */
  readonly #plans = new WeakMap<Lookup, number>();
  readonly #readers: Reader[] = [];
  /** Texts share their codes if they are of one field, and are decoded in the same way. */
  readonly #fieldIds = new Map<FieldInfo, number>();

  constructor(wasm: Wasm) {
    this.#wasm = wasm;
  }

  #writeReader(address: number, { field, value }: Found, shape: Shape): void {
    const wasm = this.#wasm;
    const slot = slotOf(value);
    const hole = slot && shape.holes[slot.span - 1];
    const constant = slot ? undefined : field.convert ? field.convert(value) : value;
    if (!this.#fieldIds.has(field)) this.#fieldIds.set(field, this.#fieldIds.size);
    const decoder = slot?.decoder;
    const isNumber = hole !== undefined && isNumberHole(hole) && !decoder;
    const textKind = field.ignoresDigits && !decoder ? at.READ_SENTENCE : at.READ_TEXT;
    wasm.setWord(
      address + at.READER_KIND,
      !slot ? at.READ_CONSTANT : isNumber ? at.READ_NUMBER : textKind,
    );
    wasm.setWord(
      address + at.READER_ID,
      this.#readers.push({ field, shape, hole, decoder, value: constant }) - 1,
    );
    wasm.setWord(
      address + at.READER_FIELD,
      ((this.#fieldIds.get(field) as number) << 12) |
        ((Object.keys(DECODERS).indexOf(decoder ?? '') + 1) << 8) |
        ((hole ?? 0) << 1) |
        Number(shape.hasBareNumbers === true),
    );
    wasm.setWord(address + at.READER_SPAN, (slot?.span ?? 0) * at.SPAN_SIZE);
    wasm.setWord(address + at.READER_FROM, slot?.from ?? 0);
    wasm.setWord(address + at.READER_TO, slot?.to ?? at.TO_THE_END);
    wasm.bytes.writeDoubleLE(
      typeof constant === 'number' ? constant : Number.NaN,
      address + at.READER_NUMBER,
    );
  }

  #planOf(lookup: Lookup, view: View<LogRecord> | null): number {
    const found = view?.find(lookup);
    const isSimple = ({ value }: Found): boolean => slotOf(value) !== undefined || !hasMarks(value);
    if (!view || !found?.every(isSimple) || found.length > 2 * at.MOST_HOLES || !this.#wasm.hasRoom)
      return NOT_FOR_THE_MODULE;
    // The memory is zero, so one more reader ends the list.
    const first = this.#wasm.allocate((found.length + 1) * at.READER_SIZE);
    for (const [i, one] of found.entries())
      this.#writeReader(first + i * at.READER_SIZE, one, view.shape);
    return first;
  }

  /** Moves what the module has gathered into the column. `spans` gets four numbers for each text, from which it can be decoded. */
  #take(column: Column, spans: number[]): void {
    const wasm = this.#wasm;
    const { words } = wasm;
    for (let i = 0, count = wasm.word(at.NEW_CODE_COUNT); i < count; i++) {
      const record = at.NEW_CODES + i * at.NEW_CODE_SIZE;
      const [id, start] = [
        wasm.word(record + at.NEW_CODE_READER),
        wasm.word(record + at.NEW_CODE_START),
      ];
      const { field, hole, decoder, value } = this.#readers[id] as Reader;
      if (start) {
        const isText = !decoder && hole !== at.FLAG && !isNumberHole(hole as number);
        column.addUndecoded(field, spans.length, isText);
        spans.push(
          id,
          start,
          wasm.word(record + at.NEW_CODE_END),
          wasm.word(record + at.NEW_CODE_IS_PLAIN),
        );
      } else if (hole === undefined) column.addCode(field, value);
      else column.addCodeOfUnconverted(field);
    }
    const length = wasm.word(at.CELL_COUNT);
    if (!length) return;
    const [rows, codes] = [at.CELL_ROWS >> 2, at.CELL_CODES >> 2];
    const numbers = new Float64Array(words.buffer, at.CELL_NUMBERS, length);
    column.addCells(
      words.subarray(rows, rows + length),
      words.subarray(codes, codes + length),
      numbers,
    );
  }

  gather(block: Block, lookup: Lookup, rows: Int32Array, from: RowSource): Column {
    const wasm = this.#wasm;
    const spans: number[] = [];
    const column = new Column((handle) => {
      const { shape, hole, decoder } = this.#readers[spans[handle] as number] as Reader;
      const [start, end] = [spans[handle + 1] as number, spans[handle + 2] as number];
      return block.decode(shape, hole as number, start, end, spans[handle + 3] !== 0, decoder);
    });
    const { table, viewAt, addPlainly } = from;
    if (!this.#plans.has(lookup) && wasm.hasRoom)
      this.#plans.set(lookup, wasm.allocate((at.MOST_SHAPES + 2) * 4));
    const plans = this.#plans.get(lookup);
    wasm.words.set(rows, at.ASKED_ROWS >> 2);
    wasm.words.set(table, at.ROW_TABLE >> 2);
    wasm.beginColumn();
    for (let index = 0; index < rows.length; ) {
      const row = rows[index] as number;
      const address = table[row] as number;
      const place = plans !== undefined && address > 0 ? plans + wasm.word(address) * 4 : undefined;
      if (place && wasm.word(place) === UNPLANNED)
        wasm.setWord(place, this.#planOf(lookup, viewAt(row)));
      if (!place || wasm.word(place) === NOT_FOR_THE_MODULE) addPlainly(column, index++, row);
      else {
        index = wasm.gather(plans as number, index, rows.length, column.fields.length);
        this.#take(column, spans);
      }
    }
    return column;
  }
}

/** The rows that a column is gathered from. */
export interface RowSource {
  /** The address of each row; less than 1 for one that has to be read from its record. */
  table: Int32Array;
  viewAt(row: number): View<LogRecord> | null;
  /** Adds the cells of such a row, or of one whose shape the module cannot serve. */
  addPlainly(column: Column, index: number, row: number): void;
}
