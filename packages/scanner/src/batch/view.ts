import { type FieldInfo, type Found, type Lookup, NO_RANK, timeOrNaN } from '@emojilog/query';
import { isTextLine, type LogRecord, rankOf, timeAliasOf } from '@emojilog/reader';
import { TIME_MARK } from '../shapes/marks.js';
import type { Shape } from '../shapes/shape.js';
import type { Block } from './block.js';
import { type Fill, fillOf, isUnknown } from './fill.js';

const LEVEL_KEYS = ['level', 'topic'];

/** A span in which a secret may be, and whether a mere hint of one needs the plain path. */
export interface Suspect {
  span: number;
  isStrict: boolean;
}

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
  readonly #fills = new WeakMap<Lookup, { field: FieldInfo; fill: Fill }[] | undefined>();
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
      position: block.positionOf(row),
    };
  }

  #knows({ roots }: Lookup): boolean {
    const { unknownKeys, knownKeys = [], isLevelUnknown } = this.shape;
    // A lookup that may take any field would take the topic too.
    if (isLevelUnknown && (roots ?? LEVEL_KEYS).some((root) => LEVEL_KEYS.includes(root)))
      return false;
    if (!unknownKeys) return true;
    const isKnown = (root: string): boolean =>
      unknownKeys === 'all'
        ? root === 'ts' || LEVEL_KEYS.includes(root) || knownKeys.includes(root)
        : !unknownKeys.has(root);
    return roots ? roots.every(isKnown) : unknownKeys !== 'all' && !unknownKeys.size;
  }

  /** What a lookup finds in the example; `undefined` if each line has to be read plainly for that. */
  find(lookup: Lookup): Found[] | undefined {
    const found = this.#knows(lookup) ? lookup.find(this.example) : undefined;
    return found?.some(({ value }) => isUnknown(value)) ? undefined : found;
  }

  /** The same, with what fills each value in. */
  fillsFor(lookup: Lookup): { field: FieldInfo; fill: Fill }[] | undefined {
    if (!this.#fills.has(lookup))
      this.#fills.set(
        lookup,
        this.find(lookup)?.map(({ field, value }) => ({ field, fill: fillOf(value, this.shape) })),
      );
    return this.#fills.get(lookup);
  }
}
