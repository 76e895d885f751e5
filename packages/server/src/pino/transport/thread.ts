// A third party's transport. It runs in a thread, as under pino, so that its sockets keep no process
// alive, and so that an exit can wait for it.

import type { MessagePort, Worker, WorkerOptions } from 'node:worker_threads';
import { afterExit, cancelAtExit, unref } from '@emojilog/delivery';
import { countDropped, report, sparseReporter, state } from '@emojilog/log/internal';
import { LineEmitter } from '../destination.js';
import { type Answer, HAS_ENDED, PENDING, THREAD_PROGRAM } from './thread-program.js';

/** A module that gives a stream, and what it is called with. `null` stands for `pino/file`. */
export interface ThreadStage {
  url: string | null;
  options: object;
}

export interface ThreadOptions extends WorkerOptions {
  /** `false` leaves it to the program to end the transport. */
  autoEnd?: boolean;
  sync?: boolean | undefined;
}

const PATIENCE_MS = 10_000;
const threads = (): typeof import('node:worker_threads') =>
  process.getBuiltinModule('node:worker_threads');

export class ThreadedTransport extends LineEmitter {
  readonly worker: Worker;
  ready = false;
  closed = false;
  readonly #name: string;
  readonly #options: ThreadOptions;
  readonly #port: MessagePort;
  readonly #shared = new Int32Array(new SharedArrayBuffer(8));
  readonly #flushes: (() => void)[] = [];
  readonly #reportDrop = sparseReporter();
  /** The program has asked for the thread to keep the process alive. */
  #isHeld = true;
  /** It takes no more lines, because it was ended or has stopped taking them. */
  #isEnding = false;
  #wasEnded = false;

  constructor(name: string, stages: ThreadStage[], options: ThreadOptions) {
    super();
    const { port1, port2: port } = new (threads().MessageChannel)();
    this.#name = name;
    this.#options = options;
    this.#port = port1;
    this.worker = new (threads().Worker)(THREAD_PROGRAM, {
      // A preloaded file that makes a transport would make another in each thread.
      execArgv: process.mainModule ? undefined : [],
      ...options,
      eval: true,
      workerData: {
        stages,
        port,
        shared: this.#shared,
        sync: options.sync,
        ownsOutput: !options.stdout && !options.stderr,
        // pino-abstract-transport looks here.
        workerData: { ...options.workerData, pinoWillSendConfig: true },
      },
      transferList: [port, ...(options.transferList ?? [])],
    });
    this.worker
      .on('error', (error) => this.#hear({ error }))
      .on('exit', (code) => this.#closed(code))
      .on('message', (sent) => this.#hearEvent(sent));
    port1.on('message', (answer) => this.#hear(answer)).unref();
    this.on('message', (message, transfers) => this.worker.postMessage(message, transfers));
    afterExit(this.#waitForEnd);
  }

  get writable(): boolean {
    return !this.#isEnding && !this.closed;
  }

  #hearEvent(sent: { code?: string; name: string; args: unknown } | undefined): void {
    if (sent?.code === 'EVENT') this.emit(sent.name, ...[sent.args].flat());
    if (sent?.code !== 'READY') return;
    this.ready = true;
    this.unref();
    this.emit('ready');
  }

  #hear(answer: Answer): void {
    if (answer === 'flushed') {
      this.#flushes.shift()?.();
      if (!this.#isHeld) this.unref();
    } else if (this.listenerCount('error')) this.emit('error', answer.error);
    else report(`the transport ${this.#name} failed`, answer.error);
  }

  #hearRest(): void {
    for (
      let next = threads().receiveMessageOnPort(this.#port);
      next;
      next = threads().receiveMessageOnPort(this.#port)
    )
      this.#hear(next.message);
  }

  #closed(code: number): void {
    this.#hearRest();
    if (!code && !this.#wasEnded) this.#hear({ error: new Error('the worker has exited') });
    this.closed = true;
    cancelAtExit(this.#waitForEnd);
    for (const done of this.#flushes.splice(0)) done();
    this.emit('finish');
    this.emit('close');
  }

  override ref(): void {
    this.#isHeld = true;
    this.worker.ref();
  }

  override unref(): void {
    this.#isHeld = false;
    if (!this.#flushes.length && !this.#isEnding) this.worker.unref();
  }

  /** Blocks until no more than so many characters wait. `false` if the thread has stopped taking them. */
  #waitUntil(most: number): boolean {
    for (let idle = 0; !this.#shared[HAS_ENDED] && idle < PATIENCE_MS; ) {
      const pending = Atomics.load(this.#shared, PENDING);
      if (pending <= most) return true;
      idle = Atomics.wait(this.#shared, PENDING, pending, 50) === 'timed-out' ? idle + 50 : 0;
    }
    return false;
  }

  write(given: string): boolean {
    const line = String(given);
    if (this.#isEnding || !this.#waitUntil(state.limits.queue)) {
      this.#isEnding = true;
      countDropped(1);
      this.#reportDrop(`the transport ${this.#name} takes no more, lines are dropped`);
    } else if (line) {
      Atomics.add(this.#shared, PENDING, line.length);
      this.#port.postMessage(line);
      if (this.#options.sync) this.flushSync();
      this.wrote();
    }
    return true;
  }

  flushSync(): void {
    this.#waitUntil(0);
  }

  /** Calls back once the transport has been given all lines so far, and has flushed them if it can. */
  flush(done: () => void = () => {}): void {
    if (this.#shared[HAS_ENDED]) process.nextTick(done);
    else {
      this.#flushes.push(done);
      this.worker.ref();
      this.#port.postMessage('');
    }
  }

  end(): void {
    if (this.#wasEnded) return;
    this.#isEnding = true;
    this.#wasEnded = true;
    this.#port.postMessage(null);
    this.worker.ref();
    unref(setTimeout(() => this.worker.unref(), PATIENCE_MS));
  }

  readonly #waitForEnd = (): void => {
    if (!this.#isEnding) this.flushSync();
    if (this.#options.autoEnd === false && !this.#isEnding) return;
    this.end();
    if (Atomics.wait(this.#shared, HAS_ENDED, 0, PATIENCE_MS) === 'timed-out')
      report(
        `the transport ${this.#name} did not end in ${PATIENCE_MS / 1000} s, and may have lost lines`,
      );
    this.#hearRest();
  };
}
