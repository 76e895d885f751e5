// The check for a rise in latency within a log.

import { showDuration } from '@emojilog/log/internal';
import { showNumber } from '../value/show.js';
import { blameFor } from './blame.js';
import { type Case, divided, isWithin, type Period, type Some, someWhere } from './case.js';
import { type Diagnosed, during, someOf } from './finding.js';
import { type Latency, LEAST_SLOWDOWN, quantileOf, testOfSlow } from './latency.js';
import { riseOf } from './periods.js';
import { announcedAmong } from './precursors.js';
import { findingOf, Split } from './rise.js';
import { changedStep } from './step-change.js';

/** What counts as slow is tried at these shares of all requests; and at this many times the usual, since a share may cut through the slow ones. */
const SLOW_FROM = { shares: [0.5, 0.75, 0.9, 0.97], factor: 10 };
/** Where this share of requests is slow, nothing sets the slow ones apart. */
const NEARLY_ALL = 0.9;

interface Slowdown {
  periods: Period[];
  /** A request is slow above this many times the usual for its route. */
  limit: number;
  split: Split;
  /** The requests at other times. */
  outside: Some;
  /** How many times the usual the slow ones take, and how long that is. */
  factor: number;
  ms: number;
}

/** `undefined` if these periods are too little slower than the rest. */
function slowdownIn(
  log: Case,
  { timed, msOf, slownessOf }: Latency,
  limit: number,
  periods: Period[],
): Slowdown | undefined {
  const split = new Split(log, ...divided(timed, (row) => slownessOf(row) > limit), periods);
  const [slow] = split.quadrants;
  const [inside, outside] = divided(timed, (row) => isWithin(periods, log.timeOf(row)));
  // The middle of the slow ones is held against the same place among the requests at other times.
  const place = 1 - slow.rows.length / inside.rows.length / 2;
  const factor =
    quantileOf(inside.rows, slownessOf, place) / quantileOf(outside.rows, slownessOf, place);
  const ms = quantileOf(slow.rows, msOf, 0.5);
  return factor >= LEAST_SLOWDOWN.factor && ms - ms / factor >= LEAST_SLOWDOWN.ms
    ? { periods, limit, split, outside, factor, ms }
    : undefined;
}

function clearestSlowdown(log: Case, latency: Latency): Slowdown | undefined {
  const { timed, slownessOf } = latency;
  const limits = SLOW_FROM.shares.map((share) => quantileOf(timed.rows, slownessOf, share));
  const found = [...limits, SLOW_FROM.factor].flatMap((limit) => {
    const rise = riseOf(log, ...divided(timed, (row) => slownessOf(row) > limit));
    const slowdown = rise && slowdownIn(log, latency, limit, rise.periods);
    return slowdown ? { slowdown, evidence: rise.evidence } : [];
  });
  return found.sort((a, b) => b.evidence - a.evidence)[0]?.slowdown;
}

/** The periods in which the slow requests take other steps, or else those that one warning comes before. */
function explainedIn(log: Case, { periods, split, outside }: Slowdown): Period[] {
  const slowIn = (period: Period): Some =>
    someWhere(split.quadrants[0], (row) => isWithin([period], log.timeOf(row)));
  const withOtherSteps = periods.filter((one) => changedStep(log, slowIn(one), outside).length);
  return withOtherSteps.length ? withOtherSteps : announcedAmong(log, periods);
}

function findingAbout(log: Case, { msOf }: Latency, slowdown: Slowdown): Diagnosed {
  const { periods, split, outside, factor, ms } = slowdown;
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
  const cause = count < total * NEARLY_ALL ? split.cause(log, 'ms') : undefined;
  return {
    kind: 'latency-rise',
    count,
    total,
    ...findingOf(log, periods, outcome, cause, sentences, waiting?.component),
  };
}

/** If only some of the slow periods have an explanation, the others have another cause, and a finding of their own. */
export function latencyRises(log: Case, latency: Latency): Diagnosed[] {
  const whole = clearestSlowdown(log, latency);
  if (!whole) return [];
  const explained = explainedIn(log, whole);
  const others = whole.periods.filter((period) => !explained.includes(period));
  const apartFrom = (ignored: Period[], periods: Period[]): Slowdown[] => {
    const timed = someWhere(latency.timed, (row) => !isWithin(ignored, log.timeOf(row)));
    const slowdown = slowdownIn(log, { ...latency, timed }, whole.limit, periods);
    return slowdown ? [slowdown] : [];
  };
  const isMixed = explained.length > 0 && others.length > 0;
  const parts = isMixed ? [...apartFrom(others, explained), ...apartFrom(explained, others)] : [];
  return (parts.length ? parts : [whole]).map((part) => findingAbout(log, latency, part));
}
