import { NEWLINE } from '@emojilog/log/internal';
import type { Reader } from '@emojilog/reader';
import type { Consumer } from './consumer.js';
import type { Wasm } from './wasm.js';

/**
 * Lines that went without an item, and that the plain stages may yet have to see: the latest of each
 * program, since a stack may follow it, and the last few that `-C` or `--last` may show.
 */
export class Unseen {
  readonly #wasm: Wasm;
  readonly #reader: Reader;
  readonly #consumer: Consumer;
  /** Copies of the latest lines of earlier blocks, by their programs, the oldest first. */
  readonly #earlier = new Map<number, Buffer>();
  #waiting: number[] = [];

  constructor(wasm: Wasm, reader: Reader, consumer: Consumer) {
    this.#wasm = wasm;
    this.#reader = reader;
    this.#consumer = consumer;
  }

  add(speaker: number, start: number, mayBeShown: boolean): void {
    this.#wasm.setLatest(speaker, start);
    if (mayBeShown) this.#waiting.push(start);
  }

  /** A new entry of this program comes, so no later line belongs to the one before it. */
  forget(speaker: number): void {
    this.#wasm.setLatest(speaker, undefined);
    this.#earlier.delete(speaker);
  }

  #takeLatest(speakers: number): { speaker: number; start: number }[] {
    const latest = [];
    for (let speaker = 0; speaker < speakers; speaker++) {
      const start = this.#wasm.takeLatest(speaker);
      if (start === undefined) continue;
      this.#earlier.delete(speaker);
      latest.push({ speaker, start });
    }
    return latest.sort((a, b) => a.start - b.start);
  }

  /** Shows them to the plain stages. */
  catchUp(block: Buffer, speakers: number): void {
    const consumer = this.#consumer;
    const { context, onlyLast = 0 } = consumer;
    const latest = this.#takeLatest(speakers).map(({ start }) => start);
    for (const line of this.#earlier.values())
      this.#reader.recall(line, 0, (item) => consumer.recall(item));
    this.#earlier.clear();
    if (!latest.length && !this.#waiting.length) return;
    // One more than the context shows that there is a gap before that.
    const shown = new Set(
      this.#waiting.slice(Math.max(0, this.#waiting.length - (context ? context + 1 : onlyLast))),
    );
    this.#waiting = [];
    for (const start of [...new Set([...latest, ...shown])].sort((a, b) => a - b))
      this.#reader.recall(block, start, (item) =>
        shown.has(start) ? consumer.add(item) : consumer.recall(item),
      );
  }

  /** The block is about to go. Most of its latest lines will never be needed, so they are only copied. */
  endBlock(block: Buffer, speakers: number): void {
    if (this.#waiting.length) this.catchUp(block, speakers);
    for (const { speaker, start } of this.#takeLatest(speakers))
      this.#earlier.set(
        speaker,
        Buffer.from(block.subarray(start, block.indexOf(NEWLINE, start) + 1)),
      );
  }
}
