import type { Fold } from '@emojilog/query';
import type { Notice } from '@emojilog/reader';
import type { Inputs } from './input/inputs.js';
import type { Host } from './job.js';
import type { JobMasking } from './mask/masking.js';
import { isAboutSplitRequests } from './observed.js';
import { Pass } from './pass.js';
import { FoldSink } from './stages/fold-sink.js';
import { type FoldWork, foldFor } from './threads/range-reader.js';
import { RangedPass } from './threads/ranged-pass.js';
import { rangesOf } from './threads/ranges.js';

/** One reading of the inputs into a fold: in ranges if they are large, and else in one go. */
export class Folding {
  readonly fold: Fold<unknown, unknown>;
  /** It has the state so far, and how many entries that is of. */
  sink: FoldSink<unknown, unknown>;
  #pass: Pass | RangedPass | undefined;
  readonly #inputs: Inputs;
  readonly #work: FoldWork;
  readonly #masking: JobMasking;
  readonly #host: Host;

  constructor(inputs: Inputs, work: FoldWork, masking: JobMasking, host: Host) {
    this.#inputs = inputs;
    this.#work = work;
    this.#masking = masking;
    this.#host = host;
    this.fold = foldFor(work);
    this.sink = new FoldSink(this.fold);
  }

  /** Pauses whenever the state has got more. It says then whether a live input has no more for now. */
  async *steps(): AsyncGenerator<boolean> {
    const [{ fold, sink }, { job }] = [this, this.#work];
    const ranges = fold.merge && rangesOf(this.#inputs, job, this.#host.rangeSize);
    if (ranges) {
      const pass = new RangedPass(this.#work, ranges, this.#host);
      this.#pass = pass;
      for await (const { state, total } of pass.results(fold.hintFrom?.bind(fold))) {
        sink.state = fold.merge?.(sink.state, state);
        sink.total += total;
        yield false;
      }
      if (pass.isSound) return;
      this.sink = new FoldSink(fold);
    }
    const pass = new Pass(this.#inputs, job, this.#masking, this.sink, this.#host);
    this.#pass = pass;
    yield* pass.steps();
  }

  /** Reads all of the inputs, and gives the state. */
  async run(): Promise<unknown> {
    for await (const _ of this.steps());
    return this.sink.state;
  }

  notices(seeksCause = false): Notice[] {
    const hints = seeksCause ? this.#pass?.observed?.others.filter(isAboutSplitRequests) : [];
    return [...(hints ?? []), ...(this.#pass?.notices() ?? [])];
  }
}
