// Node's decoder stops, without a word, after the first frame of zstd data, and a file may have many.
// So the frames are told apart here, by the headers that RFC 8878 gives them and their blocks.

import { Damage, type Pieces } from './pieces.js';

const MAGIC = 0xfd2fb528;
const SKIPPABLE = 0x184d2a5;
const REPEATED_BYTE = 1;

export const startsAsZstd = (head: Buffer): boolean =>
  head.length >= 4 && (head.readUInt32LE() === MAGIC || head.readUInt32LE() >>> 4 === SKIPPABLE);

async function* frame(magic: Buffer, pieces: Pieces): AsyncGenerator<Buffer> {
  const descriptor = await pieces.take(1);
  const bits = descriptor[0] as number;
  const [isOneSegment, hasChecksum] = [bits & 0x20, bits & 0x04];
  const sizeBytes = [isOneSegment ? 1 : 0, 2, 4, 8][bits >> 6] as number;
  const dictionaryBytes = [0, 1, 2, 4][bits & 3] as number;
  yield Buffer.concat([
    magic,
    descriptor,
    await pieces.take((isOneSegment ? 0 : 1) + dictionaryBytes + sizeBytes),
  ]);
  for (let isLast = false; !isLast; ) {
    const header = await pieces.take(3);
    const fields = header.readUIntLE(0, 3);
    isLast = (fields & 1) === 1;
    const size = ((fields >> 1) & 3) === REPEATED_BYTE ? 1 : fields >> 3;
    yield Buffer.concat([header, await pieces.take(size + (isLast && hasChecksum ? 4 : 0))]);
  }
}

/** Each frame's bytes. One has to be read to its end before the next is asked for. */
export async function* zstdFrames(pieces: Pieces): AsyncGenerator<AsyncIterable<Buffer>> {
  while (await pieces.has(1)) {
    const magic = await pieces.take(4);
    if (!startsAsZstd(magic)) throw new Damage('other data follows a frame');
    if (magic.readUInt32LE() === MAGIC) yield frame(magic, pieces);
    else await pieces.take((await pieces.take(4)).readUInt32LE());
  }
}
