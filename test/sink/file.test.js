import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { finished } from 'node:stream/promises';
import zlib from 'node:zlib';
import logger from 'emojilog';
import { JsonFormat } from 'emojilog/format';
import { file } from 'emojilog/sink';
import { afterEach, expect, test, vi } from 'vitest';
import { linesOf, parsed, upTo } from '../support/entries.js';
import { app, folder, NODE, need, node, shell, start } from '../support/process.js';

afterEach(() => vi.useRealTimers());

const read = (path) =>
  (path.endsWith('.gz')
    ? zlib.gunzipSync(fs.readFileSync(path))
    : fs.readFileSync(path)
  ).toString();
const names = (dir) => fs.readdirSync(`${dir}/logs`).sort();
const everything = (dir) => names(dir).flatMap((name) => parsed(read(`${dir}/logs/${name}`)));
const messages = (path) => parsed(read(path)).map(({ msg }) => msg);
const into = (options) => `logger.pipe(new JsonFormat()).pipe(file('logs/app.log', ${options}));`;
const open = (path, options) =>
  logger.pipe(new JsonFormat({ sync: true })).pipe(file(path, options));
const log = logger('app');

test('entries before an exit in the same tick, and from an exit listener, are in the file', async () => {
  const dir = app(
    `${into('{}')} process.on('exit', () => log.ok('c')); log.ok('a'); log.ok('b'); process.exit(0);`,
  );
  await node(dir);
  await node(dir);
  expect(messages(`${dir}/logs/app.log`).join('')).toBe('abcabc');
  expect(fs.statSync(`${dir}/logs/app.log`).mode & 0o007).toBe(0);
});

test('a program with nothing left to do ends', async () => {
  const dir = app(
    `${into("{ every: 'hour', maxAge: '1d', keep: 2, fsync: true, mode: 0o600 }")} log.ok('a');`,
  );
  expect((await node(dir)).code).toBe(0);
  expect(fs.statSync(`${dir}/logs/app.log`).mode & 0o777).toBe(0o600);
});

test('fsync waits for the disk after each write', () => {
  const sync = vi.spyOn(fs, 'fdatasyncSync');
  open(`${folder()}/a.log`, { fsync: true });
  log.ok();
  expect(sync).toHaveBeenCalledOnce();
});

test('a path that cannot be written, or a bad option, fails at once', () => {
  const dir = folder({ plain: '' });
  expect(() => file(`${dir}/plain/a.log`)).toThrow(/Cannot write to .*plain\/a\.log: E/);
  expect(() => file(dir)).toThrow(/EISDIR/);
  expect(() => file(`${dir}/a`, { maxSize: '10 potatoes' })).toThrow(/maxSize "10 potatoes".*10MB/);
  expect(() => file(`${dir}/a`, { every: 'week' })).toThrow(/day, hour/);
  expect(() => file(`${dir}/a`, { keep: -1 })).toThrow(/keep/);
});

test('after a run that died in mid-line, the next entry starts a new one', () => {
  const dir = folder({ 'a.log': '{"cut' });
  open(`${dir}/a.log`);
  log.ok('next');
  expect(linesOf(read(`${dir}/a.log`))).toEqual(['{"cut', expect.stringContaining('next')]);
});

test('maxSize rotates between lines, and the names sort by time', async () => {
  const dir = app(
    `${into("{ maxSize: '2kB' }")} for (let i = 0; i < 2000; i++) log.ok('é'.repeat(i === 7 ? 3000 : 1), { i });`,
  );
  await node(dir);
  expect(everything(dir).map(({ data }) => data.i)).toEqual(upTo(2000));
  expect(names(dir).filter((name) => fs.statSync(`${dir}/logs/${name}`).size > 2048)).toHaveLength(
    1,
  );
});

test('text in any chunks is rotated between lines too', async () => {
  const dir = folder();
  const sink = file(`${dir}/logs/app.log`, { maxSize: 12 });
  for (const chunk of ['{"a"', ':1}\n{"a":', '2}\n{"a":3}']) sink.write(chunk);
  await finished(sink.end());
  expect(names(dir).map((name) => read(`${dir}/logs/${name}`))).toEqual([
    '{"a":1}\n',
    '{"a":2}\n',
    '{"a":3}',
  ]);
});

test.each([
  ['share one file', '{}'],
  ['rotate one path', "{ maxSize: '50kB' }"],
  ['rotate and compress one path', "{ maxSize: '100kB', compress: true }"],
])('four processes %s: each entry exactly once', async (_name, options) => {
  const dir = app(
    `${into(options)} for (let i = 0; i < 10000; i++) { log.ok(process.argv[2], { i }); if (i % 50 === 0) await new Promise(setImmediate); }`,
  );
  const results = await Promise.all(upTo(4).map((n) => node(dir, ['app.mjs', String(n)])));
  expect(results.map(({ code, err }) => [code, err])).toEqual(upTo(4).map(() => [0, '']));
  const ids = everything(dir).map(({ msg, data }) => `${msg} ${data.i}`);
  expect([ids.length, new Set(ids).size]).toEqual([40_000, 40_000]);
});

test('four processes remove old files without tripping over each other', async () => {
  const dir = app(
    `${into("{ maxSize: '5kB', keep: 2, compress: true }")} for (let i = 0; i < 10000; i++) log.ok({ i });`,
  );
  const results = await Promise.all(upTo(4).map(() => node(dir)));
  expect(results.map(({ code, err }) => [code, err])).toEqual(upTo(4).map(() => [0, '']));
  expect(names(dir).length).toBeLessThanOrEqual(3);
});

test('size and retention are taken from the folder across restarts, and spare other files', async () => {
  const others = [
    'app.log.1',
    'app.log.gz',
    'app.backup.log',
    'app.2020.log',
    'other.20200101T000000000Z-abcdef.log',
  ];
  const dir = app(
    `${into('{ maxSize: 150, keep: 2 }')} log.ok(process.argv[2]); process.exit(0);`,
    Object.fromEntries(others.map((name) => [`logs/${name}`, ''])),
  );
  for (const i of upTo(10)) await node(dir, ['app.mjs', String(i)]);
  const own = names(dir).filter((name) => !others.includes(name));
  expect(own.map((name) => messages(`${dir}/logs/${name}`).join(''))).toEqual(['45', '67', '89']);
  expect(names(dir)).toHaveLength(8);
});

test('maxAge removes only old files of its own', () => {
  const dir = folder({
    'logs/2020/a-01.log': '',
    'logs/2020/a-02.log.gz': '',
    'logs/2020/a-xx.log': '',
    'logs/2021/a-03.log': '',
  });
  for (const name of fs.readdirSync(`${dir}/logs/2020`))
    fs.utimesSync(`${dir}/logs/2020/${name}`, 1, 1);
  open(`${dir}/logs/%Y/a-%m.log`, { maxAge: '7d' });
  expect([2020, 2021].map((year) => fs.readdirSync(`${dir}/logs/${year}`))).toEqual([
    ['a-xx.log'],
    ['a-03.log'],
  ]);
});

test.each([
  ['app.log', { every: 'day' }, [/^app\.20991231T230000001Z-\w{6}\.log$/, /^app\.log$/]],
  ['app.log', { every: 'hour', utc: true }, [/^app\.2099/, /^app\.log$/]],
  ['app-%Y-%m-%d.log', {}, [/^app-2099-12-31\.log$/, /^app-2100-01-01\.log$/]],
  ['%d-%H%%.log', { utc: true }, [/^31-22%\.log$/, /^31-23%\.log$/]],
])('%s %j changes file at local midnight', (name, options, expected) => {
  const dir = folder();
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2099-12-31T22:59:59.999Z') });
  open(`${dir}/logs/${name}`, options);
  log.ok('before');
  vi.setSystemTime(Date.now() + 2);
  log.ok('after');
  log.ok('after');
  expect(names(dir)).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  expect(names(dir).map((found) => messages(`${dir}/logs/${found}`))).toEqual([
    ['before'],
    ['after', 'after'],
  ]);
});

test('yesterday’s file is rotated by the next run', () => {
  const dir = folder({ 'logs/app.log': '{"msg":"old"}\n' });
  fs.utimesSync(`${dir}/logs/app.log`, 1e9, 1e9);
  open(`${dir}/logs/app.log`, { every: 'day' });
  log.ok('new');
  expect(names(dir).map((name) => messages(`${dir}/logs/${name}`))).toEqual([['old'], ['new']]);
});

test('compression that is killed midway loses nothing, and the next run finishes it', async () => {
  const dir =
    app(`import { randomUUID } from 'node:crypto'; ${into("{ maxSize: '15MB', compress: true }")}
    for (let i = 0; i < Number(process.argv[2]); i++) log.ok(randomUUID(), { i });`);
  const child = start(process.execPath, ['app.mjs', '200000'], { cwd: dir });
  await expect
    .poll(() => fs.existsSync(`${dir}/logs`) && names(dir).some((name) => name.endsWith('.tmp')), {
      interval: 2,
    })
    .toBe(true);
  child.kill('SIGKILL');
  await child.done;
  await node(dir, ['app.mjs', '0']);
  expect(names(dir)).toEqual([expect.stringMatching(/\.log\.gz$/), 'app.log']);
  expect(everything(dir).every(({ data }, i, all) => data.i === i && all.length === 200_000)).toBe(
    true,
  );
});

test('an archive of the same date is not overwritten', async () => {
  const dir = folder({
    'logs/01.log': '{"msg":"b"}\n',
    'logs/01.log.gz': zlib.gzipSync('{"msg":"a"}\n'),
  });
  fs.utimesSync(`${dir}/logs/01.log.gz`, 1, 1);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2099-06-15') });
  await finished(file(`${dir}/logs/%m.log`, { compress: true }).end());
  expect(
    everything(dir)
      .map(({ msg }) => msg)
      .sort(),
  ).toEqual(['a', 'b']);
});

test.for(['create', 'nocreate', 'copytruncate'])(
  'logrotate with %s: writing goes on in the right file',
  (how, context) => {
    const logrotate = need(context, 'logrotate');
    const dir = folder();
    fs.writeFileSync(`${dir}/conf`, `${dir}/a.log {\n rotate 1\n ${how}\n}\n`, { mode: 0o644 });
    open(`${dir}/a.log`);
    log.ok('before');
    execFileSync(logrotate, ['-f', '-s', `${dir}/state`, `${dir}/conf`]);
    log.ok('after');
    expect([messages(`${dir}/a.log.1`), messages(`${dir}/a.log`)]).toEqual([['before'], ['after']]);
  },
);

test('reopen() moves to a new path, and keeps the old one if that fails', async () => {
  const dir = folder();
  const sink = logger.pipe(new JsonFormat()).pipe(file(`${dir}/a.log`));
  log.ok('a');
  sink.reopen(`${dir}/new/b.log`);
  expect(() => sink.reopen(dir)).toThrow(/EISDIR/);
  log.ok('b');
  await logger.flush();
  expect([messages(`${dir}/a.log`), messages(sink.path)]).toEqual([['a'], ['b']]);
});

test('the disk fills, then frees: one notice, a fresh line, and the count', async (context) => {
  const prlimit = need(context, 'prlimit');
  const dir = app(`import { execFileSync } from 'node:child_process'; ${into('{}')}
    for (let i = 0; i < 20000; i++) log.ok({ i }); await logger.flush();
    execFileSync('${prlimit}', ['--pid', String(process.pid), '--fsize=unlimited']); log.ok('freed');`);
  const { code, err } = await shell(`ulimit -S -f 10; ${NODE} app.mjs`, dir);
  expect([code, linesOf(err)]).toEqual([0, [expect.stringContaining('EFBIG')]]);
  const lines = linesOf(read(`${dir}/logs/app.log`));
  const [cut, count, last] = lines.splice(-3);
  expect(() => JSON.parse(cut)).toThrow();
  expect(lines.map((line) => JSON.parse(line).data.i)).toEqual(
    upTo(20_000 - JSON.parse(count).data.dropped),
  );
  expect(JSON.parse(last).msg).toBe('freed');
});
