// A bounded random sample of the selected entries and of the rest, kept by columns.

import { detached, hashOf, isTime } from '@emojilog/log/internal';
import { type Item, timeOf } from '@emojilog/reader';
import { Dimension } from '../fold/dimension.js';
import { type Scalar, scalarOf } from '../fold/fold.js';
import { perShape } from '../leaves.js';
import { testOf } from '../where/write.js';
import { routeOf, routeTest } from './paths.js';

const MOST_SELECTED = 40_000;
const MOST_OTHERS = 100_000;
const MOST_COLUMNS = 150;
/** Items of lists get a column for each value. */
const MOST_LISTED = 40;
const MOST_TEXTS = 200_000;
const LONGEST_TEXT = 200;
const FIRST_SIZE = 1024;
const HAS_PATHS = /(url|uri|path|target)$/i;
/** The code of a value that is there, and that no condition will name. */
const UNNAMED = 1;

const lengthFor = (row: number): number =>
  Math.min(Math.max(row * 2, FIRST_SIZE), MOST_SELECTED + MOST_OTHERS);

/** One field, in all rows. */
export class SampleColumn {
  readonly name: string;
  /** Whether it has a field's values, or their routes if they are paths; or only says who passes the test that is its name. */
  readonly kind: 'values' | 'routes' | 'test';
  /** Each row's number, or NaN; and the hash of any other value, or 0. */
  numbers = new Float64Array(0);
  codes = new Int32Array(0);
  /** The values of the selected rows, by their hashes. Only those can be in a finding. */
  readonly texts = new Map<number, Scalar>();

  constructor(name: string, kind: SampleColumn['kind']) {
    this.name = name;
    this.kind = kind;
  }

  testFor(code: number): string | undefined {
    const value = this.texts.get(code);
    if (value === undefined) return undefined;
    return this.kind === 'routes' ? routeTest(this.name, String(value)) : testOf(this.name, value);
  }

  setNumber(row: number, number: number): void {
    if (row >= this.numbers.length) {
      const larger = new Float64Array(lengthFor(row)).fill(Number.NaN);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    this.numbers[row] = number;
  }

  setCode(row: number, code: number): void {
    if (row >= this.codes.length) {
      const larger = new Int32Array(lengthFor(row));
      larger.set(this.codes);
      this.codes = larger;
    }
    this.codes[row] = code;
  }

  clear(row: number): void {
    if (row < this.numbers.length) this.numbers[row] = Number.NaN;
    if (row < this.codes.length) this.codes[row] = 0;
  }

  numberAt(row: number): number {
    return row < this.numbers.length ? (this.numbers[row] as number) : Number.NaN;
  }

  codeAt(row: number): number {
    return row < this.codes.length ? (this.codes[row] as number) : 0;
  }
}

export interface Side {
  /** How many entries it has had, and the rows of those that are kept. */
  total: number;
  rows: number[];
}

export class Sample {
  readonly selected: Side = { total: 0, rows: [] };
  readonly others: Side = { total: 0, rows: [] };
  readonly columns = new Map<string, SampleColumn>();
  hasMoreFields = false;
  #listed = 0;
  #texts = 0;
  /** Seeded, so that the same log gives the same answer. */
  #seed = 1;
  readonly #level = new Dimension('level');
  readonly #message = new Dimension('pattern(msg)');
  readonly #cellsIn = perShape((leaves) =>
    leaves
      .filter(({ name }) => !/^(msg|text|level|ts)$/.test(name))
      .map((leaf) => ({
        ...leaf,
        column: leaf.isListed ? undefined : this.#column(leaf.name),
        routes:
          !leaf.isListed && HAS_PATHS.test(leaf.name)
            ? this.#column(leaf.name, 'routes')
            : undefined,
      })),
  );

  #column(name: string, kind: SampleColumn['kind'] = 'values'): SampleColumn | undefined {
    const key = kind === 'routes' ? `route(${name})` : name;
    const known = this.columns.get(key);
    if (known || (kind === 'test' && this.#listed++ >= MOST_LISTED)) return known;
    this.hasMoreFields ||= this.columns.size >= MOST_COLUMNS;
    if (this.hasMoreFields) return undefined;
    const column = new SampleColumn(detached(name), kind);
    this.columns.set(detached(key), column);
    return column;
  }

  /** Reservoir sampling: every entry so far has the same chance to have a row. */
  #rowFor(side: Side, most: number): number | undefined {
    side.total++;
    if (side.rows.length < most)
      return side.rows[side.rows.push(this.selected.rows.length + this.others.rows.length) - 1];
    this.#seed = (Math.imul(this.#seed, 1664525) + 1013904223) >>> 0;
    const row = side.rows[Math.floor((this.#seed / 2 ** 32) * side.total)];
    if (row !== undefined) for (const column of this.columns.values()) column.clear(row);
    return row;
  }

  #set(column: SampleColumn | undefined, row: number, value: Scalar, isSelected: boolean): void {
    if (!column) return;
    if (typeof value === 'number') {
      column.setNumber(row, value);
      return;
    }
    const isLong = typeof value === 'string' && value.length > LONGEST_TEXT;
    const code = isLong ? UNNAMED : hashOf(String(value)) | 0 || UNNAMED;
    column.setCode(row, code);
    if (
      isSelected &&
      code !== UNNAMED &&
      !column.texts.has(code) &&
      (this.#texts++ < MOST_TEXTS || column.texts.size < 1000)
    )
      column.texts.set(code, typeof value === 'string' ? detached(value) : value);
  }

  add(item: Item, isSelected: boolean): void {
    const row = isSelected
      ? this.#rowFor(this.selected, MOST_SELECTED)
      : this.#rowFor(this.others, MOST_OTHERS);
    if (row === undefined) return;
    for (const { holder, key, name, column, routes, isListed } of this.#cellsIn(item)) {
      const value = scalarOf(holder[key]);
      const test =
        isListed && typeof value === 'string' && value.length < 50
          ? testOf(name, value)
          : undefined;
      if (test) this.#column(test, 'test')?.setCode(row, UNNAMED);
      else this.#set(column, row, value, isSelected);
      const route = routes && typeof value === 'string' ? routeOf(value) : undefined;
      if (route !== undefined) this.#set(routes, row, route, isSelected);
    }
    const [ts, level, message] = [timeOf(item), this.#level.value(item), this.#message.value(item)];
    if (isTime(ts)) this.#column('ts')?.setNumber(row, ts);
    if (level !== null) this.#set(this.#column('level'), row, level, isSelected);
    if (message !== null) this.#set(this.#column(this.#message.name), row, message, isSelected);
  }
}
