import { isAscii, isUtf8 } from 'node:buffer';

type Chunks = AsyncIterable<Buffer>;

/** What the first four bytes say. */
export function encodingOf([a, b, c, d]: Buffer): 'gzip' | 'utf-16le' | 'utf-16be' | 'utf-8' {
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
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, again()];
}

async function* copies(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}

async function* gunzip(chunks: Chunks): Chunks {
  const { createGunzip } = await import('node:zlib');
  const { Readable } = await import('node:stream');
  const stream = createGunzip({ chunkSize: 64 << 10 });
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

const SNIFFED = 4096;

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
  const refusal = (): Error => new Error('this is binary data, not a log (only gzip is unpacked)');
  for await (let chunk of chunks) {
    if (!head.length && chunk[0] === 0) {
      // A file that was truncated under its writer starts with a hole.
      skipped = true;
      const text = chunk.findIndex((byte) => byte !== 0);
      chunk = chunk.subarray(text < 0 ? chunk.length : text);
    }
    if (head.length < SNIFFED) {
      head = Buffer.concat([head, chunk.subarray(0, SNIFFED - head.length)]);
      if (isBinary(head, head.length === SNIFFED)) throw refusal();
    }
    yield chunk;
  }
  if (head.length ? isBinary(head, true) : skipped) throw refusal();
}

/** Unpacks gzip, and turns UTF-16 or the encoding that was named into UTF-8. */
export async function* decode(chunks: Chunks, named = 'utf-8'): Chunks {
  const [head, all] = await peek(chunks);
  const found = encodingOf(head);
  const encoding = found === 'utf-8' ? named : found;
  if (encoding === 'gzip') yield* decode(gunzip(all), named);
  else if (encoding === 'utf-8' || encoding === 'windows-1252') yield* refuseBinary(all);
  else yield* refuseBinary(toUtf8(all, encoding));
}

async function* toUtf8(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}

/** Windows-1252 from 0x80 to 0x9f. Some Node versions decode that label as Latin-1. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** UTF-8, with any byte that is not part of it taken as Windows-1252. */
export function textOf(block: Buffer): string {
  if (isAscii(block)) return block.toString('latin1');
  if (isUtf8(block)) return block.toString();
  return block.toString('latin1').replace(SEQUENCE, (found) => {
    const bytes = Buffer.from(found, 'latin1');
    if (isUtf8(bytes)) return bytes.toString();
    return found.replace(/[\x80-\x9f]/g, (one) => WINDOWS[one.charCodeAt(0) - 0x80] as string);
  });
}
