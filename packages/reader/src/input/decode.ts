import { isUtf8 } from 'node:buffer';
import { type Chunks, type Packing, unpack } from './unpack.js';
import { startsAsZstd } from './zstd.js';

/** What the first four bytes say. */
export function encodingOf(head: Buffer): Packing | 'utf-16le' | 'utf-16be' | 'utf-8' {
  const [a, b, c, d] = head;
  if (startsAsZstd(head)) return 'zstd';
  if (a === 0x1f && b === 0x8b) return 'gzip';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return 'utf-8';
}

/** The first bytes, and all chunks again. A short first line is not held back for more. */
async function peek(chunks: Chunks): Promise<[Buffer, Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head: Buffer = Buffer.alloc(0);
  while (head.length < 4 && !/^[^\0\xfe\xff]+\n/.test(head.toString('latin1'))) {
    const { done, value } = await iterator.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* again(): Chunks {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [head, again()];
}

const SNIFFED = 4096;

/** What is not unpacked here: a format's name, its mark with the place of that, and a command that unpacks it. */
const ARCHIVES: [name: string, mark: string, at: number, command: string][] = [
  ['a tar archive', 'ustar\0', 257, 'tar -xOf'],
  ['a tar archive', 'ustar  \0', 257, 'tar -xOf'],
  ['xz data', '\xfd7zXZ\0', 0, 'xz -dc'],
  ['bzip2 data', '1AY&SY', 4, 'bzip2 -dc'],
  ['a zip archive', 'PK\x03\x04', 0, 'unzip -p'],
  ['a 7z archive', '7z\xbc\xaf\x27\x1c', 0, '7z x -so'],
  ['lz4 data', '\x04\x22\x4d\x18', 0, 'lz4 -dc'],
];

export const archiveOf = (head: Buffer): (typeof ARCHIVES)[0] | undefined =>
  ARCHIVES.find(([, mark, at]) => head.toString('latin1', at, at + mark.length) === mark);

/** Judged line by line from the start; an entry before any such line settles that it is a log. */
function isBinary(head: Buffer, complete: boolean): boolean {
  const lines = head.toString('latin1').split('\n');
  if (!complete) lines.pop();
  for (const line of lines) {
    if (/\{\s*"/.test(line)) return false;
    if (/\0.*\0.*\0/s.test(line)) return true;
    if (/[\0-\x06\x0e-\x1a]/.test(line) && !isUtf8(Buffer.from(line, 'latin1'))) return true;
  }
  return false;
}

async function* refuseBinary(chunks: Chunks): Chunks {
  let head: Buffer = Buffer.alloc(0);
  let skipped = false;
  const refusal = (): Error =>
    new Error('this is binary data, not a log (only gzip and zstd are unpacked)');
  for await (let chunk of chunks) {
    if (!head.length && chunk[0] === 0) {
      // A file that was truncated under its writer starts with a hole.
      skipped = true;
      const text = chunk.findIndex((byte) => byte !== 0);
      chunk = chunk.subarray(text < 0 ? chunk.length : text);
    }
    if (head.length < SNIFFED) {
      head = Buffer.concat([head, chunk.subarray(0, SNIFFED - head.length)]);
      const [name, , , command] = archiveOf(head) ?? [];
      if (name)
        throw new Error(`this is ${name}: unpack it first, as in ${command} FILE | emojilog`);
      if (isBinary(head, head.length === SNIFFED)) throw refusal();
    }
    yield chunk;
  }
  if (head.length ? isBinary(head, true) : skipped) throw refusal();
}

/** Until a line feed has been seen, a carriage return ends a line, as on old Macs. */
async function* withLineFeeds(chunks: Chunks): Chunks {
  let ends: 'unknown' | 'returns' | 'feeds' = 'unknown';
  for await (const chunk of chunks) {
    if (chunk.includes('\n')) ends = 'feeds';
    if (ends === 'unknown' && chunk.subarray(0, -1).includes('\r')) ends = 'returns';
    if (ends !== 'returns') yield chunk;
    else yield Buffer.from(chunk.toString('latin1').replaceAll('\r', '\n'), 'latin1');
  }
}

/** Unpacks, and turns UTF-16 or the encoding that was named into UTF-8. */
export async function* decode(chunks: Chunks, named = 'utf-8'): Chunks {
  const [head, all] = await peek(chunks);
  const found = encodingOf(head);
  const encoding = found === 'utf-8' ? named : found;
  if (encoding === 'gzip' || encoding === 'zstd') yield* decode(unpack(all, encoding), named);
  else {
    const isReadable = encoding === 'utf-8' || encoding === 'windows-1252';
    yield* withLineFeeds(refuseBinary(isReadable ? all : toUtf8(all, encoding)));
  }
}

async function* toUtf8(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}
