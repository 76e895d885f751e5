// What the checks for a change within a log share: the rows inside and outside its periods, and its finding.

import { showShare } from '../value/show.js';
import type { Finding } from '../why/causes.js';
import type { Comparison, Quadrants } from '../why/change.js';
import { type Case, isWithin, type Period, type Some, sizeOf, someWhere, spanOf } from './case.js';
import { componentIn, type Diagnosed, examplesOf, inCommon, testOfPeriod } from './finding.js';
import { precursorsOf } from './precursors.js';

const NEARLY_NONE = 0.1;
/** A cause is named only if it is this many times as common among them as among the others. */
const LEAST_LIFT = 1.3;

const isMarked = (cause: Finding): boolean =>
  cause.matching / cause.matching_total >= (cause.rest / cause.rest_total) * LEAST_LIFT;

/** Some rows with an outcome and the others, inside some periods and outside them. */
export class Split {
  readonly quadrants: Quadrants<Some>;

  constructor(log: Case, hits: Some, others: Some, periods: Period[]) {
    const part = (some: Some, isInside: boolean): Some =>
      someWhere(some, (row) => isWithin(periods, log.timeOf(row)) === isInside);
    this.quadrants = [part(hits, true), part(others, true), part(hits, false), part(others, false)];
  }

  get counts(): { count: number; total: number; usualShare: string } {
    const [count, rest, hitsOutside, restOutside] = this.quadrants.map(sizeOf) as Quadrants<number>;
    return {
      count,
      total: count + rest,
      usualShare: showShare(hitsOutside, hitsOutside + restOutside),
    };
  }

  /** Where the rise is concentrated. */
  cause(log: Case, ...asked: string[]): Finding | undefined {
    const [rows, weights] = [
      this.quadrants.map((one) => one.rows),
      this.quadrants.map((one) => one.weight),
    ];
    const [hits, others, hitsOutside] = this.quadrants;
    // Where there were hardly any before, whatever sets them apart has changed.
    const isNew = sizeOf(hitsOutside) < sizeOf(hits) * NEARLY_NONE;
    const cause = isNew
      ? log.causeOf(hits, others, ...asked)
      : log.causes(hits, others, ...asked).changed({ rows, weights } as Comparison);
    return cause && isMarked(cause) ? cause : undefined;
  }
}

export function findingOf(
  log: Case,
  periods: Period[],
  outcome: string,
  cause: Finding | undefined,
  sentences: string[],
  component?: string,
): Omit<Diagnosed, 'kind' | 'count' | 'total'> {
  const period = spanOf(periods);
  const before = precursorsOf(log, periods);
  const where = [outcome, ...testOfPeriod(period)].join(' and ');
  const text = [
    ...sentences.slice(0, 1),
    ...inCommon(cause),
    ...sentences.slice(1),
    ...before.sentences,
  ].join(' ');
  const evidence = cause ? { requests: log.joins, why: where } : examplesOf(log, where);
  return {
    text,
    period,
    where,
    evidence,
    component: componentIn(cause) ?? (before.component || component || undefined),
  };
}
