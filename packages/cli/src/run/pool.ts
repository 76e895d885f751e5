import type { Worker } from 'node:worker_threads';
import type { Options } from '../arguments/options.js';

/** Each one costs memory, and more could not be fed by one reader. */
const MOST_WORKERS = 3;
const BLOCKS_EACH = 3;

type Rendered = Uint8Array | undefined;

/** Threads that render blocks. One that is still starting, or has failed, is simply not asked. */
export class Pool {
  readonly #members: { worker: Worker; ready: boolean; waiting: ((text: Rendered) => void)[] }[] =
    [];

  constructor(options: Options) {
    const { availableParallelism } = process.getBuiltinModule('node:os');
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    const script = new URL('./run/worker.js', import.meta.url);
    for (let i = 1; i < Math.min(availableParallelism(), MOST_WORKERS + 1); i++) {
      const worker = new Worker(script, {
        workerData: options,
        execArgv: [],
        resourceLimits: { maxYoungGenerationSizeMb: 8 },
      });
      const member = { worker, ready: false, waiting: [] as ((text: Rendered) => void)[] };
      this.#members.push(member);
      worker.on('message', (text) => {
        if (member.ready) member.waiting.shift()?.(text);
        member.ready = true;
      });
      worker.on('error', () => {
        member.ready = false;
        for (const resolve of member.waiting.splice(0)) resolve(undefined);
      });
    }
  }

  /** As `BlockView.renderAlone`, if a thread is free. */
  render(block: Buffer): Promise<Rendered> | undefined {
    const member = this.#members.find(
      ({ ready, waiting }) => ready && waiting.length < BLOCKS_EACH,
    );
    if (!member) return undefined;
    member.worker.postMessage(block);
    return new Promise((resolve) => member.waiting.push(resolve));
  }

  close(): void {
    for (const { worker } of this.#members) worker.terminate();
  }
}
