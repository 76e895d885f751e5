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
  /** `convert` gives the same for sentences that differ only in their digits. */
  ignoresDigits?: boolean;
}

// What a code may have in place of its value.
const UNDECODED = Symbol('bytes');
const UNDECODED_TEXT = Symbol('the bytes of a text');
const BORROWED = Symbol('the value of a code in another column');
const UNCONVERTED = Symbol('numbers that the field still has to convert');

const [NO_INTEGERS, NO_NUMBERS] = [new Int32Array(0), new Float64Array(0)];
const LEAST_CAPACITY = 64;

function grown<T extends Int32Array | Float64Array>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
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
  rows = NO_INTEGERS;
  codes = NO_INTEGERS;
  /** NaN for a cell that has to be looked up by its code. Its value may be an unusual number even so. */
  numbers = NO_NUMBERS;
  /** For each code, its field. Equal values mostly share a code, and so do the numbers of a field. */
  readonly fields: FieldInfo[] = [];
  readonly #values: unknown[] = [];
  readonly #handles: number[] = [];
  readonly #lenders: { lender: Column; base: number }[] = [];
  readonly #decode: ((handle: number) => unknown) | undefined;
  #known: Map<FieldInfo, Map<unknown, number>> | undefined;
  #hasUnconverted = false;

  /** `decode` gives the value behind a handle, for values that are still bytes. */
  constructor(decode?: (handle: number) => unknown) {
    this.#decode = decode;
  }

  #reserve(count: number): void {
    if (this.length + count <= this.rows.length) return;
    const capacity = Math.max(this.length * 3 + count, LEAST_CAPACITY);
    this.rows = grown(this.rows, capacity);
    this.codes = grown(this.codes, capacity);
    this.numbers = grown(this.numbers, capacity);
  }

  /** Adds a cell with what a lookup has found. */
  add(row: number, field: FieldInfo, found: unknown): void {
    this.#reserve(1);
    this.rows[this.length] = row;
    this.#set(this.length++, field, field.convert ? field.convert(found) : found);
  }

  #set(cell: number, field: FieldInfo, value: unknown): void {
    this.#known ??= new Map();
    const codes = this.#known.get(field) ?? new Map<unknown, number>();
    if (!codes.size) this.#known.set(field, codes);
    const isNumber = typeof value === 'number';
    let code = codes.get(isNumber ? 0 : value);
    if (code === undefined) {
      code = this.addCode(field, value);
      codes.set(isNumber ? 0 : value, code);
    }
    this.codes[cell] = code;
    this.numbers[cell] = isNumber ? value : Number.NaN;
  }

  // The scanner adds codes in their order, and then the cells that have them.

  addCode(field: FieldInfo, value: unknown, handle = 0): number {
    this.#values.push(value);
    this.#handles.push(handle);
    return this.fields.push(field) - 1;
  }

  addUndecoded(field: FieldInfo, handle: number, isText: boolean): void {
    this.addCode(field, isText && !field.convert ? UNDECODED_TEXT : UNDECODED, handle);
  }

  /** A code for numbers as the log has them. */
  addCodeOfUnconverted(field: FieldInfo): void {
    this.#hasUnconverted ||= field.convert !== undefined;
    this.addCode(field, field.convert && UNCONVERTED);
  }

  addCells(rows: Int32Array, codes: Int32Array, numbers: Float64Array): void {
    const first = this.length;
    this.#reserve(rows.length);
    this.rows.set(rows, first);
    this.codes.set(codes, first);
    this.numbers.set(numbers, first);
    this.length += rows.length;
    for (let cell = first; this.#hasUnconverted && cell < this.length; cell++) {
      const field = this.fieldAt(cell);
      if (this.#values[this.codes[cell] as number] === UNCONVERTED)
        this.#set(cell, field, field.convert?.(this.numbers[cell]));
    }
  }

  /** Takes over the codes of another column, without decoding them. Returns the code that its first has here. */
  borrowCodes(lender: Column): number {
    const base = this.fields.length;
    for (const field of lender.fields) this.addCode(field, BORROWED, this.#lenders.length);
    this.#lenders.push({ lender, base });
    return base;
  }

  addCell(row: number, code: number, number: number): void {
    this.#reserve(1);
    this.rows[this.length] = row;
    this.codes[this.length] = code;
    this.numbers[this.length++] = number;
  }

  /** Whether a code surely stands for a text. This does not decode it. */
  isText(code: number): boolean {
    return typeof this.#values[code] === 'string' || this.#values[code] === UNDECODED_TEXT;
  }

  valueOf(code: number): unknown {
    const loan = this.#values[code] === BORROWED && this.#lenders[this.#handles[code] as number];
    if (loan) this.#values[code] = loan.lender.valueOf(code - loan.base);
    else if (typeof this.#values[code] === 'symbol') {
      const value = this.#decode?.(this.#handles[code] as number);
      const { convert } = this.fields[code] as FieldInfo;
      this.#values[code] = convert ? convert(value) : value;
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
      if (!Number.isNaN(number) && number !== this.#values[code])
        return of(number, this.fields[code] as FieldInfo);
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
