import { type ReadRecord, Stacks, standsAlone } from '@emojilog/reader';
import type { Block } from './batch/block.js';

const MOST_SPEAKERS = 256;

/**
 * Ties the lines of a stack to their entry, also if that was matched with a shape and has no record.
 * Only each speaker's latest entry matters, and only once a line comes that may belong to it.
 */
export class StackKeeper {
  /** A line has come that may belong to an entry from before the reading began. */
  hasOrphan = false;
  readonly #stacks = new Stacks();
  readonly #reread: (line: Buffer) => ReadRecord;
  /** The entries that the stacks have not seen yet, by their speakers, the oldest first. */
  readonly #waiting = new Map<string, ReadRecord | Buffer>();
  /** The rows of the block before this one have been looked through. */
  #done = 0;
  /** The rows since then that are each speaker's latest among those that were read plainly. */
  readonly #latest = new Map<string, number>();

  constructor(reread: (line: Buffer) => ReadRecord) {
    this.#reread = reread;
  }

  /** `speakers` is how many have shapes. */
  #lookThrough(block: Block, speakers: number): void {
    const latest = this.#latest;
    const found = new Set<string>();
    for (let row = block.length - 1; row >= this.#done && found.size < speakers; row--) {
      const speaker = block.shapeAt(row)?.example.speaker;
      if (speaker === undefined || found.has(speaker)) continue;
      found.add(speaker);
      latest.set(speaker, Math.max(row, latest.get(speaker) ?? 0));
    }
    for (const [speaker, row] of [...latest].sort((a, b) => a[1] - b[1])) {
      block.linkedRows.push(row);
      this.#waiting.delete(speaker);
      this.#waiting.set(
        speaker,
        block.shapeAt(row) ? Buffer.from(block.lineAt(row)) : block.recordAt(row),
      );
    }
    latest.clear();
    if (this.#waiting.size > MOST_SPEAKERS) this.#place();
  }

  #place(): void {
    for (const entry of this.#waiting.values())
      this.#stacks.place(Buffer.isBuffer(entry) ? this.#reread(entry) : entry);
    this.#waiting.clear();
  }

  /** To be called before the record is added to the block. */
  see(record: ReadRecord, block: Block, speakers: number): void {
    if (standsAlone(record)) {
      this.#latest.set(record.speaker, block.length);
      return;
    }
    if (this.#done < block.length) this.#lookThrough(block, speakers);
    this.#place();
    this.hasOrphan ||= !this.#stacks.knows(record.speaker);
    this.#stacks.place(record);
    block.linkedRows.push(block.length);
    this.#done = block.length + 1;
  }

  endBlock(block: Block, speakers: number): void {
    this.#lookThrough(block, speakers);
    this.#done = 0;
  }
}
