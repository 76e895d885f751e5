// What has changed since some time. Some groups always fail more than others, so each group is held against its own past.

import type { Rows } from '../batch/batch.js';
import { evidenceNeeded, evidenceOf } from '../evidence.js';
import { ABSENT, type Attribute } from './attribute.js';
import { bestCondition, type IdRange, rowsWith } from './conditions.js';

/** Four kinds of rows: with the outcome and without it, in the period and outside it. */
export type Quadrants<T> = [hitNow: T, restNow: T, hitBefore: T, restBefore: T];

export interface Comparison {
  rows: Quadrants<Rows>;
  /** How many entries each row stands for. */
  weights: Quadrants<number>;
}

export interface Changed {
  conditions: IdRange[];
  /** How many entries with the outcome the group would have had in the period, at its earlier rate. */
  expected: number;
}

const MOST_CONDITIONS = 3;
const BEAM = 4;
/** A group scores its share of the excess, less this much of its share of the traffic. */
const COST_OF_TRAFFIC = 0.6;
const COST_OF_A_CONDITION = 0.005;
const FALSE_FINDING = 0.001;
/** A group has to have this share of the excess, and to have grown this much more than the others. */
const LEAST = { share: 0.3, growth: 1.2 };
/** Counts are compared with their expectations as if they were shares of a very large number. */
const VERY_LARGE = 1e6;

interface Group extends Changed {
  rows: Quadrants<Rows>;
  score: number;
}

const map4 = <A, B>(four: Quadrants<A>, of: (one: A, i: number) => B): Quadrants<B> =>
  four.map(of) as Quadrants<B>;

class Search {
  readonly #weights: Quadrants<number>;
  readonly #totals: Quadrants<number>;
  readonly #earlierRate: number;
  readonly excess: number;
  tries = 0;

  constructor({ rows, weights }: Comparison) {
    this.#weights = weights;
    this.#totals = this.#scaled(map4(rows, ({ length }) => length));
    const [hit, , hitBefore, restBefore] = this.#totals;
    this.#earlierRate = hitBefore / (hitBefore + restBefore);
    this.excess = hit - this.#expected(this.#totals);
  }

  #scaled(counts: Quadrants<number>): Quadrants<number> {
    return map4(counts, (count, i) => count * (this.#weights[i] as number));
  }

  /** A group with no past, such as a new version, is expected to do as all did. */
  #expected([hit, rest, hitBefore, restBefore]: Quadrants<number>): number {
    return ((hit + rest) * (hitBefore + this.#earlierRate)) / (hitBefore + restBefore + 1);
  }

  #score(counts: Quadrants<number>): number {
    const scaled = this.#scaled(counts);
    const traffic = (scaled[0] + scaled[1]) / (this.#totals[0] + this.#totals[1]);
    return (scaled[0] - this.#expected(scaled)) / this.excess - COST_OF_TRAFFIC * traffic;
  }

  group(rows: Quadrants<Rows>, conditions: IdRange[]): Group {
    const counts = map4(rows, ({ length }) => length);
    const score = this.#score(counts) - COST_OF_A_CONDITION * conditions.length;
    return { rows, conditions, score, expected: this.#expected(this.#scaled(counts)) };
  }

  /** The best value of a field, and the threshold that sets the outcome apart in the period. */
  #conditionsOn(attribute: Attribute, rows: Quadrants<Rows>): IdRange[] {
    const counts = map4(rows, (some) => attribute.count(some));
    let [best, bestScore] = [ABSENT, -Infinity];
    for (let id = ABSENT + 1; id < attribute.idCount; id++) {
      if ((counts[0][id] as number) < 2) continue;
      const score = this.#score(map4(counts, (byId) => byId[id] as number));
      this.tries++;
      if (score > bestScore) [best, bestScore] = [id, score];
    }
    const where = best !== ABSENT && attribute.testFor(best);
    const other = bestCondition(attribute, { selected: rows[0], others: rows[1] });
    this.tries += other.tries;
    return [
      ...(where ? [{ attribute, from: best, to: best + 1, where }] : []),
      ...(other.where && other.where !== where ? [other] : []),
    ];
  }

  /** The groups with one more condition, the best first. */
  narrowed({ rows, conditions }: Group, attributes: Attribute[]): Group[] {
    return attributes
      .filter((attribute) => !conditions.some((one) => one.attribute === attribute))
      .flatMap((attribute) => this.#conditionsOn(attribute, rows))
      .map((one) =>
        this.group(
          map4(rows, (some) => rowsWith(some, [one])),
          [...conditions, one],
        ),
      )
      .sort((a, b) => b.score - a.score)
      .slice(0, BEAM);
  }

  /** Whether it has grown more than the others, and more than chance would explain. */
  standsOut({ rows, expected }: Group): boolean {
    const [inside, weight] = [rows[0].length, this.#weights[0]];
    const outside = this.#totals[0] / weight - inside;
    const others = this.#scaled(map4(rows, ({ length }) => length)).map(
      (count, i) => (this.#totals[i] as number) - count,
    );
    const expectedOutside = this.#expected(others as Quadrants<number>);
    const needed = evidenceNeeded(this.tries, FALSE_FINDING);
    // Where the outcome is new, nothing was expected, and the traffic has to stand in for that.
    const [own, other] = this.#earlierRate
      ? [expected, expectedOutside]
      : [
          inside * weight + rows[1].length * this.#weights[1],
          (others[0] as number) + (others[1] as number),
        ];
    const hasGrown =
      inside * other > outside * own * LEAST.growth &&
      evidenceOf(inside, own * VERY_LARGE, outside, other * VERY_LARGE) > needed;
    return hasGrown && inside * weight - expected >= this.excess * LEAST.share;
  }
}

/** The group in which the outcome has risen; `undefined` if it has not, or has everywhere alike. */
export function whatHasChanged(
  attributes: Attribute[],
  comparison: Comparison,
): Changed | undefined {
  const search = new Search(comparison);
  if (!(search.excess > 0)) return undefined;
  const found: Group[] = [];
  let beam = [search.group(comparison.rows, [])];
  for (let depth = 0; depth < MOST_CONDITIONS; depth++) {
    const narrower = beam.flatMap((wider) =>
      search.narrowed(wider, attributes).filter((one) => !depth || one.score > wider.score),
    );
    beam = narrower.sort((a, b) => b.score - a.score).slice(0, BEAM);
    found.push(...beam);
  }
  return found.sort((a, b) => b.score - a.score).find((group) => search.standsOut(group));
}
