import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import logger from 'emojilog';
import { koaLogger, requestLogger } from 'emojilog/http';
import express from 'express';
import Koa from 'koa';
import { describe, expect, onTestFinished, test } from 'vitest';
import { collect } from '../support/entries.js';
import { serve } from '../support/server.js';

describe('requests', () => {
  test('HTTP/2: a HEAD is ok, and a cancelled request is aborted', async () => {
    const entries = collect();
    const logRequest = requestLogger();
    const server = http2.createServer((req, res) =>
      logRequest(req, res, () => (req.url === '/slow' ? res.write('a') : res.end('abc'))),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => void client.close() ?? void server.close());
    for (const method of ['GET', 'HEAD'])
      await once(client.request({ ':method': method }).resume(), 'close');
    const slow = client.request({ ':path': '/slow' });
    await once(slow, 'data');
    slow.close(http2.constants.NGHTTP2_CANCEL);
    await expect
      .poll(() => entries.map(({ topic, data }) => [topic, data.method, data.bytes, data.aborted]))
      .toEqual([
        ['ok', 'GET', 3, undefined],
        ['ok', 'HEAD', 0, undefined],
        ['warn', 'GET', 1, true],
      ]);
  });

  test.each(['/users/42/posts/7', '/users/users/posts/0', '/users/a%20b/posts/fail'])(
    'a mount point’s parameters: %s',
    async (path) => {
      const entries = collect();
      const posts = express
        .Router()
        .get('/:id', (req, res) => (req.params.id === 'fail' ? JSON.parse('{') : res.end()));
      const { url } = await serve(
        express()
          .set('env', 'test')
          .use(requestLogger())
          .use('/users/:uid', express.Router().use('/posts', posts)),
      );
      await fetch(url + path);
      await expect.poll(() => entries[0]?.data.route).toBe('/users/:uid/posts/:id');
    },
  );

  test('Koa behind a proxy gives the client’s address, and a close listener has the id', async () => {
    const entries = collect();
    const koa = new Koa({ proxy: true }).use(koaLogger({ client: true }));
    const { url } = await serve(
      koa.use(({ res }) => void res.on('close', () => logger('app').ok())).callback(),
    );
    await fetch(url, { headers: { 'x-forwarded-for': '203.0.113.9', 'x-request-id': 'r1' } });
    await expect
      .poll(() => entries.map(({ data }) => data))
      .toMatchObject([{ ip: '203.0.113.9' }, { request_id: 'r1' }]);
  });

  const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736';
  test.each([
    [`00-${TRACE}-00f067aa0ba902b7-01`, TRACE],
    [`01-${TRACE}-00f067aa0ba902b7-00-more`, TRACE],
    [`00-${TRACE}-00f067aa0ba902b7-01-more`, undefined],
    [`ff-${TRACE}-00f067aa0ba902b7-01`, undefined],
    [`00-${'0'.repeat(32)}-00f067aa0ba902b7-01`, undefined],
  ])('traceparent %s', async (traceparent, traceId) => {
    const entries = collect();
    const logRequest = requestLogger();
    const { url } = await serve((req, res) => logRequest(req, res, () => res.end()));
    await once(http.get(url, { headers: { traceparent } }), 'response');
    await expect.poll(() => entries.length).toBe(1);
    expect(entries[0].data.trace_id).toBe(traceId);
  });
});
