import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { text } from 'node:stream/consumers';
import tls from 'node:tls';
import { trace } from '@opentelemetry/api';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import logger from 'emojilog';
import { addTraceIds } from 'emojilog/context';
import { JsonFormat } from 'emojilog/format';
import { batch, otlp, syslog } from 'emojilog/sink';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { notices, parsed, upTo } from '../support/entries.js';
import { app, node } from '../support/process.js';
import { certificate, serve } from '../support/server.js';

const log = logger('app');
function open(sink) {
  onTestFinished(() => void logger.pipe(null) ?? sink.destroy());
  return logger.pipe(sink);
}

/** A store that answers as the function says, and keeps the requests that it took. */
async function store(answer = () => {}) {
  const taken = [];
  const { url } = await serve(async (request, response) => {
    const body = await text(request);
    answer(request, response, body);
    if (response.writableEnded) return;
    taken.push({ headers: request.headers, body });
    response.end();
  });
  const records = () =>
    taken.flatMap(({ body }) => JSON.parse(body).resourceLogs[0].scopeLogs[0].logRecords);
  return { url, taken, records };
}

test.each([
  [{ retries: 1, backoff: 1 }, {}],
  [{}, { retryable: false, split: true }],
])('an entry that is always refused costs only itself: %j %j', async (options, props) => {
  const problems = notices();
  const got = [];
  open(
    batch((entries) => {
      if (entries.some(({ data }) => data.i === 77)) throw Object.assign(new Error('no'), props);
      got.push(...entries.map(({ data }) => data));
    }, options),
  );
  for (const i of upTo(500)) log.ok({ i });
  await logger.flush();
  await expect
    .poll(() => got)
    .toEqual([
      ...upTo(500)
        .filter((i) => i !== 77)
        .map((i) => ({ i })),
      { dropped: 1 },
    ]);
  expect(problems.at(-1)).toMatch(/entries are dropped: no/);
});

describe('OTLP', () => {
  test('a 400 is tried once as protobuf, and not in halves', async () => {
    notices();
    let requests = 0;
    const { url } = await serve((request, response) => {
      requests++;
      request.resume().on('end', () => response.writeHead(400).end());
    });
    open(otlp({ url }));
    for (const i of upTo(8)) log.ok({ i });
    expect([await logger.flush({ timeout: 20_000 }), requests]).toEqual([
      { undelivered: 0, dropped: 8 },
      2,
    ]);
  });
  test('a 413 halves the batch, and a 401 does not', async () => {
    notices();
    let requests = 0;
    const { url, records } = await store((_request, response, body) => {
      requests++;
      if (body.includes('locked')) response.writeHead(401).end();
      else if (body.length > 20_000) response.writeHead(413).end();
    });
    open(otlp({ url }));
    for (const _ of upTo(100)) log.ok('locked');
    await logger.flush();
    expect(requests).toBe(1);
    for (const i of upTo(100)) log.ok(i === 9 ? 'x'.repeat(30_000) : 'small');
    await logger.flush();
    expect(records().filter(({ body }) => body.stringValue === 'small')).toHaveLength(99);
  });

  test.each([
    [415, undefined, 1, []],
    [400, undefined, 1, []],
    [415, 'http/json', 0, [expect.stringContaining('status 415 (only protobuf, please)')]],
  ])(
    'a store that refuses JSON with %d, and the protocol %s',
    async (status, protocol, count, said) => {
      const problems = notices();
      const { url, taken } = await store(({ headers }, response) => {
        if (headers['content-type'].includes('json'))
          response.writeHead(status).end('only protobuf, please\n');
      });
      open(otlp({ url, protocol }));
      log.ok('a');
      await logger.flush();
      expect([taken.length, problems]).toEqual([count, said]);
    },
  );

  test('a redirect is followed, with credentials only to the same origin', async () => {
    const other = await store();
    const keys = [];
    const { url } = await store((request, response) => {
      keys.push(request.headers['x-key']);
      response.writeHead(307, { location: request.url === '/next' ? other.url : '/next' }).end();
    });
    open(otlp({ url, headers: { 'x-key': 'k' } }));
    log.ok('a');
    await logger.flush();
    expect([keys, other.records().length, other.taken[0].headers['x-key']]).toEqual([
      ['k', 'k'],
      1,
      undefined,
    ]);
  });

  test.each([
    ['OTEL_SDK_DISABLED', 'TRUE', 0, 0],
    ['OTEL_RESOURCE_ATTRIBUTES', 'a=10%', 1, 1],
  ])('%s=%s', async (name, value, sent, said) => {
    const problems = notices();
    const { url, taken } = await store();
    vi.stubEnv(name, value);
    onTestFinished(() => void vi.unstubAllEnvs());
    open(otlp({ url }));
    log.ok('a');
    await logger.flush();
    expect([taken.length, problems.length]).toEqual([sent, said]);
  });

  test('a sampled span is marked, here and in the gcp schema', async () => {
    new NodeTracerProvider().register();
    addTraceIds(trace);
    const { url, records } = await store();
    const inSpan = () => trace.getTracer('t').startActiveSpan('s', () => log.ok('a'));
    const gcp = logger.pipe(new JsonFormat({ schema: 'gcp' }));
    inSpan();
    expect(parsed(String(gcp.read()))[0]['logging.googleapis.com/trace_sampled']).toBe(true);
    open(otlp({ url }));
    inSpan();
    log.ok('b', { trace_id: 'a'.repeat(32) });
    await logger.flush();
    expect(records().map(({ flags }) => flags)).toEqual([1, undefined]);
  });
});

describe('syslog over TLS', () => {
  async function listen(server) {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    return server.address().port;
  }
  const keysOf = ({ cert, key }) => ({ cert: fs.readFileSync(cert), key: fs.readFileSync(key) });

  test('a refusal that comes after the handshake is reported, and the batch is sent again', async (context) => {
    const problems = notices();
    const keys = keysOf(certificate(context));
    let connections = 0;
    let got = '';
    const port = await listen(
      tls.createServer(keys, (socket) => {
        socket.on('error', () => {});
        if (!connections++) setTimeout(() => socket.destroy(), 60);
        else
          socket.on('data', (chunk) => {
            got += chunk;
          });
      }),
    );
    open(syslog({ protocol: 'tls', host: '127.0.0.1', port, tls: { ca: keys.cert }, backoff: 1 }));
    log.ok('kept');
    await logger.flush();
    expect([got, problems]).toEqual([
      expect.stringContaining('kept'),
      [expect.stringContaining('will try again')],
    ]);
  });

  test('the end of the program sends close_notify', async (context) => {
    const files = certificate(context);
    const inner = await listen(
      tls.createServer({ ...keysOf(files), maxVersion: 'TLSv1.2' }, (socket) => socket.resume()),
    );
    const sent = [];
    const port = await listen(
      net.createServer((socket) => {
        socket.on('data', (chunk) => sent.push(chunk)).on('error', () => {});
        socket
          .pipe(net.connect(inner, '127.0.0.1'))
          .on('error', () => {})
          .pipe(socket);
      }),
    );
    await node(
      app(`import { syslog } from 'emojilog/sink';
      logger.pipe(syslog({ protocol: 'tls', host: '127.0.0.1', port: ${port}, tls: { ca: fs.readFileSync('${files.cert}') } })); log.ok();`),
    );
    // In TLS 1.2, a record's type is in the clear.
    const ALERT = 21;
    await expect.poll(() => sent.at(-1)[0]).toBe(ALERT);
  });
});
