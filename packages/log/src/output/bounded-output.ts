import { droppedEntry, type Entry, ERROR, type Output, rank } from '../core/entry.js';
import { countDropped, state } from '../core/state.js';
import { report, sparseReporter } from '../notices/report.js';
import { Snapshot, snapshotEntry } from '../value/snapshot.js';
import { type DirectOutput, type Layers, WRITE_DIRECT } from './direct.js';
import { flushChain, undeliveredIn } from './flush.js';
import { chainOf, guard, holdsEntries, type Link } from './links.js';
import { endThrownWrite } from './node-internals.js';
import { watchOutput } from './watch.js';

/** Errors get twice the room of other entries. */
const roomFor = (entry: Entry): number => state.limits.queue * (rank(entry) < ERROR ? 1 : 2);

/**
 * Stands between a source that cannot wait and an output that may be slow or broken.
 * Entries wait in the stream's own buffer, so that `end()` and the order need no care;
 * this class only bounds that buffer and counts what it turns away.
 */
export class BoundedOutput {
  declare readonly target: Output & Link & Partial<DirectOutput>;
  /** Entries turned away that no entry has told of yet. */
  dropped = 0;
  /** Known from the first entry on. */
  takesDirect = false;
  readonly promised = new Set<unknown>();
  #averageWeight = 0;
  #used = false;
  readonly #report = sparseReporter();

  constructor(target: Output) {
    if (typeof target?.write !== 'function' || (target as Link).writableObjectMode === false) {
      throw new TypeError('An output must take entries: put a format such as JsonFormat first');
    }
    this.target = target;
    guard(this.target);
    // The rest of the chain is piped right after.
    queueMicrotask(() => guard(this.target));
    this.target.on?.('drain', this.#tellOfDrops);
  }

  get undelivered(): number {
    return this.promised.size + undeliveredIn(this.target);
  }

  readonly #tellOfDrops = (): void => {
    const { dropped, target } = this;
    if (!dropped || target.destroyed || target.writableEnded) return;
    this.dropped = 0;
    target.write(droppedEntry(dropped));
  };

  /** Stops listening to the target. */
  release(): void {
    this.#tellOfDrops();
    this.target.off?.('drain', this.#tellOfDrops);
  }

  /** `false` if the target cannot take the entry so now, and has not been given it. */
  writeDirect(entry: Entry, layers: Layers | undefined): boolean {
    return !this.dropped && this.target[WRITE_DIRECT]?.(entry, layers) === true;
  }

  /** The entry must be the caller's to change: its data is replaced by a copy if it has to wait. */
  write(entry: Entry): void {
    const { target } = this;
    try {
      const waiting = (target.writableLength ?? 0) + this.promised.size;
      if (waiting && waiting * this.#averageWeight > roomFor(entry)) {
        countDropped(1);
        if (!this.dropped++) report('the output is too slow, entries are dropped');
        return;
      }
      if (!waiting) this.#tellOfDrops();
      if (!this.#used) this.#beginToUse();
      const result = target.write(entry);
      if (result === false && (target.destroyed || target.writableEnded)) {
        countDropped(1);
        this.dropped++;
        this.#report('the output is closed, entries are dropped');
      } else if (result instanceof Promise) {
        this.#track(result);
        this.#letWait(entry, waiting);
      } else if (holdsEntries(target)) this.#letWait(entry, waiting);
    } catch (thrown) {
      for (const link of [...chainOf(target)].reverse()) endThrownWrite(link);
      this.#report('the output threw', thrown);
    }
  }

  #beginToUse(): void {
    this.#used = true;
    this.takesDirect = WRITE_DIRECT in this.target;
    guard(this.target);
    watchOutput(this);
  }

  #letWait(entry: Entry, waitingBefore: number): void {
    const copier = new Snapshot();
    Object.assign(entry, snapshotEntry(entry, copier));
    this.#averageWeight += (copier.weight - this.#averageWeight) / (waitingBefore + 1);
  }

  #track(result: Promise<unknown>): void {
    const done: unknown = result
      .catch((thrown) => this.#report('the output threw', thrown))
      .then(() => this.promised.delete(done));
    this.promised.add(done);
  }

  async flush(signal?: AbortSignal): Promise<void> {
    try {
      this.#tellOfDrops();
      await Promise.all([flushChain(this.target, signal), ...this.promised]);
    } catch (thrown) {
      report('could not flush', thrown);
    }
  }
}
