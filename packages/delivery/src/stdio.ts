import {
  fs,
  host,
  isMainThread,
  mayBeStdio,
  NEWLINE,
  setBlocking,
  statusOf,
} from '@emojilog/log/internal';
import { type Device, endsMidLine, sleep } from './device.js';

type Standard = NodeJS.WriteStream & { fd?: number };

/** 1 for `process.stdout`, 2 for `process.stderr`, 0 for any other stream. */
export function descriptorOf(stream: object): number {
  // Asking for process.stdout creates it, so other streams are ruled out first.
  if (!host || !mayBeStdio(stream)) return 0;
  if (stream === host.stdout) return 1;
  return stream === host.stderr ? 2 : 0;
}

/** A worker thread's stdout does not tell that it leads to a terminal, but its descriptor does. */
export function showsOnTerminal(stream: object): boolean {
  if ((stream as Standard).isTTY) return true;
  const descriptor = descriptorOf(stream);
  return (
    descriptor !== 0 &&
    !isMainThread() &&
    host?.getBuiltinModule('node:tty').isatty(descriptor) === true
  );
}

/** Standard output or standard error, written by descriptor where that is safe. */
export class StandardDevice implements Device {
  readonly name: string;
  readonly isPipe: boolean = false;
  readonly stream: Standard;
  readonly destination: string;
  readonly immediate: boolean;
  /** Longer writes to a pipe can be interleaved with those of other processes. */
  readonly atomic = host?.platform === 'linux' ? 4096 : 512;
  readonly #descriptor: number;
  /** Bun gives the stream a `write` of its own, which is no patch. */
  readonly #ownWrite: unknown;
  #cut = false;
  #sawQueue = false;

  constructor(stream: unknown, descriptor: number) {
    this.stream = stream as Standard;
    this.#descriptor = descriptor;
    if (host?.versions.bun && /^writeFast/.test(this.stream.write.name))
      this.#ownWrite = this.stream.write;
    this.name = descriptor === 1 ? 'stdout' : 'stderr';
    this.destination = this.name;
    // A worker gets no `exit` event when the main thread exits.
    this.immediate = this.stream.isTTY || !isMainThread();
    try {
      const stats = statusOf(descriptor);
      this.destination = String(stats.identity);
      this.isPipe = stats.isPipe || stats.isSocket;
      this.#cut = stats.isFile && stats.size > 0 && endsMidLine(`/dev/fd/${descriptor}`);
    } catch {
      // A closed descriptor fails, and is reported, at the first write.
    }
  }

  midLine(): boolean {
    // What console.log queued before the pipe was made to block may have stopped in mid-line.
    const queued = this.stream.fd !== undefined && this.stream.writableLength > 0;
    const fresh = queued && !this.#sawQueue && !this.#viaStream();
    this.#sawQueue = queued;
    return this.#cut || fresh;
  }

  /** A Windows console needs the runtime to convert text; a patched `write` wants to see it. */
  #viaStream(): boolean {
    const { stream } = this;
    return (
      stream.isTTY ||
      (Object.hasOwn(stream, 'write') &&
        stream.write !== this.#ownWrite &&
        stream.write !== Object.getPrototypeOf(stream).write)
    );
  }

  /** One attempt. 0 means that the pipe is full. */
  tryWrite(bytes: Uint8Array): number {
    if (this.#viaStream()) {
      this.stream.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString());
      return bytes.length;
    }
    let length = bytes.length;
    if (this.isPipe && length > this.atomic) {
      length =
        bytes.lastIndexOf(NEWLINE, this.atomic - 1) + 1 || bytes.indexOf(NEWLINE) + 1 || length;
    }
    try {
      const written = fs.writeSync(this.#descriptor, bytes, 0, length);
      if (written) this.#cut = bytes[written - 1] !== NEWLINE;
      return written;
    } catch (error) {
      if (/^(EAGAIN|EINTR|ENOBUFS)$/.test((error as { code: string }).code)) return 0;
      throw error;
    }
  }

  writeSome(bytes: Uint8Array): number {
    for (let ms = 0.25; ; ms = Math.min(ms * 2, 20)) {
      const written = this.tryWrite(bytes);
      if (written) return written;
      // Any process that shares the pipe can switch blocking off, and a worker cannot switch it on.
      setBlocking(this.stream, true);
      sleep(ms);
    }
  }
}
