/// <reference types="node" preserve="true" />
import type { Writable as NodeWritable } from 'node:stream';
import { Writable } from '@emojilog/delivery';
import { parse } from '@emojilog/format/internal';
import {
  checkCount,
  type Entry,
  fs,
  noticeUnknownOptions,
  parseDuration,
  snapshotEntry,
  sparseReporter,
} from '@emojilog/log/internal';

export interface MemoryOptions {
  /** How many entries to keep. 1,000 by default, or 100,000 with `maxAge`. */
  size?: number;
  /** Keep only entries of the last milliseconds, or of a time such as `'5m'`. */
  maxAge?: number | string;
}

export interface Memory extends NodeWritable {
  /** The entries that are kept, oldest first. */
  readonly entries: Entry[];
  /** Calls the listener with each new entry. Returns the function that stops it. */
  subscribe(listener: (entry: Entry) => void): () => void;
  /** Puts an ndjson file's entries before those that are kept. Other lines are skipped. */
  load(path: string): Promise<void>;
  clear(): void;
}

class Kept extends Writable implements Memory {
  readonly #size: number;
  readonly #maxAge: number;
  readonly #listeners = new Set<(entry: Entry) => void>();
  readonly #report = sparseReporter();
  #entries: Entry[] = [];
  #trimAt = 64;

  constructor({ size, maxAge }: MemoryOptions) {
    super({ objectMode: true });
    this.#size = checkCount('size', size ?? (maxAge === undefined ? 1000 : 100_000));
    this.#maxAge = parseDuration('maxAge', maxAge ?? Infinity);
  }

  #trimmed(entries: Entry[]): Entry[] {
    const oldest = Date.now() - this.#maxAge;
    return entries.filter(({ ts }) => !(ts < oldest)).slice(-this.#size);
  }

  get entries(): Entry[] {
    return this.#trimmed(this.#entries);
  }

  override _write(given: Entry, _encoding: BufferEncoding, done: () => void): void {
    const entry = snapshotEntry(given);
    // Trimming only when the list has doubled keeps the cost of an entry constant.
    if (this.#entries.push(entry) >= this.#trimAt) {
      this.#entries = this.entries;
      this.#trimAt = this.#entries.length * 2 + 1;
    }
    for (const listener of this.#listeners) {
      try {
        listener(entry);
      } catch (thrown) {
        this.#report('a subscriber threw', thrown);
      }
    }
    done();
  }

  subscribe(listener: (entry: Entry) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  async load(path: string): Promise<void> {
    const { pipeline } = process.getBuiltinModule('node:stream/promises');
    const loaded = new Kept({ size: this.#size, maxAge: this.#maxAge });
    await pipeline(fs.createReadStream(path), parse({ loose: true }), loaded);
    this.#entries = this.#trimmed([...loaded.#entries, ...this.#entries]);
  }

  clear(): void {
    this.#entries = [];
  }
}

/** Keeps the last entries, as they were seen at the call. */
export function memory(options: MemoryOptions = {}): Memory {
  noticeUnknownOptions('memory()', options, 'size maxAge');
  return new Kept(options);
}
