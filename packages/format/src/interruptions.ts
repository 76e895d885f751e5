// A getter can write to a format while another entry is half encoded, maybe in the very same
// buffer. Such entries wait here, as snapshots, until that one is through.

import { type Entry, snapshotEntry, sparseReporter } from '@emojilog/log/internal';

/** An entry's getter may write one, and a getter of that one another. Beyond that it is a loop. */
const MOST_STEPS = 2;
const reportLoop = sparseReporter();

const waiting: (() => void)[] = [];
let encoding = false;
let steps = 0;

export const isEncoding = (): boolean => encoding;

export function beginEncoding(): void {
  encoding = true;
}

export function endEncoding(): void {
  encoding = false;
}

export function writePostponed(): void {
  if (waiting.length) for (const write of waiting.splice(0)) write();
}

/** For a line that is ready, and only has to wait for its turn. */
export function afterEncoding(write: () => void): void {
  waiting.push(write);
}

export function postpone(entry: Entry, write: (copy: Entry) => void): void {
  if (steps >= MOST_STEPS) {
    reportLoop('dropped an entry that was written in a loop');
    return;
  }
  steps++;
  try {
    const copy = snapshotEntry(entry);
    waiting.push(() => write(copy));
  } finally {
    steps--;
  }
}
