/// <reference types="node" preserve="true" />
import type { Duplex, Writable as NodeWritable } from 'node:stream';
import { Writable } from '@emojilog/delivery/streams';
import JsonFormat from '@emojilog/format/json';
import { TextFormat } from '@emojilog/format/text-format';
import type { Entry, Output } from '@emojilog/log/core/entry';
import { Outlet } from '@emojilog/log/output/outlet';
import { snapshotEntry } from '@emojilog/log/value/snapshot';
import { type Filter, filter } from '@emojilog/transform/filter';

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
  readonly #branches = new Map<string, { outlet: Outlet; readsOnly: boolean }>();

  constructor() {
    super({ objectMode: true });
  }

  add(name: string, branch: Branch): this {
    if (this.#branches.has(name))
      throw new TypeError(`A branch is already named "${name}": remove it first`);
    const { head, readsOnly } = assemble(branch);
    this.#branches.set(name, { outlet: new Outlet(head), readsOnly });
    return this;
  }

  remove(name: string): Promise<void> {
    const outlet = this.#branches.get(name)?.outlet;
    if (!outlet)
      throw new TypeError(
        `No branch is named "${name}": this tee has ${[...this.#branches.keys()].join(', ') || 'none'}`,
      );
    this.#branches.delete(name);
    outlet.release();
    return outlet.flush();
  }

  override _write(entry: Entry, _encoding: BufferEncoding, done: () => void): void {
    for (const { outlet, readsOnly } of this.#branches.values())
      outlet.write(readsOnly ? { ...entry } : snapshotEntry(entry));
    done();
  }

  get undelivered(): number {
    return [...this.#branches.values()].reduce((sum, { outlet }) => sum + outlet.undelivered, 0);
  }

  async flush(signal?: AbortSignal): Promise<void> {
    await Promise.all([...this.#branches.values()].map(({ outlet }) => outlet.flush(signal)));
  }

  override _final(done: () => void): void {
    this.flush().then(() => {
      for (const { outlet } of this.#branches.values())
        (outlet.target as Partial<NodeWritable>).end?.();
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
