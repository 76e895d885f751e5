import type { Entry } from '@emojilog/log/internal';

/** `TypeError: message`, `Error [CODE]: message`, or a class's name alone. */
const TITLE = /^(?:([\w$.]+)(?: \[\w+\])?: |([\w$.]*(?:Error|Exception))$)/;
const FIRST_FRAME = /\n(?: +at |[^\s@]*@.+:\d+$)/m;

/** An error's class and whole message from the start of its stack, and the stack with its causes. */
export function errorParts({ stack, cause }: Pick<Entry, 'stack' | 'cause'>): {
  type?: string;
  message?: string;
  trace?: string;
} {
  if (typeof stack !== 'string') return {};
  const title = stack.split(FIRST_FRAME, 1)[0] as string;
  const [lead = '', named, alone] = TITLE.exec(title) ?? [];
  return {
    type: named ?? alone,
    message: title.slice(lead.length),
    trace: cause ? `${stack}\ncaused by ${cause}` : stack,
  };
}

/** What a store lists an entry by: its message, or else its error's. */
export function headline({ msg, stack }: Pick<Entry, 'msg' | 'stack'>): string | undefined {
  if (msg !== undefined) return msg;
  const { type, message } = errorParts({ stack });
  return message || type;
}
