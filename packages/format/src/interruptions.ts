import type { Entry } from '@emojilog/log/core/entry';
import { sparseReporter } from '@emojilog/log/notices/report';
import { snapshotEntry } from '@emojilog/log/value/snapshot';

/** An entry's getter may write one, and a getter of that one another. Beyond that it is a loop. */
const MOST_STEPS = 2;
const reportLoop = sparseReporter();

/** Holds the entries that a getter writes to a format while another entry is half encoded there. */
export class Interruptions {
  /** Plain copies, whose getters have all been run. */
  readonly waiting: Entry[] = [];
  #steps = 0;

  add(entry: Entry): void {
    if (this.#steps >= MOST_STEPS) {
      reportLoop('dropped an entry that was written in a loop');
      return;
    }
    this.#steps++;
    try {
      this.waiting.push(snapshotEntry(entry));
    } finally {
      this.#steps--;
    }
  }
}
