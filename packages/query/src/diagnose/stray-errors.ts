// The check for errors that belong to no request, such as a job's or a pool's, in a log of requests.

import { ERROR } from '@emojilog/log/internal';
import { counted, showCount } from '../value/show.js';
import { type Case, isWithin, sizeOf, someWhere, spanOf } from './case.js';
import { type Diagnosed, during, mainError, testOfError } from './finding.js';
import { riseOf } from './periods.js';
import { precursorsOf } from './precursors.js';
import { BACKGROUND } from './standing.js';

/** They count if they come in a burst, or if there are as many as would count among the requests. */
export function strayErrors(log: Case): Diagnosed | undefined {
  const [error] = log.survey.steps.all
    .filter(({ rank, strays, isOnlyOutcome }) => rank >= ERROR && strays && !isOnlyOutcome)
    .sort((a, b) => b.strays - a.strays);
  const all = sizeOf(log.errorEntries);
  if (!log.hasRequests || !error || !all) return undefined;
  const where = testOfError(error);
  const about = {
    total: log.survey.lines,
    where,
    evidence: { where, last: 3 },
    component: error.component || undefined,
  };
  const periods = riseOf(log, log.errorEntries, log.well)?.periods;
  if (!periods) {
    const text = [`${counted(all, 'error')} came outside any request.`, ...mainError(error)];
    return all >= log.total * BACKGROUND.share
      ? { kind: 'errors', text: text.join(' '), count: all, ...about }
      : undefined;
  }
  const count = sizeOf(someWhere(log.errorEntries, (row) => isWithin(periods, log.timeOf(row))));
  const text = [
    `${during(log, periods)}, ${counted(count, 'error')} came outside any request, against ${showCount(all - count)} at other times.`,
    ...mainError(error),
    ...precursorsOf(log, periods).sentences,
  ];
  return { kind: 'error-rise', text: text.join(' '), count, period: spanOf(periods), ...about };
}
