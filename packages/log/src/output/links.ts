// What can be asked of a chain of streams, most of which are not ours.

import { report } from '../notices/report.js';
import { pipesOf, setBlocking } from './node-internals.js';

// biome-ignore lint/suspicious/noExplicitAny: as in Node's own declarations
type Listener = (...values: any[]) => void;

/** What is read of a stream. All is optional, because an output may be any object. */
export interface Link {
  writableLength?: number;
  writableBuffer?: { chunk: unknown }[];
  writableEnded?: boolean;
  writableNeedDrain?: boolean;
  writableObjectMode?: boolean;
  readableLength?: number;
  readableObjectMode?: boolean;
  destroyed?: boolean;
  isTTY?: boolean;
  /** The first of the streams inside this one. */
  inner?: Link;
  /** Only ours have it: how many entries they hold apart from a stream's buffers. */
  undelivered?: number;
  flush?(argument?: unknown): unknown;
  end?(): unknown;
  resume?(): unknown;
  unpipe?(next: never): unknown;
  on?(event: string, listener: Listener): unknown;
  off?(event: string, listener: Listener): unknown;
  emit?(event: string): unknown;
  listenerCount?(event: string): number;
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

/** Whether a stream has something to give, and nothing takes it. */
export const isDeadEnd = (link: Link): boolean =>
  Boolean(link.readableLength) && !link.listenerCount?.('data');

/** A compressor or a cipher: what it gives is not lines, and is whole only once it has been ended. */
export const isPacker = (link: object): boolean =>
  ('bytesWritten' in link && 'reset' in link) || 'setAutoPadding' in link;

const guarded = new WeakSet<Link>();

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
