// Groups in bounded number. When there are too many, the rarer half is forgotten: a frequent group
// survives even if it starts late, and its count can only be too low.

import { detached } from '@emojilog/log/internal';

export const LONGEST_KEY = 300;

/** A short copy. A slice would keep the whole block of input that it came from in memory. */
export const keyOf = (text: string): string => detached(text.slice(0, LONGEST_KEY)).toWellFormed();

export interface Counted {
  count: number;
}

export interface Groups<Group extends Counted> {
  byKey: Map<unknown, Group>;
  most: number;
  /** How many entries the forgotten groups had, and by how much a count can be too low. */
  forgotten: number;
  mostMissed: number;
}

export const newGroups = <Group extends Counted>(most: number): Groups<Group> => ({
  byKey: new Map(),
  most,
  forgotten: 0,
  mostMissed: 0,
});

/** The group with this key, which is made if it is new. `keepInBounds` has to follow once it has been counted. */
export function groupFor<Group extends Counted>(
  { byKey }: Groups<Group>,
  key: unknown,
  make: () => Group,
): Group {
  let group = byKey.get(key);
  if (!group) {
    group = make();
    byKey.set(typeof key === 'string' ? detached(key) : key, group);
  }
  return group;
}

/** Of groups with the same count, the older ones go first. */
export function forgetRarerHalf(groups: Groups<Counted>): void {
  const counts = Float64Array.from(groups.byKey.values(), ({ count }) => count).sort();
  const half = counts.length >> 1;
  const highest = counts[half - 1] ?? 0;
  let ties = half - counts.indexOf(highest);
  for (const [key, { count }] of groups.byKey) {
    if (count > highest || (count === highest && ties-- <= 0)) continue;
    groups.forgotten += count;
    groups.byKey.delete(key);
  }
  groups.mostMissed += highest;
}

export function keepInBounds(groups: Groups<Counted>): void {
  while (groups.byKey.size > groups.most) forgetRarerHalf(groups);
}

/** Adds the counts, and lets `mergeRest` merge whatever else two groups with the same key have. */
export function mergeGroups<Group extends Counted>(
  earlier: Groups<Group>,
  later: Groups<Group>,
  mergeRest?: (earlier: Group, later: Group, key: unknown) => void,
): void {
  for (const [key, group] of later.byKey) {
    const known = earlier.byKey.get(key);
    if (known) {
      known.count += group.count;
      mergeRest?.(known, group, key);
    } else earlier.byKey.set(key, group);
  }
  earlier.forgotten += later.forgotten;
  earlier.mostMissed += later.mostMissed;
  keepInBounds(earlier);
}

/** The most frequent first. */
export const ranked = <Group extends Counted>({ byKey }: Groups<Group>): Group[] =>
  [...byKey.values()].sort((a, b) => b.count - a.count);
