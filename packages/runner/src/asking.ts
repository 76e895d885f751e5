// Runs a question: the selected entries go into its fold, with whatever other passes it needs.

import { Selection, type WhyAnswer } from '@emojilog/query';
import { Failure, type Notice, option } from '@emojilog/reader';
import { evidenceCommand } from './evidence.js';
import { Folding } from './folding.js';
import type { Answer } from './folds.js';
import { type Inputs, inputsOf, isAmong } from './input/inputs.js';
import type { Host, Job, Question } from './job.js';
import { type JobMasking, maskingOf } from './mask/masking.js';

const withoutRepeats = (notices: Notice[]): Notice[] => [
  ...new Map(notices.map((notice) => [notice.message, notice])).values(),
];

function comparedWithItself(since: number | undefined): Notice {
  const time = since === undefined ? 'TIME' : new Date(since).toISOString();
  return {
    code: 'same-log',
    message: `the log is compared with itself, and a filter applies to both sides: ${option('diff', time)} compares what came after that time with what came before`,
  };
}

export class Asking {
  /** A live input has no more for now, or the answer is final. */
  isCaughtUp = false;
  readonly #inputs: Inputs;
  readonly #job: Job;
  readonly #question: Question;
  readonly #host: Host;
  readonly #masking: JobMasking;
  readonly #folding: Folding;
  #baseline: unknown;
  #final: Answer | undefined;

  static async create(inputs: Inputs, job: Job, question: Question, host: Host): Promise<Asking> {
    return new Asking(inputs, job, question, host, await maskingOf(job, host.report));
  }

  private constructor(
    inputs: Inputs,
    job: Job,
    question: Question,
    host: Host,
    masking: JobMasking,
  ) {
    this.#inputs = inputs;
    this.#job = { ...job, order: { ...job.order, context: 0 } };
    this.#question = question;
    this.#host = host;
    this.#masking = masking;
    // A filter that cannot be read is refused before anything is read.
    new Selection(job.filters);
    this.#folding = new Folding(inputs, { job: this.#job, question }, masking, host);
  }

  get isDone(): boolean {
    return this.#final !== undefined;
  }

  /** How many entries have been selected so far. */
  get total(): number {
    return this.#folding.sink.total;
  }

  /** A baseline that could not be read would make everything seem new, so that ends the run. */
  async #readBaseline(path: string): Promise<unknown> {
    const { reading, order, filters } = this.#job;
    if (isAmong(path, this.#inputs)) this.#host.report(comparedWithItself(filters.since));
    const failures: Notice[] = [];
    const report = (notice: Notice): void =>
      void (notice.isFailure ? failures.push(notice) : this.#host.report(notice));
    const job = {
      ...this.#job,
      reading: { ...reading, follow: false, tail: undefined },
      order: { ...order, last: undefined },
    };
    const host = { ...this.#host, report, progress: undefined };
    const work = { job, question: this.#question };
    const state = await new Folding(
      inputsOf([path], false, report),
      work,
      this.#masking,
      host,
    ).run();
    if (failures[0]) throw new Failure(failures[0].message, failures[0].code);
    return (state as { now: unknown }).now;
  }

  async #recounted(answer: WhyAnswer): Promise<WhyAnswer> {
    // The first pass has reported what there is to report.
    const host = { ...this.#host, report: () => {}, progress: undefined };
    const work = { job: this.#job, question: this.#question, recount: answer };
    const folding = new Folding(this.#inputs, work, this.#masking, host);
    return folding.fold.finish(await folding.run()) as WhyAnswer;
  }

  #withNotices(answer: Answer): Answer {
    const hidden = this.#masking.hiddenAmong(this.#folding.fold.fieldNames);
    const own = answer.notices.filter(
      ({ code, subject }) =>
        code !== 'field-missing' || !hidden.some((one) => one.subject === subject),
    );
    const ofPass = this.#folding.notices(answer.kind === 'why');
    return { ...answer, notices: withoutRepeats([...hidden, ...own, ...ofPass]) };
  }

  #finish(): Answer {
    const { fold, sink } = this.#folding;
    const state = this.#baseline
      ? { ...(sink.state as object), before: this.#baseline }
      : sink.state;
    const answer = { kind: this.#question.kind, ...(fold.finish(state) as object) } as Answer;
    if (answer.kind !== 'diagnose') return answer;
    return {
      ...answer,
      commands: answer.findings.map((one) => evidenceCommand(one, this.#inputs, this.#job)),
    };
  }

  /** The answer for what has been read so far. It may take a while to work out. */
  soFar(): Answer {
    return this.#final ?? this.#withNotices(this.#finish());
  }

  /** `onStep` is called whenever more has been read, and is waited for. */
  async run(onStep?: (isCaughtUp: boolean) => unknown): Promise<Answer> {
    const question = this.#question;
    if ('baseline' in question && typeof question.baseline === 'string')
      this.#baseline = await this.#readBaseline(question.baseline);
    for await (const isCaughtUp of this.#folding.steps()) {
      this.isCaughtUp = isCaughtUp;
      await onStep?.(isCaughtUp);
    }
    let answer = this.#finish();
    if (
      answer.kind === 'why' &&
      this.#inputs.canReadTwice &&
      answer.findings.some(({ approximate }) => approximate)
    )
      answer = { ...answer, ...(await this.#recounted(answer)) };
    this.#final = this.#withNotices(answer);
    this.isCaughtUp = true;
    return this.#final;
  }
}
