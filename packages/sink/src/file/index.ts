/// <reference types="node" preserve="true" />
import type { Writable as NodeWritable } from 'node:stream';
import { atExit, cancelAtExit, exiting, WRITER, Writable, Writer } from '@emojilog/delivery';
import {
  checkChoice,
  checkCount,
  host,
  isPacker,
  messageOf,
  NEWLINE,
  noticeUnknownOptions,
  parseDuration,
  parseSize,
  report,
} from '@emojilog/log/internal';
import { FileDevice } from './device.js';

export interface FileOptions {
  /** Permissions of new files. `0o640` by default. */
  mode?: number;
  /** Rotate before the file grows past this: bytes, or a size such as `'10MB'`. */
  maxSize?: number | string;
  /** Rotate when a new day or hour begins. */
  every?: 'day' | 'hour';
  /** Days, hours and date tokens go by UTC, not by local time. */
  utc?: boolean;
  /** How many older files to keep, besides the current one. */
  keep?: number;
  /** Remove older files after this long: milliseconds, or a time such as `'14d'`. */
  maxAge?: number | string;
  /** gzip the older files. */
  compress?: boolean;
  /** Wait for the disk after every write. */
  fsync?: boolean;
}

export interface FileSink extends NodeWritable {
  /** The file that is being written. */
  readonly path: string;
  /** Opens the path again, or another one. If that fails it throws, and the old file stays in use. */
  reopen(path?: string): void;
}

function opening<T>(path: string, open: () => T): T {
  if (typeof path !== 'string' || !path)
    throw new TypeError(`Bad path ${JSON.stringify(path)}: name a file`);
  try {
    return open();
  } catch (cause) {
    const error = new Error(`Cannot write to ${path}: ${messageOf(cause)}`, { cause });
    throw Object.assign(error, { code: (cause as { code?: string }).code });
  }
}

/** The first bytes of gzip and of zstd. */
const ARCHIVE_STARTS = [Uint8Array.of(0x1f, 0x8b), Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd)];

const startsArchive = (chunk: Buffer): boolean =>
  ARCHIVE_STARTS.some((start) => chunk.subarray(0, start.length).equals(start));

class File extends Writable implements FileSink {
  readonly [WRITER]: Writer;
  readonly #device: FileDevice;
  /** The start of a line that came through `write()`, until its end comes. */
  readonly #partial: Buffer[] = [];

  constructor(device: FileDevice) {
    super();
    this.#device = device;
    this[WRITER] = new Writer(device);
    this.on('pipe', (source) => isPacker(source) && this.#takeArchive());
    atExit(this.#finish);
  }

  get path(): string {
    return this.#device.name;
  }

  reopen(path?: string): void {
    this[WRITER].drain();
    opening(path ?? this.path, () => this.#device.reopen(path));
  }

  #takeArchive(): void {
    if (!this.#device.takesLines) return;
    this.#device.takesLines = false;
    if (this.#device.rotates) {
      report(
        `${this.path} gets an archive, which cannot be rotated: give it text and set compress: true`,
      );
    }
  }

  readonly #finish = (): void => {
    if (this.#partial.length) this[WRITER].write(Buffer.concat(this.#partial.splice(0)));
    this[WRITER].finish();
  };

  override _write(chunk: Buffer, _encoding: BufferEncoding, done: () => void): void {
    if (!this.#partial.length && startsArchive(chunk)) this.#takeArchive();
    const takesAll = exiting() || !this.#device.takesLines;
    const end = takesAll ? chunk.length : chunk.lastIndexOf(NEWLINE) + 1;
    if (end)
      this[WRITER].write(Buffer.concat([...this.#partial.splice(0), chunk.subarray(0, end)]));
    if (end < chunk.length) this.#partial.push(Buffer.from(chunk.subarray(end)));
    done();
  }

  override _final(done: () => void): void {
    this.#finish();
    this.#device.compressor.done.then(done);
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#finish();
    cancelAtExit(this.#finish);
    this[WRITER].close();
    this.#device.close();
    done(error);
  }
}

/** Appends formatted text to a file, and rotates it. `%Y`, `%m`, `%d` and `%H` in the path are the date. */
export function file(path: string, options: FileOptions = {}): FileSink {
  if (!host) throw new TypeError('file() needs a file system, which this runtime does not have');
  noticeUnknownOptions('file()', options, 'mode maxSize every utc keep maxAge compress fsync');
  const { maxSize, every, keep, maxAge } = options;
  const policy = {
    mode: options.mode ?? 0o640,
    maxSize: maxSize === undefined ? Infinity : parseSize('maxSize', maxSize),
    every: every && checkChoice('every', every, ['day', 'hour']),
    utc: options.utc === true,
    keep: checkCount('keep', keep ?? Infinity, 0),
    maxAge: parseDuration('maxAge', maxAge ?? Infinity),
    compress: options.compress === true,
    fsync: options.fsync === true,
  };
  return new File(opening(path, () => new FileDevice(path, policy)));
}
