import fs from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { BasicFormat } from 'emojilog/format';
import { ask, read } from 'emojilog/read';
import { otlp } from 'emojilog/sink';
import { redact } from 'emojilog/transform';
import { expect, test } from 'vitest';
import { MASK, parsed, upTo } from '../support/entries.js';
import { app, cli, folder, node } from '../support/process.js';
import { serve } from '../support/server.js';
import { logOf, requests } from '../support/shop.js';

const PINO = `{"level":30,"time":1772359200000,"msg":"up","port":80}
{"level":50,"time":1772359201000,"msg":"down","password":"p","id":12345678901234567890}
`;
const pathOf = (content, name = 'a.log') => `${folder({ [name]: content })}/${name}`;

test('read() gives entries of our format, which pipe into transforms and formats', async () => {
  const path = pathOf(gzipSync(PINO), 'a.log.gz');
  expect(await read(path, { level: 'error' }).toArray()).toEqual([
    {
      ts: 1772359201000,
      ns: '',
      topic: 'error',
      level: 'error',
      msg: 'down',
      data: { password: 'p', id: '12345678901234567890' },
    },
  ]);
  const shown = read(path, { level: 'error' }).pipe(redact('password')).pipe(new BasicFormat());
  expect(Buffer.concat(await shown.toArray()).toString()).toContain(`password="${MASK}"`);
});

test('it takes a folder, a list, a URL and a stream, and gives what the command prints', async () => {
  const log = logOf(requests(400));
  const dir = folder({ 'logs/a.log': log });
  const printed = parsed((await cli(['-f', 'json'], log)).out);
  const stream = Readable.from([log.slice(0, 1001), Buffer.from(log.slice(1001))]);
  for (const input of [
    `${dir}/logs`,
    [`${dir}/logs/a.log`],
    new URL(`file://${dir}/logs/a.log`),
    stream,
  ])
    expect(await read(input).toArray()).toEqual(printed);
});

test('an old file goes to an OTLP store in one line', async () => {
  const bodies = [];
  const store = await serve(async (request, response) => {
    bodies.push(await json(request));
    response.end('{}');
  });
  await pipeline(read(pathOf(PINO)), otlp({ url: store.url }));
  const records = bodies.flatMap(({ resourceLogs }) =>
    resourceLogs.flatMap(({ scopeLogs }) => scopeLogs.flatMap(({ logRecords }) => logRecords)),
  );
  expect(records.map(({ body, timeUnixNano }) => `${timeUnixNano} ${body.stringValue}`)).toEqual([
    '1772359200000000000 up',
    '1772359201000000000 down',
  ]);
});

test('it reads no further while nobody takes the entries', async () => {
  let given = 0;
  const endless = (async function* () {
    for (; ; given++) yield PINO.repeat(100);
  })();
  const entries = read(endless);
  await new Promise((resolve) => entries.once('readable', resolve));
  await sleep(100);
  const before = given;
  await sleep(100);
  expect(given).toBe(before);
  entries.destroy();
});

test('ask() gives the rows of -f json, and its notices name options as a program writes them', async () => {
  const log = logOf(requests(2000));
  const args = [
    '--by',
    'route',
    '--measure',
    'count,p95(responseTime)',
    '--top',
    '2',
    '-f',
    'json',
  ];
  const { rows, notices } = await ask(pathOf(log), {
    by: 'route',
    measure: 'count,p95(responseTime)',
    top: 2,
  });
  expect(rows).toEqual(parsed((await cli(args, log)).out));
  expect(notices).toEqual([
    { code: 'top', message: expect.stringMatching(/^`top` left out \d+ groups/) },
  ]);
});

test('read() emits its notices', async () => {
  const notices = [];
  await read(pathOf(PINO), { where: 'prot=80' })
    .on('notice', (notice) => notices.push(notice))
    .toArray();
  expect(notices).toEqual([
    { code: 'field-missing', message: expect.stringContaining('did you mean port?') },
  ]);
});

test('two calls at once keep their own zones', async () => {
  const path = pathOf(
    upTo(3000)
      .map(() => '2026-03-01 10:00:00 INFO up\n')
      .join(''),
  );
  const timesIn = async (zone) =>
    new Set((await read(path, { zone }).toArray()).map(({ ts }) => new Date(ts).toISOString()));
  expect(await Promise.all([timesIn('UTC'), timesIn('Asia/Tokyo')])).toEqual([
    new Set(['2026-03-01T10:00:00.000Z']),
    new Set(['2026-03-01T01:00:00.000Z']),
  ]);
});

test.each([
  [{ levle: 'warn' }, 'did you mean `level`?'],
  [{ level: 'loud' }, '`level`'],
  [{ where: 'a=1 and (' }, '`where`'],
  [{ invert: 'yes' }, '"yes" is not true or false'],
  [{ zone: 'Mars/Olympus' }, '`zone`'],
  [{ by: 'msg' }, 'pass it to ask()'],
])('read() refuses %j at once', (options, words) => {
  expect(() => read(pathOf(PINO), options)).toThrow(
    expect.objectContaining({
      code: 'ERR_INVALID_OPTION',
      message: expect.stringContaining(words),
    }),
  );
});

test('a file that cannot be read is an error with its code, and leaves the process alone', async () => {
  const dir = app(`import { ask, read } from 'emojilog/read';
    for (const call of [read('nope.log').toArray(), ask('nope.log', { by: 'a' })].map((one) => one.catch(({ code }) => code)))
      console.log(await call);`);
  expect(await node(dir)).toMatchObject({ code: 0, err: '', out: 'ENOENT\nENOENT\n' });
  await expect(ask(pathOf(PINO), {})).rejects.toThrow('needs a question');
  await expect(read(pathOf(gzipSync(PINO).subarray(0, 40))).toArray()).rejects.toHaveProperty(
    'code',
  );
});

test('a signal stops a silent stream and a followed file', async () => {
  const stop = new AbortController();
  const { signal } = stop;
  const path = pathOf(PINO);
  const silent = new PassThrough();
  const seen = [];
  const calls = [
    ask(silent, { by: 'msg', signal }),
    read(path, { follow: true, signal }).forEach(({ msg }) => void seen.push(msg)),
  ].map((call) => call.catch(({ name }) => name));
  fs.appendFileSync(path, '{"msg":"later"}\n');
  await expect.poll(() => seen).toEqual(['up', 'down', 'later']);
  stop.abort();
  expect(await Promise.all(calls)).toEqual(['AbortError', 'AbortError']);
  expect(silent.destroyed).toBe(true);
});

test('a process ends once it has left a followed file', async () => {
  const dir = app(
    "import { read } from 'emojilog/read'; for await (const { msg } of read('a.log', { follow: true })) { console.log(msg); break; }",
    { 'a.log': PINO },
  );
  expect(await node(dir)).toMatchObject({ code: 0, out: 'up\n' });
});
