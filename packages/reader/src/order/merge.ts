import { belowMs } from '../time/read.js';
import type { Cursor } from './items.js';

/** One source in a merge. It reads ahead by one block at most. */
class Lane {
  /** The others need not wait for this one: it has ended, or it is followed and has no news. */
  quiet = false;
  ended = false;
  hasNext = false;
  /** A line without a time stays with the entry before it. */
  time = -Infinity;
  cursor: Cursor | undefined;
  #writtenTime: unknown;
  #reading = false;
  readonly #follows: boolean;
  readonly #cursors: AsyncIterator<Cursor>;

  constructor(cursors: AsyncIterator<Cursor>, follows: boolean) {
    this.#cursors = cursors;
    this.#follows = follows;
  }

  #look(): void {
    const cursor = this.cursor;
    this.hasNext = cursor?.hasNext === true;
    const time = this.hasNext ? cursor?.time : undefined;
    if (time === undefined) return;
    this.time = time;
    this.#writtenTime = cursor?.writtenTime;
  }

  isBefore(other: Lane): boolean {
    return this.time === other.time
      ? belowMs(this.#writtenTime) < belowMs(other.#writtenTime)
      : this.time < other.time;
  }

  take(): void {
    this.cursor?.take();
    this.#look();
  }

  get needsInput(): boolean {
    return !(this.hasNext || this.ended || this.#reading);
  }

  async refill(): Promise<void> {
    this.#reading = true;
    const { done, value } = await this.#cursors.next();
    this.#reading = false;
    this.ended = done === true;
    this.cursor = done ? undefined : value;
    this.quiet = this.ended || (this.#follows && value.caughtUp);
    this.#look();
  }
}

/** Takes the entries of several sources in the order of their times. Each source's own order is kept. */
export class Merge {
  readonly #lanes: Lane[] = [];
  readonly #follows: boolean;
  #wake = (): void => {};
  #fail = (_error: unknown): void => {};

  constructor(follows: boolean) {
    this.#follows = follows;
  }

  add(cursors: AsyncIterator<Cursor>): void {
    this.#lanes.push(new Lane(cursors, this.#follows));
    this.#wake();
  }

  /** Goes on until a source has to be read again. */
  takeReady(): void {
    let current: Lane | undefined;
    for (;;) {
      let earliest: Lane | undefined;
      let mustWait = false;
      for (const lane of this.#lanes) {
        if (!lane.hasNext) mustWait ||= !lane.quiet;
        else if (!earliest || lane.isBefore(earliest)) earliest = lane;
      }
      if (mustWait || earliest !== current) current?.cursor?.pause?.();
      if (mustWait || !earliest) return;
      current = earliest;
      current.take();
    }
  }

  get isCaughtUp(): boolean {
    return this.#lanes.every((lane) => lane.quiet && !lane.hasNext);
  }

  get hasEnded(): boolean {
    return this.#lanes.every((lane) => lane.ended);
  }

  /** Resolves when a source has more, has ended, or has been added. */
  waitForInput(): Promise<void> {
    // Input may have come while the output was being written.
    if (
      this.#lanes.some((lane) => lane.hasNext) &&
      this.#lanes.every((lane) => lane.hasNext || lane.quiet)
    )
      return Promise.resolve();

    return new Promise((resolve, reject) => {
      [this.#wake, this.#fail] = [resolve, reject];
      for (const lane of this.#lanes)
        if (lane.needsInput)
          lane.refill().then(
            () => this.#wake(),
            (error) => this.#fail(error),
          );
    });
  }
}
