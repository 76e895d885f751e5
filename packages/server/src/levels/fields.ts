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

export type Serializers = Record<string, (value: never) => unknown>;

export type RedactOption =
  readonly string[] | { paths: readonly string[]; censor?: unknown; remove?: boolean };

export interface Redaction {
  path: Segment[];
  censor(value: unknown, path: string[]): unknown;
}

export function redactionsOf(option: RedactOption | undefined, usual: string): Redaction[] {
  if (!option) return [];
  const given = (Array.isArray(option) ? { paths: option } : option) as Extract<
    RedactOption,
    { paths: unknown }
  >;
  if (!Array.isArray(given.paths))
    throw new TypeError('pino – redact must contain an array of strings');
  const censor = given.remove ? undefined : 'censor' in given ? given.censor : usual;
  const replace = typeof censor === 'function' ? (censor as Redaction['censor']) : () => censor;
  return given.paths.map((path) => ({ path: parsePath(path), censor: replace }));
}

/** The value with one path censored. Only what lies on that path is copied. */
function censorAt(value: unknown, redaction: Redaction, walked: string[]): unknown {
  if (!isObject(value)) return value;
  const holder = walked.length && typeof value.toJSON === 'function' ? value.toJSON() : value;
  if (!isObject(holder)) return value;
  const segment = redaction.path[walked.length];
  const isLast = walked.length === redaction.path.length - 1;
  let copy: Fields | undefined;
  for (const key of typeof segment === 'string' ? [segment] : Object.keys(holder)) {
    const member = Object.hasOwn(holder, key) ? holder[key] : undefined;
    if (member === undefined) continue;
    const path = [...walked, key];
    const changed = isLast ? redaction.censor(member, path) : censorAt(member, redaction, path);
    if (changed === member) continue;
    copy ??= Array.isArray(holder) ? ([...holder] as unknown as Fields) : { ...holder };
    put(copy, key, changed);
  }
  return copy ?? value;
}

/** The value with these paths censored. It is not changed itself. */
export function censored<Value>(value: Value, redactions: readonly Redaction[]): Value {
  let result: unknown = value;
  for (const redaction of redactions) result = censorAt(result, redaction, []);
  return result as Value;
}

/** The same for a value as we see it, with Maps and errors opened. */
export const censoredAsSeen = <Value>(value: Value, redactions: readonly Redaction[]): Value =>
  redactions.length ? censored(snapshot(value) as Value, redactions) : value;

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
