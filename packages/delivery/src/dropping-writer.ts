import { droppedEntry, NEWLINE, report, setBlocking } from '@emojilog/log/internal';
import { endOfEntry, sleep } from './device.js';
import { exiting } from './exit.js';
import { BoundedQueue } from './queue.js';
import type { StandardDevice } from './stdio.js';
import { Writer } from './writer.js';

const RETRY_MS = 10;
const COUNT_EVERY_MS = 1000;
/** At exit there is no later, so the reader gets this long to move before the rest is given up. */
const EXIT_PATIENCE_MS = 5000;

/** Writes to a pipe without ever waiting for it: `overflow: 'drop'`. */
export class DroppingWriter extends Writer {
  readonly #device: StandardDevice;
  /** One entry an item, a byte a character. */
  readonly #queue = new BoundedQueue<string>(0);
  /** What has left the queue and must go out next. */
  #current: Uint8Array = new Uint8Array(0);
  #timer: NodeJS.Timeout | undefined;
  #countedAt = 0;
  #taken = 0;
  #waiters: { order: number; resolve(): void }[] = [];
  #gaveUp = false;

  constructor(device: StandardDevice) {
    super(device);
    this.#device = device;
  }

  set maxBuffer(bytes: number) {
    this.#queue.limit = bytes;
  }

  override get undelivered(): number {
    const begun = this.#current.filter((byte) => byte === NEWLINE).length;
    return this.closed ? 0 : this.#queue.length + this.#queue.dropped + begun;
  }

  protected override takeOver(): void {
    super.takeOver();
    setBlocking(this.#device.stream, false);
  }

  /** The next writer is one that waits for the reader, so it can as well wait for these first. */
  protected override handOver(): void {
    super.handOver();
    this.#waitForReader(Infinity);
  }

  get #isEmpty(): boolean {
    return this.closed || !(this.#current.length || this.#queue.length || this.#queue.dropped);
  }

  protected override output(lines: Uint8Array, lastRank: number): void {
    if (this.closed) return;
    const text = Buffer.from(lines.buffer, lines.byteOffset, lines.length);
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = endOfEntry(text, start);
      const rank = end === text.length ? lastRank : 0;
      this.#queue.push(text.toString('latin1', start, end), end - start, rank);
      // A queue smaller than a batch must not drop what the pipe has room for.
      if (!this.#timer && this.#queue.length >= 16) this.#pump();
    }
    if (exiting()) this.#giveLastChance();
    else this.#pump();
  }

  #next(): Uint8Array {
    const queue = this.#queue;
    if (queue.dropped && (!queue.length || Date.now() - this.#countedAt > COUNT_EVERY_MS)) {
      const line = this.render(droppedEntry(queue.dropped));
      queue.dropped = 0;
      this.#countedAt = Date.now();
      return Buffer.from(line);
    }
    let text = '';
    do text += queue.shift();
    while (queue.first && text.length + queue.first.size <= this.#device.atomic);
    return Buffer.from(text, 'latin1');
  }

  /** Writes what the pipe takes now, and says whether that was anything. */
  #pump(cannotWait = false): boolean {
    let moved = false;
    try {
      // While console.log has bytes queued, it may be in the middle of a line.
      while (!this.#isEmpty && (cannotWait || !this.#device.stream.writableLength)) {
        if (!this.#current.length) this.#current = this.#next();
        const written = this.#device.tryWrite(this.#current);
        if (!written) break;
        moved = true;
        this.#current = this.#current.subarray(written);
        if (!this.#current.length) this.#taken = this.#queue.first?.order ?? this.#queue.offered;
      }
    } catch (error) {
      this.fail(error);
      this.closed = true;
    }
    for (const waiter of this.#waiters.splice(0)) {
      if (this.#isEmpty || (this.#taken >= waiter.order && this.#queue.length)) waiter.resolve();
      else this.#waiters.push(waiter);
    }
    if (this.#isEmpty) {
      clearTimeout(this.#timer);
      this.#timer = undefined;
    } else {
      this.#timer ??= setTimeout(() => {
        this.#timer = undefined;
        this.#pump();
      }, RETRY_MS);
    }
    return moved;
  }

  override async flush(): Promise<void> {
    this.drain();
    if (this.#isEmpty) return;
    await new Promise<void>((resolve) =>
      this.#waiters.push({ order: this.#queue.offered, resolve }),
    );
  }

  /** `false` if the reader has not moved for that long. */
  #waitForReader(patience: number): boolean {
    for (let idle = 0; !this.#isEmpty; idle = this.#pump(true) ? 0 : idle + RETRY_MS) {
      if (idle >= patience) return false;
      if (idle) sleep(RETRY_MS);
    }
    return true;
  }

  #giveLastChance(): void {
    if (this.#gaveUp || this.#waitForReader(EXIT_PATIENCE_MS)) return;
    this.#gaveUp = true;
    report(`${this.undelivered} entries were dropped: nothing reads ${this.#device.name}`);
  }

  override finish(): void {
    this.drain();
    if (exiting()) this.#giveLastChance();
  }
}
