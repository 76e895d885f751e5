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
import { INPUT } from '../layout.js';
import type { Shape } from '../shapes/shape.js';
import type { Block } from './block.js';
import type { CellReader, Gathering } from './cells.js';
import { Dictionary } from './dictionary.js';
import { LiteralSearch } from './literal-search.js';
import type { View } from './view.js';

/** How a stage sees the rows of blocks: as they were read, or masked. */
export interface Lens<Record extends LogRecord> {
  ofRecord(record: ReadRecord): Record;
  /** `undefined` if each line of the shape has to be read plainly. */
  ofShape(shape: Shape): View<Record> | undefined;
  /** Whether a row has a value with which its view does not hold. */
  isException?(view: View<Record>, block: Block, row: number): boolean;
  /** Its records have something of their origin, which an example cannot give. */
  readonly needsOrigin?: boolean;
}

/** What a batch asks of the plain reader. */
export interface PlainPath {
  reread(block: Block, row: number): ReadRecord;
  timeOf(written: unknown, shape: Shape): number | undefined;
}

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
    const number = this.block.shapeNumberAt(row);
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

  record(row: number): Record {
    const view = this.#lens.needsOrigin ? null : this.viewAt(row);
    return view && !view.shape.unknownKeys
      ? view.fill(this.block, row, this.#timeAt)
      : this.#readRecord(row);
  }

  column(lookup: Lookup, rows: Rows): Column {
    const { block } = this;
    const dictionary = new Dictionary(block);
    const column = new Column(rows.length, dictionary.decode);
    const gathering: Gathering = { block, column, dictionary, time: this.#timeAt };
    const byShape = new Array<CellReader[] | null | undefined>(this.#views.length).fill(undefined);
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index] as number;
      const view = this.viewAt(row);
      const number = block.shapeNumberAt(row);
      if (view && byShape[number] === undefined) byShape[number] = view.readersFor(lookup);
      const readers = view && byShape[number];
      if (readers)
        for (let i = 0; i < readers.length; i++)
          (readers[i] as CellReader).add(gathering, index, row);
      else
        for (const { field, value } of lookup.find(this.#readRecord(row)))
          column.add(index, field, value);
    }
    return column;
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

  rank(row: number): number {
    return this.#shapeViewAt(row)?.rank ?? rankOf(this.#readRecord(row)) ?? NO_RANK;
  }

  isTextLine(row: number): boolean {
    return this.#shapeViewAt(row)?.isTextLine ?? isTextLine(this.#readRecord(row));
  }

  continues(row: number): boolean {
    return this.block.shapeNumberAt(row) === 0 && this.block.recordAt(row).continues;
  }

  speaker(row: number): string {
    return (this.block.shapeAt(row)?.example ?? this.block.recordAt(row)).speaker;
  }

  position(row: number): number {
    const { block } = this;
    return block.shapeNumberAt(row)
      ? block.start + block.offsetOf(row)
      : block.recordAt(row).position;
  }

  search(grep: Grep, rows: Rows): Uint8Array {
    const { block } = this;
    const literals = block.wasm && grep.literals && new LiteralSearch(block.wasm, grep);
    const needsLiteral = new Array<boolean | undefined>(this.#views.length).fill(undefined);
    const found = new Uint8Array(rows.length);
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index] as number;
      const view = this.viewAt(row);
      if (view && literals) {
        const number = block.shapeNumberAt(row);
        needsLiteral[number] ??= view.needsLiteral(grep);
        const end = block.endOf(block.spanAt(row)) - INPUT;
        if (needsLiteral[number] && literals.nextFrom(block.offsetOf(row)) >= end) continue;
      }
      // Of a text line, only the line itself is searched, and every shape knows that.
      const record = view?.isTextLine ? view.fill(block, row, this.#timeAt) : this.record(row);
      found[index] = Number(grep.finds(record));
    }
    return found;
  }
}
