import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { entry, linesOf, ndjsonOf, parsed, TS, upTo } from '../support/entries.js';
import { CLI, cli, EMOJILOG, folder, NODE, onTerminal, shell, start } from '../support/process.js';

import { viewed } from '../support/viewing.js';

const LINE = JSON.stringify(entry({ msg: 'hi' }));
const SHOWN = '09:52:58 🚀 app hi';
const shown = async (input, ...args) => linesOf((await cli(args, input)).out);

test.each([
  ['{"id":9007199254740993}', 'id=9007199254740993'],
  [
    '7\nnull\n"x"\n[1]\n[]\n{}\nplain\ttext\n{"ts":1,"data":{"a":1}',
    '7\nnull\n"x"\n[1]\n[]\n{}\nplain\ttext\n{"ts":1,"data":{"a":1}',
  ],
  [
    '{"msg": "NaN \\" NaN", "loss": NaN, "range": [-Infinity, 1.0]}',
    `NaN " NaN loss='NaN' range=['-Infinity', 1.0]`,
  ],
  ['{"loss": NaN, "cut": "off', '{"loss": NaN, "cut": "off'],
  [`web-1  | ${LINE}`, `web-1  | ${SHOWN}`],
  [`[pod/api] ${LINE}`, `[pod/api] ${SHOWN}`],
  [`2026-01-01T00:00:00Z stdout F ${LINE}`, `2026-01-01T00:00:00Z stdout F ${SHOWN}`],
  [
    `2026-01-01T00:00:00Z stdout P ${LINE.slice(0, 9)}\n2026-01-01T00:00:01Z stdout F ${LINE.slice(9)}`,
    `2026-01-01T00:00:01Z stdout F ${SHOWN}`,
  ],
  [`${LINE},`, SHOWN],
  ['config is {"a":1}', 'config is {"a":1}'],
  ['{"ns":"a","topic":"novel","msg":{"a":1},"data":{"ms":"slow"}}', "novel a { a: 1 } ms='slow'"],
  ['{"ts":"soon","ns":"a","topic":"constructor","stack":5}', 'soon constructor a 5'],
  ['{"ns":"a","topic":"novel","host":"h"}', "novel a host='h'"],
  ['{"ts":1e99,"topic":"ok"}', '1e99 ✅'],
  [
    JSON.stringify(entry({ msg: '\x1b[2J\n', data: { 'a\nb': 1 } })),
    '09:52:58 🚀 app \\e[2J\\n a\\nb=1',
  ],
  ['\x1b[2J\x1b[31mred\x1b[0m\u202e', '\\e[2Jred\\u202e'],
  [`{\n${LINE}\n[\n  "a"\n]`, `{\n${SHOWN}\n[\n  "a"\n]`],
  [`{\n  "a": 1,\n${LINE}`, `{\n  "a": 1,\n${SHOWN}`],
])('%j', async (input, text) => {
  expect((await viewed([], input)).out).toBe(`${text}\n`);
});

test('a plain line keeps its colours when colour is on, and no more', async () => {
  expect(await shown('\x1b[31mred\x1b[2J', '--color')).toEqual(['\x1b[31mred\\e[2J\x1b[0m']);
});

test('another code page can be named', async () => {
  expect(await shown(Buffer.from('\xc4\xe3\xba\xc3', 'latin1'), '--encoding', 'gbk')).toEqual([
    '你好',
  ]);
});

test('time in any unit is the right instant', async () => {
  const times = [
    '1486630378.584',
    TS,
    `${TS}999`,
    `${TS}999999`,
    `"${TS}"`,
    '"2017-02-09T08:52:58.584999Z"',
    '"2017-02-09T10:52:58.584+0200"',
    '"2017-02-09 09:52:58,584"',
    '{"seconds":1486630378,"nanos":584000000}',
  ];
  const input = times
    .map((time) => `{"ts":${time},"ns":"a","topic":"ok"}\n{"time":${time}}\n`)
    .join('');
  expect(parsed((await cli(['-f', 'json'], input)).out).map(({ ts }) => ts)).toEqual(
    upTo(times.length * 2).map(() => TS),
  );
});

describe('the same log, saved in other ways', () => {
  const entries = [
    entry({ msg: 'café €', data: { a: [1, { b: '}]"\\' }] } }),
    entry({ msg: 'two' }),
  ];
  const clean = ndjsonOf(...entries);
  const utf16 = Buffer.from(`\ufeff${clean}`, 'utf16le');
  const FORMS = {
    'a byte-order mark': `\ufeff${clean}`,
    'UTF-16': utf16,
    'UTF-16, big-endian': Buffer.from(utf16).swap16(),
    'UTF-16 with no mark': utf16.subarray(2),
    'CRLF and empty lines': `\r\n${clean.replaceAll('\n', '\r\n \r\n')}`,
    'Windows-1252': Buffer.from(clean.replace('€', '\x80'), 'latin1'),
    gzip: Buffer.concat(linesOf(clean).map((line) => gzipSync(`${line}\n`))),
    'a hole at the start': '\0'.repeat(5000) + clean,
    'one array': JSON.stringify(entries),
    'an indented array': JSON.stringify(entries, null, 2),
    'an array with an entry a line': `[${linesOf(clean).join(',\n')}]`,
    'indented objects': entries.map((one) => JSON.stringify(one, null, '\t')).join('\n'),
  };
  test.each(Object.keys(FORMS))('%s, from a file and in small chunks', async (name) => {
    const bytes = Buffer.from(FORMS[name]);
    expect(
      await cli(['-f', 'json', 'a.txt'], '', { cwd: folder({ 'a.txt': bytes }) }),
    ).toMatchObject({ code: 0, out: clean });
    const child = start(process.execPath, [CLI, '-f', 'json']);
    await sleep(300);
    for (let at = 0, size = 1; at < bytes.length; at += size++) {
      child.stdin.write(bytes.subarray(at, at + size));
      await sleep(1);
    }
    child.stdin.end();
    expect((await child.done).out).toBe(clean);
  });
});

describe('limits', () => {
  test('a long line is skipped with its place, and the run goes on', async () => {
    const cwd = folder({
      'a.log': `${LINE}\n${'x'.repeat(2000)}\n${LINE}\n${'x'.repeat(900_000)}\n${LINE}\n${'x'.repeat(2000)}`,
    });
    const { code, out, err } = await cli(['--max-line', '1kB', 'a.log'], '', { cwd });
    expect([code, linesOf(out), err.match(/a\.log:\d/g)]).toEqual([
      1,
      [SHOWN, SHOWN, SHOWN],
      ['a.log:2', 'a.log:4', 'a.log:6'],
    ]);
  });

  test('by default that is 64 MiB, and the line is not held in memory', async () => {
    const cwd = folder({
      'peak.cjs': "process.on('exit', () => console.error(process.resourceUsage().maxRSS))",
    });
    const { code, out, err } = await shell(
      `(echo a; head -c 600M /dev/zero | tr '\\0' x; echo; echo b) | ${NODE} -r ./peak.cjs ${CLI}`,
      cwd,
    );
    expect([code, out, linesOf(err)[0]]).toEqual([
      1,
      'a\nb\n',
      expect.stringContaining('stdin:2: skipped a line longer than 64MB'),
    ]);
    expect(Number(linesOf(err)[1])).toBeLessThan(300_000);
  });

  test.each(['fancy', 'json'])('very deep nesting is cut with a marker in %s', async (format) => {
    const [line] = await shown(`{"a":${'['.repeat(100_000)}${']'.repeat(100_000)}}`, '-f', format);
    expect(line).toContain('[Cut: too deep]');
    expect(line.length).toBeLessThan(300);
  });

  test('a binary file gets one clear message', async () => {
    expect(await cli([process.execPath])).toMatchObject({
      code: 1,
      out: '',
      err: expect.stringMatching(/^emojilog: .*binary data.*\n$/),
    });
  });

  test('a cut-off gzip file shows what it has, and says so', async () => {
    const lines = upTo(20_000).map(() => randomBytes(8).toString('hex'));
    const { code, out, err } = await cli([], gzipSync(lines.join('\n')).subarray(0, -2000));
    expect([code, err]).toEqual([1, expect.stringContaining('damaged gzip')]);
    expect(linesOf(out).slice(0, 19_000)).toEqual(lines.slice(0, 19_000));
  });

  test('a slow reader holds the reading back', async () => {
    const child = start(process.execPath, [CLI]);
    child.stdout.pause();
    for (const _ of upTo(400)) child.stdin.write(`${LINE}\n`.repeat(1000));
    await sleep(1500);
    expect(child.stdin.writableLength).toBeGreaterThan(15e6);
  });
});

describe('as a process', () => {
  test('each line of a live pipe is shown as it arrives, even a lone brace', async () => {
    const child = start(process.execPath, [CLI]);
    for (const [line, text] of [
      ['7', '7'],
      [LINE, SHOWN],
      ['{', '{'],
    ]) {
      child.stdin.write(`${line}\n`);
      await expect.poll(() => linesOf(child.out).at(-1)).toBe(text);
    }
  });

  test('Ctrl-C on a pipe shows what follows; a second one stops', async () => {
    const child = start(process.execPath, [CLI]);
    child.stdin.write('up\n');
    await expect.poll(() => child.out).toBe('up\n');
    child.kill('SIGINT');
    await sleep(100);
    child.stdin.write('down\n');
    await expect.poll(() => child.out).toBe('up\ndown\n');
    child.kill('SIGINT');
    expect((await child.done).signal).toBe('SIGINT');
  });

  test('Ctrl-C on a file stops at once, and | head is a quiet exit', async () => {
    const cwd = folder({ big: `${LINE}\n`.repeat(200_000) });
    const child = start(process.execPath, [CLI, 'big'], { cwd });
    child.stdout.once('data', () => child.kill('SIGINT'));
    expect((await child.done).signal).toBe('SIGINT');
    expect(await shell(`${EMOJILOG} big | head -1`, cwd)).toMatchObject({
      code: 0,
      out: `${SHOWN}\n`,
      err: '',
    });
    expect(await shell(`${EMOJILOG} <(echo a) > /dev/full`, cwd)).toMatchObject({
      code: 1,
      err: expect.stringContaining('no space'),
    });
  });

  test('a long read into a file shows progress on a terminal, and only there', async (context) => {
    const cwd = folder({
      a: `${LINE}\n`.repeat(10_000),
      'slow.cjs': 'let now = 0; performance.now = () => (now += 300);',
    });
    const line = `${NODE} -r ./slow.cjs ${CLI} a`;
    expect((await onTerminal(context, `${line} > out`, cwd)).out).toMatch(
      /reading \d+% of \d+kB\r\x1b\[K$/,
    );
    expect(linesOf(fs.readFileSync(`${cwd}/out`, 'utf8'))).toHaveLength(10_000);
    expect((await onTerminal(context, line, cwd)).out).not.toContain('reading');
    expect((await shell(`${line} > out`, cwd)).err).toBe('');
  });
});

test('a pattern that no shell has expanded names the files that fit it, unless a file has that name', async () => {
  const cwd = folder({ 'b.log': 'two\n', 'a.log': 'one\n', 'a.txt': 'no\n', '?.txt': 'own\n' });
  expect((await cli(['*.log'], '', { cwd })).out).toBe('one\ntwo\n');
  expect((await cli(['?.txt'], '', { cwd })).out).toBe('own\n');
  expect(await cli(['*.json'], '', { cwd })).toMatchObject({
    code: 1,
    err: expect.stringContaining('*.json'),
  });
});
