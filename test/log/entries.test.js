import logger from 'emojilog';
import { severity, toLevel } from 'emojilog/topics';
import { describe, expect, test } from 'vitest';
import { collect, deepFreeze, logged } from '../support/entries.js';

const rest = ({ ts: _ts, ns: _ns, topic: _topic, ...parts }) => parts;
function made(...args) {
  const entries = collect();
  logger('app').error(...args);
  expect(entries).toHaveLength(1);
  return rest(entries[0]);
}

describe('arguments', () => {
  const error = new Error('boom');
  const { stack } = error;
  test.each([
    [[], {}],
    [[''], { msg: '' }],
    [['count', 0], { msg: 'count', data: 0 }],
    [['flag', false], { msg: 'flag', data: false }],
    [[7], { data: 7 }],
    [[{ a: 1 }], { data: { a: 1 } }],
    [[error], { stack }],
    [['failed', error], { msg: 'failed', stack }],
    [['failed', null, error], { msg: 'failed', stack }],
    [[undefined, undefined, error], { stack }],
    [[null, { a: 1 }, error], { data: { a: 1 }, stack }],
    [[{ a: 1 }, error], { data: { a: 1 }, stack }],
    [[error, 'failed'], { msg: 'failed', stack }],
    [['failed', error, { a: 1 }], { msg: 'failed', data: { a: 1 }, stack }],
    [['failed', {}, 'text'], { msg: 'failed', data: {}, stack: 'text' }],
    [[{ stack: 'prod', region: 'eu' }], { data: { stack: 'prod', region: 'eu' } }],
    [
      ['odd', null, { why: 1 }],
      { msg: 'odd', data: { error: { why: 1 } }, stack: '[object Object]' },
    ],
  ])('call %#', (args, expected) => expect(made(...args)).toStrictEqual(expected));

  test('data without fields is kept beside the logger’s', () => {
    const entries = collect();
    logger('app', { a: 1 }).ok('list', [1, 2]);
    expect(entries[0].data).toEqual({ a: 1, value: [1, 2] });
  });

  test('a __proto__ key is merged as any other', () => {
    const text = logged((log) => log.with({ a: 1 }).ok(JSON.parse('{"__proto__":{"b":2}}')));
    expect(text).toContain('"data":{"a":1,"__proto__":{"b":2}}');
  });
});

describe('errors', () => {
  test('code, causes and the cause’s fields, without a change to any argument', () => {
    const cause = Object.assign(new Error('middle', { cause: 'root' }), { port: 5 });
    const error = deepFreeze(Object.assign(new Error('top', { cause }), { code: 'E_TOP' }));
    expect(made('x', deepFreeze({ a: 1 }), error)).toEqual({
      msg: 'x',
      data: { a: 1, code: 'E_TOP', cause: { port: 5 } },
      stack: error.stack,
      cause: `${cause.stack}\ncaused by root`,
    });
  });

  test.each([
    [42, '42'],
    [null, 'null'],
    [0, '0'],
    ['why', 'why'],
  ])('cause: %s', (cause, text) => {
    expect(made(new Error('x', { cause })).cause).toBe(text);
  });

  test('a cause cycle ends', () => {
    const [a, b] = [new Error('a'), new Error('b')];
    a.cause = b;
    b.cause = a;
    expect(made(a).cause).toBe(`${b.stack}\ncaused by [Circular]`);
  });

  test('an AggregateError’s members go to data.errors', () => {
    const member = new TypeError('one');
    expect(made(new AggregateError([member, 2], 'all')).data.errors).toEqual([
      { name: 'TypeError', message: 'one', stack: member.stack },
      2,
    ]);
  });

  test('stack() leads with the name and message if the stack lacks them', () => {
    expect(logger.stack({ name: 'E', message: 'm', stack: 'f@a.js:1' })).toBe('E: m\nf@a.js:1');
    expect(logger.stack({ name: 'E', message: 'm' })).toBe('E: m');
    expect([7, Symbol('s'), Object.create(null)].map(logger.stack)).toEqual([
      '7',
      'Symbol(s)',
      '[object Object]',
    ]);
  });
});

describe('filter rules', () => {
  const RULES = '*=info, db*=debug, api=[fetch timing], -api health';
  test.each([
    [RULES, 'app', 'ok', true],
    [RULES, 'app', 'ignore', false],
    [RULES, 'db2 pool', 'ignore', true],
    [RULES, 'api', 'error', false],
    [RULES, 'api users', 'fetch', true],
    [RULES, 'apiary', 'error', true],
    [RULES, 'api health', 'fetch', false],
    [RULES, 'api health deep', 'fetch', false],
    ['db', 'app', 'error', false],
    ['-db', 'app', 'ignore', true],
    ['-db, db', 'db', 'ok', true],
    ['a.b', 'axb', 'ok', false],
    ['*=WARNING', 'app', 'issue', true],
    ['*=[ok, wtf]', 'app', 'wtf', true],
    ['*=off', 'app', 'error', false],
  ])('%s: %s %s is %s, at once', (rules, ns, topic, on) => {
    const entries = collect();
    const log = logger(ns).with({});
    logger.filter(rules);
    log[topic]();
    expect([log.enabled(topic), entries.length]).toEqual([on, Number(on)]);
  });

  test.each([
    ['*=loud', /"loud".*trace/],
    ['a=[fetc]', /"fetc"/],
    ['=info', /Bad rule/],
    ['-a=info', /Bad rule/],
  ])('%s is refused, and the old rules stay', (rules, message) => {
    collect();
    logger.filter('-app');
    expect(() => logger.filter(rules)).toThrow(message);
    expect(logger('app').enabled('ok')).toBe(false);
  });
});

test('severity comes from the level, or else from the topic', () => {
  const ofTopics = ['wtf', 'issue', 'ignore', 'money'].map((topic) => severity({ topic }));
  expect(ofTopics).toEqual(['error', 'warn', 'debug', 'info']);
  expect(severity({ topic: 'error', level: 'fatal' })).toBe('fatal');
  expect(['EMERG', 'Notice', 'verbose', 'silly', 'constructor'].map(toLevel)).toEqual([
    'fatal',
    'info',
    'debug',
    'trace',
    undefined,
  ]);
});
