import { expect, test } from 'vitest';
import { parsed, TS } from '../support/entries.js';
import { cli, folder, node } from '../support/process.js';

const convert = async (input) => parsed((await cli(['-f', 'json'], input)).out);
const ERROR = "const err = Object.assign(new TypeError('boom'), { status: 7 });";

test.each([
  [
    'pino',
    "const log = require('pino')({ name: 'api' }); log.warn({ a: 1 }, 'slow'); log.error({ err }, 'failed');",
  ],
  [
    'pino for ECS',
    "const log = require('pino')({ ...require('@elastic/ecs-pino-format').ecsFormat(), name: 'api' }); log.warn({ a: 1 }, 'slow'); log.error({ err }, 'failed');",
  ],
  [
    'bunyan',
    "const b = require('bunyan'); const log = b.createLogger({ name: 'api', serializers: b.stdSerializers }); log.warn({ a: 1 }, 'slow'); log.error({ err }, 'failed');",
  ],
  [
    'winston',
    `const { createLogger, format: f, transports } = require('winston');
    const log = createLogger({ format: f.combine(f.timestamp(), f.label({ label: 'api' }), f.json()), transports: [new transports.Console()] });
    log.warn('slow', { a: 1 }); log.error('failed', err);`,
  ],
  [
    'LogTape',
    `const t = require('@logtape/logtape');
    t.configureSync({ sinks: { out: (r) => process.stdout.write(t.jsonLinesFormatter(r)) }, loggers: [{ category: 'api', sinks: ['out'] }, { category: 'logtape', lowestLevel: 'fatal' }] });
    const log = t.getLogger('api'); log.warn('slow', { a: 1 }); log.error('failed', { error: err });`,
  ],
])('the real output of %s', async (_name, program) => {
  const before = Date.now();
  const { out } = await node(folder({ 'app.cjs': ERROR + program }), ['app.cjs']);
  const entries = await convert(out);
  expect(entries).toMatchObject([
    { ns: 'api', topic: 'warn', level: 'warn', msg: 'slow', data: { a: 1 } },
    {
      ns: 'api',
      topic: 'error',
      level: 'error',
      msg: expect.stringMatching(/^failed/),
      stack: expect.stringMatching(/^TypeError: boom\n {4}at /),
    },
  ]);
  expect(entries[0].ts).toBeGreaterThanOrEqual(before);
  expect(entries[0].ts).toBeLessThanOrEqual(Date.now());
});

const ISO = '2017-02-09T08:52:58.584Z';
const error = (more) => ({
  ts: TS,
  ns: '',
  topic: 'error',
  level: 'error',
  msg: 'failed',
  ...more,
});

test.each([
  [
    'zap',
    {
      level: 'error',
      ts: TS / 1000,
      logger: 'db',
      caller: 'a.go:1',
      msg: 'failed',
      error: 'EOF',
      stacktrace: 'main.f\n\t/a.go:1',
      topic: 'orders',
    },
    error({
      ns: 'db',
      data: { caller: 'a.go:1', topic: 'orders' },
      stack: 'EOF\nmain.f\n\t/a.go:1',
    }),
  ],
  [
    'slog',
    { time: '2017-02-09T09:52:58.584123456+01:00', level: 'ERROR+2', msg: 'failed', name: 'Al' },
    error({ data: { name: 'Al', time: '2017-02-09T09:52:58.584123456+01:00' } }),
  ],
  ['logrus', { level: 'error', msg: 'failed', time: ISO, error: 'EOF' }, error({ stack: 'EOF' })],
  [
    'Serilog',
    {
      '@t': ISO,
      '@mt': '{{{User}}} took {Ms:0.0}',
      '@r': ['1.0'],
      User: 'Al',
      Ms: 1,
      '@@x': 1,
      SourceContext: 'Shop',
    },
    {
      ts: TS,
      ns: 'Shop',
      topic: 'ok',
      level: 'info',
      msg: '{Al} took 1.0',
      data: { '@r': ['1.0'], User: 'Al', Ms: 1, '@x': 1 },
    },
  ],
  [
    'Serilog, rendered',
    { '@t': ISO, '@m': 'failed', '@l': 'Error', '@x': 'System.Exception: x\r\n   at A.B()' },
    error({ stack: 'System.Exception: x\r\n   at A.B()' }),
  ],
  [
    'Google Cloud',
    {
      severity: 'ERROR',
      message: 'failed',
      timestampSeconds: 1486630378,
      timestampNanos: 584e6,
      httpRequest: { status: 500 },
    },
    error({ data: { httpRequest: { status: 500 } } }),
  ],
  [
    'a Google Cloud export',
    {
      timestamp: ISO,
      severity: 'ERROR',
      insertId: 'x',
      jsonPayload: { message: 'failed', insertId: 1 },
    },
    error({ data: { insertId: 1, _insertId: 'x' } }),
  ],
  [
    'nested ECS',
    {
      '@timestamp': ISO,
      log: { level: 'error', logger: 'db', origin: 1 },
      message: 'failed',
      error: { type: 'E', message: 'x', id: 1 },
    },
    error({ ns: 'db', data: { log: { origin: 1 }, error: { id: 1 } }, stack: 'E: x' }),
  ],
  [
    'Docker around an entry',
    { log: '{"level":50,"msg":"failed"}\n', stream: 'stdout', time: ISO },
    error({ data: { stream: 'stdout' } }),
  ],
  [
    'Docker around text',
    { log: 'hi\n', stream: 'stderr', time: ISO },
    { ts: TS, ns: '', msg: 'hi', data: { stream: 'stderr' } },
  ],
  [
    'an unknown level',
    { level: 'audit', message: { a: 1 } },
    { ns: '', data: { level: 'audit', message: { a: 1 } } },
  ],
])('%s', async (_name, record, expected) => {
  expect(await convert(JSON.stringify(record))).toEqual([expected]);
});

test('a line that Docker split is joined', async () => {
  const input = ['{"level":50,"ms', 'g":"failed"}\n']
    .map((log) => JSON.stringify({ log, stream: 'stdout', time: ISO }))
    .join('\n');
  expect(await convert(input)).toMatchObject([error()]);
});

test('pid, hostname and v of other loggers are hidden unless asked for', async () => {
  const input =
    '{"level":30,"msg":"a","pid":1,"hostname":"h","v":0}\n{"ns":"own","topic":"spawn","data":{"pid":2}}';
  expect((await cli([], input)).out).toBe('✅ a\n✨ own pid=2\n');
  expect((await cli(['--all'], input)).out).toContain("a pid=1 hostname='h' v=0\n");
  expect((await cli(['--only', 'pid'], input)).out).toContain('a pid=1\n');
});
