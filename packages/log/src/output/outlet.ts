import { droppedEntry, type Entry, ERROR, type Output, rank } from '../core/entry.js';
import { state } from '../core/state.js';
import { report, sparseReporter } from '../notices/report.js';
import { Snapshot, snapshotEntry } from '../value/snapshot.js';
import { chainOf, guard, holdsEntries, type Link, settle } from './links.js';

/**
 * Stands between a source that cannot wait and an output that may be slow or broken.
 * Entries wait in the stream's own buffer, so that `end()` and the order need no care;
 * this class only bounds that buffer and counts what it turns away.
 */
export class Outlet {
  declare readonly target: Output & Link;
  /** Entries turned away that no entry has told of yet. */
  dropped = 0;
  #averageSize = 0;
  #used = false;
  readonly #report = sparseReporter();
  readonly #promised = new Set<unknown>();

  constructor(target: Output) {
    if (
      typeof target?.write !== 'function' ||
      (target as { writableObjectMode?: boolean }).writableObjectMode === false
    ) {
      throw new TypeError('An output must take entries: put a format such as JsonFormat first');
    }
    this.target = target;
    guard(this.target);
    // The rest of the chain is piped right after.
    queueMicrotask(() => guard(this.target));
    this.target.on?.('drain', this.#tellOfDrops);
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

  /** The entry must be the caller's to change: its data is replaced by a copy if it has to wait. */
  write(entry: Entry): void {
    const { target } = this;
    try {
      if (!this.#used) guard(target);
      this.#used = true;
      const waiting = (target.writableLength ?? 0) + this.#promised.size;
      // Errors get twice the room.
      if (
        waiting &&
        waiting * this.#averageSize > state.limits.queue * (rank(entry) < ERROR ? 1 : 2)
      ) {
        if (!this.dropped++) report('the output is too slow, entries are dropped');
        return;
      }
      if (!waiting) this.#tellOfDrops();
      const result = target.write(entry);
      if (result instanceof Promise) this.#track(result);
      else if (result === false && (target.destroyed || target.writableEnded)) {
        this.dropped++;
        this.#report('the output is closed, entries are dropped');
        return;
      } else if (!holdsEntries(target)) return;
      const copier = new Snapshot();
      Object.assign(entry, snapshotEntry(entry, copier));
      this.#averageSize += (copier.used - this.#averageSize) / (waiting + 1);
    } catch (thrown) {
      this.#report('the output threw', thrown);
    }
  }

  #track(result: Promise<unknown>): void {
    const done: unknown = result
      .catch((thrown) => this.#report('the output threw', thrown))
      .then(() => this.#promised.delete(done));
    this.#promised.add(done);
  }

  /** For the moment of exit. */
  reportLoss(): void {
    if (this.dropped) report(`${this.dropped} entries were dropped`);
    if (this.#promised.size || [...chainOf(this.target)].some((link) => link.writableLength)) {
      report('exit cut off an asynchronous output: await logger.flush() first');
    }
  }

  async flush(): Promise<void> {
    try {
      this.#tellOfDrops();
      await Promise.all([settle(this.target), ...this.#promised]);
    } catch (thrown) {
      report('could not flush', thrown);
    }
  }
}
