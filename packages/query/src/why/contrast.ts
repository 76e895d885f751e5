import { forOption } from '@emojilog/reader';
import type { Slice } from '../batch/slice.js';
import type { Dimension } from '../field/dimension.js';
import { OF_REQUESTS } from '../field/use.js';
import { RequestBatch } from '../requests/request-batch.js';
import { FAILS, PASSES, whereVerdicts } from '../select/tests.js';
import { conjunctsOf, type Expression } from '../where/syntax.js';
import { Where, type WhereOptions, type WhereUse } from '../where/where.js';
import { NOT_COMPARED } from './sample.js';

export const MATCHING = 0;
export const REST = 1;
/** Where the question names a period, the entries outside it: those with the outcome, and those without. */
const MATCHING_OUTSIDE = 2;
const REST_OUTSIDE = 3;

export interface WhyQuestion extends WhereOptions {
  why: string;
  top?: number;
}

const isAboutTime = (part: Expression): boolean =>
  part.kind === 'test' && /^(ts|time)$/.test(part.name) && /[<>]/.test(part.operator);

/** An expression, as a test that also tells whether an entry can be compared at all. */
export class Contrast {
  readonly where: Where;
  /** Set if it asks about an outcome in a period. */
  readonly #parts: Record<'outcome' | 'period', { where: Where; use: WhereUse }> | undefined;
  readonly #needed: Dimension[];

  constructor(question: WhyQuestion) {
    this.where = forOption('why', () => new Where(question.why, question));
    // An entry that lacks a field is comparable if the question is whether it has that.
    const compared = this.where.comparisons
      .filter(({ operator }) => operator)
      .map(({ name }) => name);
    const parts = conjunctsOf(this.where.expression);
    const [period, outcome] = [
      parts.filter(isAboutTime),
      parts.filter((part) => !isAboutTime(part)),
    ];
    const testOf = (of: Expression[]): { where: Where; use: WhereUse } => {
      const where = new Where(question.why, question, { kind: 'and', of });
      return { where, use: where.newUse() };
    };
    if (period.length && outcome.length)
      this.#parts = { outcome: testOf(outcome), period: testOf(period) };
    this.#needed = (this.#parts?.outcome.where ?? this.where).dimensions.filter(
      ({ name }) => compared.includes(name) && name !== 'level',
    );
  }

  get hasPeriod(): boolean {
    return this.#parts !== undefined;
  }

  /** For each row one of the four above, or `NOT_COMPARED`. */
  sidesOf(slice: Slice, use: WhereUse): Uint8Array {
    // A request that lacks `failed` has not failed, so it can be compared.
    const needed = this.#needed.filter(
      ({ name }) => !(slice.batch instanceof RequestBatch && OF_REQUESTS.includes(name)),
    );
    const hasNeeded = needed.length ? slice.having(needed) : undefined;
    const [hasOutcome, isInPeriod] = Object.values(this.#parts ?? {}).map((one) =>
      one.where.test(slice, one.use),
    );
    return whereVerdicts(slice, this.where, use).map((verdict, i) => {
      if (verdict === PASSES) return MATCHING;
      if (verdict !== FAILS || hasNeeded?.[i] === 0) return NOT_COMPARED;
      return !isInPeriod || isInPeriod[i]
        ? REST
        : hasOutcome?.[i]
          ? MATCHING_OUTSIDE
          : REST_OUTSIDE;
    });
  }
}
