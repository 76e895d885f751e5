// What the shapes of text lines with fields have in common: the line is looked at as a whole, and then in parts.

import { isTextLine, labelOf, type ReadRecord } from '@emojilog/reader';
import { AHEAD, MASKED } from '../layout.js';
import { markOf, TIME_MARK } from './marks.js';
import { between, type Lesson, type Shape, type Token } from './shape.js';

/** A line's holes and its example, as they are found from left to right. Places count from the line's start. */
export class TextShapeBuilder {
  readonly line: string;
  /** Where the program's own text starts, after any prefix, and where it ends. */
  readonly start: number;
  readonly end: number;
  /** Where span 1, which is the line after its label, starts. */
  readonly spanStart: number;
  readonly #record: ReadRecord;
  readonly #tokens: Token[];

  /** `undefined` for a line that has been changed in the reading, or that has a wrapper. */
  static of(lesson: Lesson): TextShapeBuilder | undefined {
    const { line, start, end, record, isPeeled } = lesson;
    const isAsItStands =
      line.slice(start, end) === record.entry.msg && !/[^\t -~]/.test(line.slice(0, end));
    return isAsItStands && !isPeeled && isTextLine(record)
      ? new TextShapeBuilder(lesson)
      : undefined;
  }

  private constructor({ line, start, end, record }: Lesson) {
    this.line = line;
    this.start = start + (record.text?.start ?? 0);
    this.end = end;
    this.spanStart = start + labelOf(record).length;
    this.#record = record;
    this.#tokens = [{ start: this.spanStart, end: this.spanStart, hole: AHEAD }];
    this.addMasked(this.spanStart, this.start);
  }

  /** Returns the number of the hole's span. */
  add(start: number, end: number, hole: number, mask = ''): number {
    return this.#tokens.push({ start, end, hole, mask });
  }

  /** A part of the line that may have any digits. */
  addMasked(start: number, end: number): number {
    const mask = this.line.slice(start, end).replace(/\d/g, '0');
    return end > start ? this.add(start, end, MASKED, mask) : 0;
  }

  /** `time` is the mark of the time as it is written. */
  shape(parts: { ns?: string; data: unknown; time: unknown }): Shape {
    const record = this.#record;
    const { ns, data, time } = parts;
    const ts = time === undefined ? undefined : (TIME_MARK as unknown as number);
    const entry = { ...record.entry, ts, ns, msg: labelOf(record) + markOf(1, AHEAD), data };
    const aliases = record.aliases.map((alias) =>
      alias.to[0] === 'ts' ? { ...alias, written: time } : alias,
    );
    return {
      texts: between(this.line, this.#tokens),
      holes: this.#tokens.map(({ hole }) => hole),
      masks: this.#tokens.map(({ mask = '' }) => mask),
      isPeeled: false,
      example: { ...record, entry, aliases },
    };
  }
}
