// The only file that reads Node's private fields, which it does where nothing public serves.
// Each function says what happens on a runtime that lacks its field.

import { host } from '../runtime/host.js';

interface Internals {
  _isStdio?: boolean;
  _exiting?: boolean;
  _handle?: { setBlocking?(on: boolean): void };
  _writableState?: { sync?: boolean; writing?: boolean; onwrite?(): void };
  _readableState?: { pipes?: object | object[] | null };
}

/** The streams that one is piped to. Without the field, a flush covers only a chain's first stream. */
export function pipesOf<Stream extends object>(link: Stream): Stream[] {
  const pipes = (link as Internals)._readableState?.pipes ?? [];
  return (Array.isArray(pipes) ? pipes : [pipes]) as Stream[];
}

/** Whether a stream may be stdout or stderr. Without the field, its descriptor tells. */
export function mayBeStdio(stream: object): boolean {
  const { _isStdio, fd } = stream as Internals & { fd?: number };
  return _isStdio || fd === 1 || fd === 2 || stream.constructor?.name === 'WritableWorkerStdio';
}

/**
 * Node queues writes to a full stdout pipe and forgets them at exit, unless the pipe blocks.
 * Without the method, our own writer waits for the pipe by itself; other writers do not.
 */
export function setBlocking(stream: object, on: boolean): void {
  const { _isStdio, _handle } = stream as Internals;
  if (_isStdio) _handle?.setBlocking?.(on);
}

/** Without the field, a format that is made in an `exit` listener loses what it batches. */
export const hasBegunToExit = (): boolean => (host as Internals | undefined)?._exiting === true;

/**
 * A stream whose `write` has thrown waits for that write's callback for ever. This calls it.
 * Without the field, the stream takes no more entries.
 */
export function endThrownWrite(stream: object): void {
  const writable = (stream as Internals)._writableState;
  if (writable?.writing && writable.sync) writable.onwrite?.();
}
