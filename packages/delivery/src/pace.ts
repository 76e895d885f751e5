// When a writer writes: at once while a program logs at an ordinary rate, in batches under load.
import { host } from '@emojilog/log/internal';

// Taken now, so that a test's fake timers cannot hold entries back.
const clock = performance;
const afterCallback = host?.nextTick ?? queueMicrotask;
const afterTurn = host?.getBuiltinModule('node:timers').setImmediate ?? queueMicrotask;

const MOST_WRITES = 100;
const WRITES_A_MS = 1;

/** The writes that may be spent on single entries. Refilling them costs a busy program under 1%. */
export class WriteBudget {
  #left = MOST_WRITES;
  #refilledAt = clock.now();
  #lastTs: number | undefined;

  /** The entry's time spares most readings of the clock: within one millisecond, nothing refills. */
  spend(ts: number): boolean {
    if (this.#left < 1 && ts !== this.#lastTs) {
      const now = clock.now();
      this.#left = Math.min(MOST_WRITES, this.#left + (now - this.#refilledAt) * WRITES_A_MS);
      this.#refilledAt = now;
      this.#lastTs = ts;
    }
    if (this.#left < 1) return false;
    this.#left--;
    return true;
  }
}

/**
 * Runs a task by the end of the event loop's turn. After a quiet turn it runs as soon as the current
 * callback returns, so that entries do not wait behind other callbacks. While every turn brings work
 * it runs once at each turn's end, so that a busy server does not write once for each request.
 */
export class EndOfTurn {
  /** The task will run without another request. */
  #isDue = false;
  readonly #task: () => boolean;

  /** The task says whether it had anything to do. */
  constructor(task: () => boolean) {
    this.#task = task;
  }

  request(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    afterCallback(this.#early);
  }

  readonly #early = (): void => {
    afterTurn(this.#late);
    this.#task();
  };

  readonly #late = (): void => {
    this.#isDue = false;
    if (!this.#task() || this.#isDue) return;
    this.#isDue = true;
    afterTurn(this.#late);
  };
}
