import type { Level, Topic } from '@emojilog/topics';
import type { Layers } from '../output/direct.js';
import { copyFields, isObject, isRecord, normalize } from '../value/normalize.js';
import type { Entry, Fields } from './entry.js';
import { describeError, isErrorLike } from './error.js';
import { state } from './state.js';

/** Merges data into a new object; later parts win. A part that has no fields goes under `value`. */
export function merge(...parts: unknown[]): Fields {
  const merged: Fields = {};
  for (const part of parts) {
    if (part === undefined || part === null) continue;
    const seen = normalize(part, 'data');
    if (isRecord(seen)) copyFields(merged, seen);
    else merged.value = part;
  }
  return merged;
}

/** Plain, with no `toJSON`, and with no field named `__proto__`, which would hide the accessor. */
function isSimple(part: unknown): part is Fields {
  // biome-ignore lint/suspicious/noProto: one quick read in place of two calls into the runtime
  return isObject(part) && part.__proto__ === Object.prototype && part.toJSON === undefined;
}

/** `merge` for two parts, several times as fast where both are plain. It runs for most entries. */
export function mergeTwo(under: unknown, over: unknown): Fields {
  try {
    if (isSimple(under) && isSimple(over)) return Object.assign({}, under, over);
  } catch {
    // A getter threw, and `merge` marks its field.
  }
  return merge(under, over);
}

/** The data that an entry gets from its logger and its surroundings, if there is any. */
export function layersOf(own: object | undefined): Layers | undefined {
  const { globalData } = state;
  const trace = state.trace?.();
  const context = state.context?.();
  const span = state.span?.()?.tie;
  return (globalData ?? own ?? trace ?? context ?? span) && [globalData, own, trace, context, span];
}

export function layer(under: object | undefined, over: object | undefined): object | undefined {
  return under && over ? mergeTwo(under, over) : (over ?? under);
}

/** The arguments of a log call, any of which may have been left out or come in another's place. */
export interface Call {
  msg: unknown;
  data: unknown;
  error: unknown;
}

function inTheirPlaces({ msg, data, error }: Call): Call {
  if (typeof msg !== 'string' && msg !== undefined && msg !== null) {
    // As pino has it: the data or the error, and then the message.
    if (typeof data === 'string') [msg, data] = [data, msg];
    else [msg, data, error] = [undefined, msg, data ?? error];
  }
  if (!isErrorLike(data)) return { msg, data: data ?? undefined, error };
  // Whatever follows the error is kept too.
  if (typeof msg !== 'string' && typeof error === 'string')
    return { msg: error, data: undefined, error: data };
  return { msg, data: isErrorLike(error) ? { error } : (error ?? undefined), error: data };
}

/** Where the caller has a field of the same name, the error's is `error_code` and the like. */
function withErrorFields(data: unknown, fields: Fields): Fields {
  const merged = merge(data);
  for (const [key, value] of Object.entries(fields)) {
    // `levels()` keeps the error's own fields under `err`.
    if (key.startsWith('status') && isRecord(merged.err) && key in merged.err) continue;
    const isTaken = merged[key] !== undefined && merged[key] !== value;
    merged[isTaken ? `error_${key}` : key] = value;
  }
  return merged;
}

/** Builds an entry from a log call, and from the data that lies under that call's own. */
export function compose(
  ns: string,
  topic: Topic,
  level: Level | undefined,
  base: object | undefined,
  call: Call,
): Entry {
  const { msg, data: own, error } = inTheirPlaces(call);
  const failure = error === undefined || error === null ? undefined : describeError(error);
  let data = own;
  if (base) data = own === undefined ? base : mergeTwo(base, own);
  if (failure?.data) data = withErrorFields(data, failure.data);

  const ts = Date.now();
  // Whole literals for the common calls: adding a key later costs a second allocation.
  if (!level && !failure && typeof msg === 'string') {
    return data === undefined ? { ts, ns, topic, msg } : { ts, ns, topic, msg, data };
  }
  const entry: Entry = { ts, ns, topic };
  if (level) entry.level = level;
  if (typeof msg === 'string') entry.msg = msg;
  if (data !== undefined) entry.data = data;
  if (failure) entry.stack = failure.stack;
  if (failure?.cause) entry.cause = failure.cause;
  return entry;
}

export function setGlobalPart(name: 'process' | 'given', data: object | undefined): void {
  state.globalParts = { ...state.globalParts, [name]: data };
  state.globalData = layer(state.globalParts.process, state.globalParts.given);
}
