import { droppedEntry } from '@emojilog/log/core/entry';
import { report } from '@emojilog/log/notices/report';
import { exiting } from './exit.js';
import { BoundedQueue } from './queue.js';
import type { StandardDevice } from './stdio.js';
import { LineWriter, NEWLINE, sleep } from './writer.js';

const RETRY_MS = 10;
const COUNT_EVERY_MS = 1000;
/** At exit there is no later, so the reader gets this long to move before the rest is given up. */
const EXIT_PATIENCE_MS = 5000;

/** Writes to a pipe without ever waiting for it: `overflow: 'drop'`. */
export class DroppingWriter extends LineWriter {
  readonly #device: StandardDevice;
  /** One entry an item, a byte a character. */
  readonly #queue: BoundedQueue<string>;
  /** What has left the queue and must go out next. */
  #current: Uint8Array = new Uint8Array(0);
  #timer: NodeJS.Timeout | undefined;
  #countedAt = 0;
  #taken = 0;
  #waiters: { order: number; resolve(): void }[] = [];
  #gaveUp = false;

  constructor(device: StandardDevice, limit: number) {
    super(device);
    this.#device = device;
    this.#queue = new BoundedQueue(limit);
  }

  get #isEmpty(): boolean {
    return this.closed || !(this.#current.length || this.#queue.length || this.#queue.dropped);
  }

  /** Only the last entry of a batch can be above routine, since such an entry ends its batch. */
  override write(lines: Uint8Array, lastRank = 0): void {
    if (this.closed) return;
    const text = Buffer.from(lines.buffer, lines.byteOffset, lines.length);
    for (let start = 0, end = 0; start < text.length; start = end) {
      do end = text.indexOf(NEWLINE, end) + 1 || text.length;
      while (text[end] === 32);
      const rank = end === text.length ? lastRank : 0;
      this.#queue.push(text.toString('latin1', start, end), end - start, rank);
      // A queue smaller than a batch must not drop what the pipe has room for.
      if (!this.#timer && this.#queue.length >= 16) this.#pump();
    }
    if (exiting()) this.finish();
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
  #pump(): boolean {
    let moved = false;
    try {
      // While console.log has bytes queued, it may be in the middle of a line.
      while (!this.#isEmpty && (exiting() || !this.#device.stream.writableLength)) {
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
    if (this.#isEmpty) return;
    await new Promise<void>((resolve) =>
      this.#waiters.push({ order: this.#queue.offered, resolve }),
    );
  }

  override finish(): void {
    if (!exiting() || this.#gaveUp) return;
    for (let idle = 0; !this.#isEmpty; idle = this.#pump() ? 0 : idle + RETRY_MS) {
      if (idle) sleep(RETRY_MS);
      if (idle < EXIT_PATIENCE_MS) continue;
      const cut = this.#current.filter((byte) => byte === NEWLINE).length;
      const lost = this.#queue.length + this.#queue.dropped + cut;
      report(`${lost} entries were dropped: nothing reads ${this.#device.name}`);
      this.#gaveUp = true;
      return;
    }
  }
}
