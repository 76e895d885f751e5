import logger from 'emojilog';
import { levels } from 'emojilog/levels';
import { nestLogger } from 'emojilog/nest';
import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { collect, logged, parsed } from '../support/entries.js';

const error = new Error('boom');
const other = new Error('other');
const { stack } = error;

test.each([
  [['100% %s'], { msg: '100% %s' }],
  [['%s has %d%% of %j%c', 'Al', '5', { a: 1 }, 'color: red'], { msg: 'Al has 5% of {"a":1}' }],
  [['%i %f %d %s', 1.9, '2.5', 'many'], { msg: '1 2.5 many %s' }],
  [['a', 1, null, undefined, 'b'], { msg: 'a 1 null undefined b' }],
  [[7], { msg: '7' }],
  [
    ['a', { x: 1 }, { y: 2 }, { x: 3 }, [4]],
    { msg: 'a', data: { x: 1, y: 2, args: [{ x: 3 }, [4]] } },
  ],
  [['a', error, other], { msg: 'a', data: { args: [other] }, stack }],
  [['failed: %s', error], { msg: 'failed: Error: boom', stack }],
  [[{ x: 1 }, 'hi %s', 'Al'], { msg: 'hi Al', data: { x: 1 } }],
  [[{ err: error, x: 1 }, 'failed'], { msg: 'failed', data: { x: 1 }, stack }],
  [[error, 'failed'], { msg: 'failed', stack }],
  [[new Map([['a', 1]])], { data: { a: 1 } }],
])('arguments %#', (args, expected) => {
  const entries = collect();
  const { info } = levels(logger('app'));
  info(...args);
  expect(entries).toEqual([
    { ts: expect.any(Number), ns: 'app', topic: 'ok', level: 'info', ...expected },
  ]);
});

test('each level has its topic, other names go through log(), and the key is in its place', () => {
  const text = logged((log) => {
    const levelled = levels(log);
    for (const level of ['trace', 'debug', 'info', 'warn', 'error', 'fatal']) levelled[level]('x');
    levelled.log('CRIT', 'x');
    levelled.log('error');
  });
  expect(parsed(text).map(({ topic, level }) => `${topic} ${level}`)).toEqual([
    'ignore trace',
    'ignore debug',
    'ok info',
    'warn warn',
    'error error',
    'error fatal',
    'error fatal',
    'ok info',
  ]);
  expect(text).toContain('"topic":"ignore","level":"trace","msg":"x"');
});

test('level, filter rules and children', () => {
  const entries = collect();
  const log = levels(logger('app'));
  logger.filter('*=debug');
  log.trace('no');
  log.debug('yes');
  log.level = 'WARNING';
  log.child({ a: 1 }).info('no');
  log.child({ a: 1 }, { level: 'info' }).child('db').info('yes');
  expect(entries).toMatchObject([{ msg: 'yes' }, { ns: 'app db', msg: 'yes', data: { a: 1 } }]);
  expect(log.level).toBe('warn');
  expect(() => Object.assign(log, { level: 'loud' })).toThrow(/"loud"/);
});

test('it is a loggerInstance for Fastify', async () => {
  const entries = collect();
  const server = Fastify({ loggerInstance: levels(logger('app')) }).get('/', (request) => {
    request.log.info({ a: 1 }, 'inside');
    throw error;
  });
  onTestFinished(() => server.close());
  await fetch(await server.listen({ host: '127.0.0.1', port: 0 }), {
    headers: { authorization: 'SECRET' },
  });
  await expect.poll(() => entries.at(-1).msg).toBe('request completed');
  expect(entries.slice(1)).toMatchObject([
    { msg: 'incoming request', data: { reqId: 'req-1', req: { method: 'GET', url: '/' } } },
    { msg: 'inside', data: { reqId: 'req-1', a: 1 } },
    { level: 'error', stack },
    { data: { res: { statusCode: 500 } } },
  ]);
  expect(JSON.stringify(entries)).not.toContain('SECRET');
});

test('a path is masked in an object that is put into the message', () => {
  const entries = collect();
  levels(logger('app'))
    .child({}, { redact: ['email'] })
    .info('u %o %j %s', ...Array(3).fill({ email: 'a@b' }));
  expect(entries[0].msg).toBe(`u${' {"email":"·····"}'.repeat(3)}`);
});

test('winston’s calls, and arguments that only hold a place', () => {
  const entries = collect();
  const log = levels(logger('app'));
  log.log({ level: 'error', message: 'x', a: 1 });
  for (const name of ['verbose', 'http', 'silly']) log[name](name);
  log.info('hi', undefined);
  log.info({ a: 1 }, null);
  expect(entries.map(({ level, msg, data }) => [level, msg, data])).toEqual([
    ['error', 'x', { a: 1 }],
    ['debug', 'verbose', undefined],
    ['info', 'http', undefined],
    ['trace', 'silly', undefined],
    ['info', 'hi', undefined],
    ['info', undefined, { a: 1 }],
  ]);
});

test('a child follows its parent’s level, unless it has its own', () => {
  const parent = levels(logger('app'));
  parent.level = 'warn';
  const [follows, own] = [parent.child({}).child({}), parent.child({}, { level: 'error' })];
  parent.level = 'debug';
  expect([follows.level, own.level]).toEqual(['debug', 'error']);
});

test('Nest’s messages have no placeholders', () => {
  const entries = collect();
  nestLogger().log('GET /caf%c3%a9', { a: 1 }, 'Router');
  expect(entries).toMatchObject([{ msg: 'GET /caf%c3%a9', data: { a: 1 } }]);
});
