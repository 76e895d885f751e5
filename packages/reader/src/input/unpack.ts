import type { Transform } from 'node:stream';
import { zstdFrames } from './zstd.js';

export type Chunks = AsyncIterable<Buffer>;
export type Packing = 'gzip' | 'zstd';

async function* copies(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}

async function* through(stream: Transform, chunks: Chunks): Chunks {
  const { Readable } = await import('node:stream');
  let failure: unknown;
  // An iterator of the stream itself would drop what is buffered when a cut-off file fails.
  const unpacked = new Readable({ read: () => stream.resume() });
  const stop = (error?: unknown): void => {
    failure ??= error;
    for (let rest = stream.read(); rest; rest = stream.read());
    if (!unpacked.readableEnded) unpacked.push(null);
  };
  stream.on('data', (chunk) => unpacked.push(chunk) || stream.pause());
  stream.once('end', stop).once('error', stop);
  Readable.from(copies(chunks), { objectMode: false }).once('error', stop).pipe(stream);
  yield* unpacked;
  if (failure) throw failure;
}

export async function* unpack(chunks: Chunks, packing: Packing): Chunks {
  const zlib = await import('node:zlib');
  const { createZstdDecompress } = zlib as { createZstdDecompress?: typeof zlib.createGunzip };
  const create = packing === 'gzip' ? zlib.createGunzip : createZstdDecompress;
  if (!create)
    throw new Error(
      'this Node cannot unpack zstd: use Node 22.15 or later, or pipe it through zstd -dc',
    );
  try {
    const parts = packing === 'gzip' ? [chunks] : zstdFrames(chunks);
    for await (const part of parts) yield* through(create({ chunkSize: 64 << 10 }), part);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (!/^Z(STD)?_/.test(code)) throw error;
    throw Object.assign(new Error(`damaged ${packing} data (${message})`), { code });
  }
}
