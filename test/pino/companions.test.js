// Each program runs with real pino as the control. No agent here can reach anything but memory or our own mock.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MASK, parsed } from '../support/entries.js';
import { node } from '../support/process.js';
import { serve } from '../support/server.js';
import { copyOf } from '../support/upstream.js';

/** `how` is `pino`; `stand-in`; or `import`, where pino is still installed and only the import has changed. */
async function run(how, source, env) {
  const dir = copyOf('fastify', { standIn: how === 'stand-in' });
  const module = how === 'import' ? 'emojilog/pino' : 'pino';
  fs.writeFileSync(`${dir}/app.cjs`, source.replaceAll('PINO', `require('${module}')`));
  const { code, out, err } = await node(dir, ['app.cjs'], env);
  const read = (name) =>
    fs.existsSync(`${dir}/${name}`)
      ? fs.readFileSync(`${dir}/${name}`, 'utf8').replaceAll(dir, '')
      : '';
  return {
    code,
    err,
    out: out.replaceAll(dir, ''),
    lines: parsed(read('lines')),
    sent: parsed(read('sent')),
  };
}

const SEND =
  "const send = (value) => require('node:fs').appendFileSync('sent', JSON.stringify(value) + '\\n');";

const SENTRY = `const Sentry = require('@sentry/node');
  const summary = ({ level, message, exception, contexts }) => ({
    level, message, context: contexts.pino,
    errors: exception?.values.map(({ type, value, stacktrace }) => [type, value, stacktrace?.frames.at(-1).lineno]),
  });
  Sentry.init({
    dsn: 'http://key@127.0.0.1:9/1', defaultIntegrations: false, skipOpenTelemetrySetup: true, sendClientReports: false, spotlight: false, enableLogs: true,
    integrations: [Sentry.linkedErrorsIntegration(), Sentry.pinoIntegration({ error: { levels: ['error'] } })],
    transport: () => ({
      flush: async () => true,
      async send([, items]) {
        for (const [{ type }, body] of items) {
          if (type === 'event') send({ event: summary(body) });
          if (type === 'log') for (const { level, body: text } of body.items) send({ log: [level, text] });
        }
        return {};
      },
    }),
  });`;

const OPENTELEMETRY = `const { trace } = require('@opentelemetry/api');
  const { NodeTracerProvider } = require('@opentelemetry/sdk-trace-node');
  const { LoggerProvider } = require('@opentelemetry/sdk-logs-current');
  const { PinoInstrumentation } = require('@opentelemetry/instrumentation-pino');
  let ids = 0;
  const id = (length) => String(++ids).padStart(length, '0');
  new NodeTracerProvider({ idGenerator: { generateTraceId: () => id(32), generateSpanId: () => id(16) } }).register();
  const onEmit = ({ body, severityText, spanContext, attributes: { responseTime, ...attributes } }) =>
    send({ record: [severityText, body, spanContext?.traceId, attributes] });
  const provider = new LoggerProvider({ processors: [{ onEmit, forceFlush: async () => {}, shutdown: async () => {} }] });
  const fromInstrumentation = require('node:module').createRequire(require.resolve('@opentelemetry/instrumentation-pino'));
  fromInstrumentation('@opentelemetry/api-logs').logs.setGlobalLoggerProvider(provider);
  new PinoInstrumentation();
  const inSpan = (work) => trace.getTracer('test').startActiveSpan('work', work);`;

const LOG =
  "const log = PINO({ base: null, timestamp: false }, PINO.destination({ dest: 'lines', sync: true }));";
const masked = (value) => JSON.parse(JSON.stringify(value).replaceAll('hunter2', MASK));

test('Sentry gets the same logs and error events, with their secrets masked', async () => {
  const source = `${SEND} ${SENTRY} ${LOG}
    class DbError extends Error { name = 'DbError'; }
    const error = new DbError('no postgres://app:hunter2@db/shop', { cause: new Error('password=hunter2') });
    log.info({ password: 'hunter2' }, 'signed in');
    log.child({ cart: 7 }).error({ err: error, token: 'hunter2' }, 'failed');
    log.error('refused: password=%s', 'hunter2');
    Sentry.captureException(error);
    Sentry.flush();`;
  const [theirs, ours] = await Promise.all([run('pino', source), run('import', source)]);
  const steady = ({ sent }) =>
    sent.map((one) => (one.event?.message ? { ...one.event, errors: [] } : one));
  expect(theirs.sent.filter(({ event }) => event)).toHaveLength(2);
  expect(JSON.stringify(theirs.sent)).toContain('hunter2');
  expect(steady(ours)).toEqual(masked(steady(theirs)));
  expect(ours.err).toBe('');
});

describe('OpenTelemetry', () => {
  const source = `${SEND} ${OPENTELEMETRY} ${LOG} inSpan(() => log.child({ a: 1 }).warn({ password: 'hunter2' }, 'inside'));`;

  test('adds trace ids and exports the lines, through the stand-in', async () => {
    const [theirs, ours] = await Promise.all([run('pino', source), run('stand-in', source)]);
    expect(theirs.lines[0]).toHaveProperty('trace_id');
    expect(theirs.sent).toHaveLength(1);
    expect(ours).toEqual(masked(theirs));
  });

  test('says once that it needs the stand-in', async () => {
    const { err } = await run('import', `${source} PINO();`);
    expect(err).toMatch(/^emojilog: OpenTelemetry.* no trace ids.* stand-in.*\n$/);
  });
});

describe('dd-trace', () => {
  const source = `const tracer = require('dd-trace').init({ logInjection: true, plugins: false, service: 'shop', version: '1' });
    tracer.use('pino'); ${LOG}
    tracer.trace('work', (span) => log.child({}).info({ expected: span.context().toSpanId(), password: 'hunter2' }, 'inside'));`;

  async function withAgent(how) {
    const agent = await serve((request, response) =>
      request.resume().on('end', () => response.end('{}')),
    );
    const off =
      `INSTRUMENTATION_TELEMETRY_ENABLED REMOTE_CONFIGURATION_ENABLED CRASHTRACKING_ENABLED TRACE_STARTUP_LOGS AGENTLESS_ENABLED
      TRACE_GIT_METADATA_ENABLED PROFILING_ENABLED RUNTIME_METRICS_ENABLED FEATURE_FLAGS_ENABLED`.split(
        /\s+/,
      );
    return run(how, source, {
      ...Object.fromEntries(off.map((name) => [`DD_${name}`, 'false'])),
      DD_TRACE_AGENT_URL: agent.url,
      DD_API_KEY: '',
    });
  }

  test('adds its ids, through the stand-in', async () => {
    const [theirs, ours] = await Promise.all([withAgent('pino'), withAgent('stand-in')]);
    for (const {
      lines: [line],
      err,
    } of [theirs, ours]) {
      expect(line.dd).toEqual({
        trace_id: expect.any(String),
        span_id: line.expected,
        service: 'shop',
        version: '1',
      });
      expect(err).toBe('');
    }
    expect(ours.lines[0].password).toBe(MASK);
  });

  test('says once that it needs the stand-in', async () => {
    expect((await withAgent('import')).err).toMatch(/^emojilog: dd-trace .* stand-in.*\n$/);
  });
});

test('pino-caller names the line that logged', async () => {
  const source = `${LOG} const traced = require('pino-caller')(log);\ntraced.info('a');\ntraced.child({ b: 1 }).fatal('b');`;
  const [theirs, ours] = await Promise.all([run('pino', source), run('import', source)]);
  expect(theirs.lines[1].caller).toMatch(/app\.cjs:3:/);
  expect(ours.lines).toEqual(theirs.lines);
});

test('a destination that asks for the call is given it masked', async () => {
  const source = `${SEND} const to = { [Symbol.for('pino.metadata')]: true, write() { send([this.lastLevel, this.lastMsg, this.lastObj, this.lastObj.err.message]); } };
    PINO({}, PINO.multistream([to])).warn({ user: { password: 'hunter2' }, err: new Error('token=hunter2') }, 'password=hunter2');`;
  const [theirs, ours] = await Promise.all([run('pino', source), run('import', source)]);
  expect(ours.sent).toEqual(masked(theirs.sent));
  expect(ours.sent).toHaveLength(1);
});

test('serializers that are set on a logger later apply, and a method that is off can be passed on', async () => {
  const source = `${LOG} const key = Symbol.for('pino.serializers');
    log[key] = { ...log[key], a: () => 'A' }; log[key].b = () => 'B';
    [1].forEach(log.debug); [1].forEach(log.child({}, { level: 'error' }).info);
    log.info({ a: 1, b: 2 });`;
  const [theirs, ours] = await Promise.all([run('pino', source), run('import', source)]);
  expect(theirs.lines).toEqual([{ level: 30, a: 'A', b: 'B' }]);
  expect(ours).toEqual(theirs);
});

test('a Fastify service with Sentry, OpenTelemetry, plugin serializers and pino-pretty behaves as with pino', async () => {
  const source = `${SEND} ${SENTRY} ${OPENTELEMETRY}
    const targets = [{ target: 'pino-pretty' }, { target: 'pino/file', options: { destination: 'lines' } }];
    const app = require('fastify')({ logger: { base: null, timestamp: false, transport: { targets } } });
    app.addHook('onRequest', (_request, _reply, done) => inSpan(() => done()));
    app.register(async (outer) => outer.register(async (inner) => {
      inner.get('/user', async (request) => { request.log.info({ user: { id: 1, mail: 'ann@example.com' }, card: { owner: 'Ann' }, password: 'hunter2' }, 'found'); return 'ok'; });
      inner.get('/fail', async () => { throw Object.assign(new Error('no postgres://app:hunter2@db/shop'), { stack: 'Error' }); });
    }, { logSerializers: { card: () => 'a card' } }), { logSerializers: { user: ({ id }) => ({ id }) } });
    app.inject('/user').then(() => app.inject('/fail')).then(() => Sentry.flush());`;
  const [theirs, ours] = await Promise.all([run('pino', source), run('stand-in', source)]);
  const steady = ({ code, err, sent, lines }) => ({
    code,
    err,
    sent,
    lines: lines.map(({ responseTime, ...line }) => line),
  });
  expect(theirs.lines).toContainEqual(
    expect.objectContaining({ user: { id: 1 }, card: 'a card', trace_id: expect.any(String) }),
  );
  expect(new Set(theirs.sent.flatMap(Object.keys))).toEqual(new Set(['record', 'event', 'log']));
  expect(steady(ours)).toEqual(masked(steady(theirs)));
  expect(ours.out).toMatch(/found .*user=\{ id: 1 \}/);
});
