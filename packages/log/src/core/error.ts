import { inline } from '../value/inline.js';
import {
  copyFields,
  errorInside,
  isError,
  isErrorEvent,
  isList,
  isObject,
  read,
  threw,
} from '../value/normalize.js';
import { snapshot } from '../value/snapshot.js';
import type { Entry, Fields } from './entry.js';

const MOST_CAUSES = 64;

/** Whether an argument in the place of data is meant as the error. */
export function isErrorLike(value: unknown): boolean {
  if (!isObject(value)) return false;
  try {
    if (value.preventDefault && isErrorEvent(value)) return true;
    if (typeof value.stack !== 'string' && typeof value.message !== 'string') return false;
    if (isError(value)) return true;
    if (value.toString && value.toString !== Object.prototype.toString && value.name) return true;
    // `{ stack: 'prod', region: 'eu' }` is data: as an error it would lose a field.
    return (
      typeof value.stack === 'string' &&
      Object.keys(value).every((key) => /^(name|message|stack|code|cause)$/.test(key))
    );
  } catch {
    return false;
  }
}

/** A subclass that sets no `name` has `Error` at the start of its stack. A minified name says less. */
function withClassName(error: Fields, text: string): string {
  const own = error.constructor?.name ?? '';
  const isHidden =
    own.length > 3 && own !== 'Error' && own !== 'NodeError' && error.name === 'Error';
  return isHidden && isError(error) ? text.replace(/^Error\b/, () => own) : text;
}

/** An error's text: its stack, led by `Name: message` if the stack lacks that. */
export function stack(error: unknown): string {
  try {
    if (!isObject(error)) return String(error);
    const { name, message, stack: trace } = error;
    const title = name && message ? `${name}: ${message}` : String(message || name || '');
    if (typeof trace !== 'string' || !trace)
      return title || String('toString' in error ? error : {});
    return withClassName(error, trace.includes(title) ? trace : `${title}\n${trace}`);
  } catch (thrown) {
    return threw(thrown);
  }
}

function causeText(error: object): string {
  const chain: unknown[] = [error];
  const texts: string[] = [];
  for (let cause = read(error, 'cause'); cause !== undefined; ) {
    if (chain.includes(cause) || chain.push(cause) > MOST_CAUSES) {
      texts.push(chain.length > MOST_CAUSES ? '[Cut: too deep]' : '[Circular]');
      break;
    }
    const text = stack(cause);
    texts.push(isObject(cause) && text === String({}) ? inline(cause) : text);
    cause = isObject(cause) ? read(cause, 'cause') : undefined;
  }
  return texts.join('\ncaused by ');
}

function ownFields(error: unknown): Fields | undefined {
  if (!isObject(error)) return undefined;
  const { name: _name, message: _message, stack: _stack, ...fields } = copyFields({}, error);
  return Object.keys(fields).length ? fields : undefined;
}

/** A thrown object that is no error keeps all its fields anyway. */
function statusIn(error: object, key: string): unknown {
  const status = isErrorLike(error) ? read(error, key) : undefined;
  return typeof status === 'number' || typeof status === 'string' ? status : undefined;
}

/** What an error adds to an entry: `stack`, `cause`, and fields for its data. */
export function describeError(given: unknown): Pick<Entry, 'stack' | 'cause'> & { data?: Fields } {
  const error = errorInside(given);
  if (!isObject(error)) return { stack: stack(error) };
  const errors = read(error, 'errors');
  const parts: Fields = {
    code: read(error, 'code') ?? undefined,
    status: statusIn(error, 'status'),
    statusCode: statusIn(error, 'statusCode'),
    cause: ownFields(read(error, 'cause')),
    errors: isList(errors) ? snapshot(errors) : undefined,
    // A thrown object that is no error has nothing but its fields.
    error: isErrorLike(error) ? undefined : ownFields(error),
  };
  let data: Fields | undefined;
  for (const key in parts) if (parts[key] !== undefined) data = { ...data, [key]: parts[key] };
  return { stack: stack(error), cause: causeText(error), data };
}
