import type { Transform } from 'node:stream';
import { chainOf, type Link } from '@emojilog/log/internal';

/** Whether a write may skip Node's bookkeeping, which costs more than encoding an entry does. */
export function isIdle(stream: Transform): boolean {
  return (
    stream.writableLength === 0 &&
    stream.readableLength === 0 &&
    stream.writable &&
    stream.writableCorked === 0
  );
}

/**
 * A synchronous stream asks for a pause after one large chunk, although it has nothing left, and
 * says `drain` only on the next tick. An exit has no next tick, so this says it at once.
 */
export function keepFlowing(first: Link): void {
  for (const link of [...chainOf(first)].reverse()) {
    if (link !== first && link.writableNeedDrain && !link.writableLength) link.emit?.('drain');
  }
}
