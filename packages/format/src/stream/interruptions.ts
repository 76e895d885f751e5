import { type Entry, seeEntry, sparseReporter } from '@emojilog/log/internal';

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
      this.waiting.push(seeEntry(entry));
    } finally {
      this.#steps--;
    }
  }
}
