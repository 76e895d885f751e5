// The spans that are open, so that an exit or a crash can still write them.

import { atExit } from '@emojilog/delivery';
import { sparseReporter } from '@emojilog/log/internal';

/** Spans that never end must not fill the memory. */
const MOST_OPEN = 100_000;

export interface OpenSpan {
  older: OpenSpan | undefined;
  newer: OpenSpan | undefined;
  endUnfinished(): void;
}

// A linked list, since a Set would cost as much as the rest of a span.
let newest: OpenSpan | undefined;
let oldest: OpenSpan | undefined;
let count = 0;
let isWatching = false;
const reportTooMany = sparseReporter();

/** The newest first, so that children are counted in their parents. */
function endAll(): void {
  for (let span = newest; span; span = newest) {
    removeOpen(span);
    span.endUnfinished();
  }
}

export function addOpen(span: OpenSpan): void {
  if (!isWatching) atExit(endAll);
  isWatching = true;
  span.older = newest;
  if (newest) newest.newer = span;
  newest = span;
  oldest ??= span;
  if (++count <= MOST_OPEN) return;
  removeOpen(oldest);
  reportTooMany(`more than ${MOST_OPEN} spans are open, so an exit would not write the oldest`);
}

export function removeOpen(span: OpenSpan): void {
  const { older, newer } = span;
  if (!newer && span !== newest) return;
  if (older) older.newer = newer;
  else oldest = newer;
  if (newer) newer.older = older;
  else newest = older;
  span.older = span.newer = undefined;
  count--;
}
