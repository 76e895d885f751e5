import fs from 'node:fs';
import { NEWLINE, statusOf } from '@emojilog/log/internal';

const CHUNK = 512 << 10;

/** A file or stdin, opened. */
export interface Opened {
  descriptor: number;
  /** Set for a regular file, which has an end and can be read at any place. */
  size: number | undefined;
}

export function open(file: string): Opened {
  const descriptor = file === '-' ? 0 : fs.openSync(file, 'r');
  const stats = statusOf(descriptor);
  if (stats.isFolder) {
    fs.closeSync(descriptor);
    throw Object.assign(new Error(), { code: 'EISDIR' });
  }
  return { descriptor, size: stats.isFile ? stats.size : undefined };
}

/** Fewer bytes, or none, at the end of the file. */
export function readAt(descriptor: number, position: number, length = CHUNK): Buffer {
  const chunk = Buffer.allocUnsafeSlow(length);
  return chunk.subarray(0, fs.readSync(descriptor, chunk, 0, length, position));
}

/**
 * A read that waits in the thread pool would keep the process from exiting, so this is a socket's. It
 * goes into one buffer, since fresh memory for every chunk costs more than the reading.
 */
async function* piped(fd: number, signal?: AbortSignal): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafeSlow(CHUNK);
  let arrived: (length: number | Error) => void;
  const next = (): Promise<number | Error> =>
    new Promise((resolve) => {
      arrived = resolve;
    });
  function callback(length: number): boolean {
    arrived(length);
    return false;
  }
  const { Socket } = process.getBuiltinModule('node:net');
  const socket = new Socket({
    fd,
    writable: false,
    signal,
    onread: { buffer, callback },
  } as object);
  socket.on('end', () => arrived(0)).on('error', (error) => arrived(error));
  try {
    for (;;) {
      const coming = next();
      socket.resume();
      const length = await coming;
      if (length instanceof Error) throw length;
      if (!length) return;
      yield buffer.subarray(0, length);
    }
  } finally {
    socket.destroy();
  }
}

/** A chunk is valid only until the next one is asked for. */
export async function* bytesOf(
  { descriptor, size }: Opened,
  start: number | null,
  signal?: AbortSignal,
): AsyncGenerator<Buffer> {
  if (size === undefined) {
    const { isPipe, isSocket } = statusOf(descriptor);
    if (isPipe || isSocket) yield* piped(descriptor, signal);
    else yield* descriptor === 0 ? process.stdin : fs.createReadStream('', { fd: descriptor });
    return;
  }
  try {
    // Stdin may have been read in part, so it goes on from where it is.
    yield* bytesBetween(descriptor, start ?? (descriptor === 0 ? null : 0), Infinity);
  } finally {
    if (descriptor !== 0) fs.closeSync(descriptor);
  }
}

/** The same for a part of a regular file. */
export async function* bytesBetween(
  descriptor: number,
  start: number | null,
  end: number,
): AsyncGenerator<Buffer> {
  const chunk = Buffer.allocUnsafeSlow(CHUNK);
  for (let position = start; ; ) {
    const read = fs.readSync(
      descriptor,
      chunk,
      0,
      Math.min(CHUNK, end - (position ?? 0)),
      position,
    );
    // To read the start of a line again costs less than to copy the next chunk behind it.
    const length = (position !== null && read === CHUNK && chunk.lastIndexOf(NEWLINE) + 1) || read;
    if (!length) return;
    if (position !== null) position += length;
    yield chunk.subarray(0, length);
  }
}
