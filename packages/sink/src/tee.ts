/// <reference types="node" preserve="true" />
import type { Duplex, Writable as NodeWritable } from 'node:stream';
import { Writable } from '@emojilog/delivery';
import { TextFormat } from '@emojilog/format/internal';
import JsonFormat from '@emojilog/format/json';
import { BoundedOutput, type Entry, type Output, snapshotEntry } from '@emojilog/log/internal';
import { type Filter, filter } from '@emojilog/transform/internal';

/** Something that takes entries; or a destination with a filter and a format before it. */
export type Branch = Output | { filter?: Filter; format?: Duplex; to: NodeJS.WritableStream };

export interface Tee extends NodeWritable {
  add(name: string, branch: Branch): this;
  /** Stops feeding a branch, and resolves when it has written what it has. It stays open. */
  remove(name: string): Promise<void>;
}

/** `readsOnly` says that only our own code sees an entry, at once, so it needs no copy of its own. */
function assemble(branch: Branch): { head: Output; readsOnly: boolean } {
  if (!branch || !('to' in branch))
    return { head: branch, readsOnly: branch instanceof TextFormat };
  const takesText = (branch.to as NodeWritable).writableObjectMode === false;
  const format = branch.format ?? (takesText ? new JsonFormat() : undefined);
  format?.pipe(branch.to);
  const chosen = branch.filter === undefined ? undefined : filter(branch.filter);
  chosen?.pipe(format ?? branch.to);
  return {
    head: (chosen ?? format ?? branch.to) as Output,
    readsOnly: format instanceof TextFormat && typeof branch.filter !== 'function',
  };
}

class Branches extends Writable implements Tee {
  readonly #branches = new Map<string, { bounded: BoundedOutput; readsOnly: boolean }>();

  constructor() {
    super({ objectMode: true });
  }

  add(name: string, branch: Branch): this {
    if (this.#branches.has(name))
      throw new TypeError(`A branch is already named "${name}": remove it first`);
    const { head, readsOnly } = assemble(branch);
    this.#branches.set(name, { bounded: new BoundedOutput(head), readsOnly });
    return this;
  }

  remove(name: string): Promise<void> {
    const bounded = this.#branches.get(name)?.bounded;
    if (!bounded)
      throw new TypeError(
        `No branch is named "${name}": this tee has ${[...this.#branches.keys()].join(', ') || 'none'}`,
      );
    this.#branches.delete(name);
    bounded.release();
    return bounded.flush();
  }

  override _write(entry: Entry, _encoding: BufferEncoding, done: () => void): void {
    for (const { bounded, readsOnly } of this.#branches.values())
      bounded.write(readsOnly ? { ...entry } : snapshotEntry(entry));
    done();
  }

  get undelivered(): number {
    return [...this.#branches.values()].reduce((sum, { bounded }) => sum + bounded.undelivered, 0);
  }

  async flush(signal?: AbortSignal): Promise<void> {
    await Promise.all([...this.#branches.values()].map(({ bounded }) => bounded.flush(signal)));
  }

  override _final(done: () => void): void {
    this.flush().then(() => {
      for (const { bounded } of this.#branches.values())
        (bounded.target as Partial<NodeWritable>).end?.();
      done();
    });
  }
}

/** Sends each entry to every branch. One that fails, lags or changes an entry affects no other. */
export function tee(branches: Record<string, Branch> = {}): Tee {
  if (typeof branches.write === 'function')
    throw new TypeError('tee() takes branches by name, as in tee({ main: stream })');
  const stream = new Branches();
  for (const [name, branch] of Object.entries(branches)) stream.add(name, branch);
  return stream;
}
