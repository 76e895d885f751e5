import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { DIALECTS, READ_IN_GENERAL } from '../../packages/reader/src/record/dialects.js';
import { parsed } from '../support/entries.js';
import { viewed } from '../support/viewing.js';

const ISO = '2026-03-01T10:00:00.250Z';
const TS = Date.parse(ISO);
const TRACE = 'E: boom\n    at f (a:1)';
const PYTHON =
  'Traceback (most recent call last):\n  File "a", line 1, in outer\n    f()\n  File "a", line 2, in f\n    raise E\nE: boom';
const read = async (record, ...args) =>
  parsed(
    (
      await viewed(
        ['-f', 'json', ...args],
        typeof record === 'string' ? record : JSON.stringify(record),
      )
    ).out,
  );
const text = (stringValue) => ({ stringValue });
const INNER = JSON.stringify({ level: 'error', logger: 'shop', msg: 'failed', error: 'E: boom' });

/** Each is an error at the same time, from `shop`, with the message `failed` and the title `E: boom`, but for what follows it. */
// biome-ignore format: a record a line
const RECORDS = [
  ['OTLP', { resourceLogs: [{ scopeLogs: [{ scope: { name: 'shop' }, logRecords: [{ timeUnixNano: `${TS}000000`, severityNumber: 17, body: text('failed'), attributes: [{ key: 'exception.stacktrace', value: text(TRACE) }, { key: 'n', value: { intValue: '7' } }] }] }] }] }, { data: { n: 7 } }],
  ['CloudWatch Logs', { events: [{ timestamp: TS, message: `${INNER}\n`, ingestionTime: 1 }], nextForwardToken: 'f/1' }],
  ['CloudWatch Logs', { logGroup: 'g', logStream: 's', logEvents: [{ id: '1', timestamp: TS, message: INNER }] }, { data: { logGroup: 'g' } }],
  ['Loki', { status: 'success', data: { resultType: 'streams', result: [{ stream: { app: 'a' }, values: [[`${TS}000000`, INNER]] }] } }, { data: { app: 'a' } }],
  ['Elasticsearch', { timed_out: false, hits: { hits: [{ _index: 'i', _source: { '@timestamp': ISO, ...JSON.parse(INNER) } }] } }],
  ['CloudFront', { time: ISO, 'x-edge-location': 'FRA1', 'sc-status': 502, logger: 'shop', msg: 'failed' }, { stack: undefined }],
  ['W3C, as in IIS', { time: ISO, 'sc-status': 500, logger: 'shop', msg: 'failed' }, { stack: undefined }],
  ['Traefik', { StartUTC: ISO, DownstreamStatus: 502, RequestMethod: 'GET', ...JSON.parse(INNER) }],
  ['log4js', { startTime: ISO, categoryName: 'shop', data: ['failed'], level: { level: 40000, levelStr: 'ERROR' } }, { stack: undefined }],
  ['journald', { __REALTIME_TIMESTAMP: `${TS}000`, PRIORITY: '3', SYSLOG_IDENTIFIER: 'shop', MESSAGE: [...Buffer.from('failed')] }, { stack: undefined }],
  ['journald', { __REALTIME_TIMESTAMP: `${TS}000`, PRIORITY: '6', MESSAGE: INNER }],
  ["Docker's json-file, Fluent Bit", { date: TS / 1000, stream: 'stderr', log: INNER }],
  ["Serilog's compact form", { '@t': ISO, '@m': 'failed', '@l': 'Error', '@x': TRACE, SourceContext: 'shop', level: 'debug', time: 1_700_000_000 }, { data: { level: 'debug', time: 1_700_000_000 } }],
  ['Serilog', { Timestamp: ISO, Level: 'Error', MessageTemplate: '{What}', Exception: TRACE, Properties: { What: 'failed', SourceContext: 'shop' } }],
  ['Google Cloud Logging', { timestamp: ISO, severity: 'ERROR', jsonPayload: { message: 'failed', logger: 'shop', level: 'debug', time: 1_700_000_000, stack_trace: TRACE } }, { data: { level: 'debug' } }],
  ['GELF', { version: '1.1', timestamp: TS / 1000, level: 3, short_message: 'failed', _logger: 'shop', _exception: TRACE }],
  ['Nextcloud', { reqId: 'r', remoteAddr: '', level: 3, time: ISO, app: 'shop', message: 'failed', exception: { Exception: 'E', Message: 'boom', Trace: [{ file: 'a', line: 1, function: 'f' }] } }],
  ['Monolog', { message: 'failed', context: { exception: { class: 'E', message: 'boom' } }, level: 400, level_name: 'ERROR', channel: 'shop', datetime: ISO, extra: [] }],
  ['MongoDB', { t: { $date: ISO }, s: 'E', c: 'shop', msg: 'failed', attr: { error: 'E: boom', ns: 'db.users' } }, { data: { ns: 'db.users' } }],
  ['PostgreSQL', { timestamp: '2026-03-01 11:00:00.250 CET', error_severity: 'ERROR', message: 'failed', backend_type: 'shop' }, { stack: undefined }],
  ['Loguru', { text: `x | ERROR | failed\n${PYTHON}\n`, record: { exception: { type: 'E' }, extra: { n: 1 }, level: { name: 'ERROR', no: 40 }, message: 'failed', name: 'shop', time: { timestamp: TS / 1000 } } }, { data: { n: 1 } }],
  ['python-json-logger', { asctime: '2026-03-01 11:00:00,250', level: 40, levelname: 'ERROR', name: 'shop', message: 'failed', exc_info: PYTHON }],
  ['Log4j 2', { instant: { epochSecond: Math.floor(TS / 1000), nanoOfSecond: 25e7 }, level: 'ERROR', loggerName: 'shop', message: 'failed', loggerFqcn: 'x', thrown: { name: 'E', message: 'boom', extendedStackTrace: [{ class: 'A', method: 'f', file: 'A.java', line: 1 }] } }],
  ["Logback's Logstash encoder", { '@timestamp': ISO, '@version': '1', message: 'failed', logger_name: 'shop', level: 'ERROR', level_value: 40_000, stack_trace: TRACE }],
  ['.NET', { Timestamp: ISO, LogLevel: 'Error', Category: 'shop', Message: 'failed', Exception: TRACE, State: { Id: 1 } }, { data: { Id: 1 } }],
  ["Rust's tracing", { timestamp: ISO, level: 'ERROR', fields: { message: 'failed', error: 'E: boom' }, target: 'shop' }],
  ['tslog', { 0: 'failed', error: { name: 'E', message: 'boom' }, _meta: { date: ISO, logLevelId: 5, logLevelName: 'ERROR', name: 'shop' } }],
  ['Roarr', { context: { namespace: 'shop', logLevel: 50, error: { stack: TRACE } }, message: 'failed', sequence: '0', time: TS }],
  ['consola', { date: ISO, args: ['failed'], type: 'error', level: 0, tag: 'shop' }, { stack: undefined }],
  ['Powertools for AWS Lambda', { level: 'ERROR', message: 'failed', timestamp: ISO, service: 'shop', sampling_rate: 0, error: { stack: TRACE, cause: { name: 'C', message: 'why' } } }, { cause: 'C: why' }],
  ['LogTape', { '@timestamp': ISO, level: 'ERROR', message: 'failed', logger: 'shop', properties: { error: { stack: TRACE } } }],
  ['NestJS', { level: 'error', pid: 1, timestamp: TS, message: 'failed', context: 'shop', stack: TRACE }],
  ['klog', { ts: TS + 0.1, caller: 'a.go:1', msg: 'failed', logger: 'shop', err: 'E: boom' }],
  ['zap, Caddy', { level: 'error', ts: TS / 1000, logger: 'shop', msg: 'failed', error: 'E: boom' }],
  ['pino, bunyan', { level: 50, time: TS, name: 'shop', category: 'books', msg: 'failed', err: { stack: TRACE } }, { data: { category: 'books' } }],
  ['winston', { label: 'shop', level: 'error', message: 'failed', stack: TRACE, timestamp: ISO }],
  ['slog', `time=${ISO} level=ERROR msg=failed logger=shop err="E: boom" n=1.0 ok=true`, { data: { n: 1, ok: true } }],
  ['logrus', `time="${ISO}" level=error msg="failed" error="E: boom" logger=shop`],
  ['zerolog', { level: 'error', logger: 'shop', error: 'E: boom', stack: [{ func: 'f', line: '1', source: 'a.go' }], time: ISO, message: 'failed' }],
  ['structlog', { event: 'failed', logger: 'shop', level: 'error', timestamp: ISO, exception: PYTHON }],
  ['ECS', { '@timestamp': ISO, 'log.level': 'error', message: 'failed', log: { logger: 'shop' }, 'error.stack_trace': TRACE }],
  ['Prometheus', `ts=${ISO} caller=a.go:1 level=error msg=failed err="E: boom"`, { ns: '' }],
  ['', { EVENT_TIME: '01/Mar/2026:10:00:00 +0000', LogSeverity: 'ERR', 'Logger-Name': 'shop', MessageText: 'failed', ErrorMessage: 'E: boom' }, { ts: TS - 250 }],
  ['', { meta: { createdAt: ISO, lvl: 'E' }, channel: 'shop', text: 'failed', exc: { type: 'E', value: 'boom' }, expires_at: '2030-01-01T00:00:00Z' }],
];

test.each(RECORDS)(
  '%s gives its time, level, logger, message and error',
  async (_name, record, other) => {
    const [{ stack, ...entry }] = await read(record);
    expect({ ...entry, stack: stack?.split('\n')[0] }).toMatchObject({
      ts: TS,
      level: 'error',
      ns: 'shop',
      msg: 'failed',
      stack: 'E: boom',
      ...other,
    });
  },
);

test('each format has a record here, and docs/cli.md lists the same', () => {
  const names = [...new Set([...DIALECTS.map(({ name }) => name), ...READ_IN_GENERAL])];
  expect(new Set(RECORDS.map(([name]) => name))).toEqual(new Set([...names, '']));
  const page = fs.readFileSync(new URL('../../docs/cli.md', import.meta.url), 'utf8');
  expect(
    /<!-- formats -->(.*)<!-- \/formats -->/s.exec(page)?.[1].trim().replace(/\s+/g, ' '),
  ).toBe(`${names.join('; ')}.`);
});

test.each([
  [{ level: 1, reqId: 'r', remoteAddr: '', app: 'a' }, 'info', { reqId: 'r', remoteAddr: '' }],
  [{ level: 1 }, 'fatal', { level: 1 }],
  [{ level: 40, levelname: 'ERROR' }, 'error', { level: 40 }],
  [{ levelno: 40 }, 'error', undefined],
  ['{"level":50.0}', 'error', undefined],
  [{ level: '50' }, 'error', undefined],
  ...Object.entries({
    WRN: 'warn',
    FTL: 'fatal',
    E: 'error',
    exception: 'error',
    DEBUG2: 'debug',
  }).map(([name, level]) => [{ level: name }, level, undefined]),
  [{ ns: 'kube-system', severity: 'error' }, 'error', undefined],
  [{ ns: 'kube-system', topic: 'orders', severity: 'error' }, 'error', { topic: 'orders' }],
  [{ status: 'error' }, 'error', { status: 'error' }],
  [{ compression_level: 3, type: 'E' }, undefined, { compression_level: 3, type: 'E' }],
])('%j has the level %s', async (record, level, data) => {
  const [entry] = await read(record);
  expect([entry.level, entry.data, 'topic' in entry]).toEqual([level, data, level !== undefined]);
});

test.each([
  ['"time":35,"timestamp":"2026-03-01T10:00:00.25Z"', TS],
  ['"time":35', undefined],
  ['"time":1700000000250000000', 1_700_000_000_250],
  ['"time":"2026-03-01 11:00:00,250"', TS],
  ['"time":"2026-03-01 05:00:00.25 EST"', TS],
  ['"time":"2026-03-01 10:00:00.25 +0000 UTC"', TS],
  ['"time":"Sun, 01 Mar 2026 10:00:00 GMT"', TS - 250],
  ['"time":"2026-02-30T10:00:00Z"', undefined],
  ['"time":"2026-03-01 10:00:00 IST"', undefined],
])('%s is the time %s', async (members, ts) => {
  expect((await read(`{${members}}`))[0].ts).toBe(ts);
});

test('--field names what nothing else would find', async () => {
  const record = {
    zeit: ISO,
    stufe: 'error',
    a: { inhalt: 'failed' },
    wer: 'shop',
    fehler: { message: 'E: boom' },
    time: 1_700_000_000,
  };
  expect(
    await read(
      record,
      '--field',
      'time=zeit,level=stufe,msg=a.inhalt',
      '--field',
      'ns=wer',
      '--field',
      'error=fehler',
    ),
  ).toEqual([
    {
      ts: TS,
      ns: 'shop',
      topic: 'error',
      level: 'error',
      msg: 'failed',
      data: { time: 1_700_000_000 },
      stack: 'E: boom',
    },
  ]);
});

test('a Python traceback shows its exception and its last frame, and its cause', async () => {
  const chained = `${PYTHON.replace('E: boom', 'K: why')}\n\nThe above exception was the direct cause of the following exception:\n\n${PYTHON}`;
  expect((await viewed([], JSON.stringify({ exc_info: chained }))).out).toBe(
    'E: boom File "a", line 2, in f\n  caused by K: why File "a", line 2, in f\n',
  );
});

describe('several objects on a line', () => {
  const [first, second] = ['{"level":"error","msg":"a"}', '{"level":"info","msg":"b"}'];
  test.each([
    [first + second, '🚨 a\n✅ b\n'],
    [`${first}\r${second}`, '🚨 a\n✅ b\n'],
    [`web | ${first} ${second}`, 'web | 🚨 a\nweb | ✅ b\n'],
    [`${first}{"level":"in`, '🚨 a\n{"level":"in\n'],
    [
      '{"level":"info","events":[{"timestamp":1,"message":"x"}]}',
      "✅ events=[{ timestamp: 1, message: 'x' }]\n",
    ],
  ])('%j', async (line, out) => {
    expect((await viewed([], line)).out).toBe(out);
  });
});
