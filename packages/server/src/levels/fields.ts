// What pino's options do to an entry's fields: serializers, and redaction by path.

import {
  copyFields,
  type Fields,
  isError,
  isObject,
  isRecord,
  parsePath,
  put,
  type Segment,
  snapshot,
} from '@emojilog/log/internal';
import { MASK } from '@emojilog/secrets';

export type Serializers = Record<string, (value: never) => unknown>;

export type RedactOption =
  readonly string[] | { paths: readonly string[]; censor?: unknown; remove?: boolean };

export interface Redaction {
  path: Segment[];
  censor(value: unknown, path: string[]): unknown;
}

export function redactionsOf(option: RedactOption | undefined): Redaction[] {
  if (!option) return [];
  const { paths, censor = MASK, remove = false } = 'paths' in option ? option : { paths: option };
  const replace = typeof censor === 'function' ? (censor as Redaction['censor']) : () => censor;
  return paths.map((path) => ({
    path: parsePath(path),
    censor: remove ? () => undefined : replace,
  }));
}

function censorAt(holder: unknown, { path, censor }: Redaction, walked: string[]): void {
  if (!isObject(holder)) return;
  const segment = path[walked.length];
  for (const key of Object.keys(holder)) {
    if (typeof segment === 'string' && segment !== key) continue;
    if (walked.length < path.length - 1) censorAt(holder[key], { path, censor }, [...walked, key]);
    else put(holder, key, censor(holder[key], [...walked, key]));
  }
}

/** A copy with the paths censored; or the fields themselves, if there are no paths. */
export function censored(fields: Fields, redactions: readonly Redaction[]): Fields {
  if (!redactions.length) return fields;
  const copy = snapshot(fields) as Fields;
  for (const redaction of redactions) censorAt(copy, redaction, []);
  return copy;
}

export function serialize(fields: Fields, serializers: Serializers): Fields {
  for (const key in serializers) {
    if (fields[key] !== undefined) fields[key] = serializers[key]?.(fields[key] as never);
  }
  return fields;
}

/** Keys of a serialized error that its stack tells already, or that an entry has a place for. */
const TOLD = ['type', 'name', 'message', 'stack', 'code', 'cause', 'errors', 'aggregateErrors'];

/**
 * Splits what a serializer has left of `err` into the entry's error and the rest of its fields.
 * What the serializer took out stays out, so without a stack there is no error.
 */
export function splitError(err: unknown): { error: unknown; rest: unknown } {
  if (!isRecord(err) || (!isError(err) && typeof err.stack !== 'string'))
    return { error: undefined, rest: err };
  const others = Object.entries(copyFields({}, err)).filter(([key]) => !TOLD.includes(key));
  const rest = others.length ? Object.fromEntries(others) : undefined;
  if (isError(err)) return { error: err, rest };
  // pino's own serializer adds the causes to the message and the stack.
  const [trace = '', ...causes] = (err.stack as string).split('\ncaused by: ');
  const message = String(err.message ?? '');
  const isTold = message.split(': ').every((part) => (err.stack as string).includes(part));
  const error = {
    stack: isTold ? trace : `${message}\n${trace}`,
    code: err.code,
    cause: causes.length ? causes.join('\ncaused by ') : err.cause,
  };
  const errors = err.errors ?? err.aggregateErrors;
  return { error, rest: errors === undefined ? rest : { ...rest, errors } };
}
