// The check for steps that requests have begun to miss or to repeat.

import { showNumber, showShare } from '../value/show.js';
import type { Attribute } from '../why/attribute.js';
import { isStep } from '../why/candidates.js';
import { type Case, divided, type Period, type Some, someWhere } from './case.js';
import { type Diagnosed, during, someOf } from './finding.js';
import { quantileOf } from './latency.js';
import { riseOf } from './periods.js';
import { findingOf, Split } from './rise.js';

/** A step is repeated if it comes this many times as often; and missed if this share of requests had it, and this share has. */
const STEP = { repeated: 3, usual: 0.9, missed: 0.5 };

const stepsOf = (log: Case): Attribute[] =>
  log.attributes.filter(({ name, role }) => isStep(name) && !role);

/** The share of these requests that take a step, and how often the middle one of those takes it. */
function useOf(step: Attribute, { rows }: Some): { share: number; times: number } {
  const having = rows.filter((row) => step.numberAt(row) > 0);
  return {
    share: having.length / rows.length,
    times: quantileOf(having, (row) => step.numberAt(row), 0.5),
  };
}

/** A sentence on the step that the requests inside some periods repeat, or else on one that they miss. */
export function changedStep(log: Case, inside: Some, outside: Some): string[] {
  const changes = stepsOf(log).map((step) => ({
    name: step.name,
    now: useOf(step, inside),
    before: useOf(step, outside),
  }));
  const repeated = changes.find(({ now, before }) => now.times >= before.times * STEP.repeated);
  if (repeated)
    return [
      `They have ${repeated.name} ${showNumber(repeated.now.times)} times each, where ${showNumber(repeated.before.times)} was usual.`,
    ];
  const missed = changes.find(
    ({ now, before }) => before.share >= STEP.usual && now.share <= STEP.missed,
  );
  return missed
    ? [
        `Only ${showShare(missed.now.share, 1)} of them have ${missed.name}, which ${showShare(missed.before.share, 1)} had.`,
      ]
    : [];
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
