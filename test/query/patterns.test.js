import { expect, test } from 'vitest';
import { linesOf, ndjsonOf, parsed, upTo } from '../support/entries.js';
import { cli, folder } from '../support/process.js';
import { seeded } from '../support/shop.js';
import { viewed } from '../support/viewing.js';

const NAMES = ['alice', 'bob', 'carol', 'dave', 'erin'];
const TEMPLATES = {
  'order # placed in #': (i) => `order ${i} placed in ${i % 90}ms`,
  'Invalid user * from #': (i) => `Invalid user ${NAMES[i % 5]} from 10.0.${i % 7}.1`,
  'cannot open #': (i) => `cannot open /var/${NAMES[i % 5]}/data`,
  'job started': () => 'job started',
  'job stopped': () => 'job stopped',
  'job failed': () => 'job failed',
};
const messages = (texts) => ndjsonOf(...texts.map((msg) => ({ level: 30, msg })));
const MIXED = upTo(40).flatMap((i) => Object.values(TEMPLATES).map((make) => make(i)));

test.each([
  ['JSON', messages(MIXED)],
  ['text', MIXED.map((text) => `2026-03-01 10:00:00 INFO [main] a.b.C: ${text}\n`).join('')],
])(
  'the messages of a %s log are grouped by template, and a pattern selects its own',
  async (_name, log) => {
    const rows = parsed((await viewed(['--by', 'pattern(msg)', '-f', 'json'], log)).out);
    expect(Object.fromEntries(rows.map(Object.values))).toEqual(
      Object.fromEntries(Object.keys(TEMPLATES).map((pattern) => [pattern, 40])),
    );
    for (const pattern of Object.keys(TEMPLATES))
      expect(
        linesOf((await viewed(['--where', `pattern(msg)="${pattern}"`], log)).out),
      ).toHaveLength(40);
  },
);

/** Forty kinds of message, from frequent to rare. */
function traffic(seed, count) {
  const random = seeded(seed);
  const word = (n) => String.fromCharCode(97 + (n % 26), 97 + Math.floor(n / 26));
  return upTo(count).map((i) => {
    const kind = word(Math.floor(random() ** 4 * 40));
    return `${kind} step ${kind} took ${i}ms`;
  });
}
async function diff(today, yesterday) {
  const cwd = folder({ today: messages(today), yesterday: messages(yesterday) });
  const { out, err } = await cli(['today', '--diff', 'yesterday', '-f', 'json'], '', { cwd });
  return { changes: parsed(out), err };
}
const times = (count, text) => upTo(count).map((i) => text.replace('#', i));

test('--diff lists what is new, gone, more and less frequent, allowing for the sizes', async () => {
  const { changes } = await diff(
    [
      ...traffic(1, 3000),
      ...times(30, 'pool # is empty'),
      ...times(200, 'retry #'),
      ...times(10, 'cache hit #'),
    ],
    [
      ...traffic(2, 9000),
      ...times(90, 'sync # ok'),
      ...times(60, 'retry #'),
      ...times(600, 'cache hit #'),
    ],
  );
  expect(Object.fromEntries(changes.map(({ change, pattern }) => [change, pattern]))).toEqual({
    new: 'pool # is empty',
    gone: 'sync # ok',
    more: 'retry #',
    less: 'cache hit #',
  });
  expect([changes.length, changes[0].example]).toEqual([4, expect.stringMatching(/\d/)]);
});

test.each([1, 2, 3])(
  'two samples of the same traffic give no change, with seed %i',
  async (seed) => {
    expect(await diff(traffic(seed, 400 * seed), traffic(seed + 9, 5000))).toEqual({
      changes: [],
      err: '',
    });
  },
);

test('a log that is compared with itself says so, and names the way to compare two times', async () => {
  const cwd = folder({ 'a.log': messages(['a']) });
  const { err } = await cli(['a.log', '--since', '2026-03-01T10:00Z', '--diff', './a.log'], '', {
    cwd,
  });
  expect(err).toContain('--diff 2026-03-01T10:00:00.000Z compares');
});

test('a baseline that cannot be read gives no answer', async () => {
  expect(await cli(['--diff', 'nope.log'], messages(['a']))).toMatchObject({ code: 1, out: '' });
});
