import { chromium } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  bin,
  entriesIn,
  expectRequestLog,
  freePort,
  get,
  MASK,
  project,
  snippet,
  start,
} from './support.js';

const NODE = process.execPath;

async function entriesOf(source) {
  const { code, out } = await start(`${NODE} app.mjs`, project({ 'app.mjs': source })).done;
  expect(code, out).toBe(0);
  return entriesIn(out);
}

test.each(['hono', 'hono4'])(
  '%s on Node: the route, an error, no route, a redirect and streams',
  async (hono) => {
    const port = await freePort();
    const more = `import { serve } from '@hono/node-server';
    const chunks = (count) => new ReadableStream({ async pull(to) {
      await new Promise((resolve) => setTimeout(resolve, 5)); count-- ? to.enqueue(new Uint8Array(2)) : to.close(); } });
    app.get('/fail', () => JSON.parse('{')).get('/away', () => Response.redirect('http://127.0.0.1:${port}/none'));
    app.get('/stream/:count', (c) => new Response(chunks(Number(c.req.param('count')))));
    serve({ fetch: app.fetch, hostname: '127.0.0.1', port: ${port} });`;
    const child = start(
      `${NODE} app.mjs`,
      project({ 'app.mjs': snippet('hono').replace("'hono'", `'${hono}'`) + more }),
    );
    await expectRequestLog(child, port, '/users/7', { pattern: '/users/:id' });
    for (const route of ['/fail', '/away', '/stream/3'])
      await (await get(child, port, route)).text();
    await (await get(child, port, '/stream/9999')).body.cancel();
    await expect
      .poll(() => entriesIn(child.out).slice(2))
      .toMatchObject([
        { topic: 'error', msg: 'GET /fail', stack: expect.stringContaining('SyntaxError') },
        { topic: 'ok', data: { status: 302 } },
        { topic: 'warn', msg: 'request', data: { status: 404 } },
        { topic: 'ok', data: { bytes: 6 } },
        { topic: 'warn', data: { aborted: true } },
      ]);
  },
);

test.each(['hono', 'hono4'])(
  '%s: middleware on * after the route is not the route',
  async (hono) => {
    const entries = await entriesOf(`${snippet('hono').replace("'hono'", `'${hono}'`)}
    app.get('/a/:id', async (c, _next) => c.text('a')).get('/b', (_c, next) => next()).use('*', async (c, _next) => c.text('b'));
    await app.request('/a/1'); await app.request('/b');`);
    expect(entries.map(({ data }) => data.route)).toEqual(['/a/:id', '/b']);
  },
);

test('NestJS: a request is a span, and has the error that its handler threw', async () => {
  const entries =
    await entriesOf(`import { Controller, Get, Module } from '@nestjs/common'; import { NestFactory } from '@nestjs/core';
    import { requestLogger } from 'emojilog/http'; import { nestLogger } from 'emojilog/nest'; import { annotate } from 'emojilog/span';
    ${snippet('plain')}
    class Orders { list() { annotate({ plan: 'pro' }); throw new Error('boom'); } } class App {}
    Get()(Orders.prototype, 'list', Object.getOwnPropertyDescriptor(Orders.prototype, 'list')); Controller()(Orders); Module({ controllers: [Orders] })(App);
    const app = (await NestFactory.create(App, { logger: nestLogger() })).use(requestLogger());
    await app.listen(0, '127.0.0.1'); await fetch(await app.getUrl(), { headers: { connection: 'close' } }); await app.close();`);
  expect(entries.at(-1)).toMatchObject({
    data: { status: 500, plan: 'pro' },
    stack: expect.stringMatching(/^Error: boom/),
  });
});

test('nestjs-pino writes through emojilog/pino', async () => {
  const source = `import { Module } from '@nestjs/common'; import { NestFactory } from '@nestjs/core'; import { Logger, LoggerModule } from 'nestjs-pino';
    import pino from 'emojilog/pino'; class App {} Module({ imports: [LoggerModule.forRoot({ pinoHttp: { logger: pino() } })] })(App);
    const app = await NestFactory.create(App, { bufferLogs: true }); app.useLogger(app.get(Logger)); await app.listen(0, '127.0.0.1');
    await fetch(await app.getUrl(), { headers: { connection: 'close', authorization: 'Bearer abc' } }); await app.close();`;
  const { out } = await start(`${NODE} app.mjs`, project({ 'app.mjs': source })).done;
  expect(out).toMatch(
    /"context":"NestApplication"[\s\S]*"authorization":"·····".*"msg":"request completed"/,
  );
});

test.each(['mts', 'cts'])(
  'Fastify, pino-http and nestjs-pino take our loggers with no cast, in a .%s file',
  async (ending) => {
    const source = `import pino from 'emojilog/pino'; import { logger } from 'emojilog'; import { levels } from 'emojilog/levels';
    import Fastify from 'fastify'; import { pinoHttp } from 'pino-http'; import { LoggerModule } from 'nestjs-pino';
    const options: pino.LoggerOptions<'audit'> = { customLevels: { audit: 35 }, timestamp: pino.stdTimeFunctions.isoTime };
    const own: pino.Logger<'audit'> = pino(options, pino.destination('a.log')); own.child({ a: 1 }).audit('x');
    // @ts-expect-error
    own.other('x');
    pinoHttp({ logger: own }).logger.audit('x');
    ${['pino()', "levels(logger('app'))"].map((log) => `Fastify({ loggerInstance: ${log} }); pinoHttp({ logger: ${log} }); LoggerModule.forRoot({ pinoHttp: { logger: ${log} } });`).join('\n')}`;
    const tsc = `${NODE} ${import.meta.dirname}/../node_modules/typescript/bin/tsc --ignoreConfig --strict --noEmit --skipLibCheck --types node --module nodenext`;
    expect(await start(`${tsc} a.${ending}`, project({ [`a.${ending}`]: source })).done).toEqual({
      code: 0,
      out: '',
    });
  },
);

test('NestJS: contexts, the six levels, and errors in each of its forms', async () => {
  const entries =
    await entriesOf(`${snippet('nest')} const nest = new Logger('Db'); const error = new Error('boom');
    for (const level of ['verbose', 'debug', 'log', 'warn', 'error', 'fatal']) nest[level]('error');
    nest.error('failed', error.stack); nest.error(error); Logger.error('failed', error.stack); Logger.error('failed', error.stack, 'Other');`);
  const stack = expect.stringMatching(/^Error: boom\n/);
  expect(entries[0].ns).toBe('app NestFactory');
  expect(entries.slice(-11).map(({ ts: _ts, topic: _topic, ...rest }) => rest)).toEqual([
    { ns: 'app Orders', level: 'info', msg: 'inside', data: { password: MASK } },
    ...['trace', 'debug', 'info', 'warn', 'error', 'fatal'].map((level) => ({
      ns: 'app Db',
      level,
      msg: 'error',
    })),
    { ns: 'app Db', level: 'error', msg: 'failed', stack },
    { ns: 'app Db', level: 'error', stack },
    { ns: 'app', level: 'error', msg: 'failed', stack },
    { ns: 'app Other', level: 'error', msg: 'failed', stack },
  ]);
});

test('Fastify: a route’s own level, and an error’s fields and cause', async () => {
  const failing = `app.get('/fail', (request) => { request.log.debug('quiet');
    throw Object.assign(new Error('boom', { cause: new Error('root') }), { statusCode: 503, detail: 'down' }); });`;
  const entries = await entriesOf(
    `${snippet('fastify').replace('await app', `${failing} await app`)} await app.inject('/fail');`,
  );
  expect(entries.filter(({ level }) => level !== 'info')).toMatchObject([
    { level: 'debug', msg: 'inside', data: { password: MASK } },
    {
      data: { err: { statusCode: 503, detail: 'down' } },
      stack: expect.stringMatching(/^Error: boom\n/),
      cause: expect.stringMatching(/^Error: root/),
    },
  ]);
});

test('pino-http, with redaction and custom properties', async () => {
  const entries =
    await entriesOf(`import http from 'node:http'; import { pinoHttp } from 'pino-http'; import { levels } from 'emojilog/levels';
    ${snippet('plain')}
    const logRequest = pinoHttp({ logger: levels(logger('http')), redact: ['req.headers["x-own"]'], customProps: (_, res) => ({ sent: res.headersSent }) });
    const server = http.createServer((req, res) => logRequest(req, res, () => res.writeHead(500).end())).listen(0, '127.0.0.1', async () => {
      await fetch('http://127.0.0.1:' + server.address().port, { headers: { 'x-own': 'a', connection: 'close' } }); server.close(); });`);
  expect(entries[1]).toMatchObject({
    msg: 'request errored',
    data: { req: { headers: { 'x-own': MASK } }, res: { statusCode: 500 }, sent: true },
    stack: expect.stringContaining('status code 500'),
  });
});

describe('Vite', () => {
  test.each(['preview', 'dev'])('%s: setup() prints to the console, masked', async (command) => {
    const dir = project({
      'index.html': '<link rel="icon" href="data:,"><script type="module" src="/app.js"></script>',
      'app.js': snippet('vite'),
    });
    const built = await start(`${bin('vite')} build`, dir).done;
    expect([built.code, built.out.match(/externalized|warn/i)], built.out).toEqual([0, null]);
    const port = await freePort();
    await get(start(`${bin('vite')} ${command} --host 127.0.0.1 --port ${port}`, dir), port, '/');
    const browser = await chromium.launch({
      executablePath: (await start('command -v chromium').done).out.trim(),
      args: [
        '--disable-quic',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
      ],
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const printed = [];
    page
      .on('console', (message) => printed.push(message.text()))
      .on('pageerror', (error) => printed.push(error.stack));
    await page.goto(`http://127.0.0.1:${port}/`);
    await expect
      .poll(() => printed.filter((line) => !line.startsWith('[vite]')))
      .toEqual([expect.stringMatching(/✅ app inside \{password: ·····\}/)]);
  });
});
