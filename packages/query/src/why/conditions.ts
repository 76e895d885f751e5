// The condition on one field that best tells some selected rows from some others.

import { type Rows, rowsWhere } from '../batch/batch.js';
import { countBelow, evidenceNeeded, evidenceOf } from '../evidence.js';
import { meaningOf } from '../field/vocabulary.js';
import { roundedDown } from '../value/round.js';
import { showIso } from '../value/show.js';
import { ABSENT, type Attribute } from './attribute.js';

/** The selected rows, and the others that they are compared with. */
export interface Sides {
  selected: Rows;
  others: Rows;
}

/** It holds for the ids from `from` up to, but without, `to`. */
export interface IdRange {
  attribute: Attribute;
  from: number;
  to: number;
  where: string;
}

export interface Condition extends IdRange {
  evidence: number;
  /** How many conditions it was the best of. */
  tries: number;
}

/** The ends of a range are first tried at so many places. */
const MOST_CUTS = 160;
/** A finer condition has to beat a plainer one by this much evidence. */
const MARGIN = 2;
/** The chance that a second bound is added to a range by mistake. */
const FALSE_BOUND = 0.001;
/** Values that no selected row has count as tries too, up to this many for each that one has. */
const MOST_UNMATCHED = 10;

/** Having one of these, or a request's common fields, tells what kind of line it is, and nothing about a cause. */
const TELLS_KIND_OF_LINE =
  /^(route\(|re[qs]\.(?!headers|query|params|body)|res\.|(span|parent|span_id|request_id)$|spent\b)/;

interface Search {
  attribute: Attribute;
  /** For each id, how many selected rows and how many others have it. */
  a: Int32Array;
  b: Int32Array;
  /** The evidence that so many selected rows and so many others are a larger share of the selected. */
  score(a: number, b: number): number;
  sides: Sides;
}

type Best = Omit<Condition, 'attribute'>;
const NOTHING: Best = { from: 0, to: 0, where: '', evidence: 0, tries: 0 };

function bestPresence({ attribute: { name, idCount, role }, a, b, score, sides }: Search): Best {
  if (TELLS_KIND_OF_LINE.test(name) || meaningOf(name) || role === 'cost') return NOTHING;
  const [lackingA = 0, lackingB = 0] = [a[ABSENT], b[ABSENT]];
  const having = score(sides.selected.length - lackingA, sides.others.length - lackingB);
  const lacking = score(lackingA, lackingB) - MARGIN;
  return having >= lacking
    ? { from: ABSENT + 1, to: idCount, where: name, evidence: having, tries: 2 }
    : { from: ABSENT, to: ABSENT + 1, where: `not ${name}`, evidence: lacking, tries: 2 };
}

function bestValue({ attribute, a, b, score }: Search): Best {
  let best = NOTHING;
  let [matched, unmatched] = [0, 0];
  for (let id = ABSENT + 1; id < a.length; id++) {
    if (a[id]) matched++;
    else unmatched += b[id] as number;
    const evidence = (a[id] as number) > 1 ? score(a[id] as number, b[id] as number) : 0;
    const where = evidence > best.evidence && attribute.testFor(id);
    if (where) best = { from: id, to: id + 1, where, evidence, tries: 0 };
  }
  return { ...best, tries: matched + Math.min(unmatched, matched * MOST_UNMATCHED) };
}

/** The number with the fewest digits from above `low` up to `high`. */
function roundest(low: number, high: number): number {
  for (let digits = 1; digits < 16; digits++) {
    const round = roundedDown(high, digits);
    if (round > low && round <= high) return round;
  }
  return high;
}

/** A round value from above `low` up to `high`, as an expression has it. */
function boundBetween(name: string, low: number, high: number): string {
  if (name !== 'ts') return String(roundest(low, high));
  const round = [60_000, 1000, 1]
    .map((step) => Math.floor(high / step) * step)
    .find((ts) => ts > low);
  return showIso(round ?? high);
}

/** For each id, how many rows have a number with a lower one. */
function countsBelow(counts: Int32Array, end: number): Int32Array {
  const below = new Int32Array(end + 1);
  for (let id = 2; id <= end; id++)
    below[id] = (below[id - 1] as number) + (counts[id - 1] as number);
  return below;
}

/** A threshold, or a range. Its ends are tried at the selected rows' own values. */
function bestRange({ attribute: { name, numbers }, a, b, score }: Search): Best {
  const [bottom, top] = [ABSENT, numbers.length + 1];
  const [belowA, belowB] = [countsBelow(a, top), countsBelow(b, top)];
  const own = belowA[top] as number;
  if (own < 2) return NOTHING;
  /** The id of the selected row that has this many below it. */
  const idAt = (place: number): number => countBelow(belowA, place + 1) - 1;
  const steps = Math.min(own - 1, MOST_CUTS);
  const cuts = [
    ...new Set(
      Array.from({ length: steps + 1 }, (_, i) => idAt(Math.round((i * (own - 1)) / steps))),
    ),
  ];
  // A second bound has to be as sure as any other further condition.
  const costOfTwo = evidenceNeeded(cuts.length, name === 'ts' ? 1 : FALSE_BOUND) + MARGIN;
  let best = { from: bottom, to: top, evidence: 0 };
  function offer(from: number, to: number): void {
    if (from >= to || (from === bottom && to === top)) return;
    const inA = (belowA[to] as number) - (belowA[from] as number);
    const inB = (belowB[to] as number) - (belowB[from] as number);
    const evidence = score(inA, inB) - (from === bottom || to === top ? MARGIN : costOfTwo);
    if (evidence > best.evidence) best = { from, to, evidence };
  }
  const ends = [top, ...cuts.map((id) => id + 1)];
  for (const from of [bottom, ...cuts]) for (const to of ends) offer(from, to);
  // Between two cuts there may be many values, so each end is then moved to the best of those near it.
  function idsNear(id: number): number[] {
    const [place, reach] = [belowA[id] as number, Math.ceil(own / steps)];
    const [first, end] = [Math.max(0, place - reach), Math.min(own, place + reach)];
    return Array.from({ length: end - first }, (_, i) => idAt(first + i));
  }
  if (best.from !== bottom) for (const id of idsNear(best.from)) offer(id, best.to);
  if (best.to !== top) for (const id of idsNear(best.to)) offer(best.from, id + 1);
  function bound(operator: string, id: number): string[] {
    let [below, above] = [id - 1, id];
    while (below > bottom && !a[below] && !b[below]) below--;
    while (above < top && !a[above] && !b[above]) above++;
    if (below <= bottom || above >= top) return [];
    return [
      name +
        operator +
        boundBetween(name, numbers[below - 1] as number, numbers[above - 1] as number),
    ];
  }
  const where = [...bound('>=', best.from), ...bound('<', best.to)].join(' and ');
  const tries = (cuts.length + 1) ** 2 / 2;
  return where ? { ...best, from: Math.max(best.from, 1), where, tries } : { ...NOTHING, tries };
}

export function bestCondition(attribute: Attribute, sides: Sides): Condition {
  const { selected, others } = sides;
  const score = (a: number, b: number): number =>
    a * others.length > b * selected.length ? evidenceOf(a, selected.length, b, others.length) : 0;
  const search = {
    attribute,
    a: attribute.count(selected),
    b: attribute.count(others),
    score,
    sides,
  };
  const found = [bestValue(search), bestPresence(search), bestRange(search)];
  const best = found.reduce((most, one) => (one.evidence > most.evidence ? one : most));
  return { ...best, attribute, tries: found.reduce((sum, { tries }) => sum + tries, 0) };
}

export function holds({ attribute: { ids }, from, to }: IdRange, row: number): boolean {
  return (ids[row] as number) >= from && (ids[row] as number) < to;
}

function rowsHolding(rows: Rows, { attribute: { ids }, from, to }: IdRange): Rows {
  const kept = new Int32Array(rows.length);
  let length = 0;
  for (let i = 0; i < rows.length; i++) {
    const id = ids[rows[i] as number] as number;
    if (id >= from && id < to) kept[length++] = rows[i] as number;
  }
  return kept.subarray(0, length);
}

export const rowsWith = (rows: Rows, conditions: IdRange[]): Rows =>
  conditions.reduce(rowsHolding, rows);

export const rowsWithout = (rows: Rows, conditions: IdRange[]): Rows =>
  rowsWhere(rows, (i) => !conditions.every((one) => holds(one, rows[i] as number)));

export const sidesWith = ({ selected, others }: Sides, conditions: IdRange[]): Sides => ({
  selected: rowsWith(selected, conditions),
  others: rowsWith(others, conditions),
});
