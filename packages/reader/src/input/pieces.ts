/** What is wrong with compressed data. */
export class Damage extends Error {
  readonly code = 'DAMAGED';
}

/** Gives chunks out again in pieces of the sizes that are asked for. */
export class Pieces {
  readonly #chunks: AsyncIterator<Buffer>;
  #rest: Buffer = Buffer.alloc(0);

  constructor(chunks: AsyncIterable<Buffer>) {
    this.#chunks = chunks[Symbol.asyncIterator]();
  }

  async has(length: number): Promise<boolean> {
    while (this.#rest.length < length) {
      const { done, value } = await this.#chunks.next();
      if (done) return false;
      this.#rest = Buffer.concat([this.#rest, value]);
    }
    return true;
  }

  /** Without a length, whatever has come. */
  async take(length?: number): Promise<Buffer> {
    if (!(await this.has(length ?? 1))) throw new Damage('unexpected end of file');
    const piece = this.#rest.subarray(0, length);
    this.#rest = this.#rest.subarray(piece.length);
    return piece;
  }

  async close(): Promise<void> {
    await this.#chunks.return?.();
  }

  putBack(piece: Buffer): void {
    this.#rest = this.#rest.length ? Buffer.concat([piece, this.#rest]) : piece;
  }
}
