import type { EventEmitter as NodeEmitter } from 'node:events';
import { type Device, Writer, writerFor } from '@emojilog/delivery';
import { schemaLine } from '@emojilog/format/internal';
import {
  fs,
  host,
  isMainThread,
  noticeUnknownOptions,
  numberOfRank,
  statusIfAny,
  statusOf,
  WARN,
} from '@emojilog/log/internal';
import { type FileSink, file } from '@emojilog/sink/internal';
import type { DestinationHandle, DestinationOptions } from './types.js';

/** Fails where there is no process, but only once it is used. */
const Emitter = (host?.getBuiltinModule('node:events') ?? Object) as typeof NodeEmitter;
const WARN_NUMBER = numberOfRank(WARN);

/** What all of our streams for lines share. They always take more, but a program may wait for `'drain'` anyway. */
export abstract class LineEmitter extends Emitter {
  #hasWritten = false;

  constructor() {
    super();
    this.on('newListener', (event) => event === 'drain' && this.#hasWritten && this.#drainSoon());
  }

  abstract flush(done?: () => void): void;

  protected wrote(): void {
    if (this.#hasWritten) return;
    this.#hasWritten = true;
    if (this.listenerCount('drain')) this.#drainSoon();
  }

  #drainSoon(): void {
    setImmediate(() => {
      if (!this.#hasWritten) return;
      this.#hasWritten = false;
      this.flush(() => this.emit('drain'));
    });
  }

  /** Only a thread can keep a process alive. */
  ref(): void {}
  unref(): void {}
}

/** Stdout, stderr, a descriptor or a file, behind the same writer as any format of ours. */
export class Destination extends LineEmitter implements DestinationHandle {
  readonly writer: Writer;
  readonly fd: number | undefined;
  readonly #file: FileSink | undefined;
  readonly #sync: boolean;

  constructor(target: number | FileSink, sync: boolean) {
    super();
    this.#sync = sync;
    if (typeof target !== 'number') this.#file = target;
    else this.fd = target;
    const stream = target === 1 ? process.stdout : target === 2 ? process.stderr : this.#file;
    this.writer = stream
      ? (writerFor(stream, undefined) as Writer)
      : new Writer(descriptorDevice(target as number));
    this.writer.render = (entry) => schemaLine('pino', entry);
    process.nextTick(() => this.emit('ready'));
  }

  /** To be called when a line of that level has been added to the writer's buffer. */
  commit(level: number, now: number): void {
    this.writer.commitLine(level >= WARN_NUMBER ? WARN : 0, now, this.#sync);
    this.wrote();
  }

  writeAt(level: number, text: string): void {
    this.writer.begin().append(text);
    this.commit(level, Date.now());
  }

  /** A line whose level is not known might be an error's, so it is written at once. */
  write(text: string): boolean {
    this.writeAt(Infinity, String(text));
    return true;
  }

  flushSync(): void {
    this.writer.drain();
  }

  flush(done?: (error?: Error) => void): void {
    this.writer.flush().then(() => done?.());
  }

  reopen(path?: string): void {
    if (!this.#file)
      throw new Error('Unable to reopen a file descriptor: give destination() a path');
    this.#file.reopen(path);
    process.nextTick(() => this.emit('ready'));
  }

  end(): void {
    this.flushSync();
    const ended = (): void => {
      this.emit('finish');
      this.emit('close');
    };
    if (this.#file) this.#file.end(ended);
    else process.nextTick(ended);
  }

  destroy(): void {
    this.end();
  }
}

function descriptorDevice(fd: number): Device {
  return {
    name: `descriptor ${fd}`,
    destination: String(statusOf(fd).identity),
    immediate: !isMainThread(),
    writeSome: (bytes) => fs.writeSync(fd, bytes),
    midLine: () => false,
  };
}

/** A writer holds back no more bytes than this. */
const MOST_WAITING = 128 << 10;

/** What pino's files get, before the umask. */
export const PINO_FILE_MODE = 0o666;

export function destination(given: DestinationOptions | string | number = 1): Destination {
  const options = typeof given === 'object' ? given : { dest: given };
  noticeUnknownOptions(
    'destination()',
    options,
    'dest fd sync fsync append mode mkdir minLength maxLength maxWrite periodicFlush retryEAGAIN contentMode',
  );
  const { dest = options.fd ?? 1, maxLength, fsync = false, mode = PINO_FILE_MODE } = options;
  // Where nothing waits, no limit on what waits can be passed.
  const sync = options.sync === true || (maxLength || Infinity) < MOST_WAITING;
  if (typeof dest === 'number' || /^\d+$/.test(dest)) return new Destination(Number(dest), sync);
  if (options.append === false && statusIfAny(dest)?.isFile) fs.truncateSync(dest);
  return new Destination(file(dest.replaceAll('%', '%%'), { mode, fsync }), sync);
}
