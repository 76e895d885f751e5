// When clocks are put back, an hour comes twice. Only the order of a log's lines tells which one is meant.

import { Clock } from './clock.js';
import { DAY, HOUR, type Zone } from './zone.js';

/** Lines may be this much out of order without the clock having been put back. */
const LARGEST_DISORDER = 5 * 60_000;
/** No zone changes its clocks, and changes them back, within this time. */
const SHORTEST_SEASON = 20 * DAY;

export class RepeatedHour {
  readonly #zone: Zone;
  readonly #secondClock: Clock;
  #latest = -Infinity;

  constructor({ zone }: Clock) {
    this.#zone = zone;
    this.#secondClock = new Clock((wallClock) => zone(wallClock + HOUR) - HOUR);
  }

  /** False if no hour can come twice between two times. */
  mayLieBetween(one: number, other: number): boolean {
    const [from, to] = [Math.min(one, other) - DAY, Math.max(one, other) + DAY];
    return to - from > SHORTEST_SEASON || this.#zone(to) - this.#zone(from) > to - from;
  }

  /** The second instant at which a clock showed this, if there is one. `time` is the first. */
  secondOf(written: unknown, time: number): number | undefined {
    const second = typeof written === 'string' ? this.#secondClock.read(written) : undefined;
    return second !== undefined && second > time ? second : undefined;
  }

  /** Takes the times of a log in their order, and gives the instant that each stands for. */
  next(written: unknown, time: number): number {
    const hasGoneBack = time < this.#latest - LARGEST_DISORDER;
    const second = hasGoneBack ? this.secondOf(written, time) : undefined;
    this.#latest =
      second !== undefined && second >= this.#latest - LARGEST_DISORDER ? second : time;
    return this.#latest;
  }
}
