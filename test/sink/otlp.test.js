import { once } from 'node:events';
import fs from 'node:fs';
import https from 'node:https';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { context, trace } from '@opentelemetry/api';
import { OTLPLogExporter } from '@opentelemetry/exporter-logs-otlp-http';
import generated from '@opentelemetry/otlp-transformer/build/src/generated/root.js';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { BatchLogRecordProcessor, LoggerProvider } from '@opentelemetry/sdk-logs';
import logger from 'emojilog';
import { otlp } from 'emojilog/sink';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { entry, notices, TS, upTo } from '../support/entries.js';
import { certificate, serve } from '../support/server.js';

const { ExportLogsServiceRequest: Request, ExportLogsServiceResponse: Response } =
  generated.opentelemetry.proto.collector.logs.v1;
const log = logger('app');
afterEach(() => vi.unstubAllEnvs());

/** A server that keeps requests. Each answer is used once; after them it accepts. */
async function collector(answers = [], port = 0) {
  const requests = [];
  const server = await serve(async (request, response) => {
    const body = await buffer(request);
    requests.push({
      url: request.url,
      headers: request.headers,
      at: performance.now(),
      body: request.headers['content-encoding'] ? gunzipSync(body) : body,
    });
    (answers.shift() ?? (() => response.end('{}')))(response);
  }, port);
  return { ...server, requests };
}

function open(options) {
  const sink = logger.pipe(otlp({ backoff: 5, ...options }));
  onTestFinished(() => void sink.destroy());
  return sink;
}

const records = (requests) =>
  requests.flatMap(({ body }) =>
    JSON.parse(body).resourceLogs[0].scopeLogs.flatMap(({ logRecords }) => logRecords),
  );

/** Through the protocol's own message classes, where spellings of one value become the same. */
function canonical(message) {
  return Request.toObject(Request.decode(Request.encode(message).finish()), {
    longs: String,
    bytes: String,
    defaults: true,
  });
}
const fromJson = (body) =>
  Request.fromObject(
    JSON.parse(body, (key, value) =>
      /^(trace|span)Id$/.test(key) ? Buffer.from(value, 'hex') : value,
    ),
  );

test.each(['http/json', 'http/protobuf'])(
  'the %s payload is the official exporter’s for the same records',
  async (protocol) => {
    const { url, requests } = await collector();
    const resource = { 'service.name': 'shop' };
    const ids = {
      traceId: '5b8efff798038103d269b633813fc60c',
      spanId: 'eee19b7ec3c1b174',
      traceFlags: 0,
    };
    const data = {
      n: -7,
      big: 2 ** 40,
      share: 0.5,
      ok: false,
      text: 'é',
      list: [1, 2],
      user: { id: 1 },
    };
    const failure = {
      'exception.type': 'TypeError',
      'exception.message': 'x',
      'exception.stacktrace': 'TypeError: x\n    at f',
    };
    const provider = new LoggerProvider({
      resource: resourceFromAttributes(resource),
      processors: [new BatchLogRecordProcessor(new OTLPLogExporter({ url }))],
    });
    const times = { timestamp: new Date(TS), observedTimestamp: new Date(TS) };
    provider.getLogger('app').emit({
      ...times,
      severityNumber: 9,
      severityText: 'INFO',
      body: 'hi',
      attributes: { ...data, 'emojilog.topic': 'launch' },
      context: trace.setSpanContext(context.active(), ids),
    });
    provider.getLogger('db').emit({
      ...times,
      severityNumber: 21,
      severityText: 'FATAL',
      body: 'failed',
      attributes: { 'emojilog.topic': 'error', ...failure },
    });
    await provider.shutdown();

    const sink = open({ url, resource, protocol, compression: 'gzip' });
    sink.write(entry({ msg: 'hi', data: { ...data, trace_id: ids.traceId, span_id: ids.spanId } }));
    sink.write(
      entry({
        ns: 'db',
        topic: 'error',
        level: 'fatal',
        msg: 'failed',
        stack: failure['exception.stacktrace'],
      }),
    );
    await logger.flush();
    const [official, ours] = requests;
    expect([ours.url, ours.headers['content-type']]).toEqual([
      '/v1/logs',
      protocol === 'http/json' ? 'application/json' : 'application/x-protobuf',
    ]);
    expect(
      canonical(protocol === 'http/json' ? fromJson(ours.body) : Request.decode(ours.body)),
    ).toEqual(canonical(fromJson(official.body)));
  },
);

test('the standard variables apply, and those for logs come first', async () => {
  const { url, requests } = await collector();
  const env = {
    OTEL_EXPORTER_OTLP_ENDPOINT: `${url}/base/`,
    OTEL_EXPORTER_OTLP_HEADERS: 'a=1',
    OTEL_EXPORTER_OTLP_LOGS_HEADERS: 'key = a%20b=, c=2',
    OTEL_EXPORTER_OTLP_COMPRESSION: 'gzip',
    OTEL_SERVICE_NAME: 'shop',
    OTEL_RESOURCE_ATTRIBUTES: 'service.name=x,zone=eu',
  };
  for (const more of [env, { OTEL_EXPORTER_OTLP_LOGS_ENDPOINT: url }]) {
    for (const [name, value] of Object.entries(more)) vi.stubEnv(name, value);
    open();
    log.ok();
    await logger.flush();
  }
  expect(requests).toMatchObject([
    { url: '/base/v1/logs', headers: { key: 'a b=', c: '2', 'content-encoding': 'gzip' } },
    { url: '/' },
  ]);
  expect(
    JSON.parse(requests[0].body).resourceLogs[0].resource.attributes.map(
      ({ value }) => value.stringValue,
    ),
  ).toEqual(['shop', 'eu']);
});

test.each([
  ['PROTOCOL', 'grpc'],
  ['ENDPOINT', 'localhost:4318'],
  ['HEADERS', 'SECRET'],
  ['TIMEOUT', 'soon'],
  ['CERTIFICATE', 'none.pem'],
])('a bad %s is ignored, with a notice that names its variable', (name, value) => {
  vi.stubEnv(`OTEL_EXPORTER_OTLP_${name}`, value);
  const problems = notices();
  otlp().destroy();
  expect(problems).toEqual([
    expect.stringMatching(new RegExp(`ignored OTEL_EXPORTER_OTLP_${name}(?!.*SECRET)`)),
  ]);
});

test('retryable statuses, Retry-After, a hang-up and a time-out are retried', async () => {
  notices();
  const status = (code, headers) => (response) => response.writeHead(code, headers).end();
  const { url, requests } = await collector([
    status(429, { 'retry-after': '1' }),
    ...[502, 503, 504].map((code) => status(code)),
    (response) => response.destroy(),
    () => {},
  ]);
  open({ url, timeout: 500 });
  log.ok('once');
  await logger.flush();
  expect(records(requests).map(({ body }) => body.stringValue)).toEqual(upTo(7).map(() => 'once'));
  expect(requests[1].at - requests[0].at).toBeGreaterThan(990);
});

test.each([
  [
    (response) => response.writeHead(400).end('{"message":"bad data"}'),
    /dropped: status 400 \(bad data\)/,
  ],
  [(response) => response.writeHead(500).end(), /dropped: status 500/],
  [
    (response) =>
      response.end('{"partialSuccess":{"rejectedLogRecords":"1","errorMessage":"too old"}}'),
    /rejected 1 entries: too old/,
  ],
  [
    (response) =>
      response.setHeader('content-type', 'application/x-protobuf').end(
        Response.encode({
          partialSuccess: { rejectedLogRecords: 300, errorMessage: 'too old' },
        }).finish(),
      ),
    /rejected 300 entries: too old/,
  ],
])('other failures and partial success are reported, not retried %#', async (answer, message) => {
  const problems = notices();
  const { url, requests } = await collector([answer]);
  open({ url, protocol: 'http/json' });
  log.ok();
  await logger.flush();
  expect([requests.length, problems]).toEqual([1, [expect.stringMatching(message)]]);
});

test('an outage loses nothing', async () => {
  const problems = notices();
  const first = await collector();
  open({ url: first.url, size: 100, interval: 5 });
  for (const i of upTo(500)) log.ok(String(i));
  await logger.flush();
  await first.stop();
  for (const i of upTo(500)) log.ok(String(500 + i));
  await expect.poll(() => problems.length).toBe(1);
  const second = await collector([], first.port);
  await logger.flush();
  expect(
    records([...first.requests, ...second.requests]).map(({ body }) => Number(body.stringValue)),
  ).toEqual(upTo(1000));
});

test('HTTPS with a certificate of one’s own, on both sides', async (testContext) => {
  const paths = certificate(testContext);
  const [cert, key] = [paths.cert, paths.key].map((path) => fs.readFileSync(path));
  let count = 0;
  const server = https
    .createServer({ cert, key, ca: cert, requestCert: true }, (_request, response) =>
      response.end(String(++count)),
    )
    .listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  for (const [name, path] of [
    ['CERTIFICATE', paths.cert],
    ['CLIENT_CERTIFICATE', paths.cert],
    ['CLIENT_KEY', paths.key],
  ])
    vi.stubEnv(`OTEL_EXPORTER_OTLP_${name}`, path);
  open({ url: `https://127.0.0.1:${server.address().port}`, retries: 0 });
  log.ok();
  await logger.flush();
  expect(count).toBe(1);
});
