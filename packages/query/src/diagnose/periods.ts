// The stretches of time in which some rows are a much larger share than otherwise.

import { evidenceNeeded, evidenceOf } from '../evidence.js';
import { type Case, type Period, type Some, sumOf } from './case.js';

const BINS = 150;
const MOST_STRETCHES = 4;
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

/** The bins from `start` up to `end`, and the evidence that they differ from those around them. */
interface Stretch {
  start: number;
  end: number;
  evidence: number;
}

type Counts = [hits: number, others: number];

/** How many hits and others lie in each bin of time. */
class Bins {
  readonly #counts: number[][];
  readonly #weights: Counts;

  constructor(hits: Some, others: Some, binOf: (row: number) => number) {
    this.#weights = [hits.weight, others.weight];
    this.#counts = [hits, others].map(({ rows }) => {
      const counts = new Array<number>(BINS).fill(0);
      for (const row of rows) if (binOf(row) >= 0) (counts[binOf(row)] as number)++;
      return counts;
    });
  }

  countsIn(start: number, end: number): Counts {
    return this.#counts.map((counts) => sumOf(counts.slice(start, end))) as Counts;
  }

  rateOf([hits, others]: Counts): number {
    const [hitWeight, otherWeight] = this.#weights;
    return (hits * hitWeight) / (hits * hitWeight + others * otherWeight);
  }

  clear({ start, end }: Stretch): void {
    for (const counts of this.#counts) counts.fill(0, start, end);
  }

  /** The stretch between two bins that differs most surely from the rest between them, of those that are wanted. */
  clearest(
    first: number,
    last: number,
    isWanted: (inside: Counts, rest: Counts) => boolean,
  ): Stretch | undefined {
    const [hits, others] = this.#counts as [number[], number[]];
    const [allHits, allOthers] = this.countsIn(first, last);
    let best = { start: 0, end: 0, evidence: evidenceNeeded(BINS ** 2 / 2, FALSE_FINDING) };
    for (let start = first; start < last; start++) {
      if (!hits[start] && !others[start]) continue;
      for (let end = start + 1, hit = 0, other = 0; end <= last; end++) {
        hit += hits[end - 1] as number;
        other += others[end - 1] as number;
        if (!isWanted([hit, other], [allHits - hit, allOthers - other])) continue;
        const evidence = evidenceOf(hit, allHits, other, allOthers);
        if (evidence > best.evidence) best = { start, end, evidence };
      }
    }
    return best.end ? best : undefined;
  }
}

function highStretch(bins: Bins): Stretch | undefined {
  return bins.clearest(
    0,
    BINS,
    (inside, rest) =>
      inside[0] >= LEAST.count &&
      rest[0] + rest[1] >= LEAST_OUTSIDE &&
      bins.rateOf(inside) >= Math.max(LEAST.rate, LEAST.factor * bins.rateOf(rest)),
  );
}

/** Bursts that follow each other closely are found as one stretch. These are the times between them, when all is as usual. */
function lullsIn(bins: Bins, start: number, end: number, usualRate: number): Stretch[] {
  const lull = bins.clearest(
    start,
    end,
    (inside, rest) =>
      bins.rateOf(inside) <= Math.min(usualRate * LEAST.factor, bins.rateOf(rest) / LEAST.factor),
  );
  return lull
    ? [
        ...lullsIn(bins, start, lull.start, usualRate),
        lull,
        ...lullsIn(bins, lull.end, end, usualRate),
      ]
    : [];
}

/** Which bins belong to a rise, and the evidence for it. It clears them. */
function highBins(bins: Bins): { isHigh: boolean[]; evidence: number } {
  const isHigh = new Array<boolean>(BINS).fill(false);
  let [evidence, firstRate] = [0, 0];
  for (let count = 0; count < MOST_STRETCHES; count++) {
    const found = highStretch(bins);
    if (!found) break;
    const { start, end } = found;
    const [inside, all] = [bins.countsIn(start, end), bins.countsIn(0, BINS)];
    const rate = bins.rateOf(inside);
    firstRate ||= rate;
    // What is left of the log has ups and downs of its own, which are no part of this rise.
    if (rate * LEAST.factor < firstRate) break;
    const lulls = lullsIn(bins, start, end, bins.rateOf([all[0] - inside[0], all[1] - inside[1]]));
    isHigh.fill(true, start, end);
    for (const lull of lulls) isHigh.fill(false, lull.start, lull.end);
    evidence += sumOf([found, ...lulls].map((one) => one.evidence));
    bins.clear(found);
  }
  return { isHigh, evidence };
}

/** `undefined` if the share of `hits` among them and `others` is steady. */
export function riseOf(log: Case, hits: Some, others: Some): Rise | undefined {
  const { from, to } = log.survey.timeline;
  const width = (to - from + 1) / BINS;
  if (!(width > 0) || hits.rows.length < LEAST.count) return undefined;
  const binAt = (time: number): number => Math.floor((time - from) / width);
  const binOf = (row: number): number => binAt(log.timeOf(row));
  const bins = new Bins(hits, others, binOf);
  const { isHigh, evidence } = highBins(bins);
  const times = [...hits.rows]
    .filter((row) => isHigh[binOf(row)])
    .map(log.timeOf)
    .sort((x, y) => x - y);
  const periods: Period[] = [];
  for (const time of times) {
    const last = periods.at(-1);
    if (last && !isHigh.slice(binAt(last.to), binAt(time)).includes(false)) last.to = time;
    else periods.push({ from: time, to: time });
  }
  const last = periods.at(-1);
  if (last && bins.countsIn(binAt(last.to), BINS)[1] < LEAST_OUTSIDE) last.to = Infinity;
  return last && { periods, evidence };
}
