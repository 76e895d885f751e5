// One source becomes batches.

import { size } from '@emojilog/log/internal';
import { RecordBatch } from '@emojilog/query';
import { type InputOptions, option, type ReadRecord, type Source } from '@emojilog/reader';
import { type Learnt, type Masking, type Scanned, Scanner, type Sought } from '@emojilog/scanner';
import type { Host } from '../job.js';
import { Recent } from '../stages/recent.js';

/** What a source has given since it was last asked. */
export interface Part {
  scanned: Scanned | undefined;
  /** A live source has no more for now. */
  isCaughtUp: boolean;
}

/** Runs some work under the host's guard. */
export function guarded<T>({ guard }: Host, work: () => T): T {
  if (!guard) return work();
  let result: T | undefined;
  guard(() => {
    result = work();
  });
  return result as T;
}

export interface ReadingContext {
  masking: Masking;
  host: Host;
  /** The fields of text lines will be asked for. */
  usesFields: boolean;
  sought(): Sought | undefined;
  learnt?: Learnt;
}

export class SourceReader {
  readonly scanner: Scanner;
  readonly name: string;
  /** Its source has not ended inside something that spans lines. */
  hasEndedIdle = false;
  readonly #source: Source;
  readonly #options: InputOptions;
  readonly #masking: Masking;
  readonly #host: Host;
  readonly #sought: ReadingContext['sought'];

  constructor(source: Source, options: InputOptions, context: ReadingContext) {
    const { masking, host, usesFields, learnt } = context;
    // The lines that fit no layout, and those of a tail, have to be counted.
    this.#sought =
      options.tail === undefined && !options.layout && !options.extract
        ? context.sought
        : () => undefined;
    this.#source = source;
    this.name = source.name;
    this.#options = options;
    this.#masking = masking;
    this.#host = host;
    // A tail may have to be counted, and that keeps the records as the plain reader gives them.
    const module = options.tail === undefined ? host.module : null;
    this.scanner = new Scanner({ ...options, module, usesFields }, masking, host.report, learnt);
    this.scanner.reader.position = source.start;
  }

  #skipLine(length: number): void {
    const number = this.scanner.passOver(length);
    const { name, start } = this.#source;
    const place = start ? `${name}: line ${number} of the tail` : `${name}:${number}`;
    const limit = size(this.#options.maxLine).join('');
    const message = `${place}: skipped a line longer than ${limit}; ${option('maxLine')} raises the limit`;
    this.#host.report({ code: 'ERR_LINE_TOO_LONG', message, isFailure: true });
  }

  async *#all(): AsyncGenerator<Part> {
    const { scanner } = this;
    for await (const block of this.#source.blocks()) {
      this.#host.signal?.throwIfAborted();
      if (typeof block === 'number') this.#skipLine(block);
      else if (block === 'pause') yield { scanned: undefined, isCaughtUp: true };
      else if (block === 'stall') yield { scanned: scanner.stall(), isCaughtUp: true };
      else
        yield {
          scanned: guarded(this.#host, () => scanner.read(block, this.#sought())),
          isCaughtUp: false,
        };
    }
    this.#host.signal?.throwIfAborted();
    this.#host.matched?.(scanner.linesMatched);
    this.hasEndedIdle = scanner.isIdle;
    yield { scanned: scanner.end(), isCaughtUp: false };
  }

  #scannedOf(records: ReadRecord[]): Scanned {
    const masked = records.map((record) => this.#masking.apply(record));
    return { unmasked: new RecordBatch(records), masked: new RecordBatch(masked) };
  }

  /** From the start of its tail on. A part is valid until the next one is asked for. */
  async *parts(): AsyncGenerator<Part> {
    const { tail: count = 0, follow } = this.#options;
    let tail: Recent<ReadRecord> | undefined = new Recent(count);
    for await (const part of this.#all()) {
      if (!tail || !this.#source.mustCountTail) {
        yield part;
        continue;
      }
      const batch = part.scanned?.unmasked;
      for (let row = 0; row < (batch?.length ?? 0); row++)
        tail.add(batch?.record(row) as ReadRecord);
      const isComplete: boolean = part.isCaughtUp && follow === true;
      yield { ...part, scanned: isComplete ? this.#scannedOf(tail.take()) : undefined };
      if (isComplete) tail = undefined;
    }
    if (tail && this.#source.mustCountTail)
      yield { scanned: this.#scannedOf(tail.take()), isCaughtUp: false };
  }
}
