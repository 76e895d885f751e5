import type { Selection } from '@emojilog/query';
import { InputSource, type Notice, newLogsIn, unreadable } from '@emojilog/reader';
import type { Learnt } from '@emojilog/scanner';
import { type Input, type Inputs, isSource } from './input/inputs.js';
import { Merge } from './input/merge.js';
import { guarded, SourceReader } from './input/parts.js';
import { addTallies, NO_TALLY, tallyOf } from './input/tally.js';
import type { Host, Job } from './job.js';
import type { JobMasking } from './mask/masking.js';
import { noticesOf, type Observed } from './observed.js';
import type { Sink } from './stages/sink.js';
import { Stages } from './stages/stages.js';

/** A file is read without a wait, so the event loop gets a turn this often: for timers, signals and messages. */
const TURN_EVERY_MS = 10;

/** Whether the lines of several inputs are interleaved, and marked with their files. */
export const isMerged = ({ list, folders }: Inputs, { reading, order }: Job): boolean =>
  Boolean(
    order.merge ||
      folders.length ||
      ((reading.follow || order.sort || order.requests) && list.length > 1),
  );

/** What a pass over one input may take over from an earlier one with the same job. */
export interface Kept {
  selection?: Selection;
  learnt?: Learnt;
}

/** One reading of the inputs, through the stages and into a sink. */
export class Pass {
  readonly #inputs: Inputs;
  readonly #job: Job;
  readonly #masking: JobMasking;
  readonly #host: Host;
  readonly #stages: Stages;
  readonly #readers: SourceReader[] = [];
  readonly #learnt: Learnt | undefined;
  readonly #usesFields: boolean;

  constructor(
    inputs: Inputs,
    job: Job,
    masking: JobMasking,
    sink: Sink,
    host: Host,
    kept: Kept = {},
  ) {
    this.#learnt = kept.learnt;
    this.#inputs = inputs;
    this.#job = job;
    this.#masking = masking;
    this.#host = host;
    const isMidFile = inputs.list.some((input) => isSource(input) && input.start);
    this.#stages = new Stages(job, sink, kept.selection, masking.afterJoin, !isMidFile);
    this.#usesFields =
      sink.usesFields === true ||
      Boolean(job.filters.where ?? job.filters.ns ?? job.order.sortBy) ||
      job.order.requests === true;
  }

  #readerOf(input: Input, options: Job['reading'], isMarked: boolean): SourceReader {
    const source = isSource(input) ? input : new InputSource(input, options, this.#host);
    const own = isMarked ? { ...options, source: source.name } : options;
    const reader = new SourceReader(source, own, {
      masking: this.#masking,
      host: this.#host,
      usesFields: this.#usesFields,
      sought: () => this.#stages.sought,
      learnt: this.#learnt,
    });
    this.#readers.push(reader);
    return reader;
  }

  async *#inTurn(): AsyncGenerator<boolean> {
    for (const input of this.#inputs.list) {
      for await (const { scanned, isCaughtUp } of this.#readerOf(
        input,
        this.#job.reading,
        false,
      ).parts()) {
        if (scanned) guarded(this.#host, () => this.#stages.addAll(scanned));
        yield isCaughtUp;
      }
    }
  }

  async #addNewFiles(merge: Merge): Promise<void> {
    const { list, folders } = this.#inputs;
    const { report, signal } = this.#host;
    try {
      const first = list.filter((input) => typeof input === 'string');
      for await (const file of newLogsIn(folders, first, signal))
        merge.add(this.#readerOf(file, { ...this.#job.reading, tail: undefined }, true).parts());
      merge.fail(signal?.reason);
    } catch (error) {
      report(unreadable(folders.join(', '), error));
    }
  }

  async *#merged(): AsyncGenerator<boolean> {
    const { list, folders } = this.#inputs;
    const merge = new Merge(this.#job.reading.follow === true);
    for (const input of list) merge.add(this.#readerOf(input, this.#job.reading, true).parts());
    if (folders.length) void this.#addNewFiles(merge);
    try {
      while (!merge.hasEnded || folders.length) {
        await merge.waitForInput();
        guarded(this.#host, () => merge.takeReady(this.#stages));
        yield merge.isCaughtUp;
      }
    } finally {
      merge.close();
    }
  }

  /** Pauses whenever the sink has got more. It says then whether a live input has no more for now. */
  async *steps(): AsyncGenerator<boolean> {
    const stages = this.#stages;
    let turnDue = performance.now() + TURN_EVERY_MS;
    for await (const isCaughtUp of isMerged(this.#inputs, this.#job)
      ? this.#merged()
      : this.#inTurn()) {
      if (isCaughtUp && this.#job.reading.follow) stages.catchUp();
      stages.flush();
      yield isCaughtUp;
      if (performance.now() < turnDue) continue;
      await new Promise((resolve) => setImmediate(resolve));
      turnDue = performance.now() + TURN_EVERY_MS;
    }
    for (const _ of stages.end()) {
      this.#host.signal?.throwIfAborted();
      yield false;
    }
  }

  get observed(): Observed {
    const { noticed, hasKeptAny } = this.#stages;
    const tally = this.#readers
      .map(({ scanner, name }) => tallyOf(scanner, name))
      .reduce(addTallies, NO_TALLY);
    return {
      tally,
      noticed,
      hasKeptAny,
      usesFields: this.#usesFields,
      others: this.#stages.notices(),
    };
  }

  /** The reader of its first input. */
  get reader(): SourceReader | undefined {
    return this.#readers[0];
  }

  notices(): Notice[] {
    return noticesOf(this.observed, this.#job, this.#stages.selection);
  }
}
