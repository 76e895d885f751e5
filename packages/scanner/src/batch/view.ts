import { type Grep, type Lookup, NO_RANK, timeOrNaN } from '@emojilog/query';
import { isTextLine, type LogRecord, rankOf, timeAliasOf } from '@emojilog/reader';
import { TIME_MARK } from '../shapes/marks.js';
import type { Shape } from '../shapes/shape.js';
import type { Block } from './block.js';
import { CellReader } from './cells.js';
import { type Fill, fillOf, isUnknown } from './fill.js';

/** A span in which a secret may be, and whether a mere hint of one needs the plain path. */
export interface Suspect {
  span: number;
  isStrict: boolean;
}

/** An error's text is made of its parts, with these words and with punctuation between them. */
const ADDED_TO_ERRORS = 'caused by at code Error';

/** The lines of one shape as a stage sees them: as they were read, or masked. */
export class View<Record extends LogRecord> {
  readonly shape: Shape;
  readonly example: Record;
  readonly suspects: Suspect[];
  /** `undefined` if it differs from line to line. */
  readonly rank: number | undefined;
  readonly isTextLine: boolean;
  /** The time of all its lines; `undefined` if each has its own. */
  readonly fixedTime: number | undefined;
  readonly writtenTime: Fill;
  readonly #readers = new WeakMap<Lookup, CellReader[] | null>();
  readonly #needsLiteral = new WeakMap<Grep, boolean>();
  #fill: Fill | undefined;

  constructor(shape: Shape, example: Record, suspects: Suspect[] = []) {
    this.shape = shape;
    this.example = example;
    this.suspects = suspects;
    this.rank = shape.isLevelUnknown ? undefined : (rankOf(example) ?? NO_RANK);
    this.isTextLine = isTextLine(example);
    this.fixedTime = (example.entry.ts as unknown) === TIME_MARK ? undefined : timeOrNaN(example);
    this.writtenTime = fillOf(timeAliasOf(example)?.written, shape);
  }

  /** The example with a row's values. It is the row's record, unless the shape has unknown fields. */
  fill(block: Block, row: number, time: (row: number) => number): Record {
    const { example } = this;
    const { entry, prefix, aliases } = example;
    this.#fill ??= fillOf([entry, prefix, aliases.map(({ written }) => written)], this.shape);
    const filled = this.#fill(block, row, time) as [Record['entry'], string, unknown[]];
    return {
      ...example,
      entry: filled[0],
      prefix: filled[1],
      aliases: aliases.map((alias, i) =>
        alias.written === undefined ? alias : { ...alias, written: filled[2][i] },
      ),
      position: block.start + block.offsetOf(row),
    };
  }

  #knows({ roots }: Lookup): boolean {
    const { unknownKeys, isLevelUnknown } = this.shape;
    if (!unknownKeys) return true;
    if (unknownKeys !== 'all') return roots?.every((root) => !unknownKeys.has(root)) === true;
    return (
      roots?.every((root) => root === 'ts' || (!isLevelUnknown && /^(level|topic)$/.test(root))) ===
      true
    );
  }

  /** What takes a lookup's cells from a row; `null` if the row has to be read plainly for that. */
  readersFor(lookup: Lookup): CellReader[] | null {
    let readers = this.#readers.get(lookup);
    if (readers !== undefined) return readers;
    const found = this.#knows(lookup) ? lookup.find(this.example) : undefined;
    const isKnown = found?.every(({ value }) => !isUnknown(value));
    readers = (isKnown && found?.map((one) => new CellReader(one, this.shape))) || null;
    this.#readers.set(lookup, readers);
    return readers;
  }

  /** Whether a line can only match if it has one of the search's literals. The reading may add text of its own. */
  needsLiteral(grep: Grep): boolean {
    let needs = this.#needsLiteral.get(grep);
    if (needs !== undefined) return needs;
    const { unknownKeys, texts, isPeeled } = this.shape;
    const fold = (text: string): string => (grep.ignoresCase ? text.toLowerCase() : text);
    const literals = grep.literals?.map(fold);
    const hasLiteral = (text: string): boolean =>
      literals?.some((one) => fold(text).includes(one)) === true;
    const mayBeInError = literals?.some(
      (one) => /[ :]/.test(one) || fold(ADDED_TO_ERRORS).includes(one),
    );
    if (this.example.text) needs = !(isPeeled && grep.namesFields);
    else
      needs =
        (!grep.hasText(this.example, hasLiteral) || texts.some(hasLiteral)) &&
        !(unknownKeys && mayBeInError);
    needs &&= literals !== undefined;
    this.#needsLiteral.set(grep, needs);
    return needs;
  }
}
