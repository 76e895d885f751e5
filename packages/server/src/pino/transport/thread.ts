// A third party's transport. It runs in a thread, as under pino, so that its sockets keep no process
// alive, and so that an exit can wait for it.

import type { MessagePort, Worker } from 'node:worker_threads';
import { atExit, atIdle, unref } from '@emojilog/delivery';
import { countDropped, report, sparseReporter, state } from '@emojilog/log/internal';
import { Emitter } from '../destination.js';

/** A module that gives a stream, and what it is called with. `null` stands for `pino/file`. */
export interface ThreadStage {
  url: string | null;
  options: object;
}

/** Places in the memory that both threads see. */
const PENDING = 0;
const HAS_ENDED = 1;
const PATIENCE_MS = 10_000;

/** The thread's program. It is a text, so that a bundle needs no second file. */
const PROGRAM = `
const { workerData: { stages, port, shared } } = require('node:worker_threads');
const { pipeline } = require('node:stream');
const fs = require('node:fs');
const set = (place, change) => { Atomics.add(shared, place, change); Atomics.notify(shared, place); };
process.on('exit', () => set(${HAS_ENDED}, 1));
async function open({ url, options }) {
  const { destination = 1 } = options;
  if (!url) return fs.createWriteStream(String(destination), typeof destination === 'number' ? { fd: destination, autoClose: false } : { flags: 'a' });
  let build = await import(url);
  while (typeof build === 'object' && build.default) build = build.default;
  return build(options);
}
Promise.all(stages.map(open)).then((streams) => {
  const [first] = streams;
  const over = (error) => { if (error) throw error; process.exit(); };
  if (streams.length > 1) pipeline(streams, over);
  else first.on('error', over).on('close', () => over());
  port.on('message', (line) => {
    if (line === null) return void first.end();
    if (!line) return void port.postMessage('flushed');
    const taken = () => set(${PENDING}, -line.length);
    if (first.write(line) === false && first.writableNeedDrain) first.setMaxListeners(0).once('drain', taken);
    else taken();
  });
  port.postMessage('ready');
});`;

export class ThreadedTransport extends Emitter {
  readonly #name: string;
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #shared = new Int32Array(new SharedArrayBuffer(8));
  readonly #flushes: (() => void)[] = [];
  readonly #reportDrop = sparseReporter();
  #isEnding = false;

  constructor(name: string, stages: ThreadStage[], options: object = {}) {
    super();
    const threads = process.getBuiltinModule('node:worker_threads');
    const { port1, port2: port } = new threads.MessageChannel();
    // pino-abstract-transport looks for the inner `workerData`.
    const workerData = {
      stages,
      port,
      shared: this.#shared,
      workerData: { pinoWillSendConfig: true },
    };
    this.#name = name;
    this.#port = port1;
    this.#worker = new threads.Worker(PROGRAM, {
      execArgv: [],
      ...options,
      eval: true,
      workerData,
      transferList: [port],
    });
    this.#worker.on('error', (error) =>
      this.listenerCount('error')
        ? this.emit('error', error)
        : report(`the transport ${name} failed`, error),
    );
    this.#worker.on('exit', () => this.#closed());
    port1
      .on('message', (word) => (word === 'ready' ? this.emit('ready') : this.#flushed()))
      .unref();
    this.#worker.unref();
    this.on('message', (message) => this.#worker.postMessage(message));
    atIdle(this.end);
    atExit(this.#waitForEnd);
  }

  #closed(): void {
    for (const done of this.#flushes.splice(0)) done();
    this.emit('finish');
    this.emit('close');
  }

  #flushed(): void {
    this.#flushes.shift()?.();
    if (!this.#flushes.length && !this.#isEnding) this.#worker.unref();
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

  write(line: string): boolean {
    if (this.#isEnding || !this.#waitUntil(state.limits.queue)) {
      this.#isEnding = true;
      countDropped(1);
      this.#reportDrop(`the transport ${this.#name} takes no more, lines are dropped`);
    } else {
      Atomics.add(this.#shared, PENDING, line.length);
      this.#port.postMessage(line);
    }
    return true;
  }

  flushSync(): void {
    this.#waitUntil(0);
  }

  /** An empty line is answered once the transport has been given all before it. */
  flush(done: () => void = () => {}): void {
    if (this.#shared[HAS_ENDED]) process.nextTick(done);
    else {
      this.#flushes.push(done);
      this.#worker.ref();
      this.#port.postMessage('');
    }
  }

  readonly end = (): void => {
    if (this.#isEnding) return;
    this.#isEnding = true;
    this.#port.postMessage(null);
    this.#worker.ref();
    unref(setTimeout(() => this.#worker.unref(), PATIENCE_MS));
  };

  readonly #waitForEnd = (): void => {
    this.end();
    if (Atomics.wait(this.#shared, HAS_ENDED, 0, PATIENCE_MS) === 'timed-out')
      report(
        `the transport ${this.#name} did not end in ${PATIENCE_MS / 1000} s, and may have lost lines`,
      );
  };
}
