import { Selection } from '@emojilog/query';
import type { Notice } from '@emojilog/reader';
import type { Host } from '../job.js';
import { mergeObserved, noticesOf, type Observed } from '../observed.js';
import { resultsOf } from './pool.js';
import type { RangeResult, Work } from './range-reader.js';
import type { Range } from './ranges.js';

/**
 * One reading of the inputs, range by range. A range starts where an entry seems to. If that turns out to be
 * wrong, as inside an indented object, this stops, and the caller has to read the inputs in one go.
 */
export class RangedPass {
  isSound = true;
  observed: Observed | undefined;
  readonly #work: Work;
  readonly #ranges: Range[];
  readonly #host: Host;
  readonly #selection: Selection;

  constructor(work: Work, ranges: Range[], host: Host) {
    this.#work = work;
    this.#ranges = ranges;
    this.#host = host;
    this.#selection = new Selection(work.job.filters);
  }

  /** `hintOf` is given the first range's state, and that range's share of all bytes. */
  async *results(hintOf?: (state: unknown, share: number) => unknown): AsyncGenerator<RangeResult> {
    const sizes = this.#ranges.map(({ start, end }) => end - start);
    const share = (sizes[0] as number) / sizes.reduce((sum, size) => sum + size);
    const reports = new Map<string, Notice>();
    let [count, bytes] = [0, 0];
    for await (const result of resultsOf(
      this.#work,
      this.#ranges,
      this.#host,
      hintOf && (({ state }) => hintOf(state, share)),
    )) {
      this.isSound = result.isSound;
      if (!this.isSound) return this.#host.progress?.(-bytes);
      bytes += sizes[count++] as number;
      const { observed } = result;
      this.observed = this.observed
        ? mergeObserved(this.observed, observed, this.#selection)
        : observed;
      for (const notice of result.reports) reports.set(notice.message, notice);
      yield result;
    }
    for (const notice of reports.values()) this.#host.report(notice);
  }

  notices(): Notice[] {
    return this.observed ? noticesOf(this.observed, this.#work.job, this.#selection) : [];
  }
}
