import { droppedEntry, type Entry } from '@emojilog/log/core/entry';
import { report } from '@emojilog/log/notices/report';
import { fs } from './node-modules.js';

export const NEWLINE = 10;

/** Something that takes bytes synchronously: a descriptor, or a rotating file. */
export interface Device {
  readonly name: string;
  /** Takes some of the bytes, which are whole lines, and says how many, maybe 0. Throws on failure. */
  writeSome(bytes: Uint8Array): number;
  /** Whether the next byte would continue a line that a failure or an earlier run cut off. */
  midLine(): boolean;
}

/** A stream with this property is written through it, not through `write()`. */
export const LINE_WRITER = Symbol.for('emojilog.lineWriter');

let sleeper: Int32Array | undefined;

export function sleep(ms: number): void {
  sleeper ??= new Int32Array(new SharedArrayBuffer(4));
  Atomics.wait(sleeper, 0, 0, ms);
}

/** Whether a file lacks its last newline. One that cannot be read is taken to have it. */
export function endsMidLine(path: string): boolean {
  const last = new Uint8Array(1);
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(path, 'r');
    // Another process may be in the middle of a write; a line that is cut off stays so.
    for (let tries = 0; tries < 6; tries++) {
      if (tries) sleep(10);
      const { size } = fs.fstatSync(descriptor);
      if (!size || !fs.readSync(descriptor, last, 0, 1, size - 1) || last[0] === NEWLINE)
        return false;
    }
    return true;
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** Entries in formatted text: lines that no indented line continues. */
function countEntries(bytes: Uint8Array): number {
  let count = 0;
  for (let at = bytes.indexOf(NEWLINE); at >= 0; at = bytes.indexOf(NEWLINE, at + 1)) {
    if (bytes[at + 1] !== 32) count++;
  }
  return count;
}

/** Writes whole lines to a device, and rides out its failures with one notice and a count. */
export class LineWriter {
  /** The reader has gone for good. */
  closed = false;
  /** Batching would be seen, as on a terminal, or unsafe, as in a worker thread. */
  immediate = false;
  /** How the entry that counts drops is written; a format puts its own way here. */
  render = (entry: Entry): string => `${JSON.stringify(entry)}\n`;
  /** For each format that writes here, the function that makes it write what it has batched. */
  readonly sources = new Set<() => void>();
  readonly #device: Device;
  #dropped = 0;
  #failing = false;

  constructor(device: Device) {
    this.#device = device;
  }

  /** To be called before the device changes or closes. */
  collect(): void {
    for (const drain of this.sources) drain();
  }

  #writeText(text: string): void {
    let bytes: Uint8Array = Buffer.from(text);
    while (bytes.length) bytes = bytes.subarray(this.#device.writeSome(bytes));
  }

  write(lines: Uint8Array, _lastRank?: number): void {
    if (this.closed) return;
    let rest = lines;
    try {
      if (this.#device.midLine()) this.#writeText('\n');
      if (this.#dropped) this.#writeText(this.render(droppedEntry(this.#dropped)));
      this.#dropped = 0;
      while (rest.length) {
        const written = this.#device.writeSome(rest);
        rest = written === rest.length ? NOTHING : rest.subarray(written);
      }
      this.#failing = false;
    } catch (error) {
      this.#dropped += countEntries(rest);
      this.fail(error);
    }
  }

  fail(error: unknown): void {
    this.closed = /^(EPIPE|ECONNRESET|EOF)$/.test((error as { code?: string }).code ?? '');
    if (this.#failing) return;
    this.#failing = true;
    const outlook = this.closed ? 'from now on' : 'until it works again';
    report(`cannot write to ${this.#device.name}, entries are dropped ${outlook}`, error);
  }

  /** Nothing waits in this writer. */
  async flush(): Promise<void> {}

  /** At the end: writes the count of drops if that works now, or else reports it. */
  finish(): void {
    if (this.#dropped) this.write(NOTHING);
    if (this.#dropped && !this.closed) {
      report(`${this.#dropped} entries could not be written to ${this.#device.name}`);
    }
    this.#dropped = 0;
  }
}

const NOTHING = new Uint8Array(0);
