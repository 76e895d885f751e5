// The message patterns that are new, gone, or clearly more or less frequent than in a baseline.

import { ERROR } from '@emojilog/log/internal';
import type { Notice } from '@emojilog/reader';
import { countBelow, evidenceNeeded, evidenceOf } from '../evidence.js';
import type { Noticed } from '../fold/fold.js';
import { ranked } from '../fold/groups.js';
import { ALARMING, alarmOf } from '../pattern/alarm.js';
import { patternsOf } from '../pattern/patterns.js';
import { takeTop } from '../table/rows.js';
import { counted } from '../value/show.js';
import { testOf } from '../where/write.js';
import type { Masked, MessageCounts } from './messages.js';

/** For one comparison, the chance that it lists a pattern that has not changed. */
const FALSE_FINDING = 0.002;
const LEAST_FACTOR = 1.5;
/** The logs' sizes are compared by the patterns with this many entries, if there are this many such patterns. */
const FREQUENT = { entries: 40, patterns: 3 };

/** Small counts vary by about this much more than a factor allows for. */
const SPREAD_OF_RARE = 4;
/** Logs without any other rare pattern could still have had one, with about this chance. */
const UNSEEN_RARE = 0.05;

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

export interface DiffAnswer extends Noticed {
  entries: number;
  baseline: number;
  changes: Change[];
}

type Pair = Pick<Change, 'pattern' | 'count' | 'baseline' | 'example'> &
  Pick<Masked, 'rank' | 'first'>;

function pairsIn(now: Masked[], before: Masked[], notices: Notice[]): Pair[] {
  const all = [...now, ...before].sort((a, b) => b.count - a.count);
  const patterns = patternsOf(
    all.map(({ masked }) => masked),
    notices,
  );
  const pairs = new Map<string, Pair>();
  for (const [side, groups] of [
    ['count', now],
    ['baseline', before],
  ] as const) {
    for (const { masked, example, count, rank, first } of groups) {
      const pattern = patterns.get(masked) ?? masked;
      const pair = pairs.get(pattern) ?? { pattern, count: 0, baseline: 0, example, rank, first };
      pairs.set(pattern, pair);
      pair[side] += count;
      pair.rank = Math.max(pair.rank, rank);
      pair.first = Math.min(pair.first, first);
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
    .filter(({ count, baseline }) => count + baseline >= FREQUENT.entries)
    .map(({ count, baseline }) => count / baseline)
    .sort((a, b) => a - b);
  if (ratios.length >= FREQUENT.patterns) return ratios[ratios.length >> 1] as number;
  return shared.length ? sum(shared, 'count') / sum(shared, 'baseline') : ofTotals;
}

/** One that only one log has is no chance if it is frequent, or if the logs have few other patterns that are as rare. */
function isSurelyOneSided({ count, baseline }: Pair, sizes: number[], scale: number): boolean {
  const seen = count + baseline;
  const chance = ((count ? scale : 1) / (1 + scale)) ** seen;
  if (chance * sizes.length < FALSE_FINDING) return true;
  // Any pattern up to about twice as frequent could have fallen on one side by chance too.
  const asRare = countBelow(sizes, 2 * seen + SPREAD_OF_RARE) - 1;
  return chance * (asRare + UNSEEN_RARE) < FALSE_FINDING;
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

/** How much a pattern that is new reads like an error; 0 if it does not. */
function alarmOfNew({ baseline, example, rank }: Pair): number {
  const alarm =
    baseline || !/\p{L}.*\s\S/u.test(example)
      ? 0
      : alarmOf(example) + (rank >= ERROR ? ALARMING : 0);
  return alarm >= ALARMING ? alarm : 0;
}

const ORDER = ['new', 'more', 'gone', 'less'];

export function diffOf(now: MessageCounts, before: MessageCounts, top?: number): DiffAnswer {
  const notices: Notice[] = [];
  const say = (code: string, message: string): void => void notices.push({ code, message });
  if (!now.total && !before.total)
    say(
      'nothing-to-compare',
      'there is nothing to compare: neither log has an entry that was selected',
    );
  const pairs = pairsIn(ranked(now.groups), ranked(before.groups), notices);
  const scale = scaleOf(pairs, now.total && before.total ? now.total / before.total : 1);
  const sizes = pairs.map(({ count, baseline }) => count + baseline).sort((a, b) => a - b);
  const found: { change: Change; alarm: number; first: number }[] = [];
  let unsure = 0;
  for (const pair of pairs) {
    const { rank: _, first, ...counts } = pair;
    // One new line can be the whole story, so an error need not be frequent.
    const alarm = before.total ? alarmOfNew(pair) : 0;
    const change = alarm ? { change: 'new' as const } : changeOf(pair, sizes, scale);
    if (change)
      found.push({
        change: { ...change, ...counts, where: testOf('pattern(msg)', pair.pattern) },
        alarm,
        first,
      });
    else if (!pair.count || !pair.baseline) unsure++;
  }
  // Of errors, the first is the likeliest cause of the others.
  const all = found
    .sort(
      ({ change: a, ...one }, { change: b, ...other }) =>
        other.alarm - one.alarm ||
        (one.alarm && one.first - other.first) ||
        ORDER.indexOf(a.change) - ORDER.indexOf(b.change) ||
        b.count + b.baseline - a.count - a.baseline,
    )
    .map(({ change }) => change);
  if (unsure)
    say(
      'rare-patterns',
      `left out ${counted(unsure, 'pattern')} that only one log has, too rarely to tell from chance`,
    );
  if (now.groups.forgotten || before.groups.forgotten)
    say(
      'approximate',
      'there are too many different messages to keep, so the counts are approximate',
    );
  const changes = takeTop(all, top, notices, ({ length }) => counted(length, 'pattern'));
  return { entries: now.total, baseline: before.total, changes, notices };
}
