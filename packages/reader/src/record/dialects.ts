// What needs knowing about other loggers. The general reading (names.ts) does the rest, so a row
// says only what that would get wrong. The first row that fits a record is taken.

import type { Fields } from '@emojilog/log/internal';
import { LEVELS, levelOfNumber } from '@emojilog/log/internal';
import type { Level } from '@emojilog/topics';
import { memoize } from '../memoize.js';
import { takeGelfError, takeLoguruError, takeTslogError } from './errors.js';
import type { Extractor } from './extractor.js';
import { asText, placeOf } from './fields.js';
import { levelOfName, SCALES, type Scale } from './levels.js';
import type { Trace } from './traces.js';
import { cloudWatchEvents, hitDocument, lokiLines, otlpRecords, searchHits } from './wrappers.js';

export const PARTS = ['time', 'level', 'msg', 'ns', 'error'] as const;
export type Part = (typeof PARTS)[number];

/** Under each part, the fields that hold it, separated by blanks. No other field is then tried. */
export interface Dialect extends Partial<Record<Part, string>> {
  /** As docs/cli.md lists it. */
  name: string;
  /** The fields that it is recognised by, separated by blanks. */
  has: string;
  when?(extractor: Extractor): boolean;
  /** What the numbers of its levels mean. */
  scale?: Scale;
  /** The level of a record that names none. */
  assumed?: Level;
  /** The field with a request's status, which gives the level. */
  status?: string;
  /** A message with `{Name}` holes for fields, for records that have no `msg`. */
  template?: string;
  /** Objects whose fields are the entry's own. */
  lift?: string;
  /** Fields that the formats for people hide, besides `pid`, `hostname` and `v`. */
  noise?: string;
  /** Its message is a line that another program wrote, which may be an entry itself. */
  messageMayBeEntry?: boolean;
  /** The milliseconds in one unit of a `duration`. */
  durationUnit?: number;
  /** For an error that no list of fields can describe. */
  takeError?(extractor: Extractor): Trace | undefined;
  /** The records in a wrapper that holds many; `undefined` if it is none after all. */
  unwrap?(record: Fields): Fields[] | undefined;
}

const LOGGERS = 'ns logger log.logger SourceContext logger_name loggerName categoryName label';

const GOOGLE_TIMES = 'timestamp jsonPayload.time jsonPayload.timestamp';

/** A logger's own line may have fields named `log` and `stream` too. */
export const hasOwnParts = (record: Fields): boolean =>
  'msg' in record || ('level' in record && 'pid' in record) || typeof record.level === 'number';

/** Google gives `INFO` to all that comes on stdout. Of that and the application's own level, the worse counts. */
function isWorseInside(extractor: Extractor): boolean {
  const own = extractor.ask('jsonPayload.level');
  const inside = typeof own === 'number' ? levelOfNumber(own) : levelOfName(own);
  const around = levelOfName(extractor.ask('severity'));
  return inside !== undefined && (!around || LEVELS.indexOf(inside) > LEVELS.indexOf(around));
}

/** It starts with these keys, and has its levels in capitals. */
function isSlog(extractor: Extractor): boolean {
  const [first, second] = Object.keys(extractor.fields);
  return (
    first === 'time' &&
    second === 'level' &&
    !('pid' in extractor.fields) &&
    /^(DEBUG|INFO|WARN|ERROR)([+-]\d+)?$/.test(asText(extractor.ask('level')) ?? '')
  );
}

// biome-ignore format: a table
export const DIALECTS: Dialect[] = [
  { name: 'OTLP', has: 'resourceLogs', unwrap: otlpRecords },
  { name: 'OTLP', has: 'resource_logs', unwrap: otlpRecords },
  { name: 'OTLP', has: 'timeUnixNano', time: 'timeUnixNano observedTimeUnixNano', ns: 'scope.name resource.service.name', lift: 'attributes', noise: 'observedTimeUnixNano severityNumber flags' },
  { name: 'CloudWatch Logs', has: 'events', unwrap: ({ events, ...rest }) => cloudWatchEvents(events, rest) },
  { name: 'CloudWatch Logs', has: 'logEvents', unwrap: ({ logEvents, ...rest }) => cloudWatchEvents(logEvents, rest) },
  { name: 'CloudWatch Logs', has: 'ingestionTime message', messageMayBeEntry: true, noise: 'ingestionTime eventId' },
  { name: 'CloudWatch Logs', has: 'logStream message', messageMayBeEntry: true, noise: 'id' },
  { name: 'Loki', has: 'data.resultType status', unwrap: lokiLines },
  { name: 'Loki', has: 'line labels timestamp', msg: 'line', level: 'labels.level labels.detected_level', lift: 'labels', messageMayBeEntry: true },
  { name: 'Elasticsearch', has: 'hits.hits timed_out', unwrap: searchHits },
  { name: 'Elasticsearch', has: '_source _index', unwrap: hitDocument },
  { name: 'CloudFront', has: 'x-edge-location', time: 'time timestamp', status: 'sc-status', durationUnit: 1000 },
  { name: 'W3C, as in IIS', has: 'sc-status', time: 'time', status: 'sc-status', durationUnit: 1 },
  { name: 'Traefik', has: 'DownstreamStatus RequestMethod', time: 'time StartUTC', durationUnit: 1e-6 },
  { name: 'log4js', has: 'startTime categoryName level.levelStr', time: 'startTime', level: 'level.levelStr', msg: 'data.0', ns: 'categoryName', noise: 'level context' },
  { name: 'journald', has: '__REALTIME_TIMESTAMP', time: '__REALTIME_TIMESTAMP', level: 'PRIORITY', scale: SCALES.syslog, msg: 'MESSAGE', ns: 'SYSLOG_IDENTIFIER _SYSTEMD_UNIT _COMM', messageMayBeEntry: true,
    noise: '__CURSOR __MONOTONIC_TIMESTAMP __SEQNUM __SEQNUM_ID _SOURCE_REALTIME_TIMESTAMP _BOOT_ID _MACHINE_ID _STREAM_ID _HOSTNAME _PID _UID _GID _CAP_EFFECTIVE _SELINUX_CONTEXT _RUNTIME_SCOPE _TRANSPORT _COMM _EXE _CMDLINE _SYSTEMD_SLICE _SYSTEMD_CGROUP _SYSTEMD_INVOCATION_ID SYSLOG_FACILITY SYSLOG_PID SYSLOG_TIMESTAMP' },
  { name: "Docker's json-file, Fluent Bit", has: 'log stream', when: ({ fields }) => !hasOwnParts(fields), msg: 'log', messageMayBeEntry: true },
  { name: "Serilog's compact form", has: '@t', time: '@t', level: '@l', assumed: 'info', msg: '@m', template: '@mt', ns: LOGGERS, error: '@x' },
  { name: 'Serilog', has: 'MessageTemplate', msg: 'RenderedMessage', template: 'MessageTemplate', lift: 'Properties' },
  { name: 'Google Cloud Logging', has: 'jsonPayload.level', when: isWorseInside, time: GOOGLE_TIMES, level: 'jsonPayload.level', lift: 'jsonPayload' },
  { name: 'Google Cloud Logging', has: 'jsonPayload', time: GOOGLE_TIMES, level: 'severity jsonPayload.severity jsonPayload.level', lift: 'jsonPayload' },
  { name: 'Google Cloud Logging', has: 'textPayload', msg: 'textPayload', messageMayBeEntry: true },
  { name: 'GELF', has: 'short_message', msg: 'short_message', scale: SCALES.syslog, takeError: takeGelfError, noise: 'version' },
  { name: 'Nextcloud', has: 'reqId remoteAddr app', scale: SCALES.nextcloud, ns: 'app', noise: 'version' },
  { name: 'Monolog', has: 'level_name channel', scale: SCALES.monolog, lift: 'context extra', noise: 'level' },
  { name: 'MongoDB', has: 't.$date s', level: 's', ns: 'c', lift: 'attr' },
  { name: 'PostgreSQL', has: 'error_severity', level: 'error_severity', ns: 'backend_type', noise: 'line_num' },
  { name: 'Loguru', has: 'record.level text', time: 'record.time', level: 'record.level', msg: 'record.message', ns: 'record.name', takeError: takeLoguruError, lift: 'record.extra record', noise: 'elapsed exception file module process thread' },
  { name: 'python-json-logger', has: 'levelname', scale: SCALES.python, ns: `${LOGGERS} name`, noise: 'levelno' },
  { name: 'Log4j 2', has: 'loggerFqcn', noise: 'loggerFqcn endOfBatch threadId threadPriority' },
  { name: "Logback's Logstash encoder", has: '@version level_value', noise: '@version level_value' },
  { name: '.NET', has: 'LogLevel Category', scale: SCALES.dotnet, lift: 'State', noise: 'Message {OriginalFormat}' },
  { name: "Rust's tracing", has: 'target level fields', ns: 'target', lift: 'fields' },
  { name: "Rust's tracing", has: 'target level timestamp message', ns: `${LOGGERS} target` },
  { name: 'tslog', has: '_logMeta', scale: SCALES.tslog, ns: '_logMeta.name', noise: '_logMeta levelId' },
  { name: 'tslog', has: '_meta.logLevelName', scale: SCALES.tslog, msg: 'message 0 1', ns: '_meta.name', takeError: takeTslogError, noise: '_meta nativeError' },
  { name: 'Roarr', has: 'sequence context', ns: 'context.namespace context.package', lift: 'context', noise: 'sequence version' },
  { name: 'consola', has: 'args type tag', level: 'type level', scale: SCALES.consola, msg: 'args.0', ns: 'tag', noise: 'level' },
  { name: 'Powertools for AWS Lambda', has: 'sampling_rate service', ns: 'service', noise: 'sampling_rate' },
  { name: 'LogTape', has: '@timestamp logger properties', lift: 'properties' },
  { name: 'NestJS', has: 'context pid timestamp', ns: `${LOGGERS} context name` },
  { name: 'klog', has: 'ts caller v', assumed: 'info' },
  { name: 'klog', has: 'ts caller err', assumed: 'error' },
  { name: 'zap, Caddy', has: 'ts level logger', durationUnit: 1000 },
  { name: 'slog', has: 'time level msg', when: isSlog, durationUnit: 1e-6 },
  { name: 'pino, bunyan', has: 'level', when: (extractor) => typeof extractor.ask('level') === 'number', msg: 'msg message', ns: `${LOGGERS} name` },
  { name: 'pino, bunyan', has: 'pid', ns: `${LOGGERS} name` },
];

/** Loggers that need no row. Tests read each, and docs/cli.md lists them after the rows. */
export const READ_IN_GENERAL = ['winston', 'logrus', 'zerolog', 'structlog', 'ECS', 'Prometheus'];

export const namesIn = memoize((list: string) => list.split(' '));

const GENERAL: Dialect = { name: '', has: '' };
const RECOGNISERS = DIALECTS.map((dialect) => {
  const names = namesIn(dialect.has);
  return { dialect, names, firstKey: (names[0] as string).split('.')[0] as string };
});

const fits = (record: Fields, { names, firstKey }: (typeof RECOGNISERS)[number]): boolean =>
  record[firstKey] !== undefined && names.every((name) => placeOf(record, name));

export function dialectOf(extractor: Extractor): Dialect {
  for (const row of RECOGNISERS) {
    const { dialect } = row;
    if (!dialect.unwrap && fits(extractor.fields, row) && (dialect.when?.(extractor) ?? true))
      return dialect;
  }
  return GENERAL;
}

const WRAPPERS = RECOGNISERS.filter(({ dialect }) => dialect.unwrap);

/** The records inside, if this one is a wrapper that holds many. Its keys alone decide that. */
export const unwrapped = (record: Fields): Fields[] | undefined =>
  WRAPPERS.find((row) => fits(record, row))?.dialect.unwrap?.(record);
