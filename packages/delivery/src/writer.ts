import {
  countDropped,
  droppedEntry,
  type Entry,
  rank,
  report,
  utf8,
  WARN,
  within,
} from '@emojilog/log/internal';
import { type Device, endOfEntry } from './device.js';
import { atExit, cancelAtExit, exiting } from './exit.js';
import { LineBuffer } from './line-buffer.js';
import { EndOfTurn, WriteBudget } from './pace.js';

/** A stream with this property is written through it, not through `write()`. */
export const WRITER = Symbol('writer');

const NOTHING = new Uint8Array(0);

/** For each destination, the only writer that may have lines waiting. That keeps the order. */
const holders = new Map<string, Writer>();

function countEntries(text: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < text.length; at = endOfEntry(text, at)) count++;
  return count;
}

/**
 * The one way to a device, for all formats. It decides when to write, finishes at exit, and rides
 * out the device's failures with one notice and a count.
 */
export class Writer {
  /** The reader has gone for good. */
  closed = false;
  /** How the entry that counts drops is written; a format puts its own way here. */
  render = (entry: Entry): string => `${JSON.stringify(entry)}\n`;
  readonly #device: Device;
  readonly #buffer = new LineBuffer();
  readonly #budget = new WriteBudget();
  readonly #endOfTurn = new EndOfTurn(() => this.drain());
  readonly #finishAtExit = (): void => this.finish();
  #holdsDestination = false;
  #dropped = 0;
  #failing = false;

  constructor(device: Device) {
    this.#device = device;
    atExit(this.#finishAtExit);
  }

  /** Entries that wait for the device. */
  get undelivered(): number {
    return 0;
  }

  /** The buffer to add one entry's text to, before `commit`. */
  begin(): LineBuffer {
    if (!this.#holdsDestination) {
      holders.get(this.#device.destination)?.handOver();
      holders.set(this.#device.destination, this);
      this.takeOver();
    }
    return this.#buffer;
  }

  /** Writes the entry that was added, with all before it, or leaves that to the end of the turn. */
  commit(entry: Entry, sync: boolean): void {
    this.commitLine(rank(entry), entry.ts, sync);
  }

  /** The same for a line that was made without an entry. */
  commitLine(severity: number, ts: number, sync: boolean): void {
    const mustGo = sync || severity >= WARN || this.#device.immediate || exiting();
    if (mustGo || this.#buffer.isFull || this.#budget.spend(ts)) this.drain(severity);
    else this.#endOfTurn.request();
  }

  /** Writes what waits, and says whether that was anything. Only its last entry can be severe. */
  drain(lastRank = 0): boolean {
    if (!this.#buffer.length) return false;
    // Whatever is logged meanwhile, as by a handler of a failure, must not reach the buffer yet.
    within(1, () => this.output(this.#buffer.take(), lastRank));
    return true;
  }

  /** Writes bytes that come from no format of ours, now. */
  write(bytes: Uint8Array): void {
    this.begin();
    this.drain();
    this.output(bytes, 0);
  }

  protected takeOver(): void {
    this.#holdsDestination = true;
  }

  protected handOver(): void {
    this.drain();
    this.#holdsDestination = false;
  }

  protected output(lines: Uint8Array, _lastRank: number): void {
    if (this.closed) return;
    let rest = lines;
    try {
      if (this.#device.midLine()) this.#outputText('\n');
      if (this.#dropped) this.#outputText(this.render(droppedEntry(this.#dropped)));
      this.#dropped = 0;
      while (rest.length) {
        const written = this.#device.writeSome(rest);
        rest = written === rest.length ? NOTHING : rest.subarray(written);
      }
      this.#failing = false;
    } catch (error) {
      const lost = countEntries(rest);
      this.#dropped += lost;
      countDropped(lost);
      this.fail(error);
    }
  }

  #outputText(text: string): void {
    let bytes = utf8(text);
    while (bytes.length) bytes = bytes.subarray(this.#device.writeSome(bytes));
  }

  protected fail(error: unknown): void {
    this.closed = /^(EPIPE|ECONNRESET|EOF)$/.test((error as { code?: string }).code ?? '');
    if (this.#failing) return;
    this.#failing = true;
    const outlook = this.closed ? 'from now on' : 'until it works again';
    report(`cannot write to ${this.#device.name}, entries are dropped ${outlook}`, error);
  }

  async flush(): Promise<void> {
    this.drain();
  }

  /** At the end: writes what waits, and the count of drops if that works now, or else reports it. */
  finish(): void {
    this.drain();
    if (this.#dropped) this.output(NOTHING, 0);
    if (this.#dropped && !this.closed) {
      report(`${this.#dropped} entries could not be written to ${this.#device.name}`);
    }
    this.#dropped = 0;
  }

  /** To be called before the device closes. */
  close(): void {
    this.finish();
    cancelAtExit(this.#finishAtExit);
    if (this.#holdsDestination) holders.delete(this.#device.destination);
    this.#holdsDestination = false;
  }
}
