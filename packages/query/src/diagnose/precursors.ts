// What happened just before a change: a restart, a new version, a silence or a rare warning.

import { showDuration, WARN } from '@emojilog/log/internal';
import { evenColumns } from '../fold/timeline.js';
import { type Case, type Period, sumOf } from './case.js';
import { ofComponent, quote } from './finding.js';
import { MOST_TIMES, type Step } from './steps.js';

const STARTS =
  /\b(listening|start(ed|ing|up)|boot(ed|ing)|launch(ed|ing)|ready to|restart|deploy|serving on|running on)/i;
const VERSION = /(^|[._])(version|build|release|commit|revision|image)$/i;
/** "Just before" is this share of the log's length, within these bounds. */
const WINDOW = { share: 0.03, leastMs: 100, mostMs: 300_000 };
/** In a short log, a cause may still lie some seconds back. */
const SECONDS_BACK = { ms: 15_000, share: 0.1 };
/** A stretch counts as silent if this many entries would be usual for it. */
const LEAST_MISSING = 50;
const COLUMNS = 1000;

function windowOf({ survey: { timeline } }: Case): number {
  const length = timeline.to - timeline.from;
  const usual = Math.min(Math.max(length * WINDOW.share, WINDOW.leastMs), WINDOW.mostMs);
  return Math.max(usual, Math.min(SECONDS_BACK.ms, length * SECONDS_BACK.share));
}

/** A rare line that comes just before some periods. */
interface Herald {
  step: Step;
  time: number;
  announced: Period[];
  /** The share of its times that lie before one of them. */
  precision: number;
}

function heraldsOf(log: Case, periods: Period[], isWanted: (step: Step) => boolean): Herald[] {
  const [window, { from: start }] = [windowOf(log), log.survey.timeline];
  // A period's start is known only as well as its first slow or failed request tells it.
  const isBefore = (time: number, { from }: Period): boolean =>
    time >= from - window && time <= from + window / 4;
  return log.survey.steps.all.flatMap((step) => {
    if (step.count >= MOST_TIMES || !isWanted(step)) return [];
    const later = step.times.filter((time) => time > start + window / 4);
    const near = later.filter((time) => periods.some((period) => isBefore(time, period)));
    const announced = periods.filter((period) => near.some((time) => isBefore(time, period)));
    const precision = near.length / later.length;
    return near.length ? { step, time: near[0] as number, announced, precision } : [];
  });
}

/** The rare line that comes before the periods, and hardly ever otherwise. */
function rareLine(
  log: Case,
  periods: Period[],
  isWanted: (step: Step) => boolean,
): Herald | undefined {
  const scoreOf = ({ announced, precision }: Herald): number =>
    (announced.length / periods.length) * precision;
  const [best] = heraldsOf(log, periods, isWanted).sort(
    (a, b) => scoreOf(b) - scoreOf(a) || b.step.rank - a.step.rank || b.time - a.time,
  );
  return best && (scoreOf(best) > 0.5 || isStart(best.step)) ? best : undefined;
}

const isStart = ({ example, strays, count }: Step): boolean =>
  strays === count && STARTS.test(example);

const isWarning = (step: Step): boolean =>
  step.rank >= WARN && step.strays === step.count && !isStart(step);

/** The periods that follow one rare warning which never comes otherwise. It takes two, since one may be chance. */
export function announcedAmong(log: Case, periods: Period[]): Period[] {
  const [best] = heraldsOf(log, periods, isWarning)
    .filter(({ announced, precision }) => announced.length > 1 && precision === 1)
    .sort((a, b) => b.announced.length - a.announced.length);
  return best?.announced ?? [];
}

function newVersion(log: Case, { from }: Period): string[] {
  const [window, rows] = [windowOf(log), [...log.well.rows, ...log.failed.rows]];
  return log.attributes
    .filter(({ name }) => VERSION.test(name) && !name.startsWith('http'))
    .flatMap((attribute) => {
      const firstTimes = new Map<number, number>();
      for (const row of rows) {
        const id = attribute.ids[row] as number;
        if (id && !((firstTimes.get(id) as number) <= log.timeOf(row)))
          firstTimes.set(id, log.timeOf(row));
      }
      const [id, time = 0] =
        [...firstTimes].find(
          ([, first]) =>
            Math.abs(first - from) <= window && first > log.survey.timeline.from + window,
        ) ?? [];
      return id ? `${attribute.testFor(id)} first appeared at ${log.clock(time)}` : [];
    });
}

function silence(log: Case, { from }: Period): string[] {
  const { entries = [], ms = 1, from: start = 0 } = evenColumns(log.survey.timeline, COLUMNS) ?? {};
  const usual = sumOf(entries) / entries.length;
  const at = Math.floor((from - start) / ms);
  let end = entries.lastIndexOf(0, at) + 1;
  if ((at - end) * ms > windowOf(log)) end = 0;
  const length = end - 1 - entries.findLastIndex((count, i) => i < end && count > 0);
  const isUnusual = entries.filter((count) => !count).length < length * 2;
  return length * usual >= LEAST_MISSING && isUnusual
    ? [`the log was silent for ${showDuration(length * ms)}`]
    : [];
}

/** A sentence, if anything happened; and the component that has warned. */
export function precursorsOf(
  log: Case,
  periods: Period[],
): { sentences: string[]; component?: string } {
  const start = rareLine(log, periods, isStart);
  const warning = rareLine(log, periods, isWarning);
  const events = [
    ...(start
      ? [
          `there was a restart${ofComponent(start.step.component)} at ${log.clock(start.time)} (${quote(start.step.example)})`,
        ]
      : []),
    ...newVersion(log, periods[0] as Period),
    ...(warning
      ? [
          `the rare ${warning.step.rank > WARN ? 'error' : 'warning'} ${quote(warning.step.example)} came${ofComponent(warning.step.component)} at ${log.clock(warning.time)}`,
        ]
      : []),
    ...(start ? [] : silence(log, periods[0] as Period)),
  ];
  return {
    sentences: events.length ? [`Just before, ${events.join(', and ')}.`] : [],
    component: warning?.step.component,
  };
}
