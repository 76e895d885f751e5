// An entry, once seen, in the shape that a log store reads. The topic and the data keep their names,
// so that no field of the app's can collide with one of the store's, and the viewer can read it back.

import type { Entry, Fields } from '@emojilog/log/core/entry';
import { host } from '@emojilog/log/runtime';
import { isRecord } from '@emojilog/log/value/normalize';
import { type Level, severity } from '@emojilog/topics';
import { isTime } from './text/time.js';

const iso = (ts: unknown): string | undefined =>
  isTime(ts) ? new Date(ts).toISOString() : undefined;
const field = (data: unknown, key: string): string | undefined =>
  isRecord(data) && typeof data[key] === 'string' ? data[key] : undefined;

/** An error's class and message from the start of its stack, and the stack with its causes. */
export function errorParts({ stack, cause }: Pick<Entry, 'stack' | 'cause'>): {
  type?: string;
  message?: string;
  trace?: string;
} {
  if (typeof stack !== 'string') return {};
  const [, type, message] = /^(?:([\w$.]+)(?: \[\w+\])?: )?(.*)/.exec(stack) ?? [];
  return { type, message, trace: cause ? `${stack}\ncaused by ${cause}` : stack };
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
    message: msg,
    ns,
    topic,
    data,
    stack_trace: errorParts({ stack, cause }).trace,
    'logging.googleapis.com/trace': project ? `projects/${project}/traces/${trace}` : trace,
    'logging.googleapis.com/spanId': field(data, 'span_id'),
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
    message: msg,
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
    message: msg,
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

export const SCHEMAS = { gcp, aws, ecs };
