import { getSystemErrorMap } from 'node:util';
import { escapeText, messageOf } from '@emojilog/log/internal';

/** Ends the run with one line on stderr: code 2 for a wrong flag or value, 1 for a file. */
export class Failure extends Error {
  readonly exitCode: number;

  constructor(message: string, exitCode = 2) {
    super(message);
    this.exitCode = exitCode;
  }
}

/** The latest of the lines that were printed, for those who do not see stderr. */
export const told: string[] = [];
const MOST_TOLD = 5;
let held: string[] | undefined;

/** Prints one line on stderr. */
export function tell(message: string): void {
  const line = `emojilog: ${escapeText(message)}\n`;
  if (told.push(message) > MOST_TOLD) told.shift();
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

/** Prints one line on stderr and sets the exit code. The run goes on. */
export function complain(message: string, code = 1): void {
  tell(message);
  process.exitCode = code;
}

/** `no such file or directory`, without Node's code and system call. */
export function reasonOf(error: unknown): string {
  const { errno, syscall, code } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'is a folder, not a file';
  return (syscall && errno && getSystemErrorMap().get(errno)?.[1]) || messageOf(error);
}

/** Runs the reading of a flag's value, and names the flag if that fails. */
export function forFlag<T>(flag: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Failure(`${flag}: ${reasonOf(error)}`);
  }
}
