import { report } from '../notices/report.js';

// biome-ignore lint/suspicious/noExplicitAny: as in Node's own declarations
type Listener = (...values: any[]) => void;

/** What is read of a stream. All is optional, because an output may be any object. */
export interface Link {
  writableLength?: number;
  writableBuffer?: unknown[];
  writableEnded?: boolean;
  writableNeedDrain?: boolean;
  readableLength?: number;
  readableObjectMode?: boolean;
  destroyed?: boolean;
  isTTY?: boolean;
  /** The first of the streams inside this one. */
  inner?: Link;
  _isStdio?: boolean;
  _handle?: { setBlocking?(on: boolean): void };
  _readableState?: { pipes?: Link | Link[] | null };
  flush?(done?: () => void): unknown;
  on?(event: string, listener: Listener): unknown;
  off?(event: string, listener: Listener): unknown;
  emit?(event: string): unknown;
  listenerCount?(event: string): number;
}

/** The streams that one is piped to. Node has no public way to ask. */
function pipesOf(link: Link): Link[] {
  const pipes = link._readableState?.pipes ?? [];
  return Array.isArray(pipes) ? pipes : [pipes];
}

/** A stream and all that follow it, upstream first. */
export function chainOf(first: Link): Set<Link> {
  const links = new Set([first]);
  for (const link of links) for (const next of pipesOf(link)) links.add(next);
  return links;
}

/** Whether entries are waiting, as objects, in this stream or after it. */
export function holdsEntries(link: Link): boolean {
  if (link.writableLength) return true;
  if (!link.readableObjectMode) return false;
  return (link.inner !== undefined && holdsEntries(link.inner)) || holdsEntriesAfter(link);
}

export function holdsEntriesAfter(link: Link): boolean {
  if (link.readableLength) return true;
  for (const next of pipesOf(link)) if (holdsEntries(next)) return true;
  return false;
}

const guarded = new WeakSet<Link>();

/** Node queues writes to a full stdout pipe and forgets them at exit, unless the pipe blocks. */
export function setBlocking(link: Link, on: boolean): void {
  if (link._isStdio) link._handle?.setBlocking?.(on);
}

/**
 * Makes a chain safe to log to. A stream's error does not crash the app, and is reported unless the
 * app listens itself; and stdout or stderr at its end takes each write before that returns.
 */
export function guard(first: Link): void {
  for (const link of chainOf(first)) {
    if (guarded.has(link)) continue;
    guarded.add(link);
    setBlocking(link, true);
    let reported = false;
    link.on?.('error', (error: Error) => {
      if (!reported && link.listenerCount?.('error') === 1) report('an output failed', error);
      reported = true;
    });
  }
}

async function until(link: Link, done: () => boolean): Promise<void> {
  for (let ms = 1; !link.destroyed && !done(); ms = Math.min(ms * 2, 20)) {
    await new Promise((resolve) => setTimeout(resolve, ms));
  }
}

/** Waits for what a stream has now, not for it to be empty: under load it never is. */
async function settleLink(link: Link): Promise<void> {
  const blocked = (): boolean => Boolean(link.readableLength) && !link.listenerCount?.('data');
  // A write is done when a later one has left the buffer too, hence two rounds.
  for (let round = 0; round < 2; round++) {
    let last: unknown;
    await until(link, () => {
      last ??= link.writableBuffer?.at(-1);
      return !link.writableLength || blocked() || (!!last && !link.writableBuffer?.includes(last));
    });
  }
  if (link.flush && !link.destroyed && !blocked()) {
    // Ours return a promise; zlib's take a callback.
    await new Promise((resolve) => {
      const result = link.flush?.(resolve as () => void);
      if (!link.flush?.length) resolve(result);
    });
  }
  let unread = link.readableLength ?? 0;
  if (!unread || blocked()) return;
  const count = (chunk: { length: number }): void => {
    unread -= link.readableObjectMode ? 1 : chunk.length;
  };
  link.on?.('data', count);
  await until(
    link,
    () => unread <= 0 || !link.readableLength || link.listenerCount?.('data') === 1,
  );
  link.off?.('data', count);
}

/** Resolves once all that was written to a stream so far has left the end of its chain. */
export async function settle(first: Link): Promise<void> {
  for (const link of chainOf(first)) await settleLink(link);
}
