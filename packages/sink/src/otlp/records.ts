// Entries as an ExportLogsServiceRequest, in the shape of OTLP's JSON encoding.

import { errorParts, headline } from '@emojilog/format/internal';
import {
  type Entry,
  type Fields,
  isObject,
  isRecord,
  isSampled,
  rank,
} from '@emojilog/log/internal';
import { severity } from '@emojilog/topics';

export interface AnyValue {
  stringValue?: string;
  boolValue?: boolean;
  intValue?: string;
  doubleValue?: number | string;
  arrayValue?: { values: AnyValue[] };
  kvlistValue?: { values: KeyValue[] };
}

export interface KeyValue {
  key: string;
  value: AnyValue;
}

export type LogRecord = ReturnType<typeof recordOf>;
export type LogsRequest = ReturnType<typeof requestOf>;

function anyValue(value: unknown): AnyValue {
  // Protobuf strings must be valid UTF-8; one lone surrogate would get a whole batch refused.
  if (typeof value === 'string') return { stringValue: value.toWellFormed() };
  if (typeof value === 'boolean') return { boolValue: value };
  if (Number.isSafeInteger(value)) return { intValue: String(value) };
  if (typeof value === 'number')
    return { doubleValue: Number.isFinite(value) ? value : String(value) };
  if (Array.isArray(value)) return { arrayValue: { values: value.map(anyValue) } };
  return isObject(value) ? { kvlistValue: { values: attributesOf(value) } } : {};
}

function attributesOf(fields: Fields): KeyValue[] {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ({ key: key.toWellFormed(), value: anyValue(value) }));
}

function takeId(fields: Fields, key: string, digits: number): string | undefined {
  const id = fields[key];
  if (typeof id !== 'string' || id.length !== digits || !/^[\da-f]+$/i.test(id)) return undefined;
  fields[key] = undefined;
  return id;
}

function recordOf(entry: Entry) {
  const {
    ts,
    ns: _ns,
    topic,
    level: _level,
    msg: _msg,
    data,
    stack: _stack,
    cause: _cause,
    src,
    ...rest
  } = entry;
  const msg = headline(entry);
  const { type, message, trace } = errorParts(entry);
  const fields: Fields = { ...rest, ...(isRecord(data) ? data : { value: data }) };
  const traceId = takeId(fields, 'trace_id', 32);
  const spanId = traceId && takeId(fields, 'span_id', 16);
  const own = {
    'emojilog.topic': topic,
    'exception.type': type,
    'exception.message': message,
    'exception.stacktrace': trace,
    'code.file.path': src?.file,
    'code.line.number': src?.line,
    'code.function.name': src?.function,
  };
  for (const [key, value] of Object.entries(own)) fields[key] = value ?? fields[key];
  const time = String(BigInt(Number.isFinite(ts) && ts > 0 ? Math.floor(ts) : 0) * 1_000_000n);
  return {
    timeUnixNano: time,
    observedTimeUnixNano: time,
    // Each of the six levels starts a range of four numbers.
    severityNumber: rank(entry) * 4 + 1,
    severityText: severity(entry).toUpperCase(),
    body: msg === undefined ? undefined : anyValue(msg),
    attributes: attributesOf(fields),
    traceId,
    spanId,
    flags: traceId && isSampled(data) ? 1 : undefined,
  };
}

/** Takes entries that have been seen. Each namespace is an instrumentation scope. */
export function requestOf(entries: Entry[], resource: Fields) {
  const scopes = new Map<string, LogRecord[]>();
  for (const entry of entries) {
    const name = String(entry.ns ?? '').toWellFormed();
    if (!scopes.get(name)?.push(recordOf(entry))) scopes.set(name, [recordOf(entry)]);
  }
  const scopeLogs = [...scopes].map(([name, logRecords]) => ({ scope: { name }, logRecords }));
  return { resourceLogs: [{ resource: { attributes: attributesOf(resource) }, scopeLogs }] };
}
