import { allocate, writeText } from '@emojilog/log/internal';

/** A batch is written once it is this long. */
export const FULL = 64 << 10;
/** What an encoder may count on beyond `FULL`. */
export const HEADROOM = 192 << 10;

/** Encoded lines that wait for one write. The memory is reused. */
export class Batch {
  bytes = allocate(FULL + HEADROOM);
  view = new DataView(this.bytes.buffer);
  length = 0;

  #resize(size: number): void {
    const bytes = allocate(size);
    bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  append(text: string): void {
    const most = this.length + text.length * 3;
    if (most > this.bytes.length) this.#resize(most);
    this.length = writeText(this.bytes, this.length, text);
  }

  /** Empties the batch. The result is valid until something is added. */
  take(): Uint8Array {
    const lines = this.bytes.subarray(0, this.length);
    this.length = 0;
    if (this.bytes.length > FULL + HEADROOM) this.#resize(FULL + HEADROOM);
    return lines;
  }
}
