/// <reference types="node" preserve="true" />
import type { TransformCallback } from 'node:stream';
import { DroppingWriter } from '@emojilog/delivery/dropping-writer';
import { atExit, cancelAtExit, exiting } from '@emojilog/delivery/exit';
import { isIdle, keepFlowing } from '@emojilog/delivery/flow';
import { FULL, LineBuffer } from '@emojilog/delivery/line-buffer';
import { EndOfTurn } from '@emojilog/delivery/pace';
import { descriptorOf, StandardDevice } from '@emojilog/delivery/stdio';
import { Transform } from '@emojilog/delivery/streams';
import { LINE_WRITER, LineWriter } from '@emojilog/delivery/writer';
import { type Entry, rank, WARN } from '@emojilog/log/core/entry';
import { within } from '@emojilog/log/core/write';
import { checkChoice, parseSize } from '@emojilog/log/notices/options';
import { chainOf, guard, type Link, setBlocking } from '@emojilog/log/output/links';
import { host } from '@emojilog/log/runtime';
import { Interruptions } from './interruptions.js';

/** How a format writes to stdout, stderr and `file()`. */
export interface WriteOptions {
  /** Write each entry before the log call returns, so that even SIGKILL loses none. */
  sync?: boolean;
  /** What a full pipe does: `'block'` waits for the reader; `'drop'` never waits, and counts. */
  overflow?: 'block' | 'drop';
  /** How much `'drop'` keeps for a slow reader. 4 MB by default. */
  maxBuffer?: number | string;
}

/** A format's way from an entry to its text, newline included. */
export interface Encoding {
  line(entry: Entry): string;
  /** A faster way into the batch. `false` leaves the entry to `line`. */
  encode?(entry: Entry, batch: LineBuffer): boolean;
  /** Told whether all the text goes to terminals. */
  target?(isTerminal: boolean): void;
}

interface Direct {
  stream: NodeJS.WritableStream;
  writer: LineWriter;
  end: boolean;
}

type Callback = (error?: Error | null) => void;

/**
 * The stream under every text format. To most streams it is an ordinary Transform. To stdout,
 * stderr and `file()` it writes directly and synchronously, many entries at a time: that is what
 * makes it fast, and what lets it finish when the process exits.
 */
export class TextFormat extends Transform {
  readonly #encoding: Encoding;
  readonly #sync: boolean;
  readonly #dropAbove: number;
  readonly #batch = new LineBuffer();
  #directs: Direct[] = [];
  #immediate = false;
  readonly #drainNow = (): boolean => {
    const hadLines = this.#batch.length > 0;
    this.#drain();
    return hadLines;
  };
  readonly #endOfTurn = new EndOfTurn(this.#drainNow);
  #encodingNow = false;
  #lastRank = 0;
  readonly #interrupting = new Interruptions();
  /** Whether to skip the streams machinery: there are direct writers, and nobody else reads. */
  #directOnly = false;
  #mute = false;
  #surveyed = false;

  constructor(encoding: Encoding, options: WriteOptions = {}) {
    super({ writableObjectMode: true });
    this.#encoding = encoding;
    this.#sync = options.sync === true;
    const overflow = checkChoice('overflow', options.overflow ?? 'block', ['block', 'drop']);
    this.#dropAbove = overflow === 'drop' ? parseSize('maxBuffer', options.maxBuffer ?? '4MB') : 0;
    const later = (event: unknown): void => {
      if (event === 'data' || event === 'readable') this.#surveyed = false;
    };
    this.on('newListener', later).on('removeListener', later);
  }

  override write(entry: unknown, encoding?: BufferEncoding | Callback, done?: Callback): boolean {
    const direct = this.#surveyed && this.#directOnly && isIdle(this);
    if ((direct || this.#encodingNow) && encoding === undefined && entry) {
      this.#take(entry as Entry);
      return true;
    }
    return super.write(entry, encoding as BufferEncoding, done);
  }

  override _transform(entry: Entry, _encoding: BufferEncoding, done: TransformCallback): void {
    if (!this.#surveyed) this.#survey();
    try {
      this.#take(entry);
    } catch (error) {
      done(error as Error);
      return;
    }
    done();
  }

  #take(entry: Entry): void {
    if (this.#mute) return;
    if (this.#encodingNow) {
      this.#interrupting.add(entry);
      return;
    }
    this.#add(entry);
    if (this.#interrupting.waiting.length) {
      for (const inner of this.#interrupting.waiting.splice(0)) this.#add(inner);
    }
  }

  #add(entry: Entry): void {
    const batch = this.#batch;
    this.#encodingNow = true;
    try {
      if (!this.#encoding.encode?.(entry, batch)) batch.append(this.#encoding.line(entry));
    } finally {
      this.#encodingNow = false;
    }
    this.#lastRank = rank(entry);
    if (this.#lastRank >= WARN || batch.length >= FULL || !this.#mayWait()) this.#drain();
    else if (!this.#endOfTurn.isDue) this.#endOfTurn.request();
  }

  #mayWait(): boolean {
    if (this.#immediate || exiting()) return false;
    // Any other reader gets a chunk for each entry for as long as it keeps up.
    return this.#directOnly || (this.readableFlowing === false && this.listenerCount('data') > 0);
  }

  #drain(): void {
    if (!this.#batch.length || (this.#encodingNow && !exiting())) return;
    // Whatever is logged meanwhile, as by a handler of a failure, must not reach the batch yet.
    within(1, () => {
      const lines = this.#batch.take();
      for (const { writer } of this.#directs) writer.write(lines, this.#lastRank);
      if (this.#directOnly) this.#mute = this.#directs.every(({ writer }) => writer.closed);
      else if (!this.destroyed) {
        this.push(host ? Buffer.from(lines) : lines.slice());
        keepFlowing(this);
      }
    });
  }

  /** Looks at where the text goes. Put off to the next entry, when the chain is complete. */
  #survey(): void {
    this.#surveyed = true;
    this.#mute = false;
    const readers = this.listenerCount('data') + this.listenerCount('readable');
    this.#directOnly = this.#directs.length > 0 && readers === 0;
    this.#immediate = this.#sync || this.#directs.some(({ writer }) => writer.immediate);
    const ends: Link[] = this.#directs.map(({ stream }) => stream as Link);
    for (const link of chainOf(this)) {
      if (link !== this && (link.isTTY || !link.listenerCount?.('data'))) ends.push(link);
    }
    guard(this);
    this.#encoding.target?.(ends.length > 0 && ends.every((end) => end.isTTY));
  }

  #writerFor(stream: NodeJS.WritableStream): LineWriter | undefined {
    const descriptor = descriptorOf(stream);
    if (!descriptor) return (stream as { [LINE_WRITER]?: LineWriter })[LINE_WRITER];
    const device = new StandardDevice(stream, descriptor);
    const drops = this.#dropAbove > 0 && device.isPipe;
    if (device.isPipe) setBlocking(stream, !drops);
    const writer = drops ? new DroppingWriter(device, this.#dropAbove) : new LineWriter(device);
    // A worker gets no `exit` event when the main thread exits.
    writer.immediate = device.stream.isTTY || device.stream.fd === undefined;
    return writer;
  }

  override pipe<T extends NodeJS.WritableStream>(stream: T, options?: { end?: boolean }): T {
    this.#drain();
    this.#surveyed = false;
    const writer = this.#writerFor(stream);
    if (!writer) {
      super.pipe(stream, options);
      guard(stream as Link);
      return stream;
    }
    if (writer.immediate || !descriptorOf(stream)) guard(stream as Link);
    writer.sources.add(this.#drainNow);
    writer.render = (entry) => this.#encoding.line(entry);
    this.#directs.push({ stream, writer, end: options?.end !== false && !descriptorOf(stream) });
    atExit(this.#finish);
    stream.emit('pipe', this);
    if (!this.listenerCount('data')) {
      // What was written before there was a destination.
      for (let early = this.read(); early !== null; early = this.read()) writer.write(early);
      if (this.writableEnded) this.#endDirects();
    }
    return stream;
  }

  override unpipe(stream?: NodeJS.WritableStream): this {
    this.#drain();
    this.#surveyed = false;
    const leaving = this.#directs.filter((direct) => !stream || direct.stream === stream);
    this.#directs = this.#directs.filter((direct) => !leaving.includes(direct));
    for (const direct of leaving) {
      direct.writer.sources.delete(this.#drainNow);
      direct.stream.emit('unpipe', this);
    }
    if (!this.#directs.length) cancelAtExit(this.#finish);
    return stream && leaving.length ? this : super.unpipe(stream);
  }

  /** Writes what is batched now. `logger.flush()` calls this. */
  async flush(): Promise<void> {
    this.#drain();
    await Promise.all(this.#directs.map(({ writer }) => writer.flush()));
  }

  readonly #finish = (): void => {
    this.#drain();
    for (const { writer } of this.#directs) writer.finish();
  };

  #endDirects(): void {
    for (const { stream, end } of this.#directs) if (end) stream.end();
    // Nothing else would read up to the end, and so let `end` be emitted.
    if (this.#directs.length && !this.listenerCount('readable')) this.resume();
  }

  override _flush(done: TransformCallback): void {
    this.#finish();
    this.#endDirects();
    done();
  }

  override _destroy(error: Error | null, done: Callback): void {
    this.#finish();
    this.flush().then(() => cancelAtExit(this.#finish));
    done(error);
  }
}
