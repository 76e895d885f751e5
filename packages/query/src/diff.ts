// `--diff`: the message patterns that are new, gone, or clearly more or less frequent than in a baseline.

import { type Item, textOrJson } from '@emojilog/reader';
import type { Cell } from './cell.js';
import { countBelow, evidenceNeeded, evidenceOf } from './evidence.js';
import { Dimension } from './fold/dimension.js';
import { counted, type Fold } from './fold/fold.js';
import { MOST_GROUPS } from './fold/group.js';
import { Groups, keyOf } from './fold/groups.js';
import { maskValues } from './pattern/mask.js';
import { patternsOf } from './pattern/patterns.js';
import { testOf } from './where/write.js';

const FALSE_FINDING = 0.002;
const LEAST_FACTOR = 1.5;

/** Counts the messages of one log by their masked text. */
export class Messages implements Fold<Groups<Masked>> {
  total = 0;
  readonly #message = new Dimension('pattern(msg)');
  readonly #groups = new Groups<Masked>(MOST_GROUPS / 2);

  cellsRead(item: Item): Cell[] {
    return this.#message.field.peek(item);
  }

  readsTime(): boolean {
    return false;
  }

  add(item: Item): void {
    if (item.continues) return;
    // An entry with only an error goes by the first line of that.
    const text = this.#message.textOf(item) ?? textOrJson(item.entry?.stack ?? '');
    const masked = maskValues(text);
    this.total++;
    (
      this.#groups.find(masked) ??
      this.#groups.add(masked, { masked, example: keyOf(text), count: 0 })
    ).count++;
  }

  answer(): Groups<Masked> {
    return this.#groups;
  }
}

interface Masked {
  masked: string;
  example: string;
  count: number;
}

export interface Change {
  change: 'new' | 'gone' | 'more' | 'less';
  pattern: string;
  count: number;
  baseline: number;
  /** How many times as frequent it is, allowing for the logs' sizes. */
  factor?: number;
  example: string;
  where: string | undefined;
}

export interface DiffAnswer {
  entries: number;
  baseline: number;
  changes: Change[];
  notices: string[];
}

type Pair = Pick<Change, 'pattern' | 'count' | 'baseline' | 'example'>;

function pairsIn(now: Masked[], before: Masked[]): Pair[] {
  const patterns = patternsOf([...now, ...before].map(({ masked }) => masked));
  const pairs = new Map<string, Pair>();
  for (const [side, groups] of [
    ['count', now],
    ['baseline', before],
  ] as const) {
    for (const { masked, example, count } of groups) {
      const pattern = patterns.get(masked) as string;
      const pair = pairs.get(pattern) ?? { pattern, count: 0, baseline: 0, example };
      pairs.set(pattern, pair);
      pair[side] += count;
    }
  }
  return [...pairs.values()];
}

/** How much larger the log is than its baseline. A flood of one message must not make all others seem rarer. */
function scaleOf(pairs: Pair[], ofTotals: number): number {
  const shared = pairs.filter(({ count, baseline }) => count && baseline);
  const sum = (some: Pair[], side: 'count' | 'baseline'): number =>
    some.reduce((all, pair) => all + pair[side], 0);
  const ratios = shared
    .filter(({ count, baseline }) => count + baseline >= 40)
    .map(({ count, baseline }) => count / baseline)
    .sort((a, b) => a - b);
  if (ratios.length >= 3) return ratios[ratios.length >> 1] as number;
  return shared.length ? sum(shared, 'count') / sum(shared, 'baseline') : ofTotals;
}

/** One that only one log has is no chance if it is frequent, or if the logs have few other patterns that are as rare. */
function isSurelyOneSided({ count, baseline }: Pair, sizes: number[], scale: number): boolean {
  const seen = count + baseline;
  const chance = ((count ? scale : 1) / (1 + scale)) ** seen;
  if (chance * sizes.length < FALSE_FINDING) return true;
  const asRare = countBelow(sizes, 2 * seen + 4) - 1;
  return chance * (asRare + 0.05) < FALSE_FINDING;
}

/** `sizes` are those of all patterns, from the least up. */
function changeOf(
  pair: Pair,
  sizes: number[],
  scale: number,
): Pick<Change, 'change' | 'factor'> | undefined {
  const { count, baseline } = pair;
  if (!count || !baseline)
    return isSurelyOneSided(pair, sizes, scale) ? { change: count ? 'new' : 'gone' } : undefined;
  const factor = count / baseline / scale;
  // Only the ratio of the logs' sizes counts, so they are taken as very large.
  const size = (count + baseline) * 1e6;
  if (
    Math.max(factor, 1 / factor) < LEAST_FACTOR ||
    evidenceOf(count, size * scale, baseline, size) < evidenceNeeded(sizes.length, FALSE_FINDING)
  )
    return undefined;
  return { change: factor > 1 ? 'more' : 'less', factor: Number(factor.toPrecision(3)) };
}

const ORDER = ['new', 'more', 'gone', 'less'];

export function diffOf(now: Messages, before: Messages): DiffAnswer {
  const answer: DiffAnswer = {
    entries: now.total,
    baseline: before.total,
    changes: [],
    notices: [],
  };
  if (!now.total && !before.total)
    return {
      ...answer,
      notices: ['there is nothing to compare: neither log has an entry that was selected'],
    };
  const pairs = pairsIn(now.answer().ranked(), before.answer().ranked());
  const scale = scaleOf(pairs, now.total && before.total ? now.total / before.total : 1);
  const sizes = pairs.map(({ count, baseline }) => count + baseline).sort((a, b) => a - b);
  let unsure = 0;
  for (const pair of pairs) {
    const change = changeOf(pair, sizes, scale);
    if (change)
      answer.changes.push({ ...change, ...pair, where: testOf('pattern(msg)', pair.pattern) });
    else if (!pair.count || !pair.baseline) unsure++;
  }
  answer.changes.sort(
    (a, b) =>
      ORDER.indexOf(a.change) - ORDER.indexOf(b.change) ||
      b.count + b.baseline - a.count - a.baseline,
  );
  if (unsure)
    answer.notices.push(
      `left out ${counted(unsure, 'pattern')} that only one log has, too rarely to tell from chance`,
    );
  if (now.answer().pruned || before.answer().pruned)
    answer.notices.push(
      'there are too many different messages to keep, so the counts are approximate',
    );
  return answer;
}
