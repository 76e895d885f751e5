// How sure it is that two shares differ.

const term = (seen: number, expected: number): number =>
  seen ? seen * Math.log(seen / expected) : 0;

/**
 * The log of the likelihood ratio for `a` of `all` against `b` of `others`. By chance alone it is
 * above x with a probability of about e^-x at most.
 */
export function evidenceOf(a: number, all: number, b: number, others: number): number {
  const share = (a + b) / (all + others);
  return (
    term(a, all * share) +
    term(b, others * share) +
    term(all - a, all * (1 - share)) +
    term(others - b, others * (1 - share))
  );
}

/** The evidence that is needed after so many tries, for a false finding to have this chance at most. */
export const evidenceNeeded = (tries: number, chance: number): number =>
  Math.log(Math.max(tries, 1) / chance);

/** How many of some sorted numbers are less than this one. */
export function countBelow(sorted: ArrayLike<number>, number: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as number) < number) low = middle + 1;
    else high = middle;
  }
  return low;
}
