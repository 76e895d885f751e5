// Entries and errors over time, for input in any order.

import { ERROR } from '@emojilog/log/internal';
import type { Batch, Rows } from '../batch/batch.js';

const MOST_SLOTS = 8192;
/** From a millisecond to a day, and then doubling. Each width divides the next, so that counts stay exact. */
const FACTORS = [2, 5, 2, 5, 2, 5, 2, 5, 3, 2, 2, 5, 3, 2, 2, 3, 2, 2];

type Slot = [entries: number, errors: number, timed: number, took: number];
const PARTS = ['entries', 'errors', 'timed', 'took'] as const;

/** How a request has ended. `ms` is NaN if that is not known. */
interface Outcome {
  hasFailed: boolean;
  ms: number;
}

export interface Timeline {
  /** The earliest and the latest time. */
  from: number;
  to: number;
  untimed: number;
  /** The width of a slot, and how often it has been widened. */
  ms: number;
  widenings: number;
  slots: Map<number, Slot>;
}

/** Columns of `ms` each. */
export interface TimelineColumns {
  from: number;
  ms: number;
  entries: number[];
  errors: number[];
  /** How many requests have a duration, and the sum of those. */
  timed: number[];
  took: number[];
}

/** A part of a log may start with the width that another has reached, since the whole is at least that wide. */
export function newTimeline(widenings = 0): Timeline {
  const timeline = {
    from: Infinity,
    to: -Infinity,
    untimed: 0,
    ms: 1,
    widenings: 0,
    slots: new Map(),
  };
  while (timeline.widenings < widenings) widen(timeline);
  return timeline;
}

function slotAt({ slots }: Timeline, index: number): Slot {
  if (!slots.has(index)) slots.set(index, [0, 0, 0, 0]);
  return slots.get(index) as Slot;
}

function addSlots(timeline: Timeline, slots: Map<number, Slot>, factor: number): void {
  for (const [index, more] of slots) {
    const slot = slotAt(timeline, Math.floor(index / factor));
    for (let part = 0; part < more.length; part++) (slot[part] as number) += more[part] as number;
  }
}

function widen(timeline: Timeline): void {
  const [narrow, factor] = [timeline.slots, FACTORS[timeline.widenings++] ?? 2];
  timeline.slots = new Map();
  timeline.ms *= factor;
  addSlots(timeline, narrow, factor);
}

/** With `outcomes`, the rows are requests, and those that have failed count as errors. */
export function addToTimeline(
  timeline: Timeline,
  batch: Batch,
  rows: Rows,
  outcomes?: Outcome[],
): void {
  const ranks = batch.ranks();
  let index = Number.NaN;
  let slot: Slot = [0, 0, 0, 0];
  for (const row of rows) {
    const time = batch.time(row);
    if (Number.isNaN(time)) {
      timeline.untimed++;
      continue;
    }
    if (time < timeline.from) timeline.from = time;
    if (time > timeline.to) timeline.to = time;
    if (Math.floor(time / timeline.ms) !== index) {
      index = Math.floor(time / timeline.ms);
      slot = slotAt(timeline, index);
    }
    slot[0]++;
    const outcome = outcomes?.[row];
    if (outcome ? outcome.hasFailed : (ranks[row] as number) >= ERROR) slot[1]++;
    if (!outcome || Number.isNaN(outcome.ms)) continue;
    slot[2]++;
    slot[3] += outcome.ms;
  }
  while (timeline.slots.size > MOST_SLOTS) widen(timeline);
}

export function mergeTimelines(earlier: Timeline, later: Timeline): Timeline {
  earlier.from = Math.min(earlier.from, later.from);
  earlier.to = Math.max(earlier.to, later.to);
  earlier.untimed += later.untimed;
  while (earlier.ms < later.ms) widen(earlier);
  addSlots(earlier, later.slots, earlier.ms / later.ms);
  while (earlier.slots.size > MOST_SLOTS) widen(earlier);
  return earlier;
}

function columnsOf({ slots, ms: width, to }: Timeline, from: number, ms: number): TimelineColumns {
  const zeros = (): number[] => new Array(Math.floor((to - from) / ms) + 1).fill(0);
  const columns = { from, ms, entries: zeros(), errors: zeros(), timed: zeros(), took: zeros() };
  for (const [index, slot] of slots) {
    const column = Math.floor(Math.max(index * width - from, 0) / ms);
    for (const [i, part] of PARTS.entries()) (columns[part][column] as number) += slot[i] as number;
  }
  return columns;
}

/** Up to so many equal columns from the first entry to the last. */
export function evenColumns(timeline: Timeline, most: number): TimelineColumns | undefined {
  const { to, slots, ms } = timeline;
  // Columns with different numbers of slots would show waves in a steady log.
  const from = Math.floor(timeline.from / ms) * ms;
  const slotsInColumn = Math.ceil((to - from + 1) / most / ms);
  return slots.size ? columnsOf(timeline, from, slotsInColumn * ms) : undefined;
}

/** About so many columns at round times. A narrower timeline's columns always fit into a wider one's. */
export function roundColumns(timeline: Timeline, most: number): TimelineColumns | undefined {
  if (!timeline.slots.size) return undefined;
  let { ms, widenings } = timeline;
  while ((timeline.to - timeline.from) / ms > most) ms *= FACTORS[widenings++] ?? 2;
  return columnsOf(timeline, Math.floor(timeline.from / ms) * ms, ms);
}
