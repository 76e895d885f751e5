// What the viewer's libraries have to say. They only report it: the caller decides where it goes.

import { getSystemErrorMap } from 'node:util';
import { messageOf } from '@emojilog/log/internal';

/** Something that a person must know before taking the output for the whole answer. */
export interface Notice {
  code: string;
  message: string;
  /** The field or the option that it is about. */
  subject?: string;
  /** A part of the input could not be read, and the run has gone on without it. */
  isFailure?: true;
}

export type Report = (notice: Notice) => void;

export const INVALID_OPTION = 'ERR_INVALID_OPTION';

/** An error that ends a run, and that a person can mend. Any other error is a bug. */
export class Failure extends Error {
  readonly code: string;

  constructor(message: string, code = INVALID_OPTION) {
    super(message);
    this.code = code;
  }
}

/** No log is expected to have these characters, which are for private use. */
const MENTION = /\ue010(\w+)(?: (.*?))?\ue011/gs;

/** Mentions an option in a message. The command shows it as a flag, and the library as a property. */
export const option = (name: string, value?: string): string =>
  `\ue010${name}${value === undefined ? '' : ` ${value}`}\ue011`;

/** How a caller writes an option, perhaps with a value. */
export type Spelling = (name: string, value: string | undefined) => string;

/** A message with its options as this caller's users write them. */
export const worded = (message: string, spell: Spelling): string =>
  message.replace(MENTION, (_, name, value) => spell(name, value));

/** `no such file or directory`, without Node's code and system call. */
export function reasonOf(error: unknown): string {
  const { errno, syscall, code } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'is a folder, not a file';
  return (syscall && errno && getSystemErrorMap().get(errno)?.[1]) || messageOf(error);
}

export const codeOf = (error: unknown): string =>
  (error as NodeJS.ErrnoException).code ?? 'ERR_UNREADABLE';

/** The notice that a file, or the rest of it, could not be read. */
export const unreadable = (name: string, error: unknown): Notice => ({
  code: codeOf(error),
  message: `${name}: ${reasonOf(error)}`,
  isFailure: true,
});

/** Reads the value of an option, and names the option if that fails. */
export function forOption<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new Failure(`${option(name)}: ${reasonOf(error)}`);
  }
}
