import { statusOf } from '@emojilog/log/internal';

/** `node:tty` loads all of `node:net`, so it is asked only about a device. */
export function isTerminal(descriptor: number): boolean {
  const { isFile, isPipe, isSocket } = statusOf(descriptor);
  return !(isFile || isPipe || isSocket) && process.getBuiltinModule('node:tty').isatty(descriptor);
}
