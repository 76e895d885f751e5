// Which component a change in the flow of requests points to. Callers show the symptoms too.

import { showDuration } from '@emojilog/log/internal';
import { evidenceOf } from '../evidence.js';
import { showShare } from '../value/show.js';
import { quote } from './finding.js';
import { END, type Flow, type Pair } from './flow.js';
import type { Step } from './steps.js';

/** A step "nearly always" had a successor at this share, and "often has not" if this share of its successors is new. */
const SUCCESSION = { usual: 0.85, fall: 0.25, leastEvidence: 4 };
/** Of the broken steps with this share of the best one's weight, the deepest is blamed. */
const NEARLY_AS_SURE = 0.5;
/** A hop has become longer if it takes this many times as long, and this many milliseconds more. */
const LONGER = { factor: 2.5, ms: 10, leastCount: 2 };
/** A component is waited for if so many of its hops are longer: either this share of them, or by this share of all the usual time. */
const WAITED_FOR = { count: 8, share: 0.5, time: 0.5 };

export interface Blame {
  kind: 'changed-steps' | 'waiting';
  component: string;
  sentence: string;
  /** The step that shows it, how often it has gone wrong, and how often it has come. */
  step: Step;
  count: number;
  total: number;
}

type StepOf = (key: string) => Step | undefined;

const totalOf = (pairs: Map<string, Pair>, part: keyof Pair = 'count'): number =>
  [...pairs.values()].reduce((sum, pair) => sum + pair[part], 0);

function brokenStep(now: Flow, before: Flow, stepOf: StepOf): Blame | undefined {
  const broken = [...before.successors].flatMap(([key, earlier]) => {
    const [later, step] = [now.successors.get(key), stepOf(key)];
    const [successor, { count: kept }] = [...earlier].sort(
      (a, b) => b[1].count - a[1].count,
    )[0] as [string, Pair];
    if (!later || !step || successor === END) return [];
    const [all, total] = [totalOf(earlier), totalOf(later)];
    // A branch that was taken before is taken more or less often with the traffic.
    const count = totalOf(new Map([...later].filter(([next]) => !earlier.has(next))));
    const evidence = evidenceOf(count, total, 0, all);
    const isSure =
      kept >= all * SUCCESSION.usual &&
      count >= total * SUCCESSION.fall &&
      evidence >= SUCCESSION.leastEvidence;
    return isSure
      ? {
          step,
          successor,
          count,
          total,
          weight: (evidence * count) / total,
          depth: totalOf(earlier, 'sum') / all,
        }
      : [];
  });
  const surest = Math.max(...broken.map(({ weight }) => weight));
  const [best] = broken
    .filter(({ weight }) => weight >= surest * NEARLY_AS_SURE)
    .sort((a, b) => b.depth - a.depth || b.weight - a.weight);
  if (!best) return undefined;
  const { step, successor, count, total } = best;
  const next = quote(stepOf(successor)?.pattern ?? '');
  const sentence = `In ${step.component || 'this log'}, ${quote(step.pattern)} was nearly always followed by ${next}, and now ${showShare(count, total)} of the time it is not.`;
  return { kind: 'changed-steps', component: step.component, sentence, step, count, total };
}

interface Hop {
  from: Step;
  to: Step;
  count: number;
  /** Its usual time in the log, and in the baseline. */
  is: number;
  was: number;
}

const usualOf = ({ sum, count }: Pair): number => Math.expm1(sum / count);
const isLonger = ({ is, was, count }: Hop): boolean =>
  count >= LONGER.leastCount && is >= Math.max(was * LONGER.factor, was + LONGER.ms);
const lostBy = ({ is, was, count }: Hop): number => (is - was) * count;
const sumOf = (hops: Hop[], part: (hop: Hop) => number): number =>
  hops.reduce((sum, hop) => sum + part(hop), 0);

function hopsBetweenComponents(now: Flow, before: Flow, stepOf: StepOf): Hop[] {
  return [...now.hops].flatMap(([key, pairs]) =>
    [...pairs].flatMap(([next, pair]) => {
      const [earlier, from, to] = [before.hops.get(key)?.get(next), stepOf(key), stepOf(next)];
      if (!earlier || !from || !to || from.component === to.component) return [];
      return { from, to, count: pair.count, is: usualOf(pair), was: usualOf(earlier) };
    }),
  );
}

function waitedFor(now: Flow, before: Flow, stepOf: StepOf): Blame | undefined {
  const hops = hopsBetweenComponents(now, before, stepOf);
  const usualTime = sumOf(hops, ({ was, count }) => was * count);
  const suspects = [
    ...new Set(hops.filter(isLonger).flatMap(({ from, to }) => [from.component, to.component])),
  ].map((component) => {
    const own = hops.filter(
      ({ from, to }) => from.component === component || to.component === component,
    );
    const longer = own.filter(isLonger).sort((a, b) => lostBy(b) - lostBy(a));
    const [count, total] = [longer, own].map((some) => sumOf(some, (hop) => hop.count)) as [
      number,
      number,
    ];
    const worst = longer[0] as Hop;
    const step = worst.from.component === component ? worst.from : worst.to;
    const pairs = before.successors.get(step.key) ?? new Map();
    return {
      component,
      step,
      worst,
      count,
      total,
      lost: sumOf(longer, lostBy),
      depth: totalOf(pairs, 'sum') / (totalOf(pairs) || 1),
    };
  });
  const weightOf = ({ lost, count, total }: (typeof suspects)[number]): number =>
    lost * Math.sqrt(count / total);
  const [best] = suspects
    .filter(
      ({ count, total, lost }) =>
        count >= WAITED_FOR.count &&
        (count >= total * WAITED_FOR.share || lost >= usualTime * WAITED_FOR.time),
    )
    .sort((a, b) => weightOf(b) - weightOf(a) || b.depth - a.depth);
  if (!best) return undefined;
  const { component, step, worst, count, total } = best;
  const sentence = `Others now wait for ${component}: ${showShare(count, total)} of the hops into and out of it are slower, one ${showDuration(worst.is)} where it was ${showDuration(worst.was)}.`;
  return { kind: 'waiting', component, sentence, step, count, total };
}

/** The likelier first. */
export function blameFor(now: Flow, before: Flow, steps: Step[]): Blame[] {
  const byKey = new Map(steps.map((step) => [step.key, step]));
  return [waitedFor, brokenStep].flatMap(
    (check) => check(now, before, (key) => byKey.get(key)) ?? [],
  );
}
