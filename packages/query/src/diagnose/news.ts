// Checks for what a log has that it had not before, or that its baseline has not.

import { ERROR, showDuration } from '@emojilog/log/internal';
import { evidenceNeeded, evidenceOf } from '../evidence.js';
import { stepName } from '../field/dimension.js';
import { evenColumns } from '../fold/timeline.js';
import { ALARMING, alarmOf } from '../pattern/alarm.js';
import { counted, showShare } from '../value/show.js';
import { blameFor } from './blame.js';
import { type Case, divided, sizeOf, sumOf } from './case.js';
import {
  componentIn,
  type Diagnosed,
  examplesOf,
  inCommon,
  ofComponent,
  quote,
  someOf,
  testOfError,
} from './finding.js';
import { type Latency, LEAST_SLOWDOWN, latencyOf, quantileOf } from './latency.js';
import { precursorsOf } from './precursors.js';
import type { Step } from './steps.js';

const FALSE_FINDING = 0.001;
const LEAST_FACTOR = 3;
const LEAST_NEW = 5;
const COLUMNS = 1000;
/** An error that has come with more than this share of the log still ahead was there from the start. */
const LATEST_START = 0.9;

function newError(
  log: Case,
  step: Step,
  others: number,
  news: string,
  sentences: string[] = [],
): Diagnosed {
  const more = others ? ` ${counted(others, 'other error is', 'other errors are')} new too.` : '';
  const where = testOfError(step);
  const times = step.count === 1 ? 'once' : `${counted(step.count, 'time')}`;
  const text = [
    `${quote(step.example)} came ${times}${ofComponent(step.component)}, ${news}.${more}`,
    ...sentences,
  ].join(' ');
  return {
    kind: 'new-error',
    text,
    count: step.count,
    total: log.survey.lines,
    where,
    evidence: { where, last: 10 },
    component: step.component || undefined,
  };
}

/** An error is new if its lines all lie so late in the log that chance would not put them there. */
export function newErrorWithin(log: Case): Diagnosed | undefined {
  const { entries = [], from = 0, ms = 1 } = evenColumns(log.survey.timeline, COLUMNS) ?? {};
  const errors = log.survey.steps.all.filter(
    ({ rank, isOnlyOutcome }) => rank >= ERROR && !isOnlyOutcome,
  );
  const [step, ...others] = errors
    .filter(({ times: [first = Number.NaN], count }) => {
      const later = sumOf(entries.slice(Math.floor((first - from) / ms))) / sumOf(entries);
      return (
        count >= LEAST_NEW &&
        later < LATEST_START &&
        -(count - 1) * Math.log(later) > evidenceNeeded(errors.length, FALSE_FINDING)
      );
    })
    .sort((a, b) => (a.times[0] as number) - (b.times[0] as number));
  if (!step) return undefined;
  const period = { from: step.times[0] as number, to: step.last };
  const before = precursorsOf(log, [period]).sentences.filter(
    (sentence) => !sentence.includes(quote(step.example)),
  );
  return {
    ...newError(log, step, others.length, `and never before ${log.clock(period.from)}`, before),
    period,
  };
}

/** The first error that the baseline lacks. Where a log has no levels, a message may only read like one. */
export function newErrorAgainst(log: Case, baseline: Case): Diagnosed | undefined {
  const known = new Set(baseline.survey.steps.all.map(({ key }) => key));
  const alarm = ({ rank, example }: Step): number =>
    (rank >= ERROR ? ALARMING : 0) + (rank < 0 || rank >= ERROR ? alarmOf(example) : 0);
  const isNew = (step: Step): boolean => !known.has(step.key) && alarm(step) >= ALARMING;
  const fresh = log.survey.steps.all.filter(isNew);
  const [step, ...others] = fresh.sort((a, b) =>
    log.hasRequests ? b.count - a.count : alarm(b) - alarm(a),
  );
  return step && newError(log, step, others.length, 'and never in the baseline');
}

export function flowAgainst(log: Case, baseline: Case): Diagnosed[] {
  const steps = [...baseline.survey.steps.all, ...log.survey.steps.all];
  return blameFor(log.flow(), baseline.flow(), steps).map(
    ({ kind, sentence, component, step, count, total }) => {
      const where = stepName(step.pattern);
      return {
        kind,
        text: sentence,
        count,
        total,
        where,
        evidence: examplesOf(log, where),
        component: component || undefined,
      };
    },
  );
}

export function failuresAgainst(log: Case, baseline: Case): Diagnosed | undefined {
  const [count, before] = [sizeOf(log.failed), sizeOf(baseline.failed)];
  const hasRisen = count / log.total >= (before / baseline.total) * LEAST_FACTOR;
  if (
    !log.hasRequests ||
    !hasRisen ||
    !(evidenceOf(count, log.total, before, baseline.total) > evidenceNeeded(1, FALSE_FINDING))
  )
    return undefined;
  const cause = log.causeOf(log.failed, log.well, 'failed', 'level');
  const text = [
    `${someOf(log, count, log.total)} failed, against ${showShare(before, baseline.total)} in the baseline.`,
    ...inCommon(cause),
  ].join(' ');
  const where = log.failureTest;
  return {
    kind: 'error-rise',
    text,
    count,
    total: log.total,
    where,
    evidence: { requests: log.joins, why: where },
    component: componentIn(cause),
  };
}

export function latencyAgainst(log: Case, now: Latency, baseline: Case): Diagnosed | undefined {
  const before = latencyOf(baseline);
  if (!before) return undefined;
  const [ms, usual] = [now, before].map(({ timed, msOf }) =>
    quantileOf(timed.rows, msOf, 0.95),
  ) as [number, number];
  if (ms < Math.max(usual * LEAST_SLOWDOWN.factor, usual + LEAST_SLOWDOWN.ms)) return undefined;
  const limit = Number((usual * 2).toPrecision(2));
  const [slow, others] = divided(now.timed, (row) => now.msOf(row) >= limit);
  const cause = log.causeOf(slow, others, 'ms');
  const [count, total, where] = [sizeOf(slow), sizeOf(now.timed), `ms>=${limit}`];
  const first = `The slowest 5% take ${showDuration(ms)}, against ${showDuration(usual)} in the baseline, and ${someOf(log, count, total)} take ${showDuration(limit)} or more.`;
  return {
    kind: 'latency-rise',
    text: [first, ...inCommon(cause)].join(' '),
    count,
    total,
    where,
    evidence: { requests: log.joins, why: where },
    component: componentIn(cause),
  };
}
