import type { Unit } from '../value/units.js';

/**
 * Set for a field that says how a request or a job has ended. A `verdict` is the level, the message,
 * the error or the status. A `cost` is the duration, or the size of the response.
 */
export type Role = 'verdict' | 'cost';

/** What is known of a field apart from its values. Equal ones should be the same object. */
export interface FieldInfo {
  name: string;
  unit?: Unit;
  role?: Role;
  /** Turns what the record has into the field's value, such as a URL into its route. */
  convert?(value: unknown): unknown;
}

const UNDECODED = Symbol('undecoded');

function doubled<T extends Int32Array | Float64Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(array.length * 2);
  larger.set(array);
  return larger;
}

/**
 * The values of a field in some rows of a batch, as cells in the order of those rows. A row may have no
 * cell, or several. A cell is a number, or the code of a value, so that work on a value is done once.
 */
export class Column {
  length = 0;
  /** For each cell: its row, as an index into the rows that were asked for. */
  rows: Int32Array;
  codes: Int32Array;
  /** NaN for a cell that is no number. */
  numbers: Float64Array;
  /** For each code, its field. The numbers of a field share one code. */
  readonly fields: FieldInfo[] = [];
  readonly #values: unknown[] = [];
  readonly #handles: number[] = [];
  readonly #decode: (handle: number) => unknown;
  readonly #known = new Map<FieldInfo, { numbers: number; others: Map<unknown, number> }>();

  /** `decode` gives the text behind a handle, for texts that are still bytes. */
  constructor(capacity: number, decode: (handle: number) => unknown = () => undefined) {
    this.rows = new Int32Array(capacity + 1);
    this.codes = new Int32Array(capacity + 1);
    this.numbers = new Float64Array(capacity + 1);
    this.#decode = decode;
  }

  #newCode(field: FieldInfo, value: unknown, handle = 0): number {
    this.#values.push(value);
    this.#handles.push(handle);
    return this.fields.push(field) - 1;
  }

  #knownOf(field: FieldInfo): { numbers: number; others: Map<unknown, number> } {
    let known = this.#known.get(field);
    if (!known) {
      known = { numbers: this.#newCode(field, undefined), others: new Map() };
      this.#known.set(field, known);
    }
    return known;
  }

  codeOfNumbers(field: FieldInfo): number {
    return this.#knownOf(field).numbers;
  }

  /** A new code for a text that is decoded only if it is asked for. */
  codeOfBytes(field: FieldInfo, handle: number): number {
    return this.#newCode(field, UNDECODED, handle);
  }

  addCell(row: number, code: number, number: number): void {
    if (this.length === this.rows.length) {
      this.rows = doubled(this.rows);
      this.codes = doubled(this.codes);
      this.numbers = doubled(this.numbers);
    }
    this.rows[this.length] = row;
    this.codes[this.length] = code;
    this.numbers[this.length++] = number;
  }

  add(row: number, field: FieldInfo, found: unknown): void {
    const value = field.convert ? field.convert(found) : found;
    const { numbers, others } = this.#knownOf(field);
    if (typeof value !== 'number' && !others.has(value))
      others.set(value, this.#newCode(field, value));
    if (typeof value === 'number') this.addCell(row, numbers, value);
    else this.addCell(row, others.get(value) as number, Number.NaN);
  }

  /** Whether a code surely stands for a text. This does not decode it. */
  isText(code: number): boolean {
    const value = this.#values[code];
    return typeof value === 'string' || (value === UNDECODED && !this.fields[code]?.convert);
  }

  valueOf(code: number): unknown {
    if (this.#values[code] === UNDECODED) {
      const [text, { convert }] = [
        this.#decode(this.#handles[code] as number),
        this.fields[code] as FieldInfo,
      ];
      this.#values[code] = convert ? convert(text) : text;
    }
    return this.#values[code];
  }

  valueAt(cell: number): unknown {
    const number = this.numbers[cell] as number;
    return Number.isNaN(number) ? this.valueOf(this.codes[cell] as number) : number;
  }

  fieldAt(cell: number): FieldInfo {
    return this.fields[this.codes[cell] as number] as FieldInfo;
  }

  /** Makes the function that gives something for a cell. It is worked out once for each code. */
  derive<T extends NonNullable<unknown> | null>(
    of: (value: unknown, field: FieldInfo) => T,
  ): (cell: number) => T {
    const derived = new Array<T | undefined>(this.fields.length);
    return (cell) => {
      const code = this.codes[cell] as number;
      const number = this.numbers[cell] as number;
      if (!Number.isNaN(number)) return of(number, this.fields[code] as FieldInfo);
      if (derived[code] === undefined)
        derived[code] = of(this.valueOf(code), this.fields[code] as FieldInfo);
      return derived[code];
    };
  }

  /** For each of so many rows its first cell, or -1. */
  firstCells(rowCount: number): Int32Array {
    const cells = new Int32Array(rowCount).fill(-1);
    for (let cell = this.length - 1; cell >= 0; cell--) cells[this.rows[cell] as number] = cell;
    return cells;
  }
}
