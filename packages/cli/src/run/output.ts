import { reasonOf } from '@emojilog/reader';
import { complain } from '../stderr.js';

let watching = false;

/** Resolves when stdout has taken the text, so that a slow reader slows the reading. */
export function print(text: string | Uint8Array): Promise<void> | undefined {
  if (!text.length) return undefined;
  if (!watching) {
    watching = true;
    process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      // `| head` has seen enough: that is no failure.
      if (error.code !== 'EPIPE' && error.code !== 'ECONNRESET')
        complain(`cannot write: ${reasonOf(error)}`);
      process.exit();
    });
  }
  return new Promise((resolve) => process.stdout.write(text, (error) => error || resolve()));
}
