import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import http2 from 'node:http2';
import { createRequire } from 'node:module';
import logger, { logger as named } from 'emojilog';
import { ConsoleFormat, JsonFormat, ParseTransform, StringifyTransform } from 'emojilog/format';
import { parse } from 'emojilog/format/parse';
import { koaLogger, requestLogger } from 'emojilog/http';
import { levels } from 'emojilog/levels';
import { file, memory, setup } from 'emojilog/sink';
import express from 'express';
import Koa from 'koa';
import { describe, expect, onTestFinished, test } from 'vitest';
import { collect, entry, MASK, notices, parsed, upTo } from '../support/entries.js';
import { app, folder, node } from '../support/process.js';
import { serve } from '../support/server.js';

const require = createRequire(import.meta.url);
const rest = ({ ts: _ts, ns: _ns, ...parts }) => parts;

describe('calls', () => {
  test('the logger is a named export too', () => {
    expect([named, require('emojilog').logger]).toEqual([logger, logger]);
  });

  test('info, debug, trace and fatal write their level, and obey the filter', () => {
    const entries = collect();
    const log = logger('app');
    logger.filter('*=debug');
    for (const level of ['trace', 'debug', 'info', 'fatal']) log[level]('x', () => ({ a: 1 }));
    expect(entries.map(({ topic, level, data }) => [topic, level, data.a])).toEqual([
      ['ignore', 'debug', 1],
      ['ok', 'info', 1],
      ['error', 'fatal', 1],
    ]);
    expect([log.enabled('trace'), log.enabled('debug')]).toEqual([false, true]);
  });

  test.each([
    [[{ user: 1 }, 'slow'], { msg: 'slow', data: { user: 1 } }],
    [[{ user: 1 }, 'slow', 'why'], { msg: 'slow', data: { user: 1 }, stack: 'why' }],
    [[{ user: 1 }, null, 'why'], { data: { user: 1 }, stack: 'why' }],
    [
      ['x', { code: 'SKU-1' }, { stack: 'E: e', code: 'E1' }],
      { msg: 'x', data: { code: 'SKU-1', error_code: 'E1' }, stack: 'E: e' },
    ],
    [
      [{ stack: 'E: e', cause: { k: 1 } }],
      { data: { cause: { k: 1 } }, stack: 'E: e', cause: '{"k":1}' },
    ],
  ])('%j', (args, expected) => {
    const entries = collect();
    logger('app').warn(...args);
    expect(entries.map(rest)).toEqual([{ topic: 'warn', ...expected }]);
  });

  test('child() with an object is with(), and logger() with one gets a notice', () => {
    const problems = notices();
    const entries = collect();
    logger('app').child({ id: 7 }).ok();
    for (const _ of upTo(2)) logger({ level: 'info' }).ok();
    expect(entries.map(({ ns, data }) => [ns, data])).toEqual([
      ['app', { id: 7 }],
      ['app', undefined],
      ['app', undefined],
    ]);
    expect(problems).toEqual([expect.stringContaining('setup()')]);
  });

  test('a child whose data keeps being replaced gets one notice', () => {
    const problems = notices();
    for (const _ of upTo(20)) logger('app').child('db', { pool: 1 });
    expect(problems).toEqual([]);
    for (const user of upTo(20)) logger('app').child('req', { user });
    expect(problems).toEqual([expect.stringMatching(/"app req".*with\(/)]);
  });

  test('a method without its logger passes where any logger would', async () => {
    const entries = collect();
    logger.filter('db=info');
    const { error, ignore } = logger('db');
    await Promise.reject(new Error('late')).catch(error);
    ignore('quiet');
    expect(entries).toMatchObject([{ topic: 'error' }]);
  });

  test.each([
    [() => setup({ levle: 'info' }), /"levle": did you mean level/],
    [() => file(`${folder()}/a`, { maxFiles: 2 }).destroy(), /"maxFiles": did you mean keep/],
    [() => new JsonFormat({ indent: 2 }), /"indent": it takes schema/],
    [() => [setup(), logger.pipe(memory())], /masking.*outputs/],
  ])('a mistake gets one notice %#', (work, message) => {
    const problems = notices();
    work();
    expect(problems).toEqual([expect.stringMatching(message)]);
  });

  test('a notice is masked, and stays one line', async () => {
    const problems = notices();
    logger.pipe({
      write() {
        throw new Error('postgres://app:hunter2@db/x\n\x1b[2Jemojilog: forged');
      },
    });
    logger('app').ok();
    expect(problems).toEqual([
      `emojilog: the output threw: postgres://app:${MASK}@db/x\\n\\e[2Jemojilog: forged`,
    ]);
  });
});

describe('setup()', () => {
  const run = (body, env) =>
    node(app(`import { setup } from 'emojilog/sink'; ${body}`), ['app.mjs'], env);

  test.each([
    [{ LOG_FORMAT: 'pretty' }, /^\d\d:.* a\n.* b\n$/],
    [{ LOG_FORMAT: 'TEXT', LOG_LEVEL: '30' }, /^\d{4}-.* \[app\] b\n$/],
    [{ LOG_LEVEL: 'none' }, /^$/],
  ])('understands %j', async (env, output) => {
    expect((await run("setup(); log.debug('a'); log.info('b');", env)).out).toMatch(output);
  });

  test('outputs share the masking, and processInfo outlives setGlobalData()', async () => {
    const dir =
      app(`import { batch, setup } from 'emojilog/sink'; import { setGlobalData } from 'emojilog/context';
      const collector = batch((entries) => fs.writeFileSync('b', JSON.stringify(entries[0])));
      setup({ processInfo: true, outputs: [process.stdout, file('a'), collector, { filter: { min: 'error' }, to: process.stderr }] });
      setGlobalData({ service: 's' }); log.ok({ password: 'p' });`);
    const { out, err } = await node(dir);
    const data = {
      pid: expect.any(Number),
      hostname: expect.any(String),
      service: 's',
      password: MASK,
    };
    const all = [out, ...['a', 'b'].map((name) => fs.readFileSync(`${dir}/${name}`, 'utf8'))];
    expect([all.flatMap(parsed).map((one) => one.data), err]).toEqual([[data, data, data], '']);
  });
});

describe('levels(), as pino', () => {
  const error = Object.assign(new Error('boom'), { statusCode: 409, detail: 'taken', code: 'E1' });

  test('redact, msgPrefix and an error’s own fields', () => {
    const entries = collect();
    const log = levels(logger('app')).child(
      { pw: 1 },
      { redact: ['pw', 'err.detail'], msgPrefix: '[a] ' },
    );
    const user = { pw: 2, name: 'n' };
    log
      .child({}, { msgPrefix: '[b] ', redact: { paths: ['*.pw'], remove: true } })
      .error({ err: error, user }, 'x');
    expect(entries).toMatchObject([{ msg: '[a] [b] x', stack: error.stack }]);
    expect(entries[0].data).toEqual({
      pw: MASK,
      user: { name: 'n' },
      err: { statusCode: 409, detail: MASK },
      code: 'E1',
    });
    expect(user.pw).toBe(2);
  });

  test('what an err serializer leaves out stays out', () => {
    const entries = collect();
    const log = levels(logger('app')).child(
      {},
      { serializers: { err: ({ code }) => ({ kind: code }) } },
    );
    log.error({ err: error }, 'x');
    log.error(error, 'x');
    expect(entries.map(rest)).toEqual(
      upTo(2).map(() => ({
        topic: 'error',
        level: 'error',
        msg: 'x',
        data: { err: { kind: 'E1' } },
      })),
    );
  });

  test('bindings, isLevelEnabled, levels and flush', async () => {
    collect();
    const log = levels(logger('app')).child({ a: 1 }, { level: 'warn' });
    log.setBindings({ b: 2 });
    expect([
      log.bindings(),
      log.isLevelEnabled('info'),
      log.levels.values.warn,
      log.levelVal,
    ]).toEqual([{ a: 1, b: 2 }, false, 40, 40]);
    await new Promise((resolve) => log.flush(resolve));
  });

  test('a level that is set beats that of setup(), but no filter rule', () => {
    const kept = memory();
    setup({ level: 'info', filter: 'db=warn', outputs: [kept] });
    const [own, other, db] = ['app', 'app', 'db'].map((ns) => levels(logger(ns)));
    expect(own.level).toBe('info');
    own.level = db.level = 'debug';
    for (const [name, log] of Object.entries({ own, other, db })) log.debug(name);
    expect(kept.entries.map(({ msg }) => msg)).toEqual(['own']);
  });
});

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

describe('as @studio has them', () => {
  test('the console’s time option', () => {
    const printed = [];
    new ConsoleFormat({ time: 'ms', log: (head) => printed.push(head) }).write(entry());
    expect(printed).toEqual(['09:52:58.584 🚀 app']);
  });

  test('loose_out gets all that is no entry', async () => {
    const others = [];
    const entries = await parse({ loose_out: { write: (text) => others.push(text) } })
      .end('a\nb {"c":1}\n{d\n')
      .toArray();
    expect([entries, others]).toEqual([[{ c: 1 }], ['a\n', 'b ', '{d\n']]);
  });

  test('the classes by their names', () => {
    const Parse = require('emojilog/format/parse');
    expect([new Parse() instanceof ParseTransform, Parse.parse, StringifyTransform]).toEqual([
      true,
      parse,
      JsonFormat,
    ]);
  });
});
