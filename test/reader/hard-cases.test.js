// Input that is easy to read wrongly without any sign of it.
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { linesOf, ndjsonOf, parsed, upTo } from '../support/entries.js';
import { CLI, cli, folder, start } from '../support/process.js';
import { viewed } from '../support/viewing.js';

const AT = '2026-03-01 11:00:00';
const TIME = '2026-03-01T10:00:00Z';
const shown = async (lines, ...args) => linesOf((await viewed(args, lines.join('\n'))).out);
const read = async (record) =>
  parsed(
    (await viewed(['-f', 'json'], typeof record === 'string' ? record : ndjsonOf(record))).out,
  )[0];

test.each(['logs', 'logs/a.log'])('--follow waits for what comes to %s', async (path) => {
  const cwd = folder();
  fs.mkdirSync(`${cwd}/logs`);
  const child = start(process.execPath, [CLI, '-F', path], { cwd });
  await expect.poll(() => child.err).toContain('waiting');
  fs.writeFileSync(`${cwd}/logs/a.log`, 'one\n');
  await expect.poll(() => child.out).toMatch(/one\n$/);
  fs.appendFileSync(`${cwd}/logs/${path === 'logs' ? 'b' : 'a'}.log`, 'two\n');
  await expect.poll(() => child.out).toMatch(/one\n.*two\n$/);
});

test('--follow skips the hole that a writer leaves after its file was truncated', async () => {
  const path = `${folder()}/a.log`;
  const writer = fs.openSync(path, 'w');
  fs.writeSync(writer, '{"msg":"one"}\n');
  const child = start(process.execPath, [CLI, '-F', path]);
  await expect.poll(() => child.out).toBe('one\n');
  fs.truncateSync(path);
  fs.writeSync(writer, '{"msg":"two"}\n');
  fs.closeSync(writer);
  await expect.poll(() => child.out).toBe('one\ntwo\n');
});

const tar = Buffer.alloc(2048);
tar.write('a.log');
tar.write('ustar\x0000', 257);
tar.write('hello\n', 512);

test.each([
  ['tar', gzipSync(tar)],
  ['xz', Buffer.from('fd377a585a000004e6d6b446', 'hex')],
])('%s is named, with a command that unpacks it', async (name, content) => {
  expect(await cli(['a'], '', { cwd: folder({ a: content }) })).toMatchObject({
    code: 1,
    out: '',
    err: expect.stringMatching(new RegExp(`^emojilog: a: .*${name} -.*\n$`)),
  });
});

const LINES = upTo(20_000)
  .map((i) => `line ${i}\n`)
  .join('');
const wrongChecksum = gzipSync(LINES);
wrongChecksum[wrongChecksum.length - 5] ^= 1;

test.each([
  ['junk after it', [gzipSync(LINES), 'junk'], 'other data follows'],
  ['a wrong checksum', [wrongChecksum], 'wrong checksum'],
  ['no trailer', [gzipSync(LINES).subarray(0, -8)], 'unexpected end'],
  ['zeros after it', [gzipSync(LINES), Buffer.alloc(700)], undefined],
])('gzip with %s gives all its lines', async (_name, parts, notice) => {
  const { code, out, err } = await cli([], Buffer.concat(parts.map((part) => Buffer.from(part))));
  expect([out === LINES, code, err]).toEqual(
    notice ? [true, 1, expect.stringContaining(notice)] : [true, 0, ''],
  );
});

test('a gzip header may have extra bytes, a name, a comment and a checksum', async () => {
  const plain = gzipSync('hi\n');
  plain[3] = 2 | 4 | 8 | 16;
  const more = Buffer.from('\x02\0xyname\0comment\0cc');
  expect(
    (await cli([], Buffer.concat([plain.subarray(0, 10), more, plain.subarray(10)]))).out,
  ).toBe('hi\n');
});

test.each(['--merge', '--sort'])('%s orders by digits below a millisecond', async (flag) => {
  const at = (n) => ({ time: `2026-03-01T10:00:00.000${n}00Z`, msg: `m${n}` });
  const cwd = folder({ a: ndjsonOf(at(2), at(3)), b: ndjsonOf(at(1), at(4)) });
  const { out } = await cli([flag, '-f', 'json', 'a', 'b'], '', { cwd });
  expect(parsed(out).map(({ msg, data }) => ({ msg, time: data.time }))).toEqual(
    [1, 2, 3, 4].map(at),
  );
});

test('lines without a time stay with their entry, in a log whose entries start with one', async () => {
  const entry = [`${AT} INFO settings:`, 'port: 80', 'host: a'];
  const log = [`${AT} DEBUG start`, ...entry, `${AT} DEBUG done`];
  expect(await shown(log, '--level', 'info')).toEqual(entry);
});

test('the stacks of two containers each stay with their own entry', async () => {
  const log = [
    `a  | ${AT} ERROR failed`,
    `b  | ${AT} INFO retried`,
    'a  | java.io.IOException: down',
    'b  | java.io.IOException: slow',
    'b  | \tat b.B.c(B.java:1)',
    'a  | \tat a.A.c(A.java:1)',
  ];
  expect(await shown(log, '--level', 'error')).toEqual(log.filter((line) => line[0] === 'a'));
});

test('colours are neither searched nor shown, and other escapes stay visible', async () => {
  const text = 'disk \x1b[32mis\x1b[0m full \x1b[2J';
  expect(await shown([text, JSON.stringify({ msg: text })], '--grep', 'disk is full')).toEqual([
    'disk is full \\e[2J',
    'disk is full \\e[2J',
  ]);
});

test.each([
  ['shop-7d4b9c8f6d-x2v9q api ', 'level=error msg=failed status=503'],
  ['shop-7d4b9c8f6d-x2v9q api ', `${AT} ERROR failed status=503`],
  ['2026-03-01T10:00:00.000000+00:00 app[web.1]: ', 'at=error status=503 path=/'],
])('after %j, %j is read, and the prefix kept', async (prefix, line) => {
  expect(await shown([prefix + line], '--level', 'error', '--where', 'status=503')).toEqual([
    expect.stringContaining(prefix),
  ]);
});

// biome-ignore format: a table
test.each([
  ['JSON as the message', { time: TIME, message: '{"level":"error","msg":"bad","user":7}' }, { level: 'error', msg: 'bad', data: { user: 7 } }],
  ['the application’s level inside Google’s', { severity: 'INFO', timestamp: TIME, jsonPayload: { level: 50, msg: 'bad' } }, { level: 'error', msg: 'bad' }],
  ['pino’s fields log and stream', { level: 30, time: 1772359200000, log: 'a\n', stream: 'stdout', msg: 'hi' }, { msg: 'hi', data: { log: 'a\n', stream: 'stdout' } }],
  ['GELF’s full message', { version: '1.1', host: 'a', short_message: 'bad', full_message: 'java.io.IOException: down\n\tat a.B.c(B.java:1)', level: 3 }, { level: 'error', stack: expect.stringContaining('B.java:1') }],
  ['structlog’s dict_tracebacks', { event: 'bad', level: 'error', exception: [{ exc_type: 'KeyError', exc_value: "'id'", frames: [{ filename: 'a.py', lineno: 3, name: 'f' }] }] }, { stack: expect.stringMatching(/KeyError: 'id'[\s\S]*a\.py/) }],
  ['tslog’s error', { 0: 'bad', 1: { nativeError: {}, name: 'Error', message: 'down', stack: [{ fullFilePath: '/a.js:1:2', method: 'f' }] }, _meta: { logLevelName: 'ERROR', date: TIME } }, { msg: 'bad', stack: expect.stringMatching(/Error: down[\s\S]*a\.js:1:2/) }],
  ['zerolog’s console', '10:00AM ERR failed user=7', { level: 'error' }],
  ['structlog’s pairs', "event='failed' level='error' user=7", { level: 'error' }],
])('%s is read', async (_name, record, wanted) => {
  expect(await read(record)).toMatchObject(wanted);
});

test('OTLP’s severity 0 is no level', async () => {
  const logRecords = [{ severityNumber: 0, body: { stringValue: 'hi' } }];
  const entry = await read({ resourceLogs: [{ scopeLogs: [{ logRecords }] }] });
  expect([entry.msg, entry.level]).toEqual(['hi', undefined]);
});

test('slog’s durations are in nanoseconds', async () => {
  const line = { time: '2026-03-01T10:00:00.123456789Z', level: 'INFO', msg: 'a', duration: 15e8 };
  expect((await viewed(['--stats'], ndjsonOf(line))).out).toContain('1.5s');
});

test('--map takes a bundle with its map inside, and maps bunyan’s src', async () => {
  const map = { version: 3, sources: ['cart.ts'], names: [], mappings: 'AAIA' };
  const inline = Buffer.from(JSON.stringify(map)).toString('base64');
  const cwd = folder({
    'app.js': `f();\n//# sourceMappingURL=data:application/json;base64,${inline}\n`,
  });
  const line = { v: 0, level: 30, msg: 'a', src: { file: '/srv/app.js', line: 1 } };
  const { out } = await cli(['--map', 'app.js', '-f', 'json'], ndjsonOf(line), { cwd });
  expect(parsed(out)[0].data.src).toEqual({ file: expect.stringMatching(/cart\.ts$/), line: 5 });
});

test.each([
  ['--grep', '^(a+)+$'],
  ['--where', 'msg~"^(a+)+$"'],
  ['--extract', '^(?<x>(a+)+)$'],
])('Ctrl-C stops %s with an expression that runs away', async (...args) => {
  const child = start(process.execPath, [CLI, ...args]);
  child.stdin.write('aa\n');
  await expect.poll(() => child.out).toBe('aa\n');
  child.stdin.write(`${'a'.repeat(60)}!\n`);
  // On a pipe, the first is left to the program that writes.
  await expect
    .poll(() => {
      child.kill('SIGINT');
      return child.signalCode ?? child.exitCode;
    })
    .not.toBeNull();
});
