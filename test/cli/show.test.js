import fs from 'node:fs';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { entry, linesOf, MASK, ndjsonOf, parsed, TS } from '../support/entries.js';
import { cli, EMOJILOG, folder, need, node, onTerminal, ROOT, shell } from '../support/process.js';

const LAUNCH = ndjsonOf(entry({ msg: 'my service', data: { port: 433, ms: 1500 } }));
const FAILURE = ndjsonOf(
  entry({ topic: 'error', stack: 'Error: x\n    at f (a.js:1:1)\n    at g (a.js:2:1)' }),
);

test.each([
  [[], '09:52:58 🚀 app my service port=433 1.5s'],
  [['-f', 'basic'], '2017-02-09T08:52:58.584Z 🚀 [app] my service port=433 1.5s'],
  [['--format=console'], '09:52:58 🚀 app my service { port: 433, ms: 1500 }'],
  [['-fjson'], LAUNCH.trim()],
  [['--no-ts', '--no-topic', '--no-ns', '--no-data'], 'my service'],
  [['--time', 'ms', '--utc', '--no-units'], '08:52:58.584 🚀 app my service port=433 ms=1500'],
  [['--color', '--no-data'], '\x1b[2m09:52:58\x1b[22m 🚀 \x1b[34mapp\x1b[39m my service'],
  [['--expand'], '09:52:58 🚀 app my service\n    port=433\n    1.5s'],
  [['--only', 'port'], '09:52:58 🚀 app my service port=433'],
  [['--hide', 'port,ms', '-'], '09:52:58 🚀 app my service'],
])('%j', async (args, text) => {
  expect(await cli(args, LAUNCH)).toMatchObject({ code: 0, out: `${text}\n`, err: '' });
});

test.each([
  [[], 'Error: x at f (a.js:1:1)'],
  [['--no-stack'], ''],
  [['--stack', 'message'], 'Error: x'],
  [['--stack'], 'Error: x\n    at f (a.js:1:1)\n    at g (a.js:2:1)'],
])('stacks with %j, before a file name', async (args, text) => {
  const { out } = await cli([...args, '1.0'], '', { cwd: folder({ '1.0': FAILURE }) });
  expect(out).toBe(`${`09:52:58 🚨 app ${text}`.trim()}\n`);
});

test('--only and --hide reach into objects', async () => {
  const input = ndjsonOf(entry({ data: { a: { b: 1, c: 2 }, 'x.y': 3, l: [{ k: 1, j: 2 }] } }));
  const data = async (...args) => parsed((await cli(['-f', 'json', ...args], input)).out)[0].data;
  expect(await data('--only', 'a.b,x.y', '--only', 'l[*].k')).toEqual({
    a: { b: 1 },
    'x.y': 3,
    l: [{ k: 1 }],
  });
  expect(await data('--hide', 'a.b,x,**.k')).toEqual({ a: { c: 2 }, l: [{ j: 2 }] });
});

test.each([
  [['--colour'], 'unknown flag --colour: did you mean --color?'],
  [['-x'], 'unknown flag -x'],
  [['--no-level'], 'unknown flag --no-level'],
  [['-f', 'xml'], '--format: Bad value "xml": use one of fancy'],
  [['--stack=all'], '"all"'],
  [['--level'], '--level needs a value'],
  [['--level', 'loud'], '"loud"'],
  [['--topic', 'ok,eror'], '--topic: Unknown topic "eror": did you mean error?'],
  [['--since', '2026-02-30'], '--since: cannot read "2026-02-30"'],
  [['--where', 'status=>500'], 'at character 7 of "status▶=>500"'],
  [['--where', 'a>'], 'expected a value'],
  [['--where', 'a=1 and (b=2'], 'expected ) at character 13'],
  [['--where', 'a=1 and'], 'expected a field name'],
  [['--where', 'a in (1,'], 'expected a value'],
  [['--field', 'when=x'], '--field: Bad part "when"'],
  [['--field', 'time'], 'write it like time=asctime'],
  [['--sort', '-F'], 'leave out --follow'],
  [['--web', '--port', '70000'], 'is not a port'],
  [['--grep', '('], '--grep: Invalid regular expression'],
  [['--redact', 'a..b'], '--redact: Bad path'],
  [['--tail', '-1'], '--tail: "-1" is not a count'],
  [['--encoding', 'klingon'], '--encoding: '],
  [['--invert'], 'needs --grep'],
])('%j exits 2 with one line', async (args, message) => {
  const { code, out, err } = await cli(args, LAUNCH);
  expect([code, out, linesOf(err)]).toEqual([2, '', [expect.stringContaining(message)]]);
});

test('an unreadable file exits 1 with one line, and the others are read', async () => {
  const cwd = folder({ 'a.log': LAUNCH, 'dir/x': '' });
  const { code, out, err } = await cli(['nope\x1b.log', 'a.log', 'dir'], '', { cwd });
  expect([code, linesOf(out).length]).toEqual([1, 1]);
  expect(linesOf(err)).toEqual([
    'emojilog: nope\\e.log: no such file or directory',
    'emojilog: dir: is a folder without log files, such as *.log or *.ndjson',
  ]);
  expect(await cli(['--map', 'a.log'], '', { cwd })).toMatchObject({
    code: 1,
    err: 'emojilog: a.log: not a source map\n',
  });
});

test('--version, --help, and help in place of waiting on a terminal', async (context) => {
  expect((await cli(['--version'])).out.trim()).toBe(
    JSON.parse(fs.readFileSync(`${ROOT}/package.json`)).version,
  );
  expect((await cli(['--help'])).out).toMatch(/--stack[\s\S]*Examples:/);
  expect(await onTerminal(context, EMOJILOG)).toMatchObject({
    code: 0,
    out: expect.stringContaining('Usage: emojilog'),
  });
});

test('colour is on for a terminal, unless --no-color', async (context) => {
  const cwd = folder({ a: LAUNCH });
  expect((await onTerminal(context, `${EMOJILOG} a`, cwd)).out).toContain('\x1b[34m');
  expect((await onTerminal(context, `${EMOJILOG} --no-color a`, cwd)).out).not.toContain('\x1b');
});

test('the completion script completes flags in bash', async (context) => {
  need(context, 'awk');
  const line = `ln -s ${ROOT}/dist/cli/main.js emojilog; PATH=$PWD:$PATH; source <(SHELL=bash emojilog completion)
    COMP_WORDS=(emojilog --redact-s); COMP_CWORD=1; $(complete -p emojilog | sed 's/.*-F //; s/ .*//'); echo "\${COMPREPLY[@]}"`;
  expect((await shell(line, folder(), { SHELL: 'bash' })).out).toBe('--redact-secrets\n');
});

describe('--map', () => {
  test.each(['out/js/app.js.map', 'out'])(
    'maps the frames of a real bundle through %s',
    async (map) => {
      const cwd = folder({
        'src/main.js': `function explode() {\n  throw new Error('x');\n}\nglobalThis.keep = explode;\ntry {\n  explode();\n} catch (e) {
        console.log(JSON.stringify({ ts: 1, ns: 'a', topic: 'error', stack: e.stack })); console.log(e.stack); }`,
      });
      buildSync({
        absWorkingDir: cwd,
        entryPoints: ['src/main.js'],
        outfile: 'out/js/app.js',
        bundle: true,
        minify: true,
        sourcemap: true,
      });
      const { out } = await cli(
        ['--stack', '--map', map],
        (await node(cwd, ['out/js/app.js'])).out,
        { cwd },
      );
      expect(out).toContain('at explode (../../src/main.js:2:9)');
      expect(out.match(/src\/main\.js:2:9/g)).toHaveLength(2);
      expect(out).toMatch(/\(node:internal/);
    },
  );
});

test('a log can be redacted for sharing, plain lines included', async () => {
  const key = '-----BEGIN PRIVATE KEY-----\nSECRET\n-----END PRIVATE KEY-----';
  const input = `${ndjsonOf(entry({ msg: 'Bearer SECRET', data: { email: 'SECRET', apiKey: 'SECRET' } }))}GET /?token=\x1b[1mSECRET\n${key}\nlast
{"level":30,"email":"SECRET"}\n{"ts":1,"password":"SECRET","data":{"email":"SECRET`;
  for (const format of ['fancy', 'json']) {
    const { out } = await cli(['-f', format, '--redact', 'email', '--redact-secrets'], input);
    expect(out).not.toContain('SECRET');
    expect(out).toContain(`token=${MASK}`);
    expect(out).toContain('last');
  }
});

test('--redact also takes a path from the top of the entry', async () => {
  const { out } = await cli(['--redact', 'data.port', '--redact', 'msg'], LAUNCH);
  expect(out).toBe(`09:52:58 🚀 app ${MASK} port='${MASK}' 1.5s\n`);
});

test('-f json is always our format, with every digit and no control character', async () => {
  const numbers = '[9007199254740993,1.10,1e400,-0,0.12345678901234567890123,0.0000001,1.0,"1.0"]';
  const input = `plain \x9b\n{"level":30,"time":${TS},"n":${numbers}}\nweb | {"ts":"soon","ns":"a","topic":"ok","msg":{"a":1},"host":"h"}\n`;
  expect(linesOf((await cli(['-f', 'json'], input)).out)).toEqual([
    '{"ns":"","msg":"plain \\u009b"}',
    `{"ts":${TS},"ns":"","topic":"ok","level":"info","data":{"n":${numbers}}}`,
    '{"ns":"a","topic":"ok","data":{"host":"h","ts":"soon","msg":{"a":1},"prefix":"web |"}}',
  ]);
});
