// Waiting for a chain of streams. Each step waits for what a stream has now, not for it to be
// empty: under load it never is. The signal ends the wait early.
import { chainOf, isDeadEnd, type Link } from './links.js';

const LONGEST_POLL_MS = 20;

async function until(link: Link, done: () => boolean, signal?: AbortSignal): Promise<void> {
  for (let ms = 1; !link.destroyed && !signal?.aborted && !done(); ms *= 2) {
    await new Promise((resolve) => setTimeout(resolve, Math.min(ms, LONGEST_POLL_MS)));
  }
}

/** Until the write that is now the last in the stream's buffer has left it. */
function leftBuffer(link: Link, signal?: AbortSignal): Promise<void> {
  let last: { chunk: unknown } | undefined;
  function hasLeft(): boolean {
    if (!link.writableLength || isDeadEnd(link)) return true;
    last ??= link.writableBuffer?.at(-1);
    return last !== undefined && !link.writableBuffer?.includes(last);
  }
  return until(link, hasLeft, signal);
}

/** Ours take the signal. Any other returns a promise, or takes a callback as zlib's does. */
function ownFlush(link: Link, signal?: AbortSignal): unknown {
  // A file stream has an option of this name.
  if (typeof link.flush !== 'function') return undefined;
  if (link.undelivered !== undefined) return link.flush(signal);
  if (!link.flush.length || link.flush.constructor.name === 'AsyncFunction') return link.flush();
  return new Promise((resolve, reject) => {
    (link.flush?.(resolve) as Partial<Promise<unknown>> | undefined)?.then?.(resolve, reject);
  });
}

/** Until the next stream has been given what this one has ready. */
async function passedOn(link: Link, signal?: AbortSignal): Promise<void> {
  let unread = link.readableLength ?? 0;
  if (!unread || isDeadEnd(link)) return;
  const count = (chunk: { length: number }): void => {
    unread -= link.readableObjectMode ? 1 : chunk.length;
  };
  const nobodyElseReads = (): boolean => link.listenerCount?.('data') === 1;
  link.on?.('data', count);
  await until(link, () => unread <= 0 || !link.readableLength || nobodyElseReads(), signal);
  link.off?.('data', count);
}

/** Resolves once all that was written to a stream so far has left the end of its chain. */
export async function flushChain(first: Link, signal?: AbortSignal): Promise<void> {
  for (const link of chainOf(first)) {
    // A write is done when a later one has left the buffer too, hence twice.
    await leftBuffer(link, signal);
    await leftBuffer(link, signal);
    if (!link.destroyed && !isDeadEnd(link)) await ownFlush(link, signal);
    await passedOn(link, signal);
  }
}

function waitingIn({ writableLength = 0, writableObjectMode, writableBuffer = [] }: Link): number {
  if (!writableLength || writableObjectMode) return writableLength;
  // The write that is under way is no longer in the buffer, and counts as the piece after the last line.
  return writableBuffer
    .map(({ chunk }) => chunk)
    .join()
    .split('\n').length;
}

/** How many entries a chain still holds. Of those that have become bytes, it is at least so many. */
export function undeliveredIn(first: Link): number {
  let count = 0;
  for (const link of chainOf(first)) {
    count += (link.undelivered ?? 0) + waitingIn(link);
    if (link.readableObjectMode) count += link.readableLength ?? 0;
  }
  return count;
}
