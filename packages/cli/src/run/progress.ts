import { size, statusOf } from '@emojilog/log/internal';

const FIRST_AFTER_MS = 500;
const EVERY_MS = 100;

/** A line on stderr that says how much of the files has been read, once that takes a while. */
export class Progress {
  readonly #total: number;
  #read = 0;
  #due = performance.now() + FIRST_AFTER_MS;
  #shown = false;

  constructor(files: string[]) {
    this.#total = files.reduce((sum, file) => {
      try {
        return sum + statusOf(file === '-' ? 0 : file).size;
      } catch {
        // Reading the file will report it.
        return sum;
      }
    }, 0);
    process.once('exit', () => this.clear());
  }

  readonly add = (bytes: number): void => {
    this.#read += bytes;
    if (performance.now() < this.#due) return;
    this.#due = performance.now() + EVERY_MS;
    this.#shown = true;
    const percent = Math.min(100, Math.floor((this.#read / this.#total) * 100));
    process.stderr.write(`\r\x1b[Kreading ${percent}% of ${size(this.#total).join('')}`);
  };

  clear(): void {
    if (this.#shown) process.stderr.write('\r\x1b[K');
    this.#shown = false;
  }
}
