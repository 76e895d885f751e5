// What the libraries report ends here, as lines on stderr and as the exit code.

import { escapeText } from '@emojilog/log/internal';
import { type Notice, worded } from '@emojilog/reader';
import { asFlag } from '@emojilog/runner';

let held: string[] | undefined;

/** A message as the command says it: with flags for its options. */
export const inFlags = (message: string): string => escapeText(worded(message, asFlag));

export function tell(message: string): void {
  const line = `emojilog: ${inFlags(message)}\n`;
  if (held) held.push(line);
  else process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${line}` : line);
}

/** Keeps such lines back while a pager has the screen. Returns the function that prints them. */
export function holdNotices(): () => void {
  held = [];
  return () => {
    if (held?.length) process.stderr.write(held.join(''));
    held = undefined;
  };
}

/** Also sets the exit code. The run goes on. */
export function complain(message: string, code = 1): void {
  tell(message);
  process.exitCode = code;
}

export const report = ({ message, isFailure }: Notice): void =>
  (isFailure ? complain : tell)(message);
