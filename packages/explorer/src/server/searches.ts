import { Worker } from 'node:worker_threads';
import { Field, Selection } from '@emojilog/query';
import { Failure, forFlag, reasonOf } from '@emojilog/reader';
import type { Asking } from '../protocol.js';
import { filtersOf } from './query.js';
import type { Lines } from './store.js';
import type { Question, Task } from './task.js';

/** Each page has one search, and each search a thread and an index. */
const MOST_PAGES = 2;
/** A search answers between blocks, which take milliseconds. */
const LONGEST_SILENCE_MS = 5000;

/** A search's thread. It answers questions in the order in which they were asked. */
class Running {
  readonly serial: number;
  readonly #worker: Worker;
  readonly #waiting: { resolve(answer: unknown): void; reject(error: Error): void }[] = [];
  readonly #watch: NodeJS.Timeout;
  #silentMs = 0;
  #failure: Failure | undefined;

  constructor(serial: number, task: Task) {
    this.serial = serial;
    // The bundle has this file beside the command's own.
    const script = new URL('./run/search-worker.js', import.meta.url);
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
    this.#watch = setInterval(() => this.#check(), 1000);
  }

  /** It is asked even when no page does, since the page may have been closed. */
  #check(): void {
    if (!this.#waiting.length) this.ask({ about: 'rows', from: 0, count: 0 }).catch(() => {});
    this.#silentMs += 1000;
    if (this.#silentMs > LONGEST_SILENCE_MS)
      this.stop(
        `the search was stopped after ${LONGEST_SILENCE_MS / 1000} seconds without progress: try a simpler pattern`,
      );
  }

  ask(question: Question): Promise<unknown> {
    if (this.#failure) return Promise.reject(this.#failure);
    this.#worker.postMessage(question);
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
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
  readonly #lines: Lines;
  readonly #options: Task['options'];
  /** By page, the one that asked last at the end. */
  readonly #running = new Map<string, Running>();

  constructor(lines: Lines, options: Task['options']) {
    this.#lines = lines;
    this.#options = options;
  }

  #start({ serial, query }: Asking): Running {
    const filters = filtersOf(query, this.#options.layout.utc === true);
    // What is wrong with a query is said here, before a thread is started for it.
    new Selection(filters);
    if (query.field) forFlag('the field to count', () => new Field(query.field));
    return new Running(serial, {
      lines: this.#lines,
      options: this.#options,
      filters,
      field: query.field,
    });
  }

  /** Starts the page's search if it is a new one, which ends the one before. */
  ask(asking: Asking, question: Question): Promise<unknown> {
    const { page, serial } = asking;
    let running = this.#running.get(page);
    if (running && running.serial > serial) throw new Failure('a newer search has begun');
    if (running?.serial !== serial) {
      running?.stop('a newer search has begun');
      running = this.#start(asking);
    }
    this.#running.delete(page);
    this.#running.set(page, running);
    for (const [other, oldest] of [...this.#running].slice(0, -MOST_PAGES)) {
      oldest.stop('other pages have taken over: search again to go on here');
      this.#running.delete(other);
    }
    return running.ask(question);
  }
}
