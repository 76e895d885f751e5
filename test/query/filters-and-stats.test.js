import { describe, expect, test } from 'vitest';
import { entry, linesOf, ndjsonOf, parsed, TS, upTo } from '../support/entries.js';
import { cli } from '../support/process.js';
import { viewed } from '../support/viewing.js';

const LOG = `${ndjsonOf(
  entry({
    msg: 'a',
    topic: 'fetch',
    ns: 'api',
    data: { status: 200, user: { name: 'Zoë "Z"' }, tags: ['x', 'y'] },
  }),
  entry({
    msg: 'b',
    topic: 'error',
    ns: 'api health',
    ts: TS + 60_000,
    data: { status: 503 },
    stack: 'Error: Timeout',
  }),
  entry({
    msg: 'c',
    topic: 'ignore',
    ns: 'db2',
    ts: Date.now() - 60_000,
    data: { status: '1000', 'http.method': 'GET' },
  }),
)}p timeout\n{"level":40,"msg":"d","id":9007199254740993}\n`;

test.each([
  ['--topic fetch,error', 'ab'],
  ['--topic -ignore --topic -warn', 'ab'],
  ['--topic f* --no-topic', 'a'],
  ['--ns api', 'ab'],
  ['--ns db*,api,-*health', 'ac'],
  ['--level WARNING', 'bd'],
  ['--since 2017-02-09T09:53', 'bc'],
  ['--utc --since 2017-02-09 --until 2017-02-09T08:53', 'a'],
  ['--since 1h30m', 'c'],
  ['--since yesterday --until now', 'c'],
  ['--grep timeout', 'p'],
  ['--grep timeout -i', 'bp'],
  ['--grep ë."Z --grep status=503', 'ab'],
  ['--grep ^[abc]$ --invert', 'pd'],
  ['--grep timeout --grep status=503 --all-match -i', 'b'],
  ['--grep timeout -i --level error', 'b'],
  ['--where status>=500', 'bc'],
  ['--where status>=500 --where status<1000', 'b'],
  ['--where status!=200', 'bc'],
  ['--where user.name~^Zo', 'a'],
  ['--where tags[*]=y', 'a'],
  ['--where http.method=GET', 'c'],
  ['--where stack', 'b'],
  ['--where !status', 'd'],
  ['--where level>=warn', 'bd'],
  ['--where msg="a"', 'a'],
  ['--where id=9007199254740993', 'd'],
  ['--where id=9007199254740992', ''],
  ['--where constructor', ''],
  ['--where status=process.exit(7)', ''],
  ['--topic ignore -C 1', 'bcp'],
])('%s finds %s', async (args, found) => {
  const { out } = await viewed(['-f', 'json', ...args.split(' ')], LOG);
  expect(
    parsed(out)
      .map(({ msg }) => msg[0])
      .join(''),
  ).toBe(found);
});

test('-C marks the gaps between groups', async () => {
  const { out } = await cli(['--grep', '^[258]$|^13', '-C1'], upTo(16).join('\n'));
  expect(linesOf(out).join(' ')).toBe('1 2 3 4 5 6 7 8 9 -- 12 13 14');
});

describe('--stats', () => {
  const failure = (i) =>
    entry({
      ts: TS + 99_999,
      topic: 'error',
      ns: 'db',
      msg: 'failed',
      stack: `Error: x\n    at f${i % 3 ? 1 : 2}\n    at g${i}`,
    });
  const INPUT = `${ndjsonOf(...upTo(100).map((i) => entry({ ts: TS + i * 1000, msg: 'query', data: { ms: i + 1 } })), ...upTo(6).map(failure))}plain\n`;
  const stats = async (input, ...args) =>
    JSON.parse((await cli(['--stats', '-f', 'json', ...args], input)).out).data;

  test('counts, errors and timings, as JSON', async () => {
    const data = await stats(INPUT);
    expect(data).toMatchObject({
      entries: 106,
      plain_lines: 1,
      topics: { launch: 100, error: 6 },
      namespaces: { app: 100, db: 6 },
      errors: [
        { error: 'Error: x', frame: 'at f1', count: 4 },
        { frame: 'at f2', count: 2 },
      ],
      timings: [{ msg: 'query', field: 'ms', count: 100, p50: 50, p95: 95, p99: 99 }],
      approximate: false,
    });
    expect([data.timeline.entries.length, data.timeline.errors.at(-1)]).toEqual([60, 6]);
    expect((await stats(INPUT, '--ns', 'db')).entries).toBe(6);
  });

  test('for a person', async () => {
    const { out } = await cli(['--stats'], INPUT);
    expect(out).toMatch(
      /^106 entries, 1 plain line\n[\s\S]*entries [▁-█]{60}\n {2}errors +█\n[\s\S]*4 {2}failed Error: x at f1[\s\S]*50ms +95ms +99ms {2}query/,
    );
    expect((await cli(['--stats'], '')).out).toBe('0 entries\n');
  });

  test('with more groups and values than it keeps, the frequent ones are still right', async () => {
    const entries = upTo(20_000).flatMap((i) => [
      entry({
        ns: `n${i}`,
        topic: 'error',
        msg: String(i).replace(/\d/g, (digit) => 'abcdefghij'[digit]),
        data: { ms: 1 },
      }),
      entry({ msg: 'hot', data: { ms: i + 1 } }),
    ]);
    const data = await stats(entries.map((one) => JSON.stringify(one)).join('\n'));
    expect([data.approximate, data.namespaces.app, data.timings[0].count]).toEqual([
      true,
      20_000,
      20_000,
    ]);
    expect(Object.keys(data.namespaces).length).toBeLessThanOrEqual(2000);
    expect(Math.abs(data.timings[0].p95 / 19_000 - 1)).toBeLessThan(0.01);
  });
});
