// The check for a rise in failures within a log.

import { ERROR } from '@emojilog/log/internal';
import { type Case, isWithin, type Period } from './case.js';
import { type Diagnosed, during, mainError, someOf } from './finding.js';
import { riseOf } from './periods.js';
import { findingOf, Split } from './rise.js';
import type { Step } from './steps.js';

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
