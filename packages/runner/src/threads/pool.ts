// Reads ranges on several threads, and gives their results in order.

import type { Worker } from 'node:worker_threads';
import { Failure, reasonOf } from '@emojilog/reader';
import type { Host } from '../job.js';
import { RangeReader, type RangeResult, type Work } from './range-reader.js';
import { type Range, threadsFor } from './ranges.js';
import { newTurns, setMerged, type Turns, tryToTake } from './turns.js';

/** What a thread is started with. */
export interface Assignment {
  work: Work;
  ranges: Range[];
  turns: Turns;
}

class Pool {
  readonly results = new Map<number, RangeResult>();
  readonly #workers: Worker[];
  #failure: Failure | undefined;
  #wake = (): void => {};

  constructor(assignment: Assignment, count: number) {
    this.#workers = Array.from({ length: count }, () => this.#start(assignment));
  }

  #start(workerData: Assignment): Worker {
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    // In the built package, every file that this can end up in is one folder below `dist`.
    const script = new URL('../runner/worker.js', import.meta.url);
    const fail = (reason: string): void => {
      this.#failure ??= new Failure(
        `a thread has failed, so there is no answer: ${reason}`,
        'ERR_THREAD_FAILED',
      );
      this.#wake();
    };
    return new Worker(script, {
      workerData,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 12 },
    })
      .on('message', ({ index, result }) => {
        this.results.set(index, result);
        this.#wake();
      })
      .on('error', (error) => fail(reasonOf(error)))
      .on('exit', (code) => code && fail(`it has exited with ${code}`));
  }

  send(hint: unknown): void {
    for (const worker of this.#workers) worker.postMessage(hint);
  }

  throwIfFailed(): void {
    if (this.#failure) throw this.#failure;
  }

  /** Resolves when a thread has something to say, or the signal is aborted. */
  async news(signal: AbortSignal | undefined): Promise<void> {
    const wake = (): void => this.#wake();
    signal?.addEventListener('abort', wake);
    await new Promise<void>((resolve) => {
      this.#wake = resolve;
    });
    signal?.removeEventListener('abort', wake);
  }

  stop(): void {
    for (const worker of this.#workers) void worker.removeAllListeners('exit').terminate();
  }
}

/** This thread reads ranges too. `hintOf` is given the first range's result, and says what the others start from. */
export async function* resultsOf(
  work: Work,
  ranges: Range[],
  host: Host,
  hintOf?: (first: RangeResult) => unknown,
): AsyncGenerator<RangeResult> {
  const threads = threadsFor(work.job, ranges);
  const turns = newTurns(threads);
  const pool = new Pool({ work, ranges, turns }, threads - 1);
  try {
    const reader = await RangeReader.create(work, host);
    if (!hintOf) pool.send(undefined);
    const first = await reader.read(ranges[0] as Range);
    const hint = hintOf?.(first);
    if (hintOf) pool.send(hint);
    pool.results.set(0, first);
    for (const [index, { start, end }] of ranges.entries()) {
      while (!pool.results.has(index)) {
        pool.throwIfFailed();
        host.signal?.throwIfAborted();
        const next = tryToTake(turns) ?? ranges.length;
        if (next < ranges.length)
          pool.results.set(next, await reader.read(ranges[next] as Range, hint));
        else await pool.news(host.signal);
      }
      const result = pool.results.get(index) as RangeResult;
      pool.results.delete(index);
      setMerged(turns, index + 1);
      if (result.isSound) host.progress?.(end - start);
      yield result;
    }
  } finally {
    pool.stop();
  }
}
