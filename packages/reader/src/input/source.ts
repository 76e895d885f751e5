import { statusIfAny } from '@emojilog/log/internal';
import { option, type Report, unreadable } from '../notices.js';
import type { InputOptions } from '../options.js';
import { seemsOtherCodePage } from '../syntax/bytes.js';
import { blocksOf } from './blocks.js';
import { bytesOf, open } from './bytes.js';
import { decode } from './decode.js';
import { follow as followFile, POLL_MS } from './follow.js';
import { startOfTail } from './tail.js';
import type { Chunks } from './unpack.js';

/** A live input has had nothing to say: for a moment, or for so long that it seems to be waiting. */
export type Silence = 'pause' | 'stall';
const SILENCES: [Silence, ms: number][] = [
  ['pause', 100],
  ['stall', 400],
];

async function* withSilences<T>(blocks: AsyncGenerator<T>): AsyncGenerator<T | Silence> {
  try {
    for (;;) {
      const coming = blocks.next();
      for (const [silence, ms] of SILENCES) {
        if (await settlesWithin(coming, ms)) break;
        yield silence;
      }
      const { done, value } = await coming;
      if (done) return;
      yield value;
    }
  } finally {
    // The input may be silent for ever, so its closing is not waited for.
    blocks.return(undefined).catch(() => {});
  }
}

function settlesWithin(coming: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    // The immediate lets input that arrived while the process was busy be read first.
    const timer = setTimeout(() => setImmediate(resolve, false), ms);
    const settled = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    coming.then(settled, settled);
  });
}

export const sourceNameOf = (file: string): string => (file === '-' ? 'stdin' : file);

/**
 * Whole lines, which are valid until the next block is asked for; or a silence; or the length of a line
 * that is too long to read.
 */
export type Block = Buffer | Silence | number;

/** Something to read. */
export interface Source {
  readonly name: string;
  /** The position of its first byte. */
  readonly start: number;
  /** Nothing more will be added to it, and it can be read again. */
  readonly hasEnd?: boolean;
  /** Set if it is a whole file of plain lines, which may be read in parts. */
  readonly file?: { descriptor: number; size: number } | undefined;
  /** It is known once reading has begun: the tail could not be found from the end, so the reader has to count. */
  readonly mustCountTail?: boolean;
  /** A failure is reported, and ends this source but not the run. */
  blocks(): AsyncIterable<Block>;
}

/** How a source talks to whoever reads it. */
export interface Listener {
  report: Report;
  signal?: AbortSignal;
  /** Is told how many more bytes of a file have been read. */
  progress?(bytes: number): void;
}

async function* counted(chunks: Chunks, progress: (bytes: number) => void): Chunks {
  for await (const chunk of chunks) {
    progress(chunk.length);
    yield chunk;
  }
}

async function* asBuffers(stream: AsyncIterable<unknown>): Chunks {
  for await (const chunk of stream) {
    if (typeof chunk === 'string') yield Buffer.from(chunk);
    else if (chunk instanceof Uint8Array)
      yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    else throw new TypeError('it must give bytes or text, and not objects');
  }
}

/** A file, stdin as `-`, or a stream. It may be compressed, or in another encoding than UTF-8. */
export class InputSource implements Source {
  readonly name: string;
  start = 0;
  mustCountTail: boolean;
  readonly #input: string | AsyncIterable<unknown>;
  readonly #options: InputOptions;
  readonly #listener: Listener;

  constructor(input: string | AsyncIterable<unknown>, options: InputOptions, listener: Listener) {
    this.name = typeof input === 'string' ? sourceNameOf(input) : 'stream';
    this.mustCountTail = options.tail !== undefined;
    this.#input = input;
    this.#options = options;
    this.#listener = listener;
  }

  #open(file: string, isLate: boolean): { chunks: Chunks; isLive: boolean } {
    const { tail, follow } = this.#options;
    const { progress, signal } = this.#listener;
    const opened = open(file);
    const start = tail === undefined ? undefined : isLate ? 0 : startOfTail(opened, tail);
    this.mustCountTail &&= start === undefined;
    this.start = start ?? 0;
    if (follow && opened.size !== undefined && file !== '-')
      return { chunks: followFile(file, opened.descriptor, this.start, signal), isLive: true };
    const chunks = bytesOf(opened, start ?? null, signal);
    return {
      chunks: progress && opened.size ? counted(chunks, progress) : chunks,
      isLive: opened.size === undefined,
    };
  }

  async *blocks(): AsyncGenerator<Block> {
    const [input, { name }] = [this.#input, this];
    const { follow, encoding, maxLine } = this.#options;
    const { report, signal } = this.#listener;
    try {
      const isLate = Boolean(
        follow && typeof input === 'string' && input !== '-' && !statusIfAny(input),
      );
      if (isLate) {
        report({ code: 'waiting', message: `${name}: no such file yet, waiting for it` });
        yield 'pause';
        while (!statusIfAny(input as string) && !signal?.aborted)
          await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
      const { chunks, isLive } =
        typeof input === 'string'
          ? this.#open(input, isLate)
          : { chunks: asBuffers(input), isLive: true };
      const blocks = blocksOf(decode(chunks, encoding), maxLine);
      let mayBeGarbled = encoding === undefined;
      for await (const block of isLive ? withSilences(blocks) : blocks) {
        if (mayBeGarbled && Buffer.isBuffer(block) && seemsOtherCodePage(block)) {
          mayBeGarbled = false;
          report({
            code: 'other-code-page',
            message: `${name}: this is not UTF-8, and was read as Windows-1252; if it looks garbled, name its code page, as in ${option('encoding', 'windows-1251')}, gbk or shift_jis`,
          });
        }
        yield block;
      }
    } catch (error) {
      if (!signal?.aborted) report(unreadable(name, error));
    }
  }
}
