// The condition on one column that best tells some selected rows from some others.

import { countBelow, evidenceNeeded, evidenceOf } from '../evidence.js';
import { testOf } from '../where/write.js';
import type { SampleColumn } from './sample.js';

/** The selected rows and the others that are compared. */
export interface Rows {
  selected: number[];
  others: number[];
}

export interface Condition {
  column: SampleColumn;
  where: string;
  holds(row: number): boolean;
  evidence: number;
  /** How many conditions it was the best of. */
  tries: number;
}

const MOST_CUTS = 160;
/** A finer condition has to beat a plainer one by this much. */
const MARGIN = 2;

type Candidate = Omit<Condition, 'column' | 'tries'>;

/** Only for a larger share among the selected rows. */
function scorer({ selected, others }: Rows): (a: number, b: number) => number {
  return (a, b) =>
    a * others.length > b * selected.length ? evidenceOf(a, selected.length, b, others.length) : 0;
}

function countIn(rows: number[], holds: (row: number) => boolean): number {
  let count = 0;
  for (const row of rows) if (holds(row)) count++;
  return count;
}

function presence(column: SampleColumn, rows: Rows): Candidate[] {
  // The column of the field's own values tells whether it is there.
  if (column.kind === 'routes') return [{ where: '', holds: () => false, evidence: 0 }];
  const has = (row: number): boolean =>
    column.codeAt(row) !== 0 || !Number.isNaN(column.numberAt(row));
  const [a, b, score] = [countIn(rows.selected, has), countIn(rows.others, has), scorer(rows)];
  const lacking = score(rows.selected.length - a, rows.others.length - b);
  return [
    { where: column.name, holds: has, evidence: score(a, b) },
    { where: `not ${column.name}`, holds: (row) => !has(row), evidence: lacking - MARGIN },
  ];
}

/** The best of the values that the selected rows have, and how many different ones there are. */
function bestValue(
  rows: Rows,
  at: (row: number) => number,
  nameOf: (value: number) => string | undefined,
): [Candidate[], number] {
  const counts = new Map<number, { a: number; b: number }>();
  for (const row of rows.selected) {
    const count = counts.get(at(row));
    if (count) count.a++;
    else counts.set(at(row), { a: 1, b: 0 });
  }
  let unmatched = 0;
  for (const row of rows.others) {
    const count = counts.get(at(row));
    if (count) count.b++;
    else unmatched++;
  }
  const score = scorer(rows);
  let best: Candidate | undefined;
  for (const [value, { a, b }] of counts) {
    const evidence = a > 1 ? score(a, b) : 0;
    const where = evidence > (best?.evidence ?? 0) && nameOf(value);
    if (where) best = { where, holds: (row) => at(row) === value, evidence };
  }
  // A value that no selected row has was a try too. There are at most as many as such rows.
  return [best ? [best] : [], counts.size + Math.min(unmatched, counts.size * 10)];
}

/** The number with the fewest digits from above `low` up to `high`. */
function roundest(low: number, high: number): number {
  for (let digits = 1; digits < 16; digits++) {
    const step = 10 ** (Math.floor(Math.log10(Math.abs(high) || 1)) + 1 - digits);
    const round = Number((Math.floor(high / step) * step).toPrecision(digits));
    if (round > low && round <= high) return round;
  }
  return high;
}

const showTime = (ts: number): string => new Date(ts).toISOString().replace('.000Z', 'Z');

function boundText(name: string, operator: string, low: number, high: number): string {
  const round =
    name === 'ts'
      ? ([60_000, 1000, 1].map((step) => Math.floor(high / step) * step).find((ts) => ts > low) ??
        high)
      : roundest(low, high);
  return `${name}${operator}${name === 'ts' ? showTime(round) : round}`;
}

function sortedNumbers(column: SampleColumn, rows: number[]): Float64Array {
  const numbers = new Float64Array(rows.length);
  let length = 0;
  for (const row of rows)
    if (!Number.isNaN(column.numberAt(row))) numbers[length++] = column.numberAt(row);
  return numbers.subarray(0, length).sort();
}

/** A threshold, or a range. Its ends are tried at the selected rows' own values. */
function bestRange(column: SampleColumn, rows: Rows): [Candidate[], number] {
  const [own, others] = [sortedNumbers(column, rows.selected), sortedNumbers(column, rows.others)];
  if (own.length < 2) return [[], 0];
  const next = (number: number): number =>
    number + Math.max(Math.abs(number) * Number.EPSILON, Number.MIN_VALUE);
  const cutAt = (at: number) => ({ at, a: countBelow(own, at), b: countBelow(others, at) });
  const steps = Math.min(own.length - 1, MOST_CUTS);
  const values = [
    ...new Set(
      Array.from(
        { length: steps + 1 },
        (_, i) => own[Math.round((i * (own.length - 1)) / steps)] as number,
      ),
    ),
  ];
  const [bottom, top] = [cutAt(-Infinity), cutAt(Infinity)];
  const [lows, highs] = [
    [bottom, ...values.map(cutAt)],
    [top, ...values.map((value) => cutAt(next(value)))],
  ];
  const tries = (lows.length * highs.length) / 2;
  const score = scorer(rows);
  let best = { low: bottom, high: top, evidence: 0 };
  const offer = (low: typeof bottom, high: typeof top): void => {
    // A second bound has to be as sure as any other further condition.
    const cost =
      low === bottom || high === top
        ? MARGIN
        : evidenceNeeded(values.length, column.name === 'ts' ? 1 : 0.001) + MARGIN;
    const evidence =
      low.at < high.at && (low !== bottom || high !== top)
        ? score(high.a - low.a, high.b - low.b) - cost
        : 0;
    if (evidence > best.evidence) best = { low, high, evidence };
  };
  for (const low of lows) for (const high of highs) offer(low, high);
  // Between two of those cuts there may be many values, so each end is then moved to the best of those near it.
  const near = (a: number): Float64Array =>
    own.subarray(Math.max(0, a - Math.ceil(own.length / steps)), a + Math.ceil(own.length / steps));
  if (best.low !== bottom) for (const value of near(best.low.a)) offer(cutAt(value), best.high);
  if (best.high !== top) for (const value of near(best.high.a)) offer(best.low, cutAt(next(value)));
  const { low, high, evidence } = best;
  if (!evidence) return [[], tries];
  const bound = (operator: string, { a, b }: typeof low): string[] => {
    const [below, above] = [
      Math.max(own[a - 1] ?? -Infinity, others[b - 1] ?? -Infinity),
      Math.min(own[a] ?? Infinity, others[b] ?? Infinity),
    ];
    return Number.isFinite(below) && Number.isFinite(above)
      ? [boundText(column.name, operator, below, above)]
      : [];
  };
  const where = [...bound('>=', low), ...bound('<', high)].join(' and ');
  const holds = (row: number): boolean =>
    column.numberAt(row) >= low.at && column.numberAt(row) < high.at;
  return [where ? [{ where, holds, evidence }] : [], tries];
}

export function bestCondition(column: SampleColumn, rows: Rows): Condition {
  const { name, texts } = column;
  const found: [Candidate[], number][] = [[presence(column, rows), 2]];
  if (texts.size)
    found.unshift(
      bestValue(
        rows,
        (row) => column.codeAt(row),
        (code) => column.testFor(code),
      ),
    );
  if (column.numbers.length && name !== 'ts')
    found.unshift(
      bestValue(
        rows,
        (row) => column.numberAt(row),
        (number) => (Number.isNaN(number) ? undefined : testOf(name, number)),
      ),
    );
  if (column.numbers.length) found.push(bestRange(column, rows));
  const best = found
    .flatMap(([candidates]) => candidates)
    .reduce((most, one) => (one.evidence > most.evidence ? one : most));
  return { ...best, column, tries: found.reduce((sum, [, tries]) => sum + tries, 0) };
}

export const rowsWith = (rows: Rows, conditions: Condition[]): Rows => {
  const passes = (row: number): boolean => conditions.every(({ holds }) => holds(row));
  return { selected: rows.selected.filter(passes), others: rows.others.filter(passes) };
};
