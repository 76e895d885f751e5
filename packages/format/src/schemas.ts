// An entry, once seen, in the shape that a log store reads. The topic and the data keep their names,
// so that no field of the app's can collide with one of the store's, and the viewer can read it back.

import {
  type Entry,
  type Fields,
  host,
  isRecord,
  isSampled,
  isTime,
  numberOfRank,
  put,
  rank,
  Snapshot,
  snapshotEntry,
  state,
  utf8,
} from '@emojilog/log/internal';
import { type Level, levelTopics, severity } from '@emojilog/topics';
import { errorParts, headline } from './error-parts.js';

const iso = (ts: unknown): string | undefined =>
  isTime(ts) ? new Date(ts).toISOString() : undefined;
const field = (data: unknown, key: string): string | undefined =>
  isRecord(data) && typeof data[key] === 'string' ? data[key] : undefined;

/** Cloud Logging's `httpRequest`, for an entry of the request logger. */
function httpRequestOf(data: unknown): Fields | undefined {
  const [requestMethod, requestUrl] = [field(data, 'method'), field(data, 'url')];
  if (!isRecord(data) || !requestMethod || !requestUrl || typeof data.ms !== 'number')
    return undefined;
  const version = field(data, 'http_version');
  return {
    requestMethod,
    requestUrl,
    status: typeof data.status === 'number' ? data.status : undefined,
    responseSize: typeof data.bytes === 'number' ? String(data.bytes) : undefined,
    latency: `${Number((data.ms / 1000).toFixed(6))}s`,
    remoteIp: field(data, 'ip'),
    userAgent: field(data, 'user_agent'),
    referer: field(data, 'referer'),
    protocol: version && `HTTP/${version}`,
  };
}

const GCP_SEVERITY: Record<Level, string> = {
  trace: 'DEBUG',
  debug: 'DEBUG',
  info: 'INFO',
  warn: 'WARNING',
  error: 'ERROR',
  fatal: 'CRITICAL',
};

/** Cloud Logging's structured logging; Error Reporting reads `stack_trace`. */
function gcp({ ts, ns, topic, level, msg, data, stack, cause, src, ...rest }: Entry): Fields {
  const trace = field(data, 'trace_id');
  const project = trace && host?.env.GOOGLE_CLOUD_PROJECT;
  return {
    ...rest,
    time: iso(ts),
    severity: GCP_SEVERITY[severity({ topic, level })],
    message: headline({ msg, stack }),
    ns,
    topic,
    data,
    stack_trace: errorParts({ stack, cause }).trace,
    httpRequest: httpRequestOf(data),
    'logging.googleapis.com/trace': project ? `projects/${project}/traces/${trace}` : trace,
    'logging.googleapis.com/spanId': field(data, 'span_id'),
    'logging.googleapis.com/trace_sampled': isSampled(data) || undefined,
    'logging.googleapis.com/sourceLocation': src && { ...src, line: String(src.line) },
  };
}

/** Lambda's JSON log format, whose `timestamp` and `level` its level filter needs. */
function aws({ ts, ns, topic, level, msg, data, stack, cause, ...rest }: Entry): Fields {
  const { type, message, trace } = errorParts({ stack, cause });
  return {
    ...rest,
    timestamp: iso(ts),
    level: severity({ topic, level }).toUpperCase(),
    requestId: field(data, 'request_id'),
    message: headline({ msg, stack }),
    ns,
    topic,
    data,
    errorType: type,
    errorMessage: message,
    stackTrace: trace?.split('\n'),
  };
}

/** ecs-logging: these three keys come first, and `ecs.version` is required. */
function ecs({ ts, ns, topic, level, msg, data, stack, cause, src, ...rest }: Entry): Fields {
  const { type, message, trace } = errorParts({ stack, cause });
  return {
    '@timestamp': iso(ts),
    'log.level': severity({ topic, level }),
    message: headline({ msg, stack }),
    ...rest,
    'ecs.version': '8.10.0',
    'log.logger': ns,
    'event.action': topic,
    data,
    'error.type': type,
    'error.message': message,
    'error.stack_trace': trace,
    'trace.id': field(data, 'trace_id'),
    'span.id': field(data, 'span_id'),
    'log.origin.file.name': src?.file,
    'log.origin.file.line': src?.line,
    'log.origin.function': src?.function,
  };
}

let hostname: string | undefined;

/** pino has no place for data, so a field that is named like one of its own gets a leading `_`. */
function pino({ ts, ns, topic, level, msg, data, stack, cause, ...rest }: Entry): Fields {
  hostname ??= host?.getBuiltinModule('node:os').hostname();
  const fields: Fields = isRecord(data) ? data : { value: data };
  const line: Fields = {
    level: numberOfRank(rank({ topic, level })),
    time: ts,
    pid: host?.pid,
    hostname,
    name: ns,
  };
  if (topic !== levelTopics[severity({ topic, level })]) line.topic = topic;
  for (const [key, value] of Object.entries({ ...rest, ...fields }))
    put(
      line,
      /^(level|time|name|msg)$/.test(key) || (key === 'topic' && line.topic) ? `_${key}` : key,
      value,
    );
  const { type = 'Error', message, trace } = errorParts({ stack, cause });
  if (trace !== undefined) {
    const own = isRecord(line.err) ? line.err : { value: line.err };
    const stack = trace.replaceAll('\ncaused by ', '\ncaused by: ');
    line.err = { type, message, stack, code: fields.error_code ?? fields.code, ...own };
  }
  line.msg = headline({ msg, stack });
  return line;
}

const SCHEMAS = { gcp, aws, ecs, pino };
/** Google refuses an entry over 256 kB, and adds fields of its own. */
const LARGEST_IN_GCP = 240_000;

export function schemaLine(schema: keyof typeof SCHEMAS, entry: Entry): string {
  const largest = schema === 'gcp' ? LARGEST_IN_GCP : Infinity;
  // A schema repeats some fields, so the line can be longer than the entry.
  for (let room = Math.min(largest, state.limits.bytes); ; room /= 2) {
    const line = `${JSON.stringify(SCHEMAS[schema](snapshotEntry(entry, new Snapshot(room))))}\n`;
    if (line.length * 3 <= largest || utf8(line).length <= largest) return line;
  }
}
