import { forOption } from '@emojilog/reader';
import type { Slice } from '../batch/slice.js';
import type { Dimension } from '../field/dimension.js';
import { FAILS, PASSES, whereVerdicts } from '../select/tests.js';
import { Where, type WhereOptions, type WhereUse } from '../where/where.js';
import { NOT_COMPARED } from './sample.js';

export const MATCHING = 0;
export const REST = 1;

export interface WhyQuestion extends WhereOptions {
  why: string;
  top?: number;
}

/** An expression, as a test that also tells whether an entry can be compared at all. */
export class Contrast {
  readonly where: Where;
  readonly #needed: Dimension[];

  constructor(question: WhyQuestion) {
    this.where = forOption('why', () => new Where(question.why, question));
    // An entry that lacks a field is comparable if the question is whether it has that.
    const compared = this.where.comparisons
      .filter(({ operator }) => operator)
      .map(({ name }) => name);
    this.#needed = this.where.dimensions.filter(
      ({ name }) => compared.includes(name) && name !== 'level',
    );
  }

  /** For each row `MATCHING`, `REST` or `NOT_COMPARED`. */
  sidesOf(slice: Slice, use: WhereUse): Uint8Array {
    const hasNeeded = this.#needed.length ? slice.having(this.#needed) : undefined;
    return whereVerdicts(slice, this.where, use).map((verdict, i) => {
      if (verdict === PASSES) return MATCHING;
      return verdict === FAILS && hasNeeded?.[i] !== 0 ? REST : NOT_COMPARED;
    });
  }
}
