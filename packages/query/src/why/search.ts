// The search for an explanation: take the best conditions, and search again inside each.

import { evidenceNeeded, evidenceOf } from '../evidence.js';
import type { Attribute } from './attribute.js';
import { bestCondition, type Condition, type Sides, sidesWith } from './conditions.js';

/** For one search, the chance that it finds something in random data. */
const FALSE_FINDING = 0.001;
const MOST_CONDITIONS = 3;
/** So many first conditions are followed up, since the best pair need not start with the best single one. */
const BEAM = 4;
/** With many entries, even a tiny difference is sure. It takes this much to be worth telling. */
const LEAST_LIFT = 1.3;
const LEAST_GAIN = 1.03;

export interface Explanation {
  conditions: Condition[];
  /** The rows that it covers. */
  covered: Sides;
  evidence: number;
}

export function explanationOf(conditions: Condition[], all: Sides): Explanation {
  const covered = sidesWith(all, conditions);
  return {
    conditions,
    covered,
    evidence: evidenceOf(
      covered.selected.length,
      all.selected.length,
      covered.others.length,
      all.others.length,
    ),
  };
}

const isNegated = ({ where }: Condition): number => Number(where.startsWith('not '));

export const liftOf = ({ covered }: Explanation, all: Sides): number =>
  covered.selected.length / all.selected.length / (covered.others.length / all.others.length);

/** The best condition of each attribute, the surest first, as far as they are no chance after so many tries. */
export function sureConditions(attributes: Attribute[], sides: Sides): Condition[] {
  if (!sides.selected.length || !sides.others.length) return [];
  const surplus = ({ evidence, tries }: Condition): number =>
    evidence - evidenceNeeded(tries * attributes.length, FALSE_FINDING);
  const all = attributes
    .map((attribute) => bestCondition(attribute, sides))
    .filter((condition) => surplus(condition) > 0);
  // Of two that say the same, the plainer one is shown.
  return all.sort(
    (a, b) =>
      b.evidence - a.evidence || isNegated(a) - isNegated(b) || a.where.length - b.where.length,
  );
}

const isSharper = (one: Explanation, than: Explanation): boolean =>
  one.evidence > than.evidence * LEAST_GAIN;

function sharpened(start: Explanation, attributes: Attribute[], all: Sides): Explanation {
  if (start.conditions.length >= MOST_CONDITIONS) return start;
  const unused = attributes.filter(
    (attribute) => !start.conditions.some((condition) => condition.attribute === attribute),
  );
  const [best] = sureConditions(unused, start.covered)
    .slice(0, BEAM)
    .map((condition) => explanationOf([...start.conditions, condition], all))
    .sort((a, b) => b.evidence - a.evidence);
  return best && isSharper(best, start) ? sharpened(best, attributes, all) : start;
}

/** Each condition is fitted again given the others, and goes if they do as well without it. */
function refitted(given: Explanation, all: Sides): Explanation {
  let best = given;
  for (const { attribute } of given.conditions) {
    if (best.conditions.length < 2) break;
    const rest = explanationOf(
      best.conditions.filter((condition) => condition.attribute !== attribute),
      all,
    );
    const [again] = sureConditions([attribute], rest.covered);
    const fitted =
      again &&
      explanationOf(
        best.conditions.map((condition) => (condition.attribute === attribute ? again : condition)),
        all,
      );
    if (fitted && fitted.evidence > best.evidence) best = fitted;
    if (!again || !isSharper(best, rest)) best = rest;
  }
  return best;
}

/** The best explanation that covers at least so many selected rows; `undefined` if nothing stands out. */
export function bestExplanation(
  attributes: Attribute[],
  all: Sides,
  leastCovered: number,
): Explanation | undefined {
  let best: Explanation | undefined;
  for (const first of sureConditions(attributes, all).slice(0, BEAM)) {
    if (best?.conditions.some(({ attribute }) => attribute === first.attribute)) continue;
    const one = refitted(sharpened(explanationOf([first], all), attributes, all), all);
    const isTelling = one.covered.selected.length >= leastCovered && liftOf(one, all) >= LEAST_LIFT;
    const isShorter =
      best !== undefined && one.conditions.length < best.conditions.length && !isSharper(best, one);
    if (isTelling && (!best || isShorter || isSharper(one, best))) best = one;
  }
  return best;
}
