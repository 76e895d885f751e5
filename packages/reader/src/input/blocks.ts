import { NEWLINE } from '@emojilog/log/internal';
import type { Chunks } from './unpack.js';

const USUAL_SIZE = 768 << 10;

/** The start of a line whose end has not come yet. Past the limit, only its length is kept. */
class OpenLine {
  length = 0;
  // Used again and again, because fresh memory for every block costs more than reading it.
  #bytes = Buffer.allocUnsafeSlow(USUAL_SIZE);
  #parts: Buffer[] = [];

  add(part: Buffer, limit: number): void {
    this.length += part.length;
    if (this.length > limit) this.#parts = [];
    else if (part.length) this.#parts.push(Buffer.from(part));
  }

  /** Empties it, and gives what it held followed by the rest. Valid until the next call. */
  close(rest: Buffer): Buffer {
    const parts = [...this.#parts, rest];
    const length = parts.reduce((sum, part) => sum + part.length, 0);
    this.#parts = [];
    this.length = 0;
    if (parts.length === 1) return rest;
    if (length > USUAL_SIZE) return Buffer.concat(parts);
    let at = 0;
    for (const part of parts) at += part.copy(this.#bytes, at);
    return this.#bytes.subarray(0, length);
  }
}

/**
 * Cuts chunks anew, into blocks of whole lines. A block is valid until the next is asked for. Of a line
 * over the limit, it gives only the number of bytes.
 */
export async function* blocksOf(chunks: Chunks, maxLine: number): AsyncGenerator<Buffer | number> {
  const open = new OpenLine();
  const nothing = Buffer.alloc(0);
  try {
    for await (const chunk of chunks) {
      // In a piece no longer than the limit, only the line that is open can pass it.
      for (let at = 0; at < chunk.length; at += maxLine + 1) {
        let piece = chunk.subarray(at, at + maxLine + 1);
        const firstEnd = piece.indexOf(NEWLINE);
        if (firstEnd >= 0 && open.length + firstEnd > maxLine) {
          yield open.length + firstEnd + 1;
          open.close(nothing);
          piece = piece.subarray(firstEnd + 1);
        }
        const end = piece.lastIndexOf(NEWLINE) + 1;
        if (end) yield open.close(piece.subarray(0, end));
        open.add(piece.subarray(end), maxLine);
      }
    }
  } catch (error) {
    // What came before a damaged spot is still shown, down to its last part of a line.
    if (open.length && (error as { code?: string }).code) yield open.close(nothing);
    throw error;
  }
  if (open.length > maxLine) yield open.length;
  else if (open.length) yield open.close(nothing);
}
