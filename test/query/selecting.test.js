import { describe, expect, test } from 'vitest';
import { RecordBatch } from '../../packages/query/src/index.js';
import { recordOf } from '../../packages/reader/src/index.js';
import { byTime } from '../../packages/runner/src/stages/sort-orders.js';
import { Sorter } from '../../packages/runner/src/stages/sorter.js';
import { linesOf, MASK, ndjsonOf, parsed, TS, upTo } from '../support/entries.js';
import { viewed } from '../support/viewing.js';

const LOG = ndjsonOf(
  { level: 30, msg: 'a', status: 200, method: 'GET', note: 'salt and pepper', url: '/?x=1&&y=2' },
  {
    level: 50,
    msg: 'b',
    status: 500,
    method: 'PUT',
    name: 'shop',
    err: { message: 'boom', code: 'E1' },
  },
  { level: 40, msg: 'c', status: 503, method: 'POST', note: 'f(x) or y', not: 1 },
  { level: 'error', msg: 'd', error: 'card 4111' },
);
const found = async (...args) =>
  parsed((await viewed(['-f', 'json', ...args], LOG)).out)
    .map(({ msg }) => msg)
    .join('');

test.each([
  ['status=500||status=503', 'bc'],
  ['status>=500 and method=PUT', 'b'],
  ['status=200 OR status=500 AND method=POST', 'a'],
  ['(status=200 or status=500) and not method=GET', 'b'],
  ['not (status>=500)', 'ad'],
  ['!(status=200||status=500)&&status', 'c'],
  ['method in (PUT, "POST")', 'bc'],
  ['method not in (PUT,POST)', 'a'],
  ['status in (200, 503) and note~^f\\(x\\)', 'c'],
  ['method~^(PUT|POST)$ and status!=500', 'c'],
  ['level=error and stack', 'bd'],
  ['method=PUT and stack', 'b'],
  ['note="salt and pepper" or status=500', 'ab'],
  ['note=salt and pepper', 'a'],
  ['note=f(x) or y', 'c'],
  ['note~salt and p|x\\) or', 'ac'],
  ['url=/?x=1&&y=2', 'a'],
  ['not=1', 'c'],
  ['not', 'c'],
  ['error', 'd'],
  ['err.code=E1', 'b'],
  ['code=E1', 'b'],
  ['name=shop', 'b'],
  ['level>=50', 'bd'],
])('--where %s finds %s', async (expression, wanted) => {
  expect(await found('--where', expression)).toBe(wanted);
});

test('a joint that was read as part of a value is pointed out, if nothing was found', async () => {
  expect((await viewed(['--where', 'method=X or stack'], LOG)).said).toContain(
    '"X or stack" was read as one value',
  );
});

describe('a field goes by its name in the file', () => {
  const shown = async (...args) => linesOf((await viewed(['--where', 'stack', ...args], LOG)).out);
  test('in --grep', async () => {
    expect([
      await found('--grep', 'error'),
      await found('--grep', 'name=shop'),
      await found('--grep', '^50$'),
    ]).toEqual(['d', 'b', '']);
  });
  test('in --redact', async () => {
    expect(
      await shown(
        '--redact',
        'error',
        '--redact',
        'err.code',
        '--redact',
        'name',
        '--only',
        'err.code',
      ),
    ).toEqual([`🚨 ${MASK} b code='${MASK}' boom`, `🚨 d ${MASK}`]);
  });
  test('in --hide', async () => {
    expect(await shown('--hide', 'error,err,name,status,method')).toEqual(['🚨 b', '🚨 d']);
  });
  test('also where a template quotes it, or a wrapper holds it', async () => {
    const log = ndjsonOf(
      { '@t': TS, '@mt': 'hi {Mail}', Mail: 'SECRET' },
      { jsonPayload: { a: 'SECRET' } },
    );
    for (const format of ['--format=json', '--raw']) {
      expect(
        (await viewed([format, '--redact', 'Mail', '--redact', 'jsonPayload.a'], log)).out,
      ).not.toContain('SECRET');
    }
  });
});

describe('--raw', () => {
  test('prints the lines byte for byte, and one with several entries once', async () => {
    const lines = [
      '{ "level" : 50, "n": 1.0, "a": "\\u00e9\xe9" }\r',
      'web | level=error  msg="a b"',
      '{"level":50}{"level":50}',
    ];
    const { bytes } = await viewed(
      ['--raw', '--level', 'error'],
      Buffer.from(`${lines.join('\n{"level":30}\n')}\n`, 'latin1'),
    );
    expect(bytes.toString('latin1')).toBe(`${lines.join('\n')}\n`);
  });

  test('masks what is asked for, in the line’s own syntax, and leaves other lines as they are', async () => {
    const docker = JSON.stringify({
      log: '{"msg":"x","email":"SECRET"}\n',
      stream: 'stdout',
      time: 'x',
    });
    const log = [
      '{ "a": 1 }',
      '{"message":"SECRET","u":{"password":"SECRET"},"n":1.0}',
      'level=info email=SECRET b="x y"',
      '{"a":"Bearer SECRET1234567","a":1}',
      '{"ns":"a","topic":"ok","data":{"email":"SECRET"}}',
      'token=SECRET',
      '{"topic":"amqp://a:SECRET@b"}',
      docker,
    ];
    const lines = linesOf(
      (
        await viewed(
          ['--raw', '--redact-secrets', '--redact', 'email', '--redact', 'msg'],
          log.join('\n'),
        )
      ).out,
    );
    expect(lines.slice(0, 3)).toEqual([
      '{ "a": 1 }',
      `{"message":"${MASK}","u":{"password":"${MASK}"},"n":1.0}`,
      `level=info email=${MASK} b="x y"`,
    ]);
    expect([lines.length, lines.join().includes('SECRET')]).toEqual([log.length, false]);
  });

  test('a cut-off end does not repeat the entry before it unmasked', async () => {
    const { out } = await viewed(
      ['--raw', '--redact-secrets'],
      '{"password":"SECRET"}{"msg":"cut\n',
    );
    expect(linesOf(out)).toEqual([`{"ns":"","data":{"password":"${MASK}"}}`, '{"msg":"cut']);
  });

  test('on a terminal, controls are shown', async () => {
    expect((await viewed(['--raw'], 'a\x1b[2J\n', { terminal: true })).out).toBe('a\\e[2J\n');
  });
});

test('--redact-secrets masks a private key, but not what follows a mention of one', async () => {
  const start = '-----BEGIN PRIVATE KEY-----';
  const log = [
    `expected ${start} here`,
    'one',
    `found ${start}`,
    'and then two',
    start,
    'MIIEvQ',
    '-----END PRIVATE KEY-----',
    'three',
  ];
  const { out } = await viewed(['--redact-secrets'], log.join('\n'));
  expect([
    /one\n.*\nand then two\n/.test(out),
    out.includes('MIIE'),
    out.endsWith('three\n'),
  ]).toEqual([true, false, true]);
});

test('--last gives the last matches, each with its stack', async () => {
  const log = upTo(9)
    .map((i) => `{"level":${i % 2 ? 50 : 30},"msg":"m${i}"}\n\tat f${i}\n`)
    .join('');
  expect((await viewed(['--last', '2', '--level', 'error'], log)).out).toBe(
    '🚨 m5\n\tat f5\n🚨 m7\n\tat f7\n',
  );
  expect((await viewed(['--last', '0'], log)).out).toBe('');
});

test('--sort orders by time, with stacks in place, before -C and --last', async () => {
  const log = [3, 1, 4, 2].map((i) => `{"time":${TS + i},"msg":"m${i}"}\n\tat f${i}\n`).join('');
  const sorted = async (...args) =>
    (await viewed(['--sort', '--no-ts', ...args], log)).out.replace(/\s+/g, ' ');
  expect(await sorted()).toBe('m1 at f1 m2 at f2 m3 at f3 m4 at f4 ');
  expect(await sorted('--last', '1')).toBe('m4 at f4 ');
  expect(await sorted('--grep', 'm3', '-C', '1')).toBe(' at f2 m3 at f3 m4 ');
});

test('what does not fit the memory for sorting goes through a file, and equal times keep their order', () => {
  const entries = upTo(5000).map((i) => ({ ts: TS + ((i * 7919) % 500), msg: `é${i}` }));
  const [sorter, all] = [
    new Sorter(byTime(), undefined, 100_000),
    new RecordBatch(entries.map((one) => recordOf(one))),
  ];
  for (const row of upTo(all.length)) sorter.add(all, row, 0);
  const sorted = [...sorter.sorted()].flatMap(({ batch }) =>
    upTo(batch.length).map((row) => batch.record(row).entry),
  );
  expect(sorted).toEqual(entries.toSorted((a, b) => a.ts - b.ts));
});

test('--stats groups messages that differ in numbers and ids, and knows durations', async () => {
  const log = ndjsonOf(
    ...upTo(3).map((i) => ({
      level: 30,
      msg: `order ${i}.5 of u${i}x ${crypto.randomUUID()} done`,
      responseTime: 10,
    })),
    { level: 30, msg: 'HTTP 500', duration: 7, timeout_ms: 5 },
    { level: 'info', ts: TS, logger: 'http', msg: 'zap', duration: 0.25 },
    { msg: 'go', took: '1m1.5s', latency_us: 1500 },
  );
  const [{ data }] = parsed((await viewed(['--stats', '-f', 'json'], log)).out);
  expect(data.messages.slice(0, 2)).toEqual([
    { msg: 'order # of # # done', count: 3 },
    { msg: 'HTTP 500', count: 1 },
  ]);
  expect(
    data.timings.map(({ field, p50, assumed }) => `${field} ${p50}${assumed ? '?' : ''}`),
  ).toEqual(['responseTime 10', 'duration 7?', 'duration 250', 'took 61500', 'latency_us 1.5']);
});

describe('on a terminal', () => {
  const log = ndjsonOf(...[0, 1, 86_400_000].map((ms) => ({ time: TS + ms, msg: 'a cat', n: 12 })));
  test('a line gives the date at the start and at each new day, and only there', async () => {
    const lines = linesOf((await viewed(['--no-data'], log, { terminal: true })).out);
    expect(lines.map((line) => line.replace(/^\d.*/, '.'))).toEqual([
      '── Thursday 2017-02-09 ──',
      '.',
      '.',
      '── Friday 2017-02-10 ──',
      '.',
    ]);
    expect((await viewed([], log)).out).not.toContain('2017');
  });

  test('matches are highlighted, also across colours', async () => {
    const args = ['--color', '--grep', 'ca.|n=1'];
    expect((await viewed(args, log, { terminal: true })).out).toContain(
      'a \x1b[7mcat\x1b[27m \x1b[1m\x1b[7mn\x1b[27m\x1b[22m\x1b[7m=\x1b[27m\x1b[33m\x1b[7m1\x1b[27m2',
    );
    expect((await viewed(args, log)).out).not.toContain('\x1b[7m');
  });
});

test('--expand keeps a value’s line breaks, indented', async () => {
  expect(
    (await viewed(['--expand'], ndjsonOf({ msg: 'q', sql: 'SELECT\n\t1\x1b\n', n: 1 }))).out,
  ).toBe('q\n    sql=\n      SELECT\n          1\\e\n    n=1\n');
});
