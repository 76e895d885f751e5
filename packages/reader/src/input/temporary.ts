import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { codeOf, Failure, reasonOf } from '../notices.js';

/** Opens a file that only this user can read. It has no name, so it goes however the process ends. */
export function openTemporary(): number {
  const name = path.join(os.tmpdir(), `emojilog-${crypto.randomUUID()}`);
  try {
    const descriptor = fs.openSync(name, 'wx+', 0o600);
    fs.unlinkSync(name);
    return descriptor;
  } catch (error) {
    throw new Failure(
      `cannot make a temporary file in ${os.tmpdir()}: ${reasonOf(error)}`,
      codeOf(error),
    );
  }
}

export function writeAt(descriptor: number, bytes: Uint8Array, position: number): void {
  try {
    for (let done = 0; done < bytes.length; )
      done += fs.writeSync(descriptor, bytes, done, bytes.length - done, position + done);
  } catch (error) {
    throw new Failure(
      `cannot write to a temporary file in ${os.tmpdir()}: ${reasonOf(error)}`,
      codeOf(error),
    );
  }
}
