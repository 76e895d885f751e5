import logger from 'emojilog';
import { JsonFormat } from 'emojilog/format';
import { expect, test } from 'vitest';
import { logged, upTo } from '../support/entries.js';

function inSchema(schema, work) {
  const format = logger.pipe(new JsonFormat({ schema }));
  work(logger('app'));
  return String(format.read());
}

class DbError extends Error {}

test.each([
  [new Error('one\ntwo: 2'), 'Error', 'one\ntwo: 2', 'one\ntwo: 2'],
  [new TypeError(), 'TypeError', '', 'TypeError'],
  [new DbError('down'), 'DbError', 'down', 'down'],
])(
  'an error has its class and its whole message, which stands in for the entry’s %#',
  (error, type, text, message) => {
    const line = (schema) => JSON.parse(inSchema(schema, (log) => log.error(error)));
    expect(line('aws')).toMatchObject({ errorType: type, errorMessage: text, message });
    expect(line('ecs')).toMatchObject({ 'error.type': type, 'error.message': text, message });
    expect(line('gcp').message).toBe(message);
  },
);

test.each([
  ['data', (log) => log.ok('x', { body: 'é'.repeat(300_000) })],
  ['an error', (log) => log.error(new Error('e'.repeat(600_000)))],
])('gcp cuts %s below Google’s limit', (_name, work) => {
  const line = inSchema('gcp', work);
  expect(Buffer.byteLength(line)).toBeLessThan(250_000);
  expect(line).toContain('[Cut: too large]');
});

test('gcp gives a request’s entry an httpRequest', () => {
  const data = { method: 'GET', url: '/a', status: 200, ms: 12.5, bytes: 7 };
  expect(JSON.parse(inSchema('gcp', (log) => log.ok('request', data))).httpRequest).toEqual({
    requestMethod: 'GET',
    requestUrl: '/a',
    status: 200,
    responseSize: '7',
    latency: '0.0125s',
  });
});

test('a cut never splits a character', () => {
  for (const bytes of upTo(40)) {
    logger.limits({ bytes: 300 + bytes });
    const line = logged((log) => log.ok('a'.repeat(bytes % 2) + '😀'.repeat(501)));
    expect([JSON.parse(line).msg.isWellFormed(), line.includes('[Cut')]).toEqual([true, true]);
  }
});
