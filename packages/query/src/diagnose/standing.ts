// Checks for what is wrong throughout a log: failures, requests that never end, and a step that is slow.

import { ERROR, showDuration } from '@emojilog/log/internal';
import { counted } from '../value/show.js';
import { type Case, sizeOf, someWhere } from './case.js';
import { errorWithin } from './error-rise.js';
import {
  componentIn,
  type Diagnosed,
  examplesOf,
  inCommon,
  mainError,
  ofComponent,
  quote,
  someOf,
  testOfError,
} from './finding.js';
import { type Latency, quantileOf, testOfSlow } from './latency.js';
import { riseOf } from './periods.js';
import { precursorsOf } from './precursors.js';

/** Every service has some failures. They count if they are this share of all, or this share of a group that has this share of them. */
export const BACKGROUND = { share: 0.03, inGroup: 0.08, covered: 0.3 };
/** A restart cuts off the requests that are under way, so a few unfinished ones are usual. */
const UNFINISHED = { count: 5, share: 0.002 };
/** This many times the usual, and this much more, is slow. A cause has to cover that share, and to make that share slow. */
const SLOW = { factor: 10, ms: 50, share: 0.01, covered: 0.7, inGroup: 0.5 };
const FATAL = ERROR + 1;

export function failures(log: Case): Diagnosed | undefined {
  const count = sizeOf(log.failed);
  const found = log.causeOf(log.failed, log.well, 'failed', 'level');
  // In a log of entries, a field that only errors have is a part of the error, and no cause.
  const isTelling =
    found &&
    log.hasRequests &&
    found.matching >=
      Math.max(count * BACKGROUND.covered, (found.matching + found.rest) * BACKGROUND.inGroup);
  const cause = isTelling ? found : undefined;
  if (!count || (!cause && count < log.total * BACKGROUND.share)) return undefined;
  const error = errorWithin(log, [{ from: -Infinity, to: Infinity }]);
  const text = [
    `${someOf(log, count, log.total)} ${log.hasRequests ? 'failed' : count === 1 ? 'is an error' : 'are errors'}.`,
    ...inCommon(cause),
    ...mainError(error),
  ].join(' ');
  const where = log.failureTest;
  const evidence = cause ? { requests: log.joins, why: where } : examplesOf(log, where);
  return {
    kind: log.hasRequests ? 'failures' : 'errors',
    text,
    count,
    total: log.total,
    where,
    evidence,
    component: componentIn(cause) ?? (error?.component || undefined),
  };
}

export function unfinished(log: Case): Diagnosed | undefined {
  const count = sizeOf(log.unfinished);
  if (count < UNFINISHED.count) return undefined;
  const cause = log.causeOf(log.unfinished, log.well, 'unfinished');
  if (!cause && count < log.total * UNFINISHED.share) return undefined;
  const periods = riseOf(log, log.unfinished, log.well)?.periods;
  const isLate =
    periods?.[0] &&
    periods[0].from >
      log.survey.timeline.from + (log.survey.timeline.to - log.survey.timeline.from) / 10;
  const since = isLate ? `, the first of them at ${log.clock(periods[0]?.from ?? 0)}` : '';
  const text = [
    `${someOf(log, count, log.total)} never finished${since}.`,
    ...inCommon(cause),
    ...(isLate ? precursorsOf(log, periods).sentences : []),
  ].join(' ');
  const evidence = cause ? { requests: true, why: 'unfinished' } : examplesOf(log, 'unfinished');
  return {
    kind: 'unfinished',
    text,
    count,
    total: log.total,
    where: 'unfinished',
    evidence,
    component: componentIn(cause),
  };
}

/** Some routes are always slower than others, and that is no finding. */
export function slowOnes(
  log: Case,
  { timed, msOf, slownessOf, routeOf }: Latency,
): Diagnosed | undefined {
  const usual = quantileOf(timed.rows, slownessOf, 0.5);
  const isSlow = (row: number): boolean =>
    slownessOf(row) >= usual * SLOW.factor && msOf(row) >= SLOW.ms;
  const slow = someWhere(timed, isSlow);
  const routes = new Set(slow.rows.map(routeOf));
  const others = someWhere(timed, (row) => !isSlow(row) && routes.has(routeOf(row)));
  const [count, total] = [sizeOf(slow), sizeOf(slow) + sizeOf(others)];
  const cause =
    count >= total * SLOW.share ? log.causeOf(slow, others, 'ms', 'route', 'method') : undefined;
  if (
    !log.hasRequests ||
    !cause ||
    cause.matching < Math.max(count * SLOW.covered, (cause.matching + cause.rest) * SLOW.inGroup)
  )
    return undefined;
  const [ms, usualMs] = [slow, others].map(({ rows }) => showDuration(quantileOf(rows, msOf, 0.5)));
  const where = testOfSlow(slow, msOf);
  const text = [
    `${someOf(log, count, total)} are slow: about ${ms}, where ${usualMs} is usual.`,
    ...inCommon(cause),
  ].join(' ');
  return {
    kind: 'slow',
    text,
    count,
    total,
    where,
    evidence: { requests: log.joins, why: where },
    component: componentIn(cause),
  };
}

/** One crash is enough. */
export function crashes(log: Case): Diagnosed | undefined {
  const isCrash =
    /^(panic|fatal error|FATAL ERROR|Traceback|Exception in thread|Unhandled|Segmentation fault|file:\/\/|node:|\/\S+:\d+$)/;
  const step = log.survey.steps.all.find(
    ({ rank, strays, example }) =>
      strays && (rank >= FATAL || (rank >= ERROR && isCrash.test(example))),
  );
  if (!step) return undefined;
  const [time = Number.NaN] = step.times;
  const when = Number.isNaN(time) ? '' : `, first at ${log.clock(time)}`;
  const where = testOfError(step);
  const text = `There ${step.count === 1 ? 'is' : 'are'} ${counted(step.count, 'crash or fatal error', 'crashes or fatal errors')}${ofComponent(step.component)}${when}: ${quote(step.example)}.`;
  return {
    kind: 'errors',
    text,
    count: step.count,
    total: log.survey.lines,
    where,
    evidence: { where, last: 3 },
    component: step.component || undefined,
  };
}
