// Nothing that is masked or hidden may show anywhere. Each case is a line with a marker in one place,
// and the names under which a person could mask that place.
import { describe, expect, test } from 'vitest';
import { TS, upTo } from '../support/entries.js';
import { explore } from '../support/explorer.js';
import { randomOf } from '../support/random-logs.js';
import { READING_PATHS, viewed } from '../support/viewing.js';

const MARKER = 'hunter2';
/** Stands for the marker in a case. */
const X = '%X%';
const ISO = '2017-02-09T08:52:58.584Z';
const STACK = '\n    at save (orders.js:12:9)'.repeat(5);
const json = JSON.stringify;

// biome-ignore format: a table
const PLACES = [
  ['email', json({ ts: TS, ns: 'app', topic: 'ok', msg: 'a', data: { email: X } })],
  ['email', json({ ts: TS, ns: 'app', topic: 'ok', email: X })],
  ['msg', json({ ts: TS, ns: 'app', topic: 'ok', msg: `to ${X}` })],
  ['ns name', json({ level: 30, time: TS, pid: 1, name: X, msg: 'a' })],
  ['user user.mail **.mail', json({ level: 30, time: TS, user: { mail: X }, msg: 'a' })],
  ['tags', json({ level: 30, time: TS, tags: ['a', X], msg: 'a' })],
  ['url req.url req', json({ level: 30, time: TS, req: { url: `/a/${X}` }, res: { statusCode: 200 } })],
  ['err err.message err.stack stack', json({ level: 50, time: TS, err: { type: 'E', message: `no ${X}`, stack: `E: no ${X}${STACK}` } })],
  ['err err.message stack', json({ level: 50, time: TS, err: { type: 'E', message: `no ${X}` } })],
  ['err.code code err', json({ level: 50, time: TS, err: { message: 'no', stack: 'E: no', code: X } })],
  ['err cause stack', json({ level: 50, time: TS, err: { message: 'no', stack: 'E: no', cause: { message: X, stack: `E: ${X}` } } })],
  ['message msg', json({ level: 'error', message: `lost ${X}` })],
  ['error stack', json({ level: 'error', ts: TS / 1000, logger: 'db', msg: 'a', error: `no ${X}` })],
  ['exc_info stack', json({ asctime: ISO, levelname: 'ERROR', message: 'a', exc_info: `Traceback (most recent call last):\n  File "a"\nE: ${X}` })],
  ['Mail', json({ '@t': ISO, '@mt': 'hi {Mail}', Mail: X })],
  ['Mail Properties.Mail', json({ Timestamp: ISO, MessageTemplate: 'hi {Mail}', Properties: { Mail: X } })],
  ['mail jsonPayload.mail jsonPayload', json({ timestamp: ISO, severity: 'INFO', jsonPayload: { message: 'a', mail: X } })],
  ['mail jsonPayload.mail', json({ timestamp: ISO, jsonPayload: { message: json({ level: 'info', msg: 'a' }), mail: X } })],
  ['msg record.message', json({ text: `INFO | ${X}\n`, record: { level: { name: 'INFO' }, message: X, time: { timestamp: TS / 1000 } } })],
  ['mail attr.mail', json({ t: { $date: ISO }, s: 'I', c: 'NET', msg: 'a', attr: { mail: X } })],
  ['mail', json({ resourceLogs: [{ scopeLogs: [{ logRecords: [{ timeUnixNano: `${TS}000000`, attributes: [{ key: 'mail', value: { stringValue: X } }] }] }] }] })],
  ['mail', json({ level: 30, msg: 'a' }) + json({ level: 30, mail: X })],
  ['mail', `time=${ISO} level=info msg=a mail="${X}"`],
  ['msg', `time=${ISO} level=info msg="to ${X}"`],
  ['mail msg text', `2017-02-09 08:52:58 INFO [main] a.b.C: sent mail=${X} ok`],
  ['to.mail to msg', `2017-02-09 08:52:58 INFO sent ${json({ to: { mail: X } })} ok`],
  ['msg text', `Feb  9 08:52:58 host sshd[7]: invalid user ${X} from a`],
  ['thread', `2017-02-09 08:52:58 INFO [worker-${X}] a.b.C: done`],
  ['mail msg', `sent mail=${X} ok`],
  ['ip', `${X} - - [09/Feb/2017:08:52:58 +0000] "GET /a HTTP/1.1" 200 5 "-" "curl"`],
  ['url', `192.0.2.1 - - [09/Feb/2017:08:52:58 +0000] "GET /a/${X} HTTP/1.1" 500 5 "-" "curl"`],
  ['user_agent', `192.0.2.1 - - [09/Feb/2017:08:52:58 +0000] "GET /a HTTP/1.1" 200 5 "-" "a\\"b ${X}"`],
];

const WRAPPERS = {
  bare: (line) => line,
  compose: (line) => `web-1 | ${line}`,
  CRI: (line) => `${ISO} stdout F ${line}`,
  Docker: (line) => json({ log: `${line}\n`, stream: 'stdout', time: ISO }),
  CloudWatch: (line) => json({ timestamp: TS, message: line, ingestionTime: TS }),
  journald: (line) => json({ __REALTIME_TIMESTAMP: `${TS}000`, PRIORITY: '6', MESSAGE: line }),
};

/** Every name in any of the cases, and some that the reader gives. */
const NAMES = [
  ...new Set(`${PLACES.map(([names]) => names).join(' ')} route log MESSAGE data ** *`.split(' ')),
];

const outputsFor = ({ pick }) => [
  ...['fancy', 'basic', 'console', 'json'].map((format) => ['-f', format, '--all', '--stack']),
  ['--pattern', '{time} {ns} {msg} {data} {stack}'],
  ['--raw'],
  ['--raw', '--sort'],
  ['--last', '2', '-C', '1', '--grep', 'a'],
  ['-f', 'csv', '--only', NAMES.join()],
  ['--fields'],
  ['--stats', '-f', 'json'],
  ['--why', 'not harmless'],
  ['--where', 'mial=1'],
  ['--by', NAMES.join()],
  ['--by', NAMES.map((name) => `pattern(${name})`).join()],
  ['--measure', NAMES.map((name) => `sum(${name})`).join()],
  ['--by', `route(${pick(NAMES)})`],
];

/** Enough of the line for it to get a shape, among harmless ones to compare it with. */
const logOf = (line, marker) =>
  upTo(8)
    .map(() => `${line.replaceAll(X, marker)}\n{"level":30,"harmless":1}\n`)
    .join('');

/** `FUZZ=first,count` tries other and more choices. */
const [FIRST_SEED, SEEDS] = (process.env.FUZZ ?? '0,1').split(',').map(Number);

describe.each(Object.entries(READING_PATHS))('on the %s path', (_path, module) => {
  test.each(PLACES)('property: %s is nowhere once it is masked in %s', async (names, line) => {
    for (const run of upTo(SEEDS)) {
      const random = randomOf((FIRST_SEED + run) * 1000 + line.length);
      const secret = `postgres://app:${MARKER}@db`;
      const ways = [
        [['--redact', random.pick(names.split(' '))], MARKER],
        [['--hide', random.pick(names.split(' '))], MARKER],
        [['--redact-secrets'], secret],
      ];
      for (const [flags, marker] of ways) {
        const wrapper = random.pick(Object.keys(WRAPPERS));
        const log = logOf(WRAPPERS[wrapper](line), marker);
        expect((await viewed(['-f', 'json'], log, { module })).out).toContain(MARKER);
        for (const output of outputsFor(random)) {
          const { out, notices } = await viewed([...flags, ...output], log, { module });
          const which = `${flags.join(' ')} ${output.join(' ').slice(0, 40)}, ${wrapper}`;
          expect(`${out}${notices}`, which).not.toContain(MARKER);
        }
      }
    }
  });
});

test.each([['--redact'], ['--hide'], ['--redact-secrets']])(
  'no route of the explorer shows what %s masks',
  async (flag) => {
    const marker = flag === '--redact-secrets' ? `postgres://app:${MARKER}@db` : MARKER;
    // Past 32 kB, the scanner takes part.
    const lines = PLACES.flatMap(([, line]) => Object.values(WRAPPERS).map((wrap) => wrap(line)));
    const log = `${lines.join('\n').replaceAll(X, marker)}\n`.repeat(3);
    const names = [...new Set(PLACES.map(([own]) => own.split(' ')[0]))];
    const flags = flag === '--redact-secrets' ? [flag] : names.flatMap((name) => [flag, name]);
    const { search } = await explore([...flags, 'a.log'], { 'a.log': log });
    const all = await search();
    const columns = NAMES.map((name) => ['column', name]);
    const seen = [
      all,
      await all.ask('rows', { count: 500 }),
      ...(await Promise.all(upTo(lines.length).map((index) => all.ask('detail', { index })))),
      await all.download('export.ndjson'),
      ...(await Promise.all(columns.map(([, column]) => all.download('export.csv', { column })))),
      await search({}, 'fields'),
      await search({ by: NAMES.filter((name) => !name.includes('*')).join() }, 'table'),
      await search({ where: 'level>=error' }, 'why'),
    ];
    expect(all.total).toBeGreaterThanOrEqual(lines.length * 3);
    expect(json(seen).match(new RegExp(`.{0,200}${MARKER}`))?.[0]).toBeUndefined();
    expect((await search({ search: MARKER })).total).toBe(0);
  },
);

test('a filter sees the log as it is, so a field can be tested and hidden at once', async () => {
  const log = `${json({ level: 30, msg: 'a', user: 'ann' })}\n${json({ level: 30, msg: 'b', user: 'bob' })}\n`;
  expect((await viewed(['--where', 'user=bob', '--hide', 'user'], log)).out).toBe('✅ b\n');
});

test('a line of a private key is masked even if the filter leaves out its first line', async () => {
  const log = '-----BEGIN PRIVATE KEY-----\nMIIEvQIBADANBg\n-----END PRIVATE KEY-----\n';
  expect((await viewed(['--redact-secrets', '--grep', 'MII'], log)).out).toBe('·····\n');
});
