// How threads share the ranges: each takes the next one that is free, but none runs far ahead of the merging.

const NEXT = 0;
const MERGED = 1;
/** So many results for each thread may wait in memory. */
const LEAD_A_THREAD = 2;

/** It is plain data, in memory that all threads share. */
export interface Turns {
  counters: Int32Array;
  lead: number;
}

/** The first range is taken already. */
export function newTurns(threads: number): Turns {
  const counters = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  counters[NEXT] = 1;
  return { counters, lead: threads * LEAD_A_THREAD };
}

/** The number of the range to read next; `undefined` if that would be too far ahead for now. */
export function tryToTake({ counters, lead }: Turns): number | undefined {
  for (;;) {
    const next = Atomics.load(counters, NEXT);
    if (next >= Atomics.load(counters, MERGED) + lead) return undefined;
    if (Atomics.compareExchange(counters, NEXT, next, next + 1) === next) return next;
  }
}

/** The same, but it blocks its thread until there is one. */
export function take(turns: Turns): number {
  for (;;) {
    const merged = Atomics.load(turns.counters, MERGED);
    const next = tryToTake(turns);
    if (next !== undefined) return next;
    Atomics.wait(turns.counters, MERGED, merged);
  }
}

export function setMerged({ counters }: Turns, count: number): void {
  Atomics.store(counters, MERGED, count);
  Atomics.notify(counters, MERGED);
}
