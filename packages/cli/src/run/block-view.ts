import { isUtf8 } from 'node:buffer';
import { LineBuffer } from '@emojilog/delivery/line-buffer';
import type { Options } from '../arguments/options.js';
import { textOf } from '../input/decode.js';
import { Ring } from '../input/ring.js';
import { Reader } from '../read/reader.js';
import { Shortcut } from '../shortcut/shortcut.js';
import type { View } from './view.js';

/** Blocks of lines in, bytes of output out. */
export class BlockView {
  readonly #out = new LineBuffer(2 << 20);
  readonly #ring = new Ring();
  readonly #reader: Reader;
  readonly #shortcut: Shortcut | undefined;

  constructor(options: Options, view: View) {
    this.#reader = new Reader(options.maxLine, (item) => this.#out.append(view.show(item)));
    this.#shortcut =
      isLineByLine(options) && Shortcut.serves(options) ? new Shortcut(options) : undefined;
  }

  /** Not in the middle of anything that spans lines. */
  get isIdle(): boolean {
    return this.#reader.isIdle;
  }

  /** A copy, since the batch is used again while the output still waits. */
  #take(): Uint8Array {
    return this.#ring.join([this.#out.take()]);
  }

  render(block: Buffer): Uint8Array {
    const reader = this.#reader;
    const shortcut = this.#shortcut;
    let start = 0;
    if (shortcut && isUtf8(block)) {
      shortcut.begin(block);
      // After some lines in a row that the shortcut cannot take, it gives up on this block.
      for (let misses = 0; misses < 32; ) {
        const next = reader.isIdle ? shortcut.skipper.skip(block, start) : start;
        if (next > start) misses = 0;
        start = next;
        const end = block.indexOf(10, start);
        if (end < 0) break;
        if (reader.isIdle && shortcut.line(block, start, end, this.#out)) misses = 0;
        else {
          misses++;
          reader.read(block.toString('utf8', start, end));
        }
        start = end + 1;
      }
    }
    reader.read(textOf(block.subarray(start)));
    return this.#take();
  }

  /** The output for a block taken on its own; `undefined` if something in it goes on past its end. */
  renderAlone(block: Buffer): Uint8Array | undefined {
    const text = this.render(block);
    if (this.isIdle) return text;
    this.#reader.end();
    this.#out.take();
    return undefined;
  }

  stall(): Uint8Array {
    this.#reader.stall();
    return this.#take();
  }

  end(): Uint8Array {
    this.#reader.end();
    return this.#take();
  }
}

/** Whether each item's output is independent of the items before it. */
export function isLineByLine({ context, stats, layout, pattern, redactSecrets }: Options): boolean {
  return (
    !context && !stats && !redactSecrets && layout.time !== 'delta' && !pattern?.includes('delta')
  );
}
