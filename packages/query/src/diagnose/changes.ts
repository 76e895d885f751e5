// Checks for what has changed within a log: a rise in failures or in latency, and steps that are missed or repeated.

import { ERROR, showDuration } from '@emojilog/log/internal';
import type { Rows } from '../batch/batch.js';
import { showNumber, showShare } from '../value/show.js';
import type { Attribute } from '../why/attribute.js';
import { isStep } from '../why/candidates.js';
import type { Finding } from '../why/causes.js';
import type { Comparison, Quadrants } from '../why/change.js';
import { blameFor } from './blame.js';
import { type Case, divided, isWithin, type Period, type Some, sizeOf, someWhere } from './case.js';
import {
  componentIn,
  type Diagnosed,
  during,
  examplesOf,
  inCommon,
  mainError,
  someOf,
  testOfPeriod,
} from './finding.js';
import { type Latency, quantileOf, testOfSlow } from './latency.js';
import { riseOf } from './periods.js';
import { precursorsOf } from './precursors.js';
import type { Step } from './steps.js';

/** What counts as slow is tried at these shares of all requests. */
const SLOW_FROM = [0.5, 0.75, 0.9, 0.97];
/** Load makes a service somewhat slower every day. A rise is more than that. */
const LEAST_SLOWDOWN = { factor: 3, ms: 20 };
/** A step is repeated if it comes this many times as often; and missed if this share of requests had it, and this share has. */
const STEP = { repeated: 3, usual: 0.9, missed: 0.5 };

const NEARLY_NONE = 0.1;
/** A cause is named only if it is this many times as common among them as among the others. */
const LEAST_LIFT = 1.3;

const isMarked = (cause: Finding): boolean =>
  cause.matching / cause.matching_total >= (cause.rest / cause.rest_total) * LEAST_LIFT;

/** Some rows with an outcome and the others, inside some periods and outside them. */
class Split {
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

const meanOf = (attribute: Attribute, rows: Rows, most = Infinity): number =>
  [...rows].reduce((sum, row) => sum + Math.min(attribute.numberAt(row), most), 0) / rows.length;

const stepsOf = (log: Case): Attribute[] =>
  log.attributes.filter(({ name, role }) => isStep(name) && !role);

/** The step that requests in the periods repeat, or else one that they miss. */
function changedStep(log: Case, inside: Some, outside: Some): string[] {
  const changes = stepsOf(log).map((step) => {
    const [now, before, has, had] = [Infinity, 1].flatMap((most) =>
      [inside, outside].map(({ rows }) => meanOf(step, rows, most)),
    ) as Quadrants<number>;
    return { name: step.name, each: now / has, eachBefore: before / had, has, had };
  });
  const repeated = changes.find(({ each, eachBefore }) => each >= eachBefore * STEP.repeated);
  if (repeated)
    return [
      `They have ${repeated.name} ${showNumber(repeated.each)} times each, where ${showNumber(repeated.eachBefore)} was usual.`,
    ];
  const missed = changes.find(({ has, had }) => had >= STEP.usual && has <= STEP.missed);
  return missed
    ? [
        `Only ${showShare(missed.has, 1)} of them have ${missed.name}, which ${showShare(missed.had, 1)} had.`,
      ]
    : [];
}

/** The commonest error that began in these periods, or else that went on in them. */
export function errorWithin(log: Case, periods: Period[]): Step | undefined {
  const beganIn = (step: Step): number =>
    Number(
      isWithin(
        periods.map(({ from, to }) => ({ from: from - 1000, to })),
        step.times[0] as number,
      ),
    );
  return log.survey.steps.all
    .filter(
      (step) =>
        step.rank >= ERROR && !(step.last < (periods[0] as Period).from) && !step.isOnlyOutcome,
    )
    .sort((a, b) => beganIn(b) - beganIn(a) || b.count - a.count)[0];
}

function findingOf(
  log: Case,
  periods: Period[],
  outcome: string,
  cause: Finding | undefined,
  sentences: string[],
  component?: string,
): Omit<Diagnosed, 'kind' | 'count' | 'total'> {
  const period = { from: (periods[0] as Period).from, to: (periods.at(-1) as Period).to };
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

export function errorRise(log: Case): Diagnosed | undefined {
  const periods = riseOf(log, log.failed, log.well)?.periods;
  if (!periods) return undefined;
  const split = new Split(log, log.failed, log.well, periods);
  const { count, total, usualShare } = split.counts;
  const error = errorWithin(log, periods);
  const sentences = [
    `${during(log, periods)}, ${someOf(log, count, total)} ${log.hasRequests ? 'failed' : 'were errors'}, against ${usualShare} at other times.`,
    ...mainError(error),
  ];
  const cause = split.cause(log, 'failed', 'level');
  return {
    kind: 'error-rise',
    count,
    total,
    ...findingOf(log, periods, log.failureTest, cause, sentences, error?.component),
  };
}

export function latencyRise(log: Case, latency: Latency): Diagnosed | undefined {
  const { timed, msOf, slownessOf } = latency;
  const rises = SLOW_FROM.flatMap((share) => {
    const limit = quantileOf(timed.rows, slownessOf, share);
    const [slow, others] = divided(timed, (row) => slownessOf(row) > limit);
    const rise = riseOf(log, slow, others);
    if (!rise) return [];
    const split = new Split(log, slow, others, rise.periods);
    const [inside, outside] = divided(timed, (row) => isWithin(rise.periods, log.timeOf(row)));
    // The middle of the slow ones is held against the same place among the requests at other times.
    const place = 1 - split.quadrants[0].rows.length / inside.rows.length / 2;
    const factor =
      quantileOf(inside.rows, slownessOf, place) / quantileOf(outside.rows, slownessOf, place);
    const ms = quantileOf(split.quadrants[0].rows, msOf, 0.5);
    return factor >= LEAST_SLOWDOWN.factor && ms - ms / factor >= LEAST_SLOWDOWN.ms
      ? { ...rise, split, outside, factor, ms }
      : [];
  });
  const [best] = rises.sort((a, b) => b.evidence - a.evidence);
  if (!best) return undefined;
  const { periods, split, outside, factor, ms } = best;
  const [slow] = split.quadrants;
  const { count, total } = split.counts;
  const isInside = (time: number): boolean => isWithin(periods, time);
  const waiting = blameFor(
    log.flow(isInside),
    log.flow((time) => !isInside(time)),
    log.survey.steps.all,
  ).find(({ kind }) => kind === 'waiting');
  const steps = changedStep(log, slow, outside);
  const sentences = [
    `${during(log, periods)}, ${someOf(log, count, total)} were slow: about ${showDuration(ms)}, which is ${showNumber(Math.round(factor))} times the usual.`,
    ...(steps.length || !waiting ? steps : [waiting.sentence]),
  ];
  const outcome = testOfSlow(slow, msOf);
  // Where nearly all are slow, nothing sets the slow ones apart.
  const cause = count < total * STEP.usual ? split.cause(log, 'ms') : undefined;
  return {
    kind: 'latency-rise',
    count,
    total,
    ...findingOf(log, periods, outcome, cause, sentences, waiting?.component),
  };
}

/** Requests that end well, but no longer take the steps that they took. */
export function stepChange(log: Case): Diagnosed | undefined {
  for (const step of stepsOf(log)) {
    const having = someWhere(log.well, (row) => step.numberAt(row) > 0);
    const limit = quantileOf(having.rows, (row) => step.numberAt(row), 0.1) * STEP.repeated;
    for (const [outcome, isOdd] of [
      [`${step.name}>=${limit}`, (row: number) => step.numberAt(row) >= limit],
      [`not ${step.name}`, (row: number) => step.numberAt(row) === 0],
    ] as const) {
      const [odd, usual] = divided(log.well, isOdd);
      const periods = riseOf(log, odd, usual)?.periods;
      if (!periods || (periods[0] as Period).to !== Infinity) continue;
      const split = new Split(log, odd, usual, periods);
      const [inside, , oddBefore, usualBefore] = split.quadrants;
      const sentences = changedStep(log, inside, usualBefore);
      const { count, total } = split.counts;
      if (
        !sentences.length ||
        count < total * STEP.missed ||
        oddBefore.rows.length > usualBefore.rows.length * (1 - STEP.usual)
      )
        continue;
      const first = `${during(log, periods)}, ${someOf(log, count, total)} take other steps than before.`;
      return {
        kind: 'changed-steps',
        count,
        total,
        ...findingOf(log, periods, outcome, undefined, [first, ...sentences]),
      };
    }
  }
  return undefined;
}
