import { host } from '@emojilog/log/internal';

/** A buffer is written once it is this long. */
const FULL = 128 << 10;
/** What an encoder may count on beyond `FULL`. */
export const HEADROOM = 192 << 10;

/** Encoded lines that wait for one write. The memory is reused. */
export class LineBuffer {
  bytes: Uint8Array;
  view: DataView;
  length = 0;
  readonly #usualSize: number;

  constructor(size = FULL + HEADROOM) {
    this.#usualSize = size;
    this.bytes = allocate(size);
    this.view = new DataView(this.bytes.buffer);
  }

  get isFull(): boolean {
    return this.length >= FULL;
  }

  appendBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  #resize(size: number): void {
    const bytes = allocate(size);
    bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  /** Makes room for this many more bytes. */
  reserve(size: number): void {
    if (this.length + size > this.bytes.length) this.#resize(this.length * 2 + size);
  }

  append(text: string): void {
    if (!text) return;
    this.reserve(text.length * 3);
    this.length = writeText(this.bytes, this.length, text);
  }

  /** Empties the buffer. The result is valid until something is added. */
  take(): Uint8Array {
    const lines = this.bytes.subarray(0, this.length);
    this.length = 0;
    if (this.bytes.length > this.#usualSize) this.#resize(this.#usualSize);
    return lines;
  }
}

function allocate(size: number): Uint8Array {
  return host ? Buffer.allocUnsafeSlow(size) : new Uint8Array(size);
}

/** Writes text as UTF-8 into the bytes of a line buffer that has room. Returns where it ends. */
export function writeText(bytes: Uint8Array, at: number, text: string): number {
  if (host) return at + (bytes as Buffer).write(text, at);
  return at + new TextEncoder().encodeInto(text, bytes.subarray(at)).written;
}
