import {
  type LineReader,
  type ReaderOptions,
  type ReadRecord,
  type Table,
  textOf,
} from '@emojilog/reader';
import { MOST_HOLES, MOST_SHAPES } from '../layout.js';
import type { Wasm } from '../wasm.js';
import { headerShapeOf } from './header-shape.js';
import { layoutShapeOf } from './layout-shape.js';
import { HAS_MARK_CHARACTERS } from './marks.js';
import { mayRepeat, recordShapeOf } from './record-shape.js';
import { rowShapeOf } from './row-shape.js';
import type { Lesson, Shape } from './shape.js';
import { textShapeOf } from './text-shape.js';
import { addShape } from './tree.js';

/** Learning a shape costs about as much as ten plain lines, and may fail. So one line in this many may try. */
const LINES_A_TRY = 100;
const FIRST_TRIES = 300;
const LONGEST_LINE = 8 << 10;

function lessonOf(line: string, isPeeled: boolean, record: ReadRecord): Lesson | undefined {
  const feed = line.indexOf('\n');
  const start = isPeeled ? 0 : feed - textOf(record.origin.raw).length;
  const end = line.slice(0, feed).replace(/\r+$/, '').length;
  return start < 0 || HAS_MARK_CHARACTERS.test(line)
    ? undefined
    : { line, isPeeled, start, end, record };
}

export interface ShapeOptions extends ReaderOptions {
  /** The fields of text lines will be asked for. Shapes that know them are more, and take longer to learn. */
  usesFields?: boolean;
}

/** The shapes that one module has learnt. */
export class Shapes {
  /** By their numbers, which start at 1. It is another list once they have been forgotten. */
  byNumber: (Shape | undefined)[] = [undefined];
  /** The speakers that have shapes, and whether any shape is a text line's. */
  readonly speakers = new Set<string>();
  hasText = false;
  hasRequests = false;
  /** It rises with each line that is read, and falls with each try to learn. */
  credit = FIRST_TRIES * LINES_A_TRY;
  /** The table whose rows these shapes are of. */
  table: Table | undefined;
  readonly #wasm: Wasm;
  readonly #lines: LineReader;
  readonly #options: ShapeOptions;

  constructor(wasm: Wasm, lines: LineReader, options: ShapeOptions) {
    this.#wasm = wasm;
    this.#lines = lines;
    this.#options = options;
  }

  get #isFull(): boolean {
    return !this.#wasm.hasRoom || this.byNumber.length > MOST_SHAPES;
  }

  /** To be called between blocks, when no row needs its shape any more. */
  forgetIfStale(table: Table | undefined): void {
    if (!this.#isFull && table?.header === this.table?.header) return;
    this.table = table;
    this.#wasm.forgetShapes();
    this.byNumber = [undefined];
    this.speakers.clear();
  }

  #shapeOf(lesson: Lesson): Shape | undefined {
    const { text, origin } = lesson.record;
    if (this.table) return rowShapeOf(lesson, this.#lines, this.table);
    if (!text) return recordShapeOf(lesson, this.#lines);
    if (origin.header?.layouts) return layoutShapeOf(lesson);
    const hasOwnShape = this.#options.usesFields && !lesson.isPeeled;
    return hasOwnShape ? headerShapeOf(lesson, this.#lines.text) : textShapeOf(lesson);
  }

  #mayLearn({ text, origin: { header, syntax } }: ReadRecord): boolean {
    const { extract, layout } = this.#options;
    if (this.table) return syntax === 'table';
    // With an expression of a person's own, a text line's level and time may stand anywhere.
    if (text && extract) return false;
    // Any line may fit a person's own layout, and is then read by that.
    if (header?.layouts || layout !== undefined) return header?.layouts !== undefined;
    return !text || header?.time !== undefined;
  }

  /** Tries to make a shape of the line at which the scan has stopped. The plain reader has read it as this record. */
  learn(bytes: Buffer, record: ReadRecord): void {
    if (this.credit < LINES_A_TRY || this.#isFull || bytes.length > LONGEST_LINE) return;
    if (!this.#mayLearn(record)) return;
    const { peeled } = this.#wasm;
    const lesson = lessonOf(peeled ?? bytes.toString(), peeled !== undefined, record);
    if (!lesson || !(record.text || mayRepeat(lesson))) return;
    this.credit -= LINES_A_TRY;
    const shape = this.#shapeOf(lesson);
    if (!shape || shape.holes.length > MOST_HOLES) return;
    Object.assign(shape.example, { source: record.source, speaker: record.speaker });
    this.speakers.add(record.speaker);
    this.hasText ||= record.text !== undefined;
    this.hasRequests ||= record.text?.isRequest === true;
    addShape(this.#wasm, shape, this.byNumber.push(shape) - 1);
  }
}
