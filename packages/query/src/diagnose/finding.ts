// What a diagnosis says, and the words that its checks share.

import { counted, showCount, showIso, showShare } from '../value/show.js';
import { testOf } from '../where/write.js';
import type { Finding } from '../why/causes.js';
import type { Case, Period } from './case.js';
import type { Step } from './steps.js';

/** The options of the command that shows the evidence. */
export interface Evidence {
  requests?: boolean;
  where?: string;
  why?: string;
  by?: string;
  measure?: string;
  every?: string;
  sortBy?: string;
  top?: number;
  last?: number;
  withLines?: boolean;
}

export interface Diagnosed {
  kind:
    | 'error-rise'
    | 'latency-rise'
    | 'new-error'
    | 'changed-steps'
    | 'waiting'
    | 'unfinished'
    | 'failures'
    | 'slow'
    | 'errors';
  text: string;
  /** How many requests or entries it is about, and of how many. */
  count: number;
  total: number;
  /** The one service, logger or host that it can blame. */
  component?: string;
  period?: Period;
  /** The expression that selects what it is about. */
  where: string;
  evidence: Evidence;
}

const LONGEST_QUOTE = 110;
const MOST_LISTED = 3;
const COMPONENT_TEST =
  /(?:^| and )(?:service|service\.name|app|component|ns|host|hostname)=("?)([^" ]+)\1(?: and |$)/;

export const quote = (text: string): string =>
  `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;

export const ofComponent = (component: string): string => (component ? ` in ${component}` : '');

export const mainError = (error: Step | undefined): string[] =>
  error ? [`The main error is ${quote(error.example)}${ofComponent(error.component)}.`] : [];

export const testOfError = ({ pattern }: Step): string =>
  testOf('pattern(msg)', pattern) ?? 'level>=error';

export const componentIn = (cause: Finding | undefined): string | undefined =>
  COMPONENT_TEST.exec(cause?.where ?? '')?.[2];

export const someOf = (log: Case, count: number, total: number): string =>
  `${showCount(count)} of ${counted(total, ...log.noun)} (${showShare(count, total)})`;

export function during(log: Case, periods: Period[]): string {
  const [first, last] = [periods[0], periods.at(-1)] as [Period, Period];
  if (periods.length > MOST_LISTED)
    return `In ${periods.length} periods, the first from ${log.clock(first.from)} and the last from ${log.clock(last.from)}`;
  const each = periods.map(({ from, to }) => {
    const start = log.clock(from);
    if (to === Infinity) return `since ${start}`;
    return log.clock(to) === start ? `at ${start}` : `from ${start} to ${log.clock(to)}`;
  });
  return each.join(' and ').replace(/^./, (letter) => letter.toUpperCase());
}

export const testOfPeriod = ({ from, to }: Period): string[] => [
  `ts>=${showIso(from)}`,
  ...(to === Infinity ? [] : [`ts<=${showIso(to)}`]),
];

export const inCommon = (cause: Finding | undefined): string[] =>
  cause
    ? [
        `${showShare(cause.matching, cause.matching_total)} of them have ${cause.where}, against ${showShare(cause.rest, cause.rest_total)} of the others.`,
      ]
    : [];

/** Shows the latest few with their lines. */
export const examplesOf = (log: Case, where: string): Evidence =>
  log.joins ? { requests: true, where, withLines: true, last: 3 } : { where, last: 10 };
