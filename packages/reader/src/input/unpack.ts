import type { Transform } from 'node:stream';
import type * as NodeZlib from 'node:zlib';
import { endMember, startsMember } from './gzip.js';
import { Damage, Pieces } from './pieces.js';
import { zstdFrames } from './zstd.js';

export type Chunks = AsyncIterable<Buffer>;
export type Packing = 'gzip' | 'zstd';
type Zlib = typeof NodeZlib & { createZstdDecompress?: typeof NodeZlib.createGunzip };

const OPTIONS = { chunkSize: 64 << 10 };

/** Decodes a chunk at a time, so that all which lies before any damage has been given out when that is met. */
function decoder(stream: Transform): (chunk: Buffer) => Chunks {
  let wake = (): void => {};
  for (const event of ['readable', 'end', 'error']) stream.on(event, () => wake());
  return async function* (chunk) {
    let isBusy = true;
    stream.write(chunk, () => {
      isBusy = false;
      wake();
    });
    for (;;) {
      const decoded = stream.read();
      if (decoded) yield decoded;
      else if (stream.errored) throw new Damage(stream.errored.message);
      else if (!isBusy || stream.readableEnded) return;
      else
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
    }
  };
}

async function* gunzip(pieces: Pieces, zlib: Zlib): Chunks {
  while (await startsMember(pieces)) {
    const stream = zlib.createInflateRaw(OPTIONS);
    const decode = decoder(stream);
    let checksum = 0;
    // The member ends where the decoder takes no more.
    for (let given = 0; stream.bytesWritten === given; ) {
      const chunk = await pieces.take();
      for await (const decoded of decode(chunk)) {
        checksum = zlib.crc32(decoded, checksum);
        yield decoded;
      }
      pieces.putBack(chunk.subarray(stream.bytesWritten - given));
      given += chunk.length;
    }
    stream.destroy();
    await endMember(pieces, checksum);
  }
}

async function* unzstd(pieces: Pieces, { createZstdDecompress }: Zlib): Chunks {
  if (!createZstdDecompress)
    throw new Error(
      'this Node cannot unpack zstd: use Node 22.15 or later, or pipe it through zstd -dc',
    );
  for await (const frame of zstdFrames(pieces)) {
    const stream = createZstdDecompress(OPTIONS);
    const decode = decoder(stream);
    for await (const block of frame) yield* decode(block);
    stream.destroy();
  }
}

export async function* unpack(chunks: Chunks, packing: Packing): Chunks {
  const pieces = new Pieces(chunks);
  try {
    yield* (packing === 'gzip' ? gunzip : unzstd)(pieces, await import('node:zlib'));
  } catch (error) {
    if (error instanceof Damage) error.message = `damaged ${packing} data (${error.message})`;
    throw error;
  } finally {
    await pieces.close();
  }
}
