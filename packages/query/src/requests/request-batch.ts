// Requests as a batch. A column of theirs is put together from the columns of their lines.

import type { MaskedRecord } from '@emojilog/reader';
import {
  allRows,
  type Found,
  type Lookup,
  type MaskedBatch,
  RecordBatch,
  type Rows,
  rowsFlagged,
} from '../batch/batch.js';
import { Column, type FieldInfo } from '../batch/column.js';
import { infoOf } from '../field/field.js';
import type { Grep } from '../select/grep.js';
import { MS } from '../value/units.js';
import type { Line, Request } from './request.js';
import { recordOfRequest } from './request-record.js';

/** The fields that a request has, and none of its lines. */
const OWN_FIELDS: Record<string, [FieldInfo, (request: Request) => unknown]> = {
  ms: [infoOf('ms', MS), ({ ms }) => (Number.isNaN(ms) ? undefined : ms)],
  failed: [infoOf('failed'), ({ hasFailed }) => hasFailed || undefined],
  unfinished: [infoOf('unfinished'), ({ isUnfinished }) => isUnfinished || undefined],
};
/** Under these keys, a request has the value of one of its lines. */
const ONE_LINE: Record<string, (request: Request) => Line | undefined> = {
  ts: ({ lines }) => lines[0],
  time: ({ lines }) => lines[0],
  level: ({ worst }) => worst,
};

const SPOKEN = /^(route\()?(method|url|route|status|request_id)\)?$/;

/** Some lines of each of some requests, sorted by their batches. */
class Lines {
  readonly ofRequests: Line[][];
  readonly #rows = new Map<MaskedBatch, Rows>();

  constructor(ofRequests: Line[][]) {
    this.ofRequests = ofRequests;
    const flagsOf = new Map<MaskedBatch, Uint8Array>();
    let latest: MaskedBatch | undefined;
    let flags: Uint8Array = new Uint8Array(0);
    for (const lines of ofRequests) {
      for (const { batch, row, step } of lines) {
        if (batch !== latest) {
          flags = flagsOf.get(batch) ?? new Uint8Array(batch.length);
          flagsOf.set(batch, flags);
          latest = batch;
        }
        if (step !== undefined) flags[row] = 1;
      }
    }
    for (const [batch, own] of flagsOf)
      this.#rows.set(batch, rowsFlagged(allRows(batch.length), own));
  }

  /** The cells of each request's lines. `otherwise` gives the values of a request whose lines have none. */
  column(lookup: Lookup, otherwise?: (index: number) => Found[]): Column {
    const target = new Column();
    const sources = new Map<
      MaskedBatch,
      { column: Column; firstCells: Int32Array; base: number }
    >();
    for (const [batch, rows] of this.#rows) {
      const column = batch.column(lookup, rows);
      if (!column.length) continue;
      const firstCells = new Int32Array(batch.length).fill(-1);
      for (let cell = column.length - 1; cell >= 0; cell--)
        firstCells[rows[column.rows[cell] as number] as number] = cell;
      sources.set(batch, { column, firstCells, base: target.borrowCodes(column) });
    }
    if (!sources.size && !otherwise) return target;
    for (let index = 0; index < this.ofRequests.length; index++) {
      const before = target.length;
      for (const { batch, row } of this.ofRequests[index] as Line[]) {
        const source = sources.get(batch);
        const first = source?.firstCells[row] ?? -1;
        if (!source || first < 0) continue;
        const { rows, codes, numbers, length } = source.column;
        for (let cell = first; cell < length && rows[cell] === rows[first]; cell++)
          target.addCell(index, source.base + (codes[cell] as number), numbers[cell] as number);
      }
      if (otherwise && target.length === before)
        for (const { field, value } of otherwise(index)) target.add(index, field, value);
    }
    return target;
  }
}

/** It is valid for as long as the batches of its lines are. */
export class RequestBatch implements MaskedBatch {
  readonly length: number;
  readonly mayHaveText = false;
  readonly linkedRows = [];
  readonly requests: Request[];
  readonly #keepsLines: boolean;
  readonly #records: MaskedRecord[] = [];
  #ranks: Int8Array | undefined;
  #latest: { rows: Rows; lines: Lines } | undefined;

  constructor(requests: Request[], keepsLines: boolean) {
    this.requests = requests;
    this.length = requests.length;
    this.#keepsLines = keepsLines;
  }

  #at(row: number): Request {
    return this.requests[row] as Request;
  }

  #ownColumn(field: FieldInfo, valueIn: (request: Request) => unknown, rows: Rows): Column {
    const column = new Column();
    for (let index = 0; index < rows.length; index++) {
      const value = valueIn(this.#at(rows[index] as number));
      if (value !== undefined) column.add(index, field, value);
    }
    return column;
  }

  #linesOf(rows: Rows): Lines {
    if (this.#latest?.rows !== rows)
      this.#latest = {
        rows,
        lines: new Lines([...rows].map((row) => this.#at(row).byPrecedence())),
      };
    return this.#latest.lines;
  }

  /** A test passes if any cell does, and a group takes the first. */
  column(lookup: Lookup, rows: Rows): Column {
    const { name = '', roots, ofSteps, isOfEachLine } = lookup;
    const own = Object.hasOwn(OWN_FIELDS, name) && OWN_FIELDS[name];
    if (own) return this.#ownColumn(...own, rows);
    if (ofSteps) return this.#ownColumn(infoOf(name), ({ lines }) => ofSteps(lines), rows);
    if (isOfEachLine) return this.#linesOf(rows).column(lookup);
    const [root = ''] = roots ?? [];
    const pick = Object.hasOwn(ONE_LINE, root) && ONE_LINE[root];
    if (pick)
      return new Lines([...rows].map((row) => [pick(this.#at(row)) ?? []].flat())).column(lookup);
    if (!roots || /^(topic|stack|cause)$/.test(root))
      return new RecordBatch([...rows].map((row) => this.record(row))).column(
        lookup,
        allRows(rows.length),
      );
    // A text line may tell its fields in a sentence, which only the request's record has read.
    const lines = this.#linesOf(rows);
    const isText = ([first]: Line[]): boolean => first?.batch.isTextLine(first.row) === true;
    const inRecord = (index: number): Found[] =>
      isText(lines.ofRequests[index] as Line[])
        ? lookup.find(this.record(rows[index] as number))
        : [];
    return lines.column(lookup, SPOKEN.test(name) ? inRecord : undefined);
  }

  record(row: number): MaskedRecord {
    this.#records[row] ??= recordOfRequest(this.#at(row), this.#keepsLines);
    return this.#records[row];
  }

  copy(rows: number[]): MaskedBatch {
    return new RecordBatch(rows.map((row) => this.record(row)));
  }

  time(row: number): number {
    return this.#at(row).time;
  }

  writtenTime(): unknown {
    return undefined;
  }

  ranks(): Int8Array {
    this.#ranks ??= Int8Array.from(this.requests, ({ rank }) => rank);
    return this.#ranks;
  }

  isTextLine(): boolean {
    return false;
  }

  continues(): boolean {
    return false;
  }

  speaker(): string {
    return '';
  }

  position(row: number): number {
    const [{ batch, row: first }] = this.#at(row).lines as [Line];
    return batch.position(first);
  }

  search(grep: Grep): Uint8Array {
    const found = new Map<MaskedBatch, Uint8Array>();
    function isFound({ batch, row }: Line): boolean {
      if (!found.has(batch)) found.set(batch, batch.search(grep));
      return found.get(batch)?.[row] === 1;
    }
    const recordsOf = (lines: Line[]): MaskedRecord[] =>
      lines.map(({ batch, row }) => batch.record(row));
    return Uint8Array.from(this.requests, ({ lines }) =>
      Number(grep.needsSeveral ? grep.findsAmong(recordsOf(lines)) : lines.some(isFound)),
    );
  }
}
