/// <reference types="node" preserve="true" />
import type { Transform, TransformCallback } from 'node:stream';
import { atExit, atIdle, cancelAtExit, exiting, unref } from '@emojilog/delivery';
import {
  type Entry,
  inline,
  merge,
  parseDuration,
  Snapshot,
  snapshotEntry,
  within,
} from '@emojilog/log/internal';
import { heldKey, type Key, keyReader } from './key.js';
import { Stage } from './stage.js';

const MOST_KEYS = 1000;
/** Bytes of repeats that wait for their count. Past it, the oldest are told early. */
const MOST_HELD = 8 << 20;

interface Run {
  timer: ReturnType<typeof setTimeout>;
  /** The first repeat, which will carry the count. */
  repeat: Entry | undefined;
  weight: number;
  count: number;
  lastTs: number;
}

const likeness = ({ ns, topic, level, msg, data, stack }: Entry): string =>
  JSON.stringify([ns, topic, level, msg ?? inline(data), stack?.split('\n', 1)]);

class Throttle extends Stage {
  readonly #runs = new Map<string, Run>();
  #held = 0;
  readonly #window: number;
  readonly #keyOf: (entry: Entry) => string | undefined;

  constructor(window: number, key: Key) {
    super('throttle', (entry) => this.#step(entry));
    this.#window = window;
    this.#keyOf = keyReader(key);
    atIdle(this.#tellAll);
    atExit(this.#tellAll);
  }

  #step(entry: Entry): Entry | undefined {
    const found = this.#keyOf(entry);
    if (found === undefined || exiting()) return entry;
    const key = heldKey(found);
    const run = this.#runs.get(key);
    if (run) {
      run.count++;
      run.lastTs = entry.ts;
      if (!run.repeat) this.#hold(run, entry);
      return undefined;
    }
    if (this.#runs.size >= MOST_KEYS) this.#close(this.#runs.keys().next().value as string);
    const timer = unref(setTimeout(() => this.#close(key), this.#window));
    this.#runs.set(key, { timer, repeat: undefined, weight: 0, count: 0, lastTs: 0 });
    return entry;
  }

  #hold(run: Run, entry: Entry): void {
    const copier = new Snapshot();
    run.repeat = snapshotEntry(entry, copier);
    run.weight = copier.weight;
    this.#held += run.weight;
    for (const oldest of this.#runs.values()) {
      if (this.#held <= MOST_HELD) break;
      this.#tell(oldest);
    }
  }

  #tell(run: Run): void {
    const { repeat, count, lastTs } = run;
    if (!repeat) return;
    run.repeat = undefined;
    run.count = 0;
    this.#held -= run.weight;
    const { stack, cause, src, ...head } = repeat;
    const counted = { ...head, ts: lastTs, data: merge(repeat.data, { repeated: count }) };
    within(1, () =>
      this.send({
        ...counted,
        ...(stack && { stack }),
        ...(cause && { cause }),
        ...(src && { src }),
      }),
    );
  }

  #close(key: string): void {
    const run = this.#runs.get(key) as Run;
    clearTimeout(run.timer);
    this.#runs.delete(key);
    this.#tell(run);
  }

  readonly #tellAll = (): void => {
    for (const run of this.#runs.values()) this.#tell(run);
  };

  async flush(): Promise<void> {
    this.#tellAll();
  }

  override _flush(done: TransformCallback): void {
    this.#tellAll();
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    for (const { timer } of this.#runs.values()) clearTimeout(timer);
    cancelAtExit(this.#tellAll);
    done(error);
  }
}

/**
 * Passes an entry on, and collapses its repeats within the window into one with `data.repeated`.
 * By default a repeat has the same namespace, topic, message and error, whatever its data.
 */
export function throttle({
  window = '5s',
  key = likeness,
}: {
  window?: number | string;
  key?: Key;
} = {}): Transform {
  return new Throttle(parseDuration('window', window), key);
}
