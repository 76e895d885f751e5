import { belowMs } from '@emojilog/reader';
import type { Judged, Stages } from '../stages/stages.js';
import type { Part } from './parts.js';

/** One source in a merge. It reads ahead by one block at most. */
class Lane {
  /** The others need not wait for this one: it has ended, or it is followed and has no news. */
  isQuiet = false;
  hasEnded = false;
  /** Of its next row. A line without a time stays with the entry before it. */
  #time = -Infinity;
  /** The part of that time below the millisecond, once it is needed. */
  #fraction: number | undefined = 0;
  #timedRow = 0;
  #part: Part | undefined;
  #judged: Judged | undefined;
  #row = 0;
  #isReading = false;
  readonly #parts: AsyncGenerator<Part>;

  constructor(parts: AsyncGenerator<Part>) {
    this.#parts = parts;
  }

  get hasNext(): boolean {
    return this.#row < (this.#part?.scanned?.unmasked.length ?? 0);
  }

  get needsInput(): boolean {
    return !(this.hasNext || this.hasEnded || this.#isReading);
  }

  #lookAhead(): void {
    const batch = this.#part?.scanned?.unmasked;
    if (!batch || this.#row >= batch.length || batch.continues(this.#row)) return;
    const time = batch.time(this.#row);
    if (Number.isNaN(time)) return;
    this.#time = time;
    this.#timedRow = this.#row;
    this.#fraction = undefined;
  }

  #belowMs(): number {
    this.#fraction ??= belowMs(this.#part?.scanned?.unmasked.writtenTime(this.#timedRow));
    return this.#fraction;
  }

  isBefore(other: Lane): boolean {
    return this.#time === other.#time
      ? this.#belowMs() < other.#belowMs()
      : this.#time < other.#time;
  }

  take(stages: Stages): void {
    this.#judged ??= stages.judge(this.#part?.scanned as NonNullable<Part['scanned']>);
    stages.add(this.#judged, this.#row++);
    if (this.hasNext) this.#lookAhead();
    else {
      // The batch is about to go.
      this.#belowMs();
      stages.release(this.#judged);
    }
  }

  async refill(follows: boolean): Promise<void> {
    this.#isReading = true;
    const { done, value } = await this.#parts.next();
    this.#isReading = false;
    this.hasEnded = done === true;
    this.#part = done ? undefined : value;
    this.#judged = undefined;
    this.#row = 0;
    this.isQuiet = done === true || (follows && value.isCaughtUp);
    this.#lookAhead();
  }

  close(): void {
    // A followed file may be silent for ever, so this is not waited for.
    this.#parts.return(undefined).catch(() => {});
  }
}

/** Takes the entries of several sources in the order of their times. Each source's own order is kept. */
export class Merge {
  readonly #lanes: Lane[] = [];
  readonly #follows: boolean;
  #wake = (): void => {};
  #failure: { error: unknown } | undefined;

  constructor(follows: boolean) {
    this.#follows = follows;
  }

  add(parts: AsyncGenerator<Part>): void {
    this.#lanes.push(new Lane(parts));
    this.#wake();
  }

  /** Ends the wait for input with this error. */
  fail(error: unknown): void {
    this.#failure ??= { error };
    this.#wake();
  }

  /** Goes on until a source has to be read again. */
  takeReady(stages: Stages): void {
    for (;;) {
      let earliest: Lane | undefined;
      for (const lane of this.#lanes) {
        if (!lane.hasNext && !lane.isQuiet) return;
        if (lane.hasNext && (!earliest || lane.isBefore(earliest))) earliest = lane;
      }
      if (!earliest) return;
      earliest.take(stages);
    }
  }

  get isCaughtUp(): boolean {
    return this.#lanes.every((lane) => lane.isQuiet && !lane.hasNext);
  }

  get hasEnded(): boolean {
    return this.#lanes.every((lane) => lane.hasEnded);
  }

  /** Resolves when a source has more, has ended, or has been added. */
  async waitForInput(): Promise<void> {
    const lanes = this.#lanes;
    // Input may have come while the output was being written.
    const isReady =
      lanes.some((lane) => lane.hasNext) && lanes.every((lane) => lane.hasNext || lane.isQuiet);
    if (!isReady && !this.#failure)
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        for (const lane of lanes.filter(({ needsInput }) => needsInput))
          lane.refill(this.#follows).then(
            () => this.#wake(),
            (error) => this.fail(error),
          );
      });
    if (this.#failure) throw this.#failure.error;
  }

  close(): void {
    for (const lane of this.#lanes) lane.close();
  }
}
