import { Worker } from 'node:worker_threads';
import { Selection } from '@emojilog/query';
import { Failure, reasonOf } from '@emojilog/reader';
import { foldOf } from '@emojilog/runner';
import type { Asking, Progress } from '../protocol.js';
import { taskOf } from './query.js';
import { HAS_ENDED } from './store.js';
import type { Log, Request, Task } from './task.js';

/** Each page has up to five passes, and each pass a thread. */
const MOST_PAGES = 2;
/** A search answers between blocks, which take milliseconds. */
const LONGEST_SILENCE_MS = 5000;

/** A search's thread. It answers requests in the order in which they were asked. */
class Running {
  readonly serial: number;
  readonly #worker: Worker;
  readonly #waiting: { resolve(answer: unknown): void; reject(error: Error): void }[] = [];
  readonly #watch: NodeJS.Timeout | undefined;
  #silentMs = 0;
  #failure: Failure | undefined;
  /** The last answer of a pass that has no more to say, and whose thread has gone. */
  #final: Progress | undefined;
  readonly #task: Task;

  constructor(serial: number, task: Task) {
    this.serial = serial;
    this.#task = task;
    // In the built package, every file that this can end up in is one folder below `dist`.
    const script = new URL('../explorer/worker.js', import.meta.url);
    this.#worker = new Worker(script, {
      workerData: task,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 12 },
    });
    this.#worker.on('message', (answer) => {
      this.#silentMs = 0;
      this.#waiting.shift()?.resolve(answer);
    });
    this.#worker.on('error', (error) => this.stop(`the search failed: ${reasonOf(error)}`));
    // A diagnosis has no pattern of a person's to get stuck in, and may think for long.
    if (task.pass !== 'diagnosis') this.#watch = setInterval(() => this.#check(), 1000);
  }

  /** It is asked even when no page does, since the page may have been closed. */
  #check(): void {
    if (!this.#waiting.length)
      this.ask({ about: 'rows', from: 0, count: 0, columns: [] }).catch(() => {});
    this.#silentMs += 1000;
    if (this.#silentMs > LONGEST_SILENCE_MS)
      this.stop(
        `the search was stopped after ${LONGEST_SILENCE_MS / 1000} seconds without progress: try a simpler pattern`,
      );
  }

  async ask(request: Request): Promise<unknown> {
    if (this.#final) return this.#final;
    if (this.#failure) throw this.#failure;
    const mayBeLast =
      this.#task.pass !== 'status' &&
      this.#task.log.lines.bounds[HAS_ENDED] &&
      request.about === 'progress';
    this.#worker.postMessage(request);
    const answer = await new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
    const progress = answer as Progress;
    if (
      mayBeLast &&
      progress.isCaughtUp &&
      progress.bytesRead === progress.bytes &&
      !this.#waiting.length
    ) {
      this.#final = progress;
      this.stop('it has ended');
    }
    return answer;
  }

  stop(reason: string): void {
    this.#failure ??= new Failure(reason);
    clearInterval(this.#watch);
    this.#worker.terminate();
    for (const { reject } of this.#waiting.splice(0)) reject(this.#failure);
  }
}

/** The searches of the pages that are open. */
export class Searches {
  readonly #log: Log;
  /** By page, the one that asked last at the end; and there by the part of the page that they serve. */
  readonly #pages = new Map<string, Map<string, Running>>();

  constructor(log: Log) {
    this.#log = log;
  }

  #start(asking: Asking): Running {
    const task = taskOf(asking, this.#log);
    // What is wrong with a query is said here, before a thread is started for it.
    new Selection(task.job.filters);
    foldOf(task.question);
    return new Running(asking.serial, task);
  }

  #passesOf(page: string): Map<string, Running> {
    const passes = this.#pages.get(page) ?? new Map();
    this.#pages.delete(page);
    this.#pages.set(page, passes);
    for (const [other, oldest] of [...this.#pages].slice(0, -MOST_PAGES)) {
      for (const running of oldest.values())
        running.stop('other pages have taken over: search again to go on here');
      this.#pages.delete(other);
    }
    return passes;
  }

  /** Starts the pass if it is a new one, which ends the one before it in that part of the page. */
  ask(asking: Asking, request: Request): Promise<unknown> {
    const { page, serial, pass } = asking;
    const [passes, part] = [this.#passesOf(page), pass === 'why' ? 'table' : pass];
    let running = passes.get(part);
    if (running && running.serial > serial) throw new Failure('a newer search has begun');
    if (running?.serial !== serial) {
      running?.stop('a newer search has begun');
      running = this.#start(asking);
      passes.set(part, running);
    }
    return running.ask(request);
  }
}
