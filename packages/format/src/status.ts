/// <reference types="node" preserve="true" />
import type { Writable as NodeWritable } from 'node:stream';
import { atExit, cancelAtExit, Writable } from '@emojilog/delivery';
import { escapeText, guard } from '@emojilog/log/internal';
import spinners from 'cli-spinners';
import stringWidth from 'fast-string-width';

export interface StatusLine extends NodeWritable {
  /** Shows this text below the log, with a spinner. Off a terminal it is printed once, as a line. */
  set(text: string): void;
  /** Takes the status away. */
  clear(): void;
}

type Screen = NodeWritable & { isTTY?: boolean; columns?: number };

const ERASE = '\r\x1b[K';
const { frames, interval } = spinners.dots;

/** A line that wrapped could not be erased. */
function fit(text: string, columns: number): string {
  if (stringWidth(text) <= columns) return text;
  let kept = '';
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (stringWidth(kept + segment) >= columns) break;
    kept += segment;
  }
  return `${kept}…`;
}

class Status extends Writable implements StatusLine {
  /** Formats take their colours from this. */
  readonly isTTY: boolean;
  readonly #screen: Screen;
  #text = '';
  #frame = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(screen: Screen) {
    super();
    this.#screen = screen;
    this.isTTY = screen.isTTY === true && process.env.TERM !== 'dumb';
    guard(screen);
  }

  #line(): string {
    return fit(
      `${frames[this.#frame % frames.length]} ${this.#text}`,
      (this.#screen.columns || 80) - 1,
    );
  }

  set(given: string): void {
    const text = escapeText(String(given));
    if (text === this.#text) return;
    if (!text) {
      this.clear();
      return;
    }
    this.#text = text;
    this.#screen.write(this.isTTY ? ERASE + this.#line() : `${text}\n`);
    if (!this.isTTY || this.#timer) return;
    atExit(this.clear);
    this.#timer = setInterval(() => {
      this.#frame++;
      this.#screen.write(ERASE + this.#line());
    }, interval).unref();
  }

  readonly clear = (): void => {
    if (this.#timer) this.#screen.write(ERASE);
    clearInterval(this.#timer);
    cancelAtExit(this.clear);
    this.#timer = undefined;
    this.#text = '';
  };

  override _write(chunk: Buffer, _encoding: BufferEncoding, done: () => void): void {
    this.#screen.write(this.#timer ? ERASE + chunk + this.#line() : chunk);
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.clear();
    done(error);
  }
}

/** Takes formatted text and prints it above a line that says what a command-line tool is doing. */
export function statusLine(screen: Screen = process.stderr): StatusLine {
  return new Status(screen);
}
