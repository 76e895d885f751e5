import { type LineReader, type ReadRecord, textOf } from '@emojilog/reader';
import { MOST_SHAPES } from '../layout.js';
import type { Wasm } from '../wasm.js';
import { HAS_MARK_CHARACTERS } from './marks.js';
import { mayRepeat, recordShapeOf } from './record-shape.js';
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

/** The shapes that one module has learnt. */
export class Shapes {
  /** By their numbers, which start at 1. It is another list once they have been forgotten. */
  byNumber: (Shape | undefined)[] = [undefined];
  /** The speakers that have shapes, and whether any shape is a text line's. */
  readonly speakers = new Set<string>();
  hasText = false;
  readonly #wasm: Wasm;
  readonly #lines: LineReader;
  readonly #learnsText: boolean;
  #linesSpent = -FIRST_TRIES * LINES_A_TRY;

  constructor(wasm: Wasm, lines: LineReader, learnsText: boolean) {
    this.#wasm = wasm;
    this.#lines = lines;
    this.#learnsText = learnsText;
  }

  get #isFull(): boolean {
    return !this.#wasm.hasRoom || this.byNumber.length > MOST_SHAPES;
  }

  /** To be called between blocks, when no row needs its shape any more. */
  forgetIfFull(): void {
    if (!this.#isFull) return;
    this.#wasm.forgetShapes();
    this.byNumber = [undefined];
    this.speakers.clear();
  }

  /** Tries to make a shape of the line at which the scan has stopped. The plain reader has read it as this record. */
  learn(bytes: Buffer, record: ReadRecord, linesRead: number): void {
    if (linesRead - this.#linesSpent < LINES_A_TRY || this.#isFull || bytes.length > LONGEST_LINE)
      return;
    if (record.text && !(this.#learnsText && record.origin.header?.time)) return;
    const { peeled } = this.#wasm;
    const lesson = lessonOf(peeled ?? bytes.toString(), peeled !== undefined, record);
    if (!lesson || !(record.text || mayRepeat(lesson))) return;
    this.#linesSpent += LINES_A_TRY;
    const shape = record.text ? textShapeOf(lesson) : recordShapeOf(lesson, this.#lines);
    if (!shape) return;
    Object.assign(shape.example, { source: record.source, speaker: record.speaker });
    this.speakers.add(record.speaker);
    this.hasText ||= record.text !== undefined;
    addShape(this.#wasm, shape, this.byNumber.push(shape) - 1);
  }
}
