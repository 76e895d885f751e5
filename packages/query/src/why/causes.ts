// From a sample to findings: the causes, and the outcomes that go with them.

import type { Rows } from '../batch/batch.js';
import type { Attribute } from './attribute.js';
import { isStep } from './candidates.js';
import { type Comparison, whatHasChanged } from './change.js';
import {
  type Condition,
  type IdRange,
  rowsWith,
  rowsWithout,
  type Sides,
  sidesWith,
} from './conditions.js';
import { bestExplanation, explanationOf, liftOf, sureConditions } from './search.js';

const MOST_CAUSES = 4;
const MOST_SIGNS = 3;
/** The share of the selected entries that a finding has to cover, and the least number of them. */
const LEAST_SHARE = 0.04;
const LEAST_COVERED = 3;
/** Even in a bad hour, most entries are routine. */
const LEAST_SHARE_OF_A_PERIOD = 0.005;
/** A later finding stands out in what the first has left. It is told only if its two shares differ in all entries too. */
const LEAST_LIFT_IN_ALL = 1.15;
/** Above this precision, a condition on an outcome only restates the question. */
const NEARLY_ALL = 0.9;
const MOST_LACK_IT = 0.5;
/** A number counts as following the time if it rises in this share of so many rows in the order of time. */
const RISING = { share: 0.95, rows: 200, leastRows: 20 };

export interface Finding {
  where: string;
  /** How many of the selected entries it covers, and how many there are; and the same for the rest. */
  matching: number;
  matching_total: number;
  rest: number;
  rest_total: number;
  /** In a question about a period: how many of the selected it would have had, at its earlier rate. */
  expected?: number;
  /** It only restates the question. */
  same?: true;
  /** The counts are estimated from a sample. */
  approximate?: true;
}

/** How many entries the selected rows of a sample stand for, and how many the others. */
export interface Totals {
  matching: number;
  rest: number;
}

/** A counter or an id that rises with the time says nothing that the time does not. */
function followsTime(attribute: Attribute, time: Attribute | undefined, rows: Rows): boolean {
  if (!time || attribute === time || !attribute.numbers.length) return false;
  const step = Math.ceil(rows.length / RISING.rows);
  const numbers = [
    ...rows.filter((row, i) => i % step === 0 && !Number.isNaN(attribute.numberAt(row))),
  ]
    .sort((a, b) => time.numberAt(a) - time.numberAt(b))
    .map((row) => attribute.numberAt(row));
  const rises = numbers.filter((number, i) => number > (numbers[i - 1] ?? Infinity)).length;
  return numbers.length > RISING.leastRows && rises > numbers.length * RISING.share;
}

const isLack = ({ attribute, where, from }: IdRange): boolean =>
  where.startsWith('not ') || (isStep(attribute.name) && from <= 1 && where.includes('<'));

/** One search of a sample. */
export class Causes {
  readonly #all: Sides;
  readonly #totals: Totals;
  readonly #asked: Attribute[];
  readonly #candidates: Attribute[];
  readonly #asksOnlyWhen: boolean;

  /** `asked` are the names of the columns that the question is about. */
  constructor(attributes: Attribute[], asked: Set<string>, sides: Sides, totals: Totals) {
    const time = attributes.find(({ name }) => name === 'ts');
    // How long a request takes is not known if it has not ended.
    const isUnknown = (name: string): boolean => name === 'ms' && asked.has('unfinished');
    this.#all = sides;
    this.#totals = totals;
    this.#asked = attributes.filter(({ name }) => asked.has(name));
    this.#candidates = attributes.filter(
      (one) =>
        !asked.has(one.name) && !isUnknown(one.name) && !followsTime(one, time, sides.others),
    );
    this.#asksOnlyWhen = [...asked].every((name) => name === 'ts');
  }

  #finding(conditions: IdRange[]): Finding {
    const [{ selected, others }, { matching, rest }] = [this.#all, this.#totals];
    const covered = sidesWith(this.#all, conditions);
    const finding: Finding = {
      where: conditions.map(({ where }) => where).join(' and '),
      matching: Math.round((covered.selected.length * matching) / selected.length),
      matching_total: matching,
      rest: Math.round((covered.others.length * rest) / others.length),
      rest_total: rest,
    };
    if (matching > selected.length || rest > others.length) finding.approximate = true;
    return finding;
  }

  /** The group in which the outcome has become more frequent than it was. Its rest is that of the same period. */
  changed(comparison: Comparison): Finding | undefined {
    const lacks = this.#lacks();
    const isCause = (one: Attribute): boolean =>
      one.role === undefined &&
      one.name !== 'ts' &&
      !lacks.some(({ attribute }) => attribute === one);
    const changed = whatHasChanged(this.#candidates.filter(isCause), comparison);
    return (
      changed && { ...this.#finding(changed.conditions), expected: Math.round(changed.expected) }
    );
  }

  /**
   * The outcomes that nearly always mean what is asked about. For "errors at noon", the other errors are
   * among the rest, so only the outcome in the question counts here.
   */
  #signs(): { attribute: Attribute; finding: Finding }[] {
    // What happened in a stretch of time is the answer, and no restatement.
    if (this.#asksOnlyWhen) return [];
    const isOutcome = (attribute: Attribute): boolean => attribute.role !== undefined;
    const asked = sureConditions(this.#asked.filter(isOutcome), this.#all);
    return sureConditions(this.#candidates.filter(isOutcome), this.#all).flatMap((condition) => {
      const { attribute } = condition;
      const finding = this.#finding([condition]);
      const { matching, rest } = finding;
      const alike = asked.length ? this.#finding([condition, ...asked]).rest : 0;
      if (matching + alike < (matching + rest) * NEARLY_ALL) return [];
      // That failures are fast, or short, is worth knowing.
      const isSameKind =
        attribute.role === 'verdict' ||
        (attribute.role && asked.some((one) => one.attribute.role === 'cost'));
      if (isSameKind && matching >= finding.matching_total * NEARLY_ALL) finding.same = true;
      return { attribute, finding };
    });
  }

  /** A request that has failed, or hangs, lacks all that it would have logged later. That tells where, and not why. */
  #lacks(): Condition[] {
    const isAboutRequests = this.#candidates.some(({ name }) => isStep(name));
    if (!isAboutRequests || !this.#asked.some(({ role }) => role === 'verdict')) return [];
    const { selected } = this.#all;
    return sureConditions(this.#candidates, this.#all).filter(
      (one) => isLack(one) && rowsWith(selected, [one]).length >= selected.length * MOST_LACK_IT,
    );
  }

  /** After each cause, what it leaves unexplained is searched for another. */
  #causes(given: Attribute[]): Finding[] {
    const all = this.#all;
    const leastShare = this.#asksOnlyWhen ? LEAST_SHARE_OF_A_PERIOD : LEAST_SHARE;
    const leastCovered = Math.max(LEAST_COVERED, all.selected.length * leastShare);
    const findings: Finding[] = [];
    for (let [sides, attributes] = [all, given]; findings.length < MOST_CAUSES; ) {
      const conditions = bestExplanation(attributes, sides, leastCovered)?.conditions;
      if (!conditions || liftOf(explanationOf(conditions, all), all) < LEAST_LIFT_IN_ALL) break;
      const finding = this.#finding(conditions);
      findings.push(finding);
      const { matching, matching_total, rest } = finding;
      // A field that fits perfectly may be another name for the outcome, so the others get their turn too.
      if (
        conditions.length === 1 &&
        matching >= Math.max(matching_total, matching + rest) * NEARLY_ALL
      )
        attributes = attributes.filter((one) => one !== conditions[0]?.attribute);
      else
        sides = {
          selected: rowsWithout(sides.selected, conditions),
          others: rowsWithout(sides.others, conditions),
        };
    }
    return findings;
  }

  /** Without the outcomes that go with them. */
  causes(): Finding[] {
    const lacks = this.#lacks();
    return this.#causes(
      this.#candidates.filter(
        (one) => !one.role && !lacks.some(({ attribute }) => attribute === one),
      ),
    );
  }

  findings(): Finding[] {
    const signs = this.#signs();
    const lacks = this.#lacks();
    const causes = this.#causes(
      this.#candidates.filter(
        (one) => ![...signs, ...lacks].some(({ attribute }) => attribute === one),
      ),
    );
    const lack =
      lacks.find(({ attribute }) => !attribute.role && isStep(attribute.name)) ??
      lacks.find(({ attribute }) => !attribute.role);
    const hasLevel = signs.some(({ attribute }) => attribute.name === 'level');
    const listed = signs
      // The topic of other loggers' lines is only their level again.
      .filter(({ attribute }) => !hasLevel || attribute.name !== 'topic')
      .filter(({ attribute }) => !lacks.some((one) => one.attribute === attribute))
      .map(({ finding }) => finding)
      .filter(({ matching, matching_total }) => matching >= matching_total * LEAST_SHARE);
    return [
      ...causes,
      ...(lack ? [this.#finding([lack])] : []),
      ...listed.filter(({ same }) => !same).slice(0, MOST_SIGNS),
      ...listed.filter(({ same }) => same).slice(0, MOST_SIGNS),
    ];
  }
}
