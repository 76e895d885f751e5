/** Tells from the blocks so far whether threads would pay. Each has to start and warm up first. */
export class Forecast {
  #busyMs = 0;
  #bytes = 0;
  /** Of the latest blocks, since the first ones ran before the code was optimised. */
  #msPerByte = 0;

  add(ms: number, bytes: number): void {
    this.#busyMs += ms;
    this.#bytes += bytes;
    this.#msPerByte += (ms / bytes - this.#msPerByte) / 2;
  }

  /** For a file, whether about half a second of work is left; for a pipe, whether it is a big one. */
  favoursThreads(bytesLeft: number | undefined): boolean {
    if (this.#bytes < 2 << 20) return false;
    return bytesLeft === undefined ? this.#busyMs > 100 : this.#msPerByte * bytesLeft > 500;
  }
}
