/// <reference types="node" preserve="true" />

import type { TransformCallback } from 'node:stream';
import {
  type Entry,
  ERROR,
  parseDuration,
  parseSize,
  rank,
  state,
  UNIT,
  type Unit,
  type WithUnit,
  within,
} from '@emojilog/log/internal';
import { Holding } from '../holding.js';
import { Stage } from '../stage.js';
import { withSampleRate } from './rate.js';

export interface SpanSampleOptions {
  /** A unit that takes longer is always kept: milliseconds, or a time such as `'2s'`. */
  slow?: number | string;
  /** How much may be held. Past it, the unit that has been silent longest is kept without waiting. 8 MB by default. */
  maxSize?: number | string;
}

type Fate = 'kept' | 'kept by chance' | 'dropped';

/** Holds a unit's entries until it ends, or until it is sure to be kept. */
export class SpanSampler extends Stage {
  readonly #rate: number;
  readonly #slow: number;
  readonly #limit: number;
  readonly #holding = new Holding<Unit>();
  /** Entries can still come after their unit has ended. */
  readonly #fates = new WeakMap<Unit, Fate>();

  constructor(rate: number, { slow = Infinity, maxSize = '8MB' }: SpanSampleOptions) {
    super('sample.spans', (entry) => this.#step(entry));
    this.#rate = rate;
    this.#slow = parseDuration('slow', slow);
    this.#limit = parseSize('maxSize', maxSize);
    state.marksUnits = true;
  }

  #step({ [UNIT]: unit, ...entry }: Entry & WithUnit): Entry | undefined {
    if (!unit) return entry;
    if (rank(entry) >= ERROR) {
      this.#decide(unit, 'kept');
      return entry;
    }
    if (unit.isOver) this.#decideAtEnd(unit);
    const fate = this.#fates.get(unit);
    if (fate) return this.#afterFate(entry, fate);
    if (!this.#holding.has(unit)) unit.whenOver(() => within(1, () => this.#decideAtEnd(unit)));
    this.#holding.hold(unit, entry);
    while (this.#holding.size > this.#limit) this.#decide(this.#holding.longestSilent, 'kept');
    return undefined;
  }

  #afterFate(entry: Entry, fate: Fate): Entry | undefined {
    if (fate === 'dropped') return undefined;
    return fate === 'kept' ? entry : withSampleRate(entry, this.#rate);
  }

  #decideAtEnd(unit: Unit): void {
    if (unit.hasFailed || unit.ms > this.#slow) this.#decide(unit, 'kept');
    else this.#decide(unit, Math.random() < this.#rate ? 'kept by chance' : 'dropped');
  }

  #decide(unit: Unit, fate: Fate): void {
    if (this.#fates.has(unit)) return;
    this.#fates.set(unit, fate);
    for (const { entry } of this.#holding.take(unit)?.entries ?? []) {
      const kept = this.#afterFate(entry, fate);
      if (kept) this.send(kept);
    }
  }

  /** What is undecided at a flush is kept, since the process may be about to end. */
  async flush(): Promise<void> {
    this.#keepAll();
  }

  #keepAll(): void {
    while (this.#holding.groupCount) this.#decide(this.#holding.longestSilent, 'kept');
  }

  override _flush(done: TransformCallback): void {
    this.#keepAll();
    done();
  }
}
