import { fs, NEWLINE } from '@emojilog/log/internal';

const BLANK = 32;

/** Something that takes bytes synchronously: a descriptor, or a rotating file. */
export interface Device {
  readonly name: string;
  /** The same for two devices that lead to one file or pipe, as stdout and stderr may. */
  readonly destination: string;
  /** Batching would be seen, as on a terminal, or unsafe, as in a worker thread. */
  readonly immediate: boolean;
  /** Takes some of the bytes, which are whole lines, and says how many, maybe 0. Throws on failure. */
  writeSome(bytes: Uint8Array): number;
  /** Whether the next byte would continue a line that a failure or an earlier run cut off. */
  midLine(): boolean;
}

/** Where the entry at `start` of formatted text ends: after its indented lines, if it has any. */
export function endOfEntry(text: Uint8Array, start: number): number {
  let end = start;
  do end = text.indexOf(NEWLINE, end) + 1 || text.length;
  while (text[end] === BLANK);
  return end;
}

let sleeper: Int32Array | undefined;

export function sleep(ms: number): void {
  sleeper ??= new Int32Array(new SharedArrayBuffer(4));
  Atomics.wait(sleeper, 0, 0, ms);
}

/** Whether a file lacks its last newline. One that cannot be read is taken to have it. */
export function endsMidLine(path: string): boolean {
  const last = new Uint8Array(1);
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(path, 'r');
    // Another process may be in the middle of a write; a line that is cut off stays so.
    for (let tries = 0; tries < 6; tries++) {
      if (tries) sleep(10);
      const { size } = fs.fstatSync(descriptor);
      if (!size || !fs.readSync(descriptor, last, 0, 1, size - 1) || last[0] === NEWLINE)
        return false;
    }
    return true;
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
