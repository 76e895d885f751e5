import { host } from '@emojilog/log/runtime';

// Taken now, so that a test's fake timers cannot hold entries back.
const afterCallback = host?.nextTick ?? queueMicrotask;
const afterTurn = host ? setImmediate : queueMicrotask;

/**
 * Runs a task by the end of the event loop's turn. After a quiet turn it runs as soon as the current
 * callback returns, so that entries do not wait behind other callbacks. While every turn brings work
 * it runs once at each turn's end, so that a busy server does not write once for each request.
 */
export class EndOfTurn {
  /** The task will run without another request. */
  isDue = false;
  readonly #task: () => boolean;

  /** The task says whether it had anything to do. */
  constructor(task: () => boolean) {
    this.#task = task;
  }

  request(): void {
    this.isDue = true;
    afterCallback(this.#early);
  }

  readonly #early = (): void => {
    afterTurn(this.#late);
    this.#task();
  };

  readonly #late = (): void => {
    this.isDue = false;
    if (!this.#task() || this.isDue) return;
    this.isDue = true;
    afterTurn(this.#late);
  };
}
