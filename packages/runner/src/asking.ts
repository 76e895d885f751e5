// Runs a question: the selected entries go into its fold, with whatever other passes it needs.

import {
  Diff,
  type DiffAnswer,
  type DiffState,
  FieldList,
  type FieldsAnswer,
  type Fold,
  Listing,
  type ListingAnswer,
  Messages,
  Recount,
  Stats,
  type StatsAnswer,
  Table,
  type TableAnswer,
  Why,
  type WhyAnswer,
} from '@emojilog/query';
import { Failure, type Notice, option } from '@emojilog/reader';
import { type Inputs, inputsOf, isAmong } from './input/inputs.js';
import type { Host, Job, Question } from './job.js';
import { type JobMasking, maskingOf } from './mask/masking.js';
import { Pass } from './pass.js';
import { FoldSink } from './stages/fold-sink.js';

export type Answer =
  | ({ kind: 'table' } & TableAnswer)
  | ({ kind: 'why' } & WhyAnswer)
  | ({ kind: 'list' } & ListingAnswer)
  | ({ kind: 'fields' } & FieldsAnswer)
  | ({ kind: 'diff' } & DiffAnswer)
  | ({ kind: 'stats' } & StatsAnswer);

/** Throws a Failure if the question cannot be read. */
export function foldOf(question: Question): Fold<unknown, unknown> {
  if (question.kind === 'table') return new Table(question);
  if (question.kind === 'why') return new Why(question);
  if (question.kind === 'list') return new Listing(question);
  if (question.kind === 'fields') return new FieldList(question.top);
  return question.kind === 'diff' ? new Diff(question) : new Stats();
}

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
  readonly #fold: Fold<unknown, unknown>;
  readonly #sink: FoldSink<unknown, unknown>;
  readonly #pass: Pass;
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
    this.#fold = foldOf(question);
    this.#sink = new FoldSink(this.#fold);
    this.#pass = new Pass(inputs, this.#job, masking, this.#sink, host);
  }

  get isDone(): boolean {
    return this.#final !== undefined;
  }

  /** How many entries have been selected so far. */
  get total(): number {
    return this.#sink.total;
  }

  async #foldAside<State, Result>(
    fold: Fold<State, Result>,
    inputs: Inputs,
    job: Job,
    host: Host,
  ): Promise<Result> {
    const sink = new FoldSink(fold);
    for await (const _ of new Pass(inputs, job, this.#masking, sink, host).steps());
    return fold.finish(sink.state);
  }

  /** A baseline that could not be read would make everything seem new, so that ends the run. */
  async #readBaseline(path: string): Promise<void> {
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
    (this.#sink.state as DiffState).before = await this.#foldAside(
      new Messages(),
      inputsOf([path], false, report),
      job,
      host,
    );
    if (failures[0]) throw new Failure(failures[0].message, failures[0].code);
  }

  #withNotices(answer: Answer): Answer {
    const hidden = this.#masking.hiddenAmong(this.#fold.fieldNames);
    const own = answer.notices.filter(
      ({ code, subject }) =>
        code !== 'field-missing' || !hidden.some((one) => one.subject === subject),
    );
    return { ...answer, notices: withoutRepeats([...hidden, ...own, ...this.#pass.notices()]) };
  }

  #finish(): Answer {
    return {
      kind: this.#question.kind,
      ...(this.#fold.finish(this.#sink.state) as object),
    } as Answer;
  }

  /** The answer for what has been read so far. It may take a while to work out. */
  soFar(): Answer {
    return this.#final ?? this.#withNotices(this.#finish());
  }

  /** `onStep` is called whenever more has been read, and is waited for. */
  async run(onStep?: (isCaughtUp: boolean) => unknown): Promise<Answer> {
    const question = this.#question;
    if (question.kind === 'diff' && typeof question.baseline === 'string')
      await this.#readBaseline(question.baseline);
    for await (const isCaughtUp of this.#pass.steps()) {
      this.isCaughtUp = isCaughtUp;
      await onStep?.(isCaughtUp);
    }
    let answer = this.#finish();
    const isEstimate =
      answer.kind === 'why' && answer.findings.some(({ approximate }) => approximate);
    if (
      isEstimate &&
      answer.kind === 'why' &&
      question.kind === 'why' &&
      this.#inputs.canReadTwice
    ) {
      // The first pass has reported what there is to report.
      const host = { ...this.#host, report: () => {}, progress: undefined };
      answer = {
        kind: 'why',
        ...(await this.#foldAside(new Recount(question, answer), this.#inputs, this.#job, host)),
      };
    }
    this.#final = this.#withNotices(answer);
    this.isCaughtUp = true;
    return this.#final;
  }
}
