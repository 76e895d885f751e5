/// <reference types="node" preserve="true" />

import type { TransformCallback } from 'node:stream';
import { isIdle, keepFlowing, Transform } from '@emojilog/delivery';
import {
  chainOf,
  type Entry,
  endThrownWrite,
  guard,
  holdsEntriesAfter,
  type Link,
  snapshotEntry,
  sparseReporter,
} from '@emojilog/log/internal';

/** Gives the entry to pass on, or nothing. */
export type Step = (entry: Entry) => Entry | null | undefined;
type Callback = (error?: Error | null) => void;

/** Where something was thrown. Its message is left out, because it may quote the entry. */
export function whereThrown(thrown: unknown): string {
  if (!(thrown instanceof Error)) return typeof thrown;
  return `${thrown.name} ${/^ {4}(at .*)/m.exec(thrown.stack ?? '')?.[1] ?? ''}`;
}

/** The stream around a step. It stays synchronous for as long as what follows it does. */
export class Stage extends Transform {
  readonly #name: string;
  readonly #step: Step;
  readonly #report = sparseReporter();

  constructor(name: string, step: Step) {
    super({ objectMode: true });
    this.#name = name;
    this.#step = step;
  }

  override write(entry: unknown, encoding?: BufferEncoding | Callback, done?: Callback): boolean {
    if (encoding === undefined && entry && this.readableFlowing && isIdle(this)) {
      this.#run(entry as Entry);
      return true;
    }
    return super.write(entry, encoding as BufferEncoding, done);
  }

  override _transform(entry: Entry, _encoding: BufferEncoding, done: TransformCallback): void {
    this.#run(entry);
    done();
  }

  #run(entry: Entry): void {
    let result: ReturnType<Step>;
    try {
      result = this.#step(entry);
    } catch (thrown) {
      this.#report(`${this.#name} threw`, thrown, whereThrown(thrown));
      // The step may have been what hides a secret, so only the head of the entry goes on.
      const { ts, ns, topic, level } = entry;
      result = { ts, ns, topic, ...(level && { level }), msg: `[Withheld: ${this.#name} threw]` };
    }
    if (result) this.send(result, result !== entry);
  }

  /** Passes an entry on, also outside a step. */
  protected send(entry: Entry, isOwn = true): void {
    try {
      this.push(entry);
    } catch (thrown) {
      for (const link of [...chainOf(this)].slice(1).reverse()) endThrownWrite(link);
      this.#report(`the stream after ${this.#name} threw`, thrown);
    }
    if (this.readableFlowing === false) keepFlowing(this);
    // A new entry still shares objects with the caller. The logger sees to the one that it made.
    if (isOwn && holdsEntriesAfter(this) && !Object.isFrozen(entry)) {
      Object.assign(entry, snapshotEntry(entry));
    }
  }

  override pipe<T extends NodeJS.WritableStream>(stream: T, options?: { end?: boolean }): T {
    if ((stream as { writableObjectMode?: boolean }).writableObjectMode === false) {
      throw new TypeError(
        `${this.#name} gives entries, not text: pipe it to a format such as JsonFormat`,
      );
    }
    super.pipe(stream, options);
    guard(stream as Link);
    // What waits would otherwise move on the next tick, which an exit does not reach.
    while (this.readableFlowing && this.readableLength) this.read();
    return stream;
  }
}

/** A promise is truthy and has no fields, so taking one for a callback's answer would go unnoticed. */
export function synchronous<T>(answer: T): T {
  if (!(answer instanceof Promise)) return answer;
  answer.catch(() => {});
  throw new AsyncCallbackError();
}

class AsyncCallbackError extends TypeError {
  override name = 'because its callback is async';
}

export function checkFunction(name: string, callback: unknown): void {
  if (typeof callback !== 'function')
    throw new TypeError(`${name}() takes a function, not ${typeof callback}`);
}
