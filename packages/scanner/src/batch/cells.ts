// Takes one cell of a column from each row of a shape. This runs for every value of every question.

import type { Column, FieldInfo, Found } from '@emojilog/query';
import { FLAG } from '../layout.js';
import { type Slot, slotOf } from '../shapes/marks.js';
import type { Shape } from '../shapes/shape.js';
import { type Block, hasEscapes, isNumberHole } from './block.js';
import type { Dictionary } from './dictionary.js';
import { type Fill, fillOf, hasMarks } from './fill.js';
import { simpleNumberIn } from './number.js';

/** The column that is being gathered, and where from. */
export interface Gathering {
  block: Block;
  column: Column;
  dictionary: Dictionary;
  time(row: number): number;
}

export class CellReader {
  readonly #field: FieldInfo;
  readonly #fill: Fill;
  readonly #kind: 'constant' | 'number' | 'text' | 'other';
  readonly #slot: Slot;
  readonly #isEscaped: boolean;
  // What it has put into the latest column: the code of the field's numbers, or its constant cell.
  #column: Column | undefined;
  #code = 0;
  #number = 0;

  constructor({ field, value }: Found, shape: Shape) {
    const slot = slotOf(value);
    const hole = slot && shape.holes[slot.span - 1];
    this.#field = field;
    this.#fill = fillOf(value, shape);
    this.#slot = slot ?? { span: 0, from: 0, to: undefined };
    this.#isEscaped = hole !== undefined && hasEscapes(hole);
    if (hole === undefined || hole === FLAG) this.#kind = hasMarks(value) ? 'other' : 'constant';
    else if (isNumberHole(hole)) this.#kind = field.convert ? 'other' : 'number';
    else this.#kind = 'text';
  }

  #addFilled({ block, column, time }: Gathering, index: number, row: number): void {
    const value = this.#fill(block, row, time);
    if (value !== undefined) column.add(index, this.#field, value);
  }

  #addConstant(gathering: Gathering, index: number, row: number): void {
    const { column } = gathering;
    if (this.#column === column) column.addCell(index, this.#code, this.#number);
    else {
      this.#addFilled(gathering, index, row);
      this.#column = column;
      this.#code = column.codes[column.length - 1] as number;
      this.#number = column.numbers[column.length - 1] as number;
    }
  }

  #addSlot(gathering: Gathering, index: number, row: number): void {
    const { block, column, dictionary } = gathering;
    if (this.#column !== column) {
      this.#column = column;
      this.#code = column.codeOfNumbers(this.#field);
    }
    const { span: number, from, to } = this.#slot;
    const span = block.spanAt(row, number);
    const start = block.startOf(span) + from;
    const end = to === undefined ? block.endOf(span) : start - from + to;
    if (this.#kind === 'text') {
      const code = dictionary.codeOf(
        column,
        this.#field,
        this.#code,
        start,
        end,
        block.isPlain(span),
        this.#isEscaped,
      );
      column.addCell(index, code, Number.NaN);
      return;
    }
    const simple = simpleNumberIn(block.bytes, start, end);
    if (Number.isNaN(simple)) this.#addFilled(gathering, index, row);
    else column.addCell(index, this.#code, simple);
  }

  add(gathering: Gathering, index: number, row: number): void {
    if (this.#kind === 'constant') this.#addConstant(gathering, index, row);
    else if (this.#kind === 'other') this.#addFilled(gathering, index, row);
    else this.#addSlot(gathering, index, row);
  }
}
