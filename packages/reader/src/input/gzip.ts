// When other data follows a gzip file, Node's decoder fails and drops the lines that it had just unpacked.
// So the header and the trailer that RFC 1952 gives each member are read here.
import { Damage, type Pieces } from './pieces.js';

const START = Buffer.of(0x1f, 0x8b, 8);
const [HAS_CHECKSUM, HAS_EXTRA, HAS_NAME, HAS_COMMENT] = [2, 4, 8, 16];

/** Reads up to the compressed data of the next member, if there is one. */
export async function startsMember(pieces: Pieces): Promise<boolean> {
  // Zeros may pad a file.
  for (let first = -1; first < 0; ) {
    if (!(await pieces.has(1))) return false;
    const piece = await pieces.take();
    first = piece.findIndex(Boolean);
    if (first >= 0) pieces.putBack(piece.subarray(first));
  }
  if (!(await pieces.has(START.length)) || !START.equals(await pieces.take(START.length)))
    throw new Damage('other data follows its end');
  const flags = (await pieces.take(7))[0] as number;
  if (flags & HAS_EXTRA) await pieces.take((await pieces.take(2)).readUInt16LE());
  for (const text of [HAS_NAME, HAS_COMMENT]) while (flags & text && (await pieces.take(1))[0]);
  if (flags & HAS_CHECKSUM) await pieces.take(2);
  return true;
}

export async function endMember(pieces: Pieces, checksum: number): Promise<void> {
  if ((await pieces.take(8)).readUInt32LE() !== checksum) throw new Damage('wrong checksum');
}
