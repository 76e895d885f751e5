import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { trace } from '@opentelemetry/api';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import logger from 'emojilog';
import { addContext, addTraceIds, withContext } from 'emojilog/context';
import { withRequestLog } from 'emojilog/fetch';
import { koaLogger, requestErrors, requestLogger } from 'emojilog/http';
import { annotate, span } from 'emojilog/span';
import { redact, sample } from 'emojilog/transform';
import express from 'express';
import Koa from 'koa';
import { describe, expect, test } from 'vitest';
import { collect, notices, parsed, upTo } from '../support/entries.js';
import { app, node } from '../support/process.js';
import { serve } from '../support/server.js';

const hex = (length) => expect.stringMatching(new RegExp(`^[0-9a-f]{${length}}$`));
const ms = expect.any(Number);
const log = () => logger('app');
const boom = new Error('boom');

test('a span returns its result, and writes one entry with where its time went', async () => {
  const entries = collect();
  const result = await span(log(), 'checkout', { cart: 7 }, async () => {
    const user = await span(log(), 'query', () => sleep(20, 'ada'));
    span(log(), 'query', () => annotate.root({ user }));
    for (const _ of upTo(3)) span.count('cache', () => {});
    log().ok('inside');
    annotate({ plan: 'pro' });
    return 1;
  });
  const { span: parent, trace_id } = entries[3].data;
  expect([result, parent, trace_id]).toEqual([1, hex(16), hex(32)]);
  expect(entries.map(({ data }) => data)).toEqual([
    { ms, trace_id, span: hex(16), parent },
    { ms, trace_id, span: hex(16), parent },
    { trace_id, parent },
    {
      cart: 7,
      user: 'ada',
      plan: 'pro',
      ms,
      trace_id,
      span: parent,
      spent: { query: { count: 2, ms }, cache: { count: 3, ms } },
    },
  ]);
  expect(entries[3].data.spent.query.ms).toBeCloseTo(entries[0].data.ms + entries[1].data.ms, 1);
});

test('a throw is logged and passed on unchanged, and a lazy promise runs inside its span', async () => {
  const entries = collect();
  expect(() => span(log(), 'a', () => JSON.parse('{'))).toThrow(SyntaxError);
  await expect(span(log(), 'b', () => Promise.reject(boom))).rejects.toBe(boom);
  // biome-ignore lint/suspicious/noThenProperty: as a query builder has it
  await span(log(), 'c', () => ({ then: (resolve) => resolve(annotate({ ran: true })) }));
  expect(entries).toMatchObject([
    { topic: 'error' },
    { topic: 'error', stack: boom.stack },
    { topic: 'timing', data: { ran: true } },
  ]);
});

test('concurrent spans never mix', async () => {
  const entries = collect();
  const work = (n) =>
    span(log(), 'outer', { n }, async () => {
      await sleep((n * 7) % 5);
      await span(log(), 'inner', () => sleep(n % 3).then(() => annotate({ n })));
    });
  await Promise.all(upTo(50).map(work));
  const outer = new Map(entries.map(({ data }) => [data.span, data.n]));
  const inner = entries.filter(({ msg }) => msg === 'inner');
  expect(inner.filter(({ data }) => outer.get(data.parent) === data.n)).toHaveLength(50);
});

test('addContext() in a span reaches the scope around it', () => {
  const entries = collect();
  withContext({ request_id: 'r' }, () => {
    span(log(), 'a', () => addContext({ user: 1 }));
    log().ok('after');
  });
  expect(entries.map(({ data }) => data)).toEqual([
    { request_id: 'r', user: 1, ms, span: hex(16) },
    { request_id: 'r', user: 1 },
  ]);
});

test('what a span gathers is bounded, and annotate() says when it has no span', () => {
  const [entries, problems] = [collect(), notices()];
  span(log(), 'a', () => {
    for (const i of upTo(2000)) span.count(`n${i}`, () => annotate({ [`k${i}`]: i }));
  });
  annotate({ a: 1 });
  const { spent, ...rest } = entries[0].data;
  expect([Object.keys(spent).length, spent['(other)'].count, Object.keys(rest).length]).toEqual([
    101, 1900, 1003,
  ]);
  expect(problems.join()).toMatch(/1000 annotations.*outside any span/);
});

test.each(['process.exit(1)', "throw new Error('x')"])(
  'spans and requests that are open at %s are written, also behind sampling',
  async (end) => {
    const { out } = await node(
      app(`import http from 'node:http'; import { span } from 'emojilog/span'; import { sample } from 'emojilog/transform'; import { requestLogger } from 'emojilog/http';
    logger.pipe(sample.spans(0)).pipe(new JsonFormat()).pipe(process.stdout); const logRequest = requestLogger();
    const server = http.createServer((req, res) => logRequest(req, res, () => span(log, 'query', () => new Promise(() => { log.ok('held'); setTimeout(() => { ${end} }); }))));
    server.listen(0, '127.0.0.1', () => http.get({ host: '127.0.0.1', port: server.address().port, path: '/a' }));`),
    );
    expect(parsed(out)).toMatchObject([
      { msg: 'held' },
      { msg: 'query', topic: 'warn', data: { unfinished: true, ms } },
      { topic: 'warn', data: { url: '/a', unfinished: true, spent: { query: { count: 1 } } } },
    ]);
  },
);

describe('sample.spans()', () => {
  const unit = (name, work = () => {}) =>
    span(log(), name, async () => {
      log().ok(`${name} begins`);
      await work();
    }).catch(() => {});

  test('keeps what failed or was slow, whole and in order, and what is in no span', async () => {
    const entries = collect(redact.secrets(), sample.spans(0, { slow: '1s' }));
    log().ok('alone');
    await Promise.all([
      unit('fine'),
      unit('failed', () => Promise.reject(boom)),
      unit('logged', () => log().error('error')),
      unit('slow', () => sleep(1100)),
    ]);
    expect(entries.map(({ msg }) => msg).join()).toBe(
      'alone,logged begins,error,failed begins,failed,logged,slow begins,slow',
    );
    expect(entries.filter(({ data }) => data?.sample_rate)).toEqual([]);
  });

  test('keeps its share of the others, with the number that each stands for', async () => {
    const entries = collect(sample.spans(0.25));
    // The units' own entries are filtered out, and they are decided all the same.
    logger.filter('*=[ok]');
    for (const _ of upTo(2000)) await unit('a', () => log().ok('second'));
    expect(entries.length / 2).toBeGreaterThan(380);
    expect(entries.length / 2).toBeLessThan(620);
    expect(
      entries.every(
        ({ msg, data }, i) => data.sample_rate === 4 && (msg === 'second') === (i % 2 === 1),
      ),
    ).toBe(true);
  });

  test('at its bound it keeps entries', () => {
    const entries = collect(sample.spans(0, { maxSize: '10kB' }));
    span(log(), 'a', () => {
      for (const i of upTo(100)) log().ok({ i });
      expect(entries).toHaveLength(100);
    });
  });

  test('sample() can record its rate too', () => {
    const entries = collect(sample(0.5, { record: true }));
    for (const _ of upTo(100)) log().ok('a');
    log().error('b');
    expect([entries[0].data, entries.at(-1).data]).toEqual([{ sample_rate: 2 }, undefined]);
  });
});

describe('a request', () => {
  async function entriesOf(handler, count = 1) {
    const entries = collect();
    await fetch((await serve(handler)).url)
      .then((response) => response.text())
      .catch(() => {});
    await expect.poll(() => entries.length).toBe(count);
    return entries;
  }
  async function* failing() {
    yield 'start';
    await sleep(10);
    throw boom;
  }

  test('is a span whose own fields no annotation replaces, and Express’s error is on it', async () => {
    const handler = () => {
      annotate({ plan: 'pro', status: 'mine' });
      return span(log(), 'query', () => Promise.reject(boom));
    };
    const answer = (_error, _request, response, _next) => response.sendStatus(500);
    const [query, request] = await entriesOf(
      express().use(requestLogger()).get('/', handler).use(requestErrors(), answer),
      2,
    );
    expect(request).toMatchObject({
      stack: boom.stack,
      data: { status: 500, plan: 'pro', span: query.data.parent, spent: { query: { count: 1 } } },
    });
  });

  test('has the error that Koa’s middleware has answered', async () => {
    const koa = Object.assign(new Koa(), { silent: true })
      .use(koaLogger())
      .use((context) => {
        context.status = 500;
        context.app.emit('error', boom, context);
      });
    expect(await entriesOf(koa.callback())).toMatchObject([{ stack: boom.stack }]);
  });

  test('whose stream fails half-way is an error, not an abort', async () => {
    const logRequest = requestLogger();
    const entries = await entriesOf((req, res) =>
      logRequest(req, res, () => pipeline(failing, res).catch(() => {})),
    );
    const body = Readable.toWeb(Readable.from(failing(), { objectMode: false }));
    await (await withRequestLog(() => new Response(body))(new Request('http://localhost/')))
      .text()
      .catch(() => {});
    expect(entries.map(({ topic, stack, data }) => [topic, stack, data.aborted])).toEqual(
      upTo(2).map(() => ['error', boom.stack, undefined]),
    );
  });

  test('is the context of its stream’s pull()', async () => {
    const entries = collect();
    let count = 0;
    async function pull(to) {
      log().ok('pull');
      await sleep(5);
      if (count++ < 2) to.enqueue(new Uint8Array(1));
      else to.close();
    }
    const handle = withRequestLog(
      () => new Response(new ReadableStream({ pull }, { highWaterMark: 0 })),
    );
    await (
      await handle(new Request('http://localhost/', { headers: { 'x-request-id': 'r' } }))
    ).text();
    expect(entries.map(({ data }) => data?.request_id)).toEqual([...'rrrr']);
  });

  test('keeps the OpenTelemetry span in which it began, and so does a span', async () => {
    new NodeTracerProvider().register();
    addTraceIds(trace);
    const [tracer, logRequest] = [trace.getTracer('test'), requestLogger()];
    let outer;
    const [request] = await entriesOf((req, res) =>
      tracer.startActiveSpan('outer', (active) => {
        outer = active.spanContext();
        logRequest(req, res, () => tracer.startActiveSpan('child', () => res.end()));
      }),
    );
    expect(request.data).toMatchObject({ trace_id: outer.traceId, span_id: outer.spanId });
    const entries = collect();
    const { traceId, spanId } = tracer.startActiveSpan('job', (active) =>
      span(log(), 'a', () => active.spanContext()),
    );
    expect(entries[0].data).toMatchObject({ trace_id: traceId, parent: spanId });
  });
});

test.each([
  ['after its span', "span(log, 'poll', () => { setImmediate(poll); })"],
  [
    'in a context',
    "withContext({ round }, () => span(log, 'poll', () => { setImmediate(poll); }))",
  ],
  ['before its span ends', "span(log, 'poll', async () => { await sleep(); poll(); })"],
])('a job that schedules itself %s keeps no earlier round alive', async (_when, body) => {
  const dir = app(`import { withContext } from 'emojilog/context';
    import { span } from 'emojilog/span';
    import { setImmediate as sleep } from 'node:timers/promises';
    const traces = new Set();
    logger.pipe(new Writable({ objectMode: true, write({ data }, _, done) {
      if (round < 100) traces.add(data.trace_id);
      done();
    } }));
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    let round = 0, early;
    function poll() {
      if (++round === 5000) early = heap();
      if (round < 30000) ${body};
      else console.log(JSON.stringify({ growth: heap() - early, traces: traces.size }));
    }
    poll();`);
  const [{ growth, traces }] = parsed((await node(dir, ['--expose-gc', 'app.mjs'])).out);
  expect(growth).toBeLessThan(500_000);
  expect(traces).toBeGreaterThan(45);
});
