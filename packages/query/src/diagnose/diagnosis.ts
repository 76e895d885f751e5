// What is wrong in a log? Each check asks one question, and this puts their findings in order, one for each cause.

import type { Notice } from '@emojilog/reader';
import { type MaskedBatch, type Rows, rowsWhere } from '../batch/batch.js';
import type { Fold, Noticed } from '../fold/fold.js';
import type { RequestBatch } from '../requests/request-batch.js';
import { takeTop } from '../table/rows.js';
import { counted, showShare } from '../value/show.js';
import { Case, isWithin, sizeOf, someWhere } from './case.js';
import { errorRise } from './error-rise.js';
import type { Diagnosed } from './finding.js';
import { type Latency, latencyOf } from './latency.js';
import { latencyRises } from './latency-rise.js';
import {
  failuresAgainst,
  flowAgainst,
  latencyAgainst,
  newErrorAgainst,
  newErrorWithin,
} from './news.js';
import { crashes, failures, slowOnes, unfinished } from './standing.js';
import { stepChange } from './step-change.js';
import { strayErrors } from './stray-errors.js';
import { addToSurvey, newSurvey, type Survey } from './survey.js';

const MOST_FINDINGS = 5;
/** With fewer, a change cannot be told from chance. */
const LEAST_FOR_CHANGES = 60;

export interface DiagnosisQuestion {
  /** The path of another log; or a time, before which this log is its own baseline. */
  baseline?: string | number;
  top?: number;
  utc?: boolean;
}

export interface DiagnosisState {
  now: Survey;
  before: Survey;
}

export interface DiagnosisAnswer extends Noticed {
  /** What the log holds. */
  summary: string;
  isEmpty: boolean;
  findings: Diagnosed[];
}

const some = (...findings: (Diagnosed | undefined)[]): Diagnosed[] =>
  findings.filter((one) => one !== undefined);

function areAtOnce({ period: one }: Diagnosed, { period: other }: Diagnosed): boolean {
  return one !== undefined && other !== undefined && one.from <= other.to && other.from <= one.to;
}

/** Changes at the same time are taken for symptoms of one cause. The first tells of the others in a sentence. */
function withoutSymptoms(changes: Diagnosed[]): Diagnosed[] {
  const kept: Diagnosed[] = [];
  for (const change of changes) {
    const first = kept.find((one) => areAtOnce(one, change));
    if (!first) kept.push(change);
    else if (change.kind === 'latency-rise')
      first.text += ` At the same time, ${counted(change.count, 'other was', 'others were')} slow.`;
  }
  return kept;
}

function againstBaseline(log: Case, own: Latency | undefined, baseline: Case): Diagnosed[] {
  const [flow] = flowAgainst(log, baseline);
  const error = newErrorAgainst(log, baseline);
  const rise = failuresAgainst(log, baseline);
  const latency = own && latencyAgainst(log, own, baseline);
  if (rise && error)
    Object.assign(rise, {
      text: `${rise.text} ${error.text}`,
      component: rise.component ?? error.component,
    });
  if (!flow) return some(rise ?? error, latency);
  // A step that breaks off shows as failures, and a wait as latency.
  const [symptom, other] =
    flow.kind === 'waiting' ? [latency, rise ?? error] : [rise ?? error, latency];
  return some({ ...flow, text: symptom ? `${flow.text} ${symptom.text}` : flow.text }, other);
}

/** A rise in latency explains the slow requests of its own period, and no others. One without a period explains all. */
function slowOutside(log: Case, latency: Latency, rises: Diagnosed[]): Diagnosed | undefined {
  const periods = rises.flatMap(({ period }) => period ?? []);
  if (periods.length < rises.length) return undefined;
  const timed = someWhere(latency.timed, (row) => !isWithin(periods, log.timeOf(row)));
  const slow = slowOnes(log, { ...latency, timed });
  return slow && rises.length ? { ...slow, text: `At other times, ${slow.text}` } : slow;
}

/** Errors outside requests are often another side of what is found already, as in a proxy's error log. */
function untold(strays: Diagnosed | undefined, found: Diagnosed[]): Diagnosed | undefined {
  const isTold =
    strays &&
    found.some(
      (one) =>
        areAtOnce(one, strays) ||
        one.where === strays.where ||
        (one.kind === 'failures' && !strays.period && one.count * 2 >= strays.count),
    );
  return isTold ? undefined : strays;
}

function findingsIn(
  log: Case,
  latency: Latency | undefined,
  baseline: Case | undefined,
): Diagnosed[] {
  const compared = baseline ? againstBaseline(log, latency, baseline) : [];
  const within = withoutSymptoms(
    some(
      errorRise(log),
      ...(latency ? latencyRises(log, latency) : []),
      newErrorWithin(log),
      stepChange(log),
    ),
  );
  const isOfFailures = ({ kind }: Diagnosed): boolean =>
    kind !== 'latency-rise' && kind !== 'waiting';
  // A change that has a time says more than one against the baseline, unless that has found the component.
  const isNamed = ({ kind }: Diagnosed): boolean => kind === 'waiting' || kind === 'changed-steps';
  const repeats = (one: Diagnosed, among: Diagnosed[]): boolean =>
    among.some((other) => isOfFailures(other) === isOfFailures(one));
  const first = compared.filter((one) => isNamed(one) || !repeats(one, within));
  const changes = [...first, ...within.filter((one) => !repeats(one, first))];
  const has = (...kinds: Diagnosed['kind'][]): boolean =>
    [...compared, ...within].some(({ kind }) => kinds.includes(kind));
  const crash = crashes(log);
  const standing = some(
    unfinished(log),
    crash && !changes.some(({ where }) => where === crash.where) ? crash : undefined,
    has('error-rise') || (!log.hasRequests && (crash || has('new-error')))
      ? undefined
      : failures(log),
    latency &&
      slowOutside(
        log,
        latency,
        [...compared, ...within].filter((one) => !isOfFailures(one)),
      ),
  );
  const strays = untold(strayErrors(log), [...changes, ...standing]);
  return strays?.period
    ? [...changes, strays, ...standing]
    : [...changes, ...standing, ...some(strays)];
}

function summaryOf(log: Case): string {
  const { lines, errors, timeline, steps } = log.survey;
  const components = new Set(steps.all.map(({ component }) => component)).size;
  const failed = sizeOf(log.failed);
  const parts = [
    counted(lines, 'entry', 'entries'),
    components > 1 ? ` of ${counted(components, 'component')}` : '',
    timeline.from <= timeline.to
      ? `, from ${log.clock(timeline.from)} to ${log.clock(timeline.to)}`
      : '',
    log.hasRequests
      ? `: ${counted(log.total, 'request')}, of which ${failed ? showShare(failed, log.total) : 'none'} failed,`
      : '',
    `${log.hasRequests ? ' and' : ', with'} ${errors ? counted(errors, 'error') : 'no errors'}.`,
  ];
  return parts.join('');
}

function uncheckedIn(
  log: Case,
  latency: Latency | undefined,
  baseline: Case | undefined,
): string[] {
  const { timeline, steps } = log.survey;
  const gaps: [boolean, string][] = [
    [
      !steps.all.some(({ rank }) => rank >= 0) && !log.hasRequests,
      'errors, since no line has a level or a status',
    ],
    [!latency, 'latency, since too few durations are logged'],
    [!log.joins, 'steps and unfinished requests, since no line has the id of a request'],
    [!(timeline.from <= timeline.to), 'changes over time, since no time could be read'],
    [
      timeline.from <= timeline.to && log.total < LEAST_FOR_CHANGES,
      'changes over time, since the log is too short',
    ],
    [baseline?.survey.lines === 0, 'the baseline, since it has no entries'],
    [steps.hasMore, 'the rarest messages, since there are too many different ones'],
    [log.survey.sample.hasMoreFields, 'some fields and steps as causes, since there are too many'],
  ];
  return gaps.flatMap(([isMissing, what]) => (isMissing ? what : []));
}

/** It is given requests, among which each line of no request is one of its own. Another log's survey has to be put into the state as `before`. */
export class Diagnosis implements Fold<DiagnosisState, DiagnosisAnswer> {
  readonly fieldNames = [];
  readonly #question: DiagnosisQuestion;

  constructor(question: DiagnosisQuestion) {
    this.#question = question;
  }

  empty(): DiagnosisState {
    return { now: newSurvey(), before: newSurvey() };
  }

  add({ now, before }: DiagnosisState, batch: MaskedBatch, rows: Rows): void {
    const { baseline } = this.#question;
    const isBefore = (i: number): boolean =>
      typeof baseline === 'number' && batch.time(rows[i] as number) < baseline;
    addToSurvey(
      now,
      batch as RequestBatch,
      rowsWhere(rows, (i) => !isBefore(i)),
    );
    if (typeof baseline === 'number')
      addToSurvey(before, batch as RequestBatch, rowsWhere(rows, isBefore));
  }

  finish({ now, before }: DiagnosisState): DiagnosisAnswer {
    const { baseline: given, top = MOST_FINDINGS, utc = false } = this.#question;
    const log = new Case(now, utc);
    const baseline = given === undefined ? undefined : new Case(before, utc);
    const notices: Notice[] = [];
    const latency = latencyOf(log);
    const all = findingsIn(log, latency, baseline?.survey.lines ? baseline : undefined);
    const findings = takeTop(all, top, notices, ({ length }) => counted(length, 'finding'));
    const unchecked = uncheckedIn(log, latency, baseline);
    if (unchecked.length)
      notices.push({ code: 'unchecked', message: `could not check ${unchecked.join('; ')}` });
    return { summary: summaryOf(log), isEmpty: !now.lines, findings, notices };
  }
}
