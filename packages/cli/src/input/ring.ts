/** How many blocks may be between reading and printing. */
export const MOST_IN_FLIGHT = 8;
const SLOT = 768 << 10;

/**
 * Buffers that are used again and again, because fresh memory for every block costs more than
 * reading it. They are shared memory, so they pass between threads without a copy.
 */
export class Ring {
  readonly #slots: Buffer[] = [];
  #turn = 0;

  /** The parts as one buffer, valid for as long as a block can be in flight. */
  join(parts: Uint8Array[]): Buffer {
    const length = parts.reduce((sum, part) => sum + part.length, 0);
    if (length > SLOT || length < 1024) return Buffer.concat(parts);
    const index = this.#turn++ % (MOST_IN_FLIGHT + 2);
    const slot = this.#slots[index] ?? Buffer.from(new SharedArrayBuffer(SLOT));
    this.#slots[index] = slot;
    let at = 0;
    for (const part of parts) {
      // `set` on shared memory copies word by word; this is a plain memcpy.
      if (part.length) slot.fill(part, at, at + part.length);
      at += part.length;
    }
    return slot.subarray(0, length);
  }
}
