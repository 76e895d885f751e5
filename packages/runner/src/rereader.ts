import { RecordBatch } from '@emojilog/query';
import type { MaskedRecord, ReaderOptions } from '@emojilog/reader';
import { type Masking, Scanner } from '@emojilog/scanner';
import type { Job } from './job.js';
import { maskingOf } from './mask/masking.js';
import { rowByRow } from './stages/sink.js';
import { Stages } from './stages/stages.js';

/** Reads single entries again, from the positions at which a job has found them. */
export class Rereader {
  readonly #job: Job;
  readonly #masking: Masking;

  static async create(job: Job): Promise<Rereader> {
    return new Rereader(job, await maskingOf(job, () => {}, 'whole'));
  }

  private constructor(job: Job, masking: Masking) {
    this.#job = job;
    this.#masking = masking;
  }

  /** The records in some blocks of whole lines, of which the first starts at a position. Each keeps its raw line. */
  *recordsIn(blocks: Iterable<Buffer>, position: number): Generator<MaskedRecord> {
    const options: ReaderOptions = this.#job.reading;
    const scanner = new Scanner({ ...options, module: null }, this.#masking);
    scanner.reader.position = position;
    for (const block of blocks) {
      const { masked } = scanner.read(block);
      for (let row = 0; row < masked.length; row++) yield masked.record(row);
    }
    const { masked } = scanner.end();
    for (let row = 0; row < masked.length; row++) yield masked.record(row);
  }

  /** Whether the job selects an entry with the lines of its stack. */
  selects(records: MaskedRecord[]): boolean {
    const stages = new Stages(
      { filters: this.#job.filters, order: {} },
      rowByRow(() => {}),
    );
    const batch = new RecordBatch(records);
    stages.addAll({ unmasked: batch, masked: batch });
    return stages.hasKeptAny;
  }
}
