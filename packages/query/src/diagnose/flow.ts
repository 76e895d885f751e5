// How requests go from step to step: what follows what within a span, and how long each hop takes.

import type { Line } from '../requests/request.js';
import type { Step } from './steps.js';

/** Stands for the successor of a span's last step. */
export const END = '';
const MOST_PAIRS = 20_000;

/** How often one step has followed another, and the sum of something that was measured each time. */
export interface Pair {
  count: number;
  sum: number;
}

/** By the keys of the first step and of the second. */
export type Pairs = Map<string, Map<string, Pair>>;

export interface Flow {
  /** Within a span. The sum is of the span's depth in its request. */
  successors: Pairs;
  /** Within a request. The sum is of the logarithm of the wait, so that one long wait counts little. */
  hops: Pairs;
  size: number;
}

export const newFlow = (): Flow => ({ successors: new Map(), hops: new Map(), size: 0 });

function addPair(flow: Flow, pairs: Pairs, from: string, to: string, sum: number, count = 1): void {
  let pair = pairs.get(from)?.get(to);
  if (!pair) {
    if (flow.size++ >= MOST_PAIRS) return;
    pair = { count: 0, sum: 0 };
    pairs.set(from, (pairs.get(from) ?? new Map()).set(to, pair));
  }
  pair.count += count;
  pair.sum += sum;
}

export function addFlow(target: Flow, more: Flow): Flow {
  for (const kind of ['successors', 'hops'] as const)
    for (const [from, pairs] of more[kind])
      for (const [to, { count, sum }] of pairs) addPair(target, target[kind], from, to, sum, count);
  return target;
}

/** `steps` has the step of each line. */
export function addRequest(flow: Flow, lines: Line[], steps: Step[]): void {
  const spans = new Map<string, number[]>();
  for (const [i, { place, time }] of lines.entries()) {
    const { key, component } = steps[i] as Step;
    const span = place?.span ? component + place.span : component;
    if (!spans.get(span)?.push(i)) spans.set(span, [i]);
    const wait = time - (lines[i - 1]?.time ?? Number.NaN);
    if (wait >= 0) addPair(flow, flow.hops, (steps[i - 1] as Step).key, key, Math.log1p(wait));
  }
  const all = [...spans.values()];
  for (const own of all) {
    const [first] = own as [number];
    const depth = all.filter(
      (other) => (other[0] as number) < first && first < (other.at(-1) as number),
    ).length;
    for (const [i, line] of own.entries())
      addPair(
        flow,
        flow.successors,
        (steps[line] as Step).key,
        steps[own[i + 1] ?? -1]?.key ?? END,
        depth,
      );
  }
}
