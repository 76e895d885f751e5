// What a thread does with a range. The main thread does the same.

import fs from 'node:fs';
import { LineBuffer } from '@emojilog/delivery';
import { type Fold, Recount, Selection, type WhyAnswer, type WhyQuestion } from '@emojilog/query';
import {
  blocksOf,
  bytesBetween,
  type Notice,
  open,
  type Source,
  seemsOtherCodePage,
} from '@emojilog/reader';
import { foldOf } from '../folds.js';
import type { Host, Job, Question } from '../job.js';
import { type JobMasking, maskingOf } from '../mask/masking.js';
import type { Observed } from '../observed.js';
import { type Kept, Pass } from '../pass.js';
import type { Display } from '../show/display.js';
import { printerFor } from '../show/printer.js';
import { FoldSink } from '../stages/fold-sink.js';
import type { Sink } from '../stages/sink.js';
import type { Range } from './ranges.js';

export interface FoldWork {
  job: Job;
  question: Question;
  /** The answer whose estimated counts are to be made exact. */
  recount?: WhyAnswer;
}

/** What is to be done with each range. It is plain data. */
export type Work = FoldWork | { job: Job; display: Display };

export interface RangeResult {
  /** A fold's state, and how many entries it was given; or what was printed. */
  state?: unknown;
  total: number;
  output?: Uint8Array;
  observed: Observed;
  reports: Notice[];
  /** False if the range was read in another way than it would have been after those before it. */
  isSound: boolean;
}

export const foldFor = ({ question, recount }: FoldWork): Fold<unknown, unknown> =>
  recount ? new Recount(question as WhyQuestion, recount) : foldOf(question);

const OUTPUT_SIZE = 2 << 20;

class RangeSource implements Source {
  readonly name: string;
  readonly start: number;
  /** It has met what only a reading from the start of the file can report. */
  isTroubled = false;
  readonly #range: Range;
  readonly #maxLine: number;

  constructor(range: Range, maxLine: number) {
    this.name = range.name;
    this.start = range.start;
    this.#range = range;
    this.#maxLine = maxLine;
  }

  async *blocks(): AsyncGenerator<Buffer | number> {
    const { file, start, end } = this.#range;
    const descriptor = typeof file === 'number' ? file : open(file).descriptor;
    let position = start;
    try {
      for await (const block of blocksOf(bytesBetween(descriptor, start, end), this.#maxLine)) {
        this.isTroubled ||= typeof block === 'number' || seemsOtherCodePage(block);
        position += typeof block === 'number' ? block : block.length;
        yield block;
      }
      this.isTroubled ||= position !== end;
    } finally {
      if (typeof file === 'string') fs.closeSync(descriptor);
    }
  }
}

export class RangeReader {
  readonly #job: Job;
  readonly #masking: JobMasking;
  readonly #fold: Fold<unknown, unknown> | undefined;
  readonly #printer: { sink: Sink; out: LineBuffer } | undefined;
  readonly #kept: Kept;
  readonly #host: Partial<Host>;

  static async create(work: Work, host: Partial<Host> = {}): Promise<RangeReader> {
    const ignore = (): void => {};
    if ('question' in work)
      return new RangeReader(work.job, await maskingOf(work.job, ignore), host, foldFor(work));
    const out = new LineBuffer(OUTPUT_SIZE);
    const { masking, sink } = await printerFor(work.display, work.job, [], out, ignore);
    return new RangeReader(work.job, masking, host, undefined, { sink, out });
  }

  private constructor(
    job: Job,
    masking: JobMasking,
    host: Partial<Host>,
    fold?: Fold<unknown, unknown>,
    printer?: { sink: Sink; out: LineBuffer },
  ) {
    this.#job = job;
    this.#masking = masking;
    this.#host = host;
    this.#fold = fold;
    this.#printer = printer;
    this.#kept = { selection: new Selection(job.filters) };
  }

  /** `hint` is what the fold has made of the first range, for the others. */
  async read(range: Range, hint?: unknown): Promise<RangeResult> {
    const { reading } = this.#job;
    const reports: Notice[] = [];
    const { signal, module, guard } = this.#host;
    const host: Host = { signal, module, guard, report: (notice) => void reports.push(notice) };
    const source = range.isWholeFile ? undefined : new RangeSource(range, reading.maxLine);
    const inputs = {
      list: [source ?? (range.file as string)],
      folders: [],
      hasEnd: true,
      canReadTwice: true,
    };
    const folding = this.#fold && new FoldSink(this.#fold, hint);
    const pass = new Pass(
      inputs,
      this.#job,
      this.#masking,
      (folding ?? this.#printer?.sink) as Sink,
      host,
      this.#kept,
    );
    const printed: Buffer[] = [];
    for await (const _ of pass.steps())
      if (this.#printer) printed.push(Buffer.from(this.#printer.out.take()));
    const { scanner, hasEndedIdle } = pass.reader as NonNullable<Pass['reader']>;
    if (!this.#fold?.dependsOnBatches) this.#kept.learnt = scanner.learnt;
    const isCutWell =
      (range.endsFile || hasEndedIdle) &&
      !(range.start > 0 && (scanner.hasOrphan || scanner.reader.tables.table));
    return {
      state: folding?.state,
      total: folding?.total ?? 0,
      output: this.#printer && Buffer.concat(printed),
      observed: pass.observed,
      reports,
      isSound: isCutWell && !source?.isTroubled,
    };
  }
}
