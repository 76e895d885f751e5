import { isTime } from '@emojilog/log/internal';
import {
  type Batch,
  Column,
  type Grep,
  type Lookup,
  NO_RANK,
  type Rows,
  timeOrNaN,
} from '@emojilog/query';
import { isTextLine, type LogRecord, type ReadRecord, rankOf, timeAliasOf } from '@emojilog/reader';
import { MOST_ROWS } from '../layout.js';
import type { Shape } from '../shapes/shape.js';
import type { Block } from './block.js';
import { Gatherer } from './gatherer.js';
import { searchBlock } from './search.js';
import type { View } from './view.js';

/** How a stage sees the rows of blocks: as they were read, or masked. */
export interface Lens<Record extends LogRecord> {
  ofRecord(record: ReadRecord): Record;
  /** `undefined` if each line of the shape has to be read plainly. */
  ofShape(shape: Shape): View<Record> | undefined;
  /** Whether a row has a value with which its view does not hold. */
  isException?: ((view: View<Record>, block: Block, row: number) => boolean) | undefined;
  /** By the list of shapes, which is replaced when a module forgets them. */
  readonly gatherers: WeakMap<object, Gatherer>;
  /** Its records have something of their origin, which an example cannot give. */
  readonly needsOrigin?: boolean;
}

/** What a batch asks of the plain reader. */
export interface PlainPath {
  reread(block: Block, row: number): ReadRecord;
  timeOf(written: unknown, shape: Shape): number | undefined;
}

const UNKNOWN_RANK = NO_RANK - 1;
const [UNCHECKED, USUAL, EXCEPTION] = [0, 1, 2];

/** A block as a batch. It is valid until the scanner reads the next block. */
export class ScannedBatch<Record extends LogRecord> implements Batch<Record> {
  readonly length: number;
  readonly block: Block;
  readonly #lens: Lens<Record>;
  readonly #plain: PlainPath;
  /** By the numbers of their shapes. */
  readonly #views: (View<Record> | null | undefined)[];
  readonly #records = new Map<number, Record>();
  #checks: Uint8Array | undefined;
  #ranks: Int8Array | undefined;
  /** 0 for a time that has not been read yet. */
  #times: Float64Array | undefined;

  constructor(block: Block, lens: Lens<Record>, plain: PlainPath) {
    this.length = block.length;
    this.block = block;
    this.#lens = lens;
    this.#plain = plain;
    this.#views = new Array(block.shapes.length + 1).fill(undefined);
    this.#views[0] = null;
  }

  /** The view of a row's shape, which is right about its time and its level at least. */
  #shapeViewAt(row: number): View<Record> | null {
    const number = this.block.shapeNumbers[row] as number;
    let view = this.#views[number];
    if (view === undefined) {
      view = this.#lens.ofShape(this.block.shapes[number] as Shape) ?? null;
      this.#views[number] = view;
    }
    return view;
  }

  /** The view that holds for a row; `null` if only its record does. */
  viewAt(row: number): View<Record> | null {
    const view = this.#shapeViewAt(row);
    if (!view?.suspects.length) return view;
    this.#checks ??= new Uint8Array(this.length);
    if (this.#checks[row] === UNCHECKED)
      this.#checks[row] = this.#lens.isException?.(view, this.block, row) ? EXCEPTION : USUAL;
    return this.#checks[row] === USUAL ? view : null;
  }

  #readRecord(row: number): Record {
    let record = this.#records.get(row);
    if (!record) {
      const { block } = this;
      record = this.#lens.ofRecord(
        block.shapeAt(row) ? this.#plain.reread(block, row) : block.recordAt(row),
      );
      this.#records.set(row, record);
    }
    return record;
  }

  /** The view of a row, if that gives its whole record. */
  #wholeViewAt(row: number): View<Record> | null {
    const view = this.#lens.needsOrigin ? null : this.viewAt(row);
    return view && !view.shape.unknownKeys && !view.shape.isLevelUnknown ? view : null;
  }

  record(row: number): Record {
    return this.#wholeViewAt(row)?.fill(this.block, row, this.#timeAt) ?? this.#readRecord(row);
  }

  /** What depends on the reader's state is read now: the times, and the lines that take the plain path. */
  copy(rows: number[]): Batch<Record> {
    const { block } = this;
    const recordOf = (row: number): ReadRecord | undefined => {
      const shape = block.shapeAt(row);
      if (!shape) return block.recordAt(row);
      return this.#wholeViewAt(row) && !shape.isPeeled ? undefined : this.#plain.reread(block, row);
    };
    const copy = new ScannedBatch(block.copy(rows, rows.map(recordOf)), this.#lens, this.#plain);
    copy.#times = new Float64Array(rows.map(this.#timeAt));
    return copy;
  }

  /** The address of each row whose view holds for it. */
  #tableFor(rows: Rows): Int32Array {
    const { block } = this;
    if (!this.#lens.isException) return block.rows.subarray(0, this.length);
    const table = new Int32Array(this.length);
    for (const row of rows) if (this.viewAt(row)) table[row] = block.rows[row] as number;
    return table;
  }

  #addCells(column: Column, lookup: Lookup, index: number, row: number): void {
    const fills = this.viewAt(row)?.fillsFor(lookup);
    if (!fills)
      for (const { field, value } of lookup.find(this.#readRecord(row)))
        column.add(index, field, value);
    for (const { field, fill } of fills ?? []) {
      const value = fill(this.block, row, this.#timeAt);
      if (value !== undefined) column.add(index, field, value);
    }
  }

  column(lookup: Lookup, rows: Rows): Column {
    const { block } = this;
    const { wasm, shapes } = block;
    if (!wasm || this.length > MOST_ROWS || !rows.length) {
      const column = new Column();
      for (const [index, row] of rows.entries()) this.#addCells(column, lookup, index, row);
      return column;
    }
    const gatherer = this.#lens.gatherers.get(shapes) ?? new Gatherer(wasm);
    this.#lens.gatherers.set(shapes, gatherer);
    return gatherer.gather(block, lookup, rows, {
      table: this.#tableFor(rows),
      viewAt: (row) => this.viewAt(row),
      addPlainly: (column, index, row) => this.#addCells(column, lookup, index, row),
    });
  }

  readonly #timeAt = (row: number): number => this.time(row);

  time(row: number): number {
    const view = this.#shapeViewAt(row);
    if (!view) return timeOrNaN(this.#readRecord(row));
    if (view.fixedTime !== undefined) return view.fixedTime;
    this.#times ??= new Float64Array(this.length);
    if (this.#times[row] === 0) {
      const time = this.#plain.timeOf(this.writtenTime(row), view.shape);
      this.#times[row] = isTime(time) ? time : timeOrNaN(this.#readRecord(row));
    }
    return this.#times[row] as number;
  }

  writtenTime(row: number): unknown {
    const view = this.#shapeViewAt(row);
    return view
      ? view.writtenTime(this.block, row, this.#timeAt)
      : timeAliasOf(this.#readRecord(row))?.written;
  }

  ranks(): Int8Array {
    if (this.#ranks) return this.#ranks;
    const { shapeNumbers, shapes } = this.block;
    const ranks = new Int8Array(this.length);
    const byShape = new Int8Array(shapes.length + 1).fill(UNKNOWN_RANK);
    for (let row = 0; row < ranks.length; row++) {
      const number = shapeNumbers[row] as number;
      let rank = byShape[number] as number;
      if (rank === UNKNOWN_RANK) {
        const ofShape = this.#shapeViewAt(row)?.rank;
        if (ofShape !== undefined) byShape[number] = ofShape;
        rank = ofShape ?? rankOf(this.#readRecord(row)) ?? NO_RANK;
      }
      ranks[row] = rank;
    }
    this.#ranks = ranks;
    return ranks;
  }

  get linkedRows(): number[] {
    return this.block.linkedRows;
  }

  get mayHaveText(): boolean {
    return this.block.hasText;
  }

  isTextLine(row: number): boolean {
    return this.#shapeViewAt(row)?.isTextLine ?? isTextLine(this.#readRecord(row));
  }

  continues(row: number): boolean {
    return this.block.shapeNumbers[row] === 0 && this.block.recordAt(row).continues;
  }

  speaker(row: number): string {
    return (this.block.shapeAt(row)?.example ?? this.block.recordAt(row)).speaker;
  }

  position(row: number): number {
    return this.block.positionOf(row);
  }

  search(grep: Grep): Uint8Array {
    return searchBlock(grep, this.block, {
      shapeViewAt: (row) => this.#shapeViewAt(row),
      viewAt: (row) => this.viewAt(row),
      // Of a text line, only the line itself is searched, and every shape knows that.
      searchedRecord: (row, view) =>
        view?.isTextLine ? view.fill(this.block, row, this.#timeAt) : this.record(row),
    });
  }
}
