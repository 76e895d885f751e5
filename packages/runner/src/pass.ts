import { dateAndTime } from '@emojilog/format/internal';
import { isTime } from '@emojilog/log/internal';
import { InputSource, type Notice, newLogsIn, unreadable } from '@emojilog/reader';
import type { Masking, Scanner } from '@emojilog/scanner';
import { type Input, type Inputs, isSource } from './input/inputs.js';
import { Merge } from './input/merge.js';
import { guarded, SourceReader } from './input/parts.js';
import { addTallies, NO_TALLY, noticesOfTally, tallyOf } from './input/tally.js';
import type { Host, Job } from './job.js';
import type { Sink } from './stages/sink.js';
import { Stages } from './stages/stages.js';

/** A file is read without a wait, so the event loop gets a turn this often: for timers, signals and messages. */
const TURN_EVERY_MS = 10;

/** Whether the lines of several inputs are interleaved, and marked with their files. */
export const isMerged = ({ list, folders }: Inputs, { reading, order }: Job): boolean =>
  Boolean(order.merge || folders.length || ((reading.follow || order.sort) && list.length > 1));

/** One reading of the inputs, through the stages and into a sink. */
export class Pass {
  readonly #inputs: Inputs;
  readonly #job: Job;
  readonly #masking: Masking;
  readonly #host: Host;
  readonly #stages: Stages;
  readonly #scanners: Scanner[] = [];
  readonly #usesFields: boolean;

  constructor(inputs: Inputs, job: Job, masking: Masking, sink: Sink, host: Host) {
    this.#inputs = inputs;
    this.#job = job;
    this.#masking = masking;
    this.#host = host;
    this.#stages = new Stages(job, sink);
    this.#usesFields = sink.usesFields === true || Boolean(job.filters.where ?? job.filters.ns);
  }

  #readerOf(input: Input, options: Job['reading'], isMarked: boolean): SourceReader {
    const source = isSource(input) ? input : new InputSource(input, options, this.#host);
    const own = isMarked ? { ...options, source: source.name } : options;
    const reader = new SourceReader(source, own, this.#masking, this.#host);
    this.#scanners.push(reader.scanner);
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
      if (isCaughtUp && this.#job.reading.follow) stages.releaseLast();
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

  /** What the filters could not judge, and why they may have found nothing. */
  notices(): Notice[] {
    const { reading, filters } = this.#job;
    const tally = this.#scanners.map((one) => tallyOf(one, reading)).reduce(addTallies, NO_TALLY);
    const notices = [
      ...noticesOfTally(tally, reading, this.#usesFields),
      ...this.#stages.notices(),
    ];
    // `09:00` means today, which is easy to forget in front of last week's log.
    const { from, to } = this.#stages.noticed.outside;
    if (notices.length || this.#stages.hasKeptAny || !isTime(from) || !isTime(to)) return notices;
    const [first, last] = [from, to].map((ts) => dateAndTime(ts, filters.utc === true));
    const message = `nothing matches in that time; what lies outside it is from ${first} to ${last}`;
    return [{ code: 'outside-period', message }];
  }
}
