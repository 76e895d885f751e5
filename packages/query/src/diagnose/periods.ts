// The stretches of time in which some rows are a much larger share than otherwise.

import { evidenceNeeded, evidenceOf } from '../evidence.js';
import { type Case, type Period, type Some, sumOf } from './case.js';

const BINS = 150;
const MOST_PERIODS = 4;
const FALSE_FINDING = 0.0001;
/** A period has to have this many of the rows, at a rate this high, and this many times that outside it. */
const LEAST = { count: 10, rate: 0.005, factor: 3 };
/** So many rows have to lie outside it, to tell what is usual. */
const LEAST_OUTSIDE = 30;

export interface Rise {
  /** In the order of time. */
  periods: Period[];
  evidence: number;
}

/** `undefined` if the share of `hits` among them and `others` is steady. */
export function riseOf(log: Case, hits: Some, others: Some): Rise | undefined {
  const { from, to } = log.survey.timeline;
  const width = (to - from + 1) / BINS;
  if (!(width > 0) || hits.rows.length < LEAST.count) return undefined;
  const binOf = (row: number): number => Math.floor((log.timeOf(row) - from) / width);
  const [a, b] = [hits, others].map(({ rows }) => {
    const counts = new Array<number>(BINS).fill(0);
    for (const row of rows) if (binOf(row) >= 0) (counts[binOf(row)] as number)++;
    return counts;
  }) as [number[], number[]];
  const rateOf = (hit: number, other: number): number =>
    (hit * hits.weight) / (hit * hits.weight + other * others.weight);

  function bestStretch(): { start: number; end: number; evidence: number } | undefined {
    const [allA, allB] = [sumOf(a), sumOf(b)];
    let best = { start: 0, end: 0, evidence: evidenceNeeded(BINS ** 2 / 2, FALSE_FINDING) };
    for (let start = 0; start < BINS; start++) {
      for (let end = start + 1, inA = 0, inB = 0; a[start] && end <= BINS; end++) {
        inA += a[end - 1] as number;
        inB += b[end - 1] as number;
        const rate = rateOf(inA, inB);
        const isHigh = rate >= LEAST.rate && rate >= LEAST.factor * rateOf(allA - inA, allB - inB);
        const evidence =
          isHigh && inA >= LEAST.count && allA + allB - inA - inB >= LEAST_OUTSIDE
            ? evidenceOf(inA, allA, inB, allB)
            : 0;
        if (evidence > best.evidence) best = { start, end, evidence };
      }
    }
    return best.end ? best : undefined;
  }

  const isHigh = new Array<boolean>(BINS).fill(false);
  let [evidence, firstRate] = [0, 0];
  for (
    let count = 0, found = bestStretch();
    found && count < MOST_PERIODS;
    count++, found = bestStretch()
  ) {
    const { start, end } = found;
    const rate = rateOf(sumOf(a.slice(start, end)), sumOf(b.slice(start, end)));
    firstRate ||= rate;
    // What is left of the log has ups and downs of its own, which are no part of this rise.
    if (rate * LEAST.factor < firstRate) break;
    evidence += found.evidence;
    isHigh.fill(true, start, end);
    for (const counts of [a, b]) counts.fill(0, start, end);
  }
  const times = [...hits.rows]
    .filter((row) => isHigh[binOf(row)])
    .map(log.timeOf)
    .sort((x, y) => x - y);
  const periods: Period[] = [];
  for (const time of times) {
    const last = periods.at(-1);
    const bins =
      last && isHigh.slice(Math.floor((last.to - from) / width), Math.floor((time - from) / width));
    if (last && !bins?.includes(false)) last.to = time;
    else periods.push({ from: time, to: time });
  }
  const last = periods.at(-1);
  if (last && sumOf(b.slice(Math.floor((last.to - from) / width))) < LEAST_OUTSIDE)
    last.to = Infinity;
  return last && { periods, evidence };
}
