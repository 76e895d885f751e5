/// <reference types="node" preserve="true" />

import type { TransformCallback } from 'node:stream';
import {
  descriptorOf,
  isIdle,
  type LineBuffer,
  showsOnTerminal,
  Transform,
  type Writer,
  writerFor,
} from '@emojilog/delivery';
import {
  chainOf,
  checkChoice,
  countDropped,
  type DirectOutput,
  type Entry,
  guard,
  type Layers,
  type Link,
  parseSize,
  WRITE_DIRECT,
} from '@emojilog/log/internal';
import type { Masker } from '@emojilog/secrets';
import {
  beginEncoding,
  endEncoding,
  isEncoding,
  postpone,
  writePostponed,
} from './interruptions.js';
import { ReadableSide } from './readable-side.js';

/** How a format writes to stdout, stderr and `file()`. */
export interface WriteOptions {
  /** Write each entry before the log call returns, however fast they come. */
  sync?: boolean;
  /** What a full pipe does: `'block'` waits for the reader; `'drop'` never waits, and counts. */
  overflow?: 'block' | 'drop';
  /** How much `'drop'` keeps for a slow reader. 4 MB by default. */
  maxBuffer?: number | string;
}

export const WRITE_OPTIONS = 'sync overflow maxBuffer';

/** A format's way from an entry to its text, newline included. */
export interface Encoding {
  line(entry: Entry): string;
  /** A faster way, which can merge and mask too. `false` leaves the buffer as it was. */
  encode?(entry: Entry, buffer: LineBuffer, layers?: Layers, masker?: Masker): boolean;
  /** Told whether all the text goes to terminals. */
  target?(isTerminal: boolean): void;
}

type Callback = (error?: Error | null) => void;

/**
 * The stream around every text format. It hands each entry's text to the writers of stdout, stderr
 * and `file()`, past Node's queue, and is an ordinary Transform to any other stream.
 */
export class TextFormat extends Transform implements DirectOutput {
  readonly #encoding: Encoding;
  readonly #sync: boolean;
  readonly #maxBuffer: number | undefined;
  readonly #destinations = new Map<NodeJS.WritableStream, { writer: Writer; end: boolean }>();
  readonly #readable = new ReadableSide(this);
  /** The writer, where one gets all the text, as is usual. `null` until that has been looked at. */
  #sole: Writer | undefined | null = null;

  constructor(encoding: Encoding, options: WriteOptions = {}) {
    super({ writableObjectMode: true });
    this.#encoding = encoding;
    this.#sync = options.sync === true;
    if (checkChoice('overflow', options.overflow ?? 'block', ['block', 'drop']) === 'drop') {
      this.#maxBuffer = parseSize('maxBuffer', options.maxBuffer ?? '4MB');
    }
    const lookAgain = (event: unknown): void => {
      if (event === 'data' || event === 'readable') this.#sole = null;
    };
    this.on('newListener', lookAgain).on('removeListener', lookAgain);
  }

  override write(entry: unknown, encoding?: BufferEncoding | Callback, done?: Callback): boolean {
    const maySkipQueue = isEncoding() || (this.#sole && isIdle(this));
    if (!maySkipQueue || encoding !== undefined || !entry) {
      return super.write(entry, encoding as BufferEncoding, done);
    }
    this.#take(entry as Entry);
    return true;
  }

  override _transform(entry: Entry, _encoding: BufferEncoding, done: TransformCallback): void {
    try {
      this.#take(entry);
    } catch (error) {
      done(error as Error);
      return;
    }
    done();
  }

  [WRITE_DIRECT](entry: Entry, layers?: Layers, masker?: Masker): boolean {
    const writer = this.#sole;
    const isOverridden = this.write !== TextFormat.prototype.write;
    if (!writer || !this.#encoding.encode || isOverridden || isEncoding() || !isIdle(this))
      return false;
    if (writer.closed) {
      countDropped(1);
      return true;
    }
    beginEncoding();
    const encoded = this.#encoding.encode(entry, writer.begin(), layers, masker);
    endEncoding();
    if (encoded) writer.commit(entry, this.#sync);
    writePostponed();
    return encoded;
  }

  #take(entry: Entry): void {
    if (isEncoding()) {
      postpone(entry, (copy) => this.#take(copy));
      return;
    }
    if (this.#sole === null) this.#survey();
    const writer = this.#sole;
    if (writer?.closed) {
      countDropped(1);
      return;
    }
    const buffer = writer ? writer.begin() : this.#readable.buffer;
    const start = buffer.length;
    beginEncoding();
    try {
      if (!this.#encoding.encode?.(entry, buffer)) buffer.append(this.#encoding.line(entry));
    } finally {
      endEncoding();
    }
    if (writer) writer.commit(entry, this.#sync);
    else this.#share(entry, start);
    writePostponed();
  }

  /** Gives the text that begins at `start` to each writer, and to whoever reads this stream. */
  #share(entry: Entry, start: number): void {
    const { buffer } = this.#readable;
    for (const { writer } of this.#destinations.values()) {
      writer.begin().appendBytes(buffer.bytes.subarray(start, buffer.length));
      writer.commit(entry, this.#sync);
    }
    if (this.#destinations.size && !this.#hasReaders()) buffer.take();
    else this.#readable.commit(entry, this.#sync);
  }

  #hasReaders(): boolean {
    return this.listenerCount('data') + this.listenerCount('readable') > 0;
  }

  /** Looks at where the text goes. Put off to the next entry, when the chain is complete. */
  #survey(): void {
    const [first, second] = this.#destinations.values();
    this.#sole = second || this.#hasReaders() ? undefined : first?.writer;
    const ends = [...chainOf(this)].filter(
      (link) => link !== this && (link.isTTY || !link.listenerCount?.('data')),
    );
    ends.push(...(this.#destinations.keys() as Iterable<Link>));
    guard(this);
    this.#encoding.target?.(ends.length > 0 && ends.every(showsOnTerminal));
  }

  override pipe<T extends NodeJS.WritableStream>(stream: T, options?: { end?: boolean }): T {
    this.#readable.drain();
    this.#sole = null;
    const writer = writerFor(stream, this.#maxBuffer);
    const isStandard = descriptorOf(stream) !== 0;
    if (!writer) super.pipe(stream, options);
    if (!isStandard) guard(stream as Link);
    if (!writer) return stream;
    writer.render = (entry) => this.#encoding.line(entry);
    this.#destinations.set(stream, { writer, end: options?.end !== false && !isStandard });
    stream.emit('pipe', this);
    if (!this.listenerCount('data')) {
      // What was written before there was a destination.
      for (let early = this.read(); early !== null; early = this.read()) writer.write(early);
      if (this.writableEnded) this.#endDestinations();
    }
    return stream;
  }

  override unpipe(stream?: NodeJS.WritableStream): this {
    this.#drain();
    this.#sole = null;
    for (const leaving of stream ? [stream] : [...this.#destinations.keys()]) {
      if (this.#destinations.delete(leaving)) leaving.emit('unpipe', this);
    }
    return super.unpipe(stream);
  }

  #writers(): Writer[] {
    return [...this.#destinations.values()].map(({ writer }) => writer);
  }

  #drain(): void {
    this.#readable.drain();
    for (const writer of this.#writers()) writer.drain();
  }

  get undelivered(): number {
    return this.#writers().reduce((sum, writer) => sum + writer.undelivered, 0);
  }

  /** Writes what is batched now. `logger.flush()` calls this. */
  async flush(): Promise<void> {
    this.#drain();
    await Promise.all(this.#writers().map((writer) => writer.flush()));
  }

  #endDestinations(): void {
    for (const [stream, { end }] of this.#destinations) if (end) stream.end();
    // Nothing else would read up to the end, and so let `end` be emitted.
    if (this.#destinations.size && !this.listenerCount('readable')) this.resume();
  }

  override _flush(done: TransformCallback): void {
    this.#drain();
    this.#endDestinations();
    done();
  }

  override _destroy(error: Error | null, done: Callback): void {
    this.#drain();
    done(error);
  }
}
