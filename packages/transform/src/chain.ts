/// <reference types="node" preserve="true" />
import type { Duplex, Transform as NodeTransform, TransformCallback } from 'node:stream';
import { Transform, Writable } from '@emojilog/delivery';
import { type Entry, flushChain, undeliveredIn } from '@emojilog/log/internal';
import { Stage } from './stage.js';

/** Stages as one stream. Those that have a name can be changed while it runs. */
export interface Chain extends NodeTransform {
  /** Adds a stage at the end, or next to a named one. */
  insert(name: string, stage: Duplex, place?: { before?: string; after?: string }): this;
  /** Takes a stage out and ends it. What it still holds is passed on. */
  remove(name: string): this;
}

class Stages extends Stage implements Chain {
  readonly inner = new Stage('chain', (entry) => entry);
  readonly #members: { name: string | undefined; stream: Duplex }[] = [];
  readonly #leaving = new Set<Promise<unknown>>();
  #resume: (() => void) | undefined;
  readonly #last = new Writable({
    objectMode: true,
    write: (entry: Entry, _encoding, done) => {
      this.send({ ...entry });
      if (this.readableLength < this.readableHighWaterMark) done();
      else this.#resume = done;
    },
  });

  constructor() {
    super('chain', () => undefined);
    this.inner.pipe(this.#last);
  }

  /** The streams on either side of a gap. */
  #around(before: number, after: number): [Duplex, NodeJS.WritableStream] {
    return [
      this.#members[before]?.stream ?? this.inner,
      this.#members[after]?.stream ?? this.#last,
    ];
  }

  #indexOf(name: string): number {
    const index = this.#members.findIndex((member) => member.name === name);
    if (index >= 0) return index;
    const names = this.#members.flatMap((member) => member.name ?? []);
    throw new TypeError(
      `No stage is named "${name}": this chain has ${names.join(', ') || 'none'}`,
    );
  }

  insert(
    name: string | undefined,
    stream: Duplex,
    place: { before?: string; after?: string } = {},
  ): this {
    if (typeof stream?.pipe !== 'function' || typeof stream.write !== 'function') {
      throw new TypeError(
        'A stage must be a transform stream: wrap a function in map() or filter()',
      );
    }
    if (name !== undefined && this.#members.some((member) => member.name === name)) {
      throw new TypeError(`A stage is already named "${name}": remove it first`);
    }
    let index = this.#members.length;
    if (place.before !== undefined) index = this.#indexOf(place.before);
    else if (place.after !== undefined) index = this.#indexOf(place.after) + 1;
    const [previous, next] = this.#around(index - 1, index);
    this.#members.splice(index, 0, { name, stream });
    // Going round a failed stage could skip a redaction.
    stream.on('error', (error) => this.destroy(error)).pipe(next);
    previous.unpipe(next).pipe(stream);
    return this;
  }

  remove(name: string): this {
    const index = this.#indexOf(name);
    const [previous, next] = this.#around(index - 1, index + 1);
    const [{ stream }] = this.#members.splice(index, 1) as [{ name: string; stream: Duplex }];
    previous.unpipe(stream);
    stream.unpipe(next).pipe(next, { end: false });
    stream.end();
    previous.pipe(next);
    const left: Promise<unknown> = new Promise((resolve) => stream.once('close', resolve)).then(
      () => this.#leaving.delete(left),
    );
    this.#leaving.add(left);
    return this;
  }

  /** No shortcut here: a slow stage must hold the writer back. */
  override write(...args: unknown[]): boolean {
    return Reflect.apply(Transform.prototype.write, this, args);
  }

  override _transform(entry: Entry, _encoding: BufferEncoding, done: TransformCallback): void {
    if (this.inner.write(entry)) done();
    else this.inner.once('drain', done);
  }

  override _read(size: number): void {
    const resume = this.#resume;
    this.#resume = undefined;
    resume?.();
    super._read(size);
  }

  override _flush(done: TransformCallback): void {
    this.#last.once('finish', done);
    Promise.all(this.#leaving).then(() => this.inner.end());
  }

  get undelivered(): number {
    return undeliveredIn(this.inner);
  }

  async flush(signal?: AbortSignal): Promise<void> {
    await Promise.all([flushChain(this.inner, signal), ...this.#leaving]);
  }
}

/** Joins stages into one stream. An object gives them names: `chain({ secrets, quiet })`. */
export function chain(...stages: (Duplex | Record<string, Duplex>)[]): Chain {
  const joined = new Stages();
  for (const stage of stages) {
    if (typeof stage !== 'object' || typeof stage?.pipe === 'function')
      joined.insert(undefined, stage as Duplex);
    else for (const [name, stream] of Object.entries(stage)) joined.insert(name, stream);
  }
  return joined;
}
