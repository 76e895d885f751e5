import logger from 'emojilog';
import { capture } from 'emojilog/testing';
import { expect, test } from 'vitest';
import { collect } from '../support/entries.js';

function sample() {
  const logs = capture();
  const data = { user: { id: 1, tags: ['a'] }, at: new Date(0) };
  logger('app').ok('user saved', data);
  data.user.id = 2;
  logger('db').error('failed', new Error('boom'));
  return logs;
}

test.each([
  ['saved', 1],
  [/^(user|failed)/g, 2],
  [{ topic: 'error', stack: 'boom' }, 1],
  [{ topic: 'error', ns: 'app' }, 0],
  [{ data: { user: { id: 1 }, at: new Date(0) } }, 1],
  [{ data: { user: { id: 2 } } }, 0],
  [{ data: { user: { tags: [] } } }, 0],
  [(one) => one.ns.length === 2, 1],
])('match %#', (match, count) => {
  const logs = sample();
  logs.assertLoggedTimes(match, count);
  logs[count ? 'assertLogged' : 'assertNotLogged'](match);
  expect(() => logs.assertLoggedTimes(match, count + 1)).toThrow(`found ${count}`);
  expect(() => logs[count ? 'assertNotLogged' : 'assertLogged'](match)).toThrow(/^Expected/);
});

test('a failure shows what was logged, and a typo is no pass', () => {
  const logs = sample();
  expect(logs.assertNothingLogged).toThrow(
    /Logged:\n {2}ok \[app\] "user saved" \{"user".*\n {2}error \[db\] "failed" Error: boom$/,
  );
  expect(() => logs.assertNotLogged({ topic: 'eror' })).toThrow(/"eror"/);
  expect(() => logs.assertNotLogged({ message: 'x' })).toThrow(/"message"/);
  logs.clear();
  logs.assertNothingLogged();
});

test('the previous output is restored, also where there was none', () => {
  capture().restore();
  expect(logger.hasStream()).toBe(false);
  const entries = collect();
  sample()[Symbol.dispose]();
  logger('app').ok('after');
  expect(entries.map(({ msg }) => msg)).toEqual(['after']);
});
