import { type Block, blocksOf, type Source } from '@emojilog/reader';
import { END_OF_LINES, HAS_ENDED, type Lines, readLines, START } from './store.js';

const CHUNK = 512 << 10;
const POLL_MS = 50;

/** The explorer's lines as an input. It waits for more until they have ended, or until its first ones are dropped. */
export class StoredSource implements Source {
  readonly name = 'the log';
  readonly start: number;
  bytesRead = 0;
  /** The file has become shorter since the command started. */
  isCutShort = false;
  readonly #lines: Lines;
  readonly #maxLine: number;

  constructor(lines: Lines, maxLine: number) {
    this.#lines = lines;
    this.#maxLine = maxLine;
    this.start = lines.bounds[START] as number;
  }

  /** Lines that are all there, from the start of their file on, can be read in parts. */
  get file(): Source['file'] {
    const { descriptor, capacity, bounds } = this.#lines;
    return bounds[HAS_ENDED] && capacity === Infinity
      ? { descriptor, size: this.bytes }
      : undefined;
  }

  get bytes(): number {
    return (this.#lines.bounds[END_OF_LINES] as number) - this.start;
  }

  /** Some of the lines that it has given are gone. */
  get isStale(): boolean {
    return this.#lines.bounds[START] !== this.start;
  }

  /** All that there is for now. The store takes only whole lines, so that ends with one. */
  async *#chunks(buffer: Buffer): AsyncGenerator<Buffer> {
    while (!this.isStale) {
      const chunk = readLines(this.#lines, this.start + this.bytesRead, buffer);
      if (!chunk.length) return;
      this.bytesRead += chunk.length;
      yield chunk;
    }
  }

  async *blocks(): AsyncGenerator<Block> {
    const buffer = Buffer.allocUnsafeSlow(CHUNK);
    for (this.bytesRead = 0; !this.isStale; ) {
      // Asked before the reading, so that lines which come in between are not missed.
      const hasEnded = this.#lines.bounds[HAS_ENDED];
      if (this.bytesRead < this.bytes) yield* blocksOf(this.#chunks(buffer), this.#maxLine);
      if (hasEnded) break;
      yield 'stall';
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
    this.isCutShort = !this.isStale && this.bytesRead < this.bytes;
  }
}
