import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import logger from 'emojilog';
import { addContext } from 'emojilog/context';
import { koaLogger, receiver, requestLogger } from 'emojilog/http';
import express from 'express';
import Koa from 'koa';
import { describe, expect, test } from 'vitest';
import { collect, entry, MASK, ndjsonOf, upTo } from '../support/entries.js';
import { serve } from '../support/server.js';

const log = logger('app');

async function login(name) {
  addContext({ user: name });
  await sleep(name.length % 5);
  log.ok('inside');
  return 'héllo';
}

const SERVERS = {
  'node:http'(options) {
    const logRequest = requestLogger(options);
    return (req, res) =>
      logRequest(req, res, () => {
        let body = '';
        req.on('data', (chunk) => {
          body += chunk;
        });
        req.on('end', async () => res.end(await login(JSON.parse(body).name)));
      });
  },
  Express(options) {
    const router = express
      .Router()
      .post('/:id', async (req, res) => res.send(await login(req.body.name)));
    return express()
      .set('env', 'test')
      .use(requestLogger(options), express.json())
      .use('/users', router);
  },
  Koa(options) {
    const router = new Router().post('/users/:id', async (ctx) => {
      ctx.body = await login(ctx.request.body.name);
    });
    return Object.assign(new Koa(), { silent: true })
      .use(koaLogger(options))
      .use(bodyParser())
      .use(router.routes())
      .callback();
  },
};

/** The body comes in two parts, so that its end is an event of the connection. */
function post(url, body, headers = {}) {
  return new Promise((resolve, reject) => {
    const request = http.request(
      url,
      { method: 'POST', headers: { 'content-type': 'application/json', ...headers } },
      (response) => response.resume().on('end', () => resolve(response)),
    );
    request.on('error', reject).write(JSON.stringify(body));
    setTimeout(() => request.end(), 5);
  });
}

describe.each(Object.keys(SERVERS))('%s', (name) => {
  test('one entry for a request, with secrets masked and no headers or body', async () => {
    const entries = collect();
    const { url } = await serve(SERVERS[name]());
    const response = await post(
      `${url}/users/7?a=1&api%5Fkey=S&code=S&u[password]=S&next=%2F%3Ftoken%3DS`,
      { name: 'Al' },
      { 'x-request-id': 'not valid' },
    );
    await expect.poll(() => entries.length).toBe(2);
    expect(entries[1]).toMatchObject({ ns: 'http', topic: 'ok' });
    expect(entries[1].data).toEqual({
      request_id: response.headers['x-request-id'],
      user: 'Al',
      method: 'POST',
      url: `/users/7?a=1&api%5Fkey=${MASK}&code=${MASK}&u[password]=${MASK}&next=${MASK}`,
      route: name === 'node:http' ? undefined : '/users/:id',
      status: 200,
      ms: expect.any(Number),
      bytes: 6,
    });
    expect(response.headers['x-request-id']).toMatch(/^[\da-f-]{36}$/);
  });

  test('200 concurrent requests each see only their own context, also on reused connections', async () => {
    const entries = collect();
    const { url } = await serve(SERVERS[name]());
    for (const round of ['a', 'b'])
      await Promise.all(
        upTo(200).map((i) =>
          post(`${url}/users/1`, { name: round + i }, { 'x-request-id': round + i }),
        ),
      );
    await expect.poll(() => entries.length).toBe(800);
    expect(entries.filter(({ data }) => !data.user || data.user !== data.request_id)).toEqual([]);
    expect(new Set(entries.map(({ data }) => data.user)).size).toBe(400);
  });
});

test.each(['Express', 'Koa'])(
  '%s: the topic follows the outcome, and an error keeps its route and id',
  async (name) => {
    const entries = collect();
    const { url } = await serve(SERVERS[name]());
    await post(`${url}/nowhere`, {});
    const response = await post(`${url}/users/1`, {}, { 'x-request-id': 'r1' });
    await expect
      .poll(() => entries)
      .toMatchObject([
        { topic: 'warn', data: { status: 404 } },
        { topic: 'error', msg: 'POST /users/:id', data: { status: 500 } },
      ]);
    expect(response.headers['x-request-id']).toBe('r1');
    expect(entries[1].stack?.slice(0, 9)).toBe(name === 'Koa' ? 'TypeError' : undefined);
  },
);

test.each(['Express', 'Koa'])(
  '%s: headers, body and client are there when asked for, masked',
  async (name) => {
    const entries = collect();
    const { url } = await serve(
      SERVERS[name]({ log, headers: ['Cookie', 'accept'], body: true, client: true }),
    );
    await post(
      `${url}/users/1`,
      { name: 'Al', password: 'S' },
      { cookie: 'S', 'user-agent': 'test' },
    );
    await expect
      .poll(() => entries[1])
      .toMatchObject({
        ns: 'app',
        data: {
          headers: { cookie: MASK },
          body: { name: 'Al', password: MASK },
          ip: '127.0.0.1',
          user_agent: 'test',
          http_version: '1.1',
        },
      });
  },
);

test('on one route, twice on a route, skipped, and aborted', async () => {
  const entries = collect();
  const controller = new AbortController();
  const end = (_req, res) => res.end('x');
  const { url } = await serve(
    express()
      .get('/quiet', end)
      .get('/health', requestLogger({ skip: (_req, res) => res.statusCode === 200 }), end)
      .get('/twice', requestLogger(), requestLogger(), end)
      .get('/never', requestLogger(), () => controller.abort()),
  );
  for (const path of ['quiet', 'health', 'twice']) await fetch(`${url}/${path}`);
  await fetch(`${url}/never`, { signal: controller.signal }).catch(() => {});
  await expect
    .poll(() => entries)
    .toMatchObject([
      { msg: 'GET /twice' },
      { topic: 'warn', msg: 'GET /never', data: { aborted: true } },
    ]);
  expect(entries[1].data).not.toHaveProperty('status');
});

describe('receiver()', () => {
  const send = (url, body) => fetch(url, { method: 'POST', body });

  test.each([
    ['alone', () => receiver()],
    ['after a body parser', () => express().use(express.text(), receiver())],
  ])('%s, entries cannot pass for the server’s', async (_name, make) => {
    const entries = collect();
    const { url } = await serve(make());
    const before = Date.now();
    const response = await send(
      url,
      ndjsonOf(
        entry({
          ts: 1,
          ns: 'auth',
          msg: 'hi',
          data: { request_id: 'x' },
          stack: 'E: x',
          cause: 'F',
          src: {},
          extra: 1,
        }),
      ),
    );
    expect(response.status).toBe(204);
    expect(entries).toEqual([
      {
        ts: expect.any(Number),
        ns: 'client auth',
        topic: 'launch',
        msg: 'hi',
        data: { client: { request_id: 'x' }, ts_client: 1 },
        stack: 'E: x',
        cause: 'F',
      },
    ]);
    expect(entries[0].ts).toBeGreaterThanOrEqual(before);
  });

  test('bad entries, large bodies and other methods are refused', async () => {
    const entries = collect();
    const { url } = await serve(receiver({ maxSize: 1000 }));
    for (const bad of [
      '{',
      'null',
      ...[{ topic: 'constructor' }, { ns: 'a\nb' }, { msg: {} }, { level: 'x' }, { ts: '1' }].map(
        (more) => JSON.stringify(entry(more)),
      ),
    ]) {
      const response = await send(url, ndjsonOf(entry()) + bad);
      expect([response.status, await response.text()]).toEqual([
        400,
        expect.stringMatching(/^Line 2: /),
      ]);
    }
    expect([
      (await send(url, ndjsonOf(entry({ msg: 'x'.repeat(2000) })))).status,
      (await fetch(url)).status,
    ]).toEqual([413, 405]);
    expect(entries).toEqual([]);
  });

  test('the rate is limited for each client, and filter rules apply', async () => {
    const entries = collect();
    logger.filter('*=info');
    const { url } = await serve(receiver({ rate: 3, clientOf: (request) => request.url }));
    const responses = [];
    for (const client of ['a', 'a', 'a', 'b'])
      responses.push(await send(`${url}/${client}`, ndjsonOf(entry(), entry({ topic: 'ignore' }))));
    expect(responses.map(({ status }) => status)).toEqual([204, 204, 429, 204]);
    expect(Number(responses[2].headers.get('retry-after'))).toBeGreaterThan(0);
    expect(entries).toHaveLength(3);
  });
});
