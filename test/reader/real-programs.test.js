import zlib from 'node:zlib';
import { expect, test } from 'vitest';
import { entry, linesOf, ndjsonOf, parsed, upTo } from '../support/entries.js';
import { cli, EMOJILOG, folder, NODE, need, needPython, shell } from '../support/process.js';

test.for(['json', 'logfmt'])('Prometheus, writing %s', async (format, context) => {
  const cwd = folder({ 'bad.yml': '[' });
  const program = `${need(context, 'prometheus')} --config.file=bad.yml --log.format=${format} --web.listen-address=127.0.0.1:0`;
  const { out } = await shell(
    `${program} 2>&1 | ${EMOJILOG} -f json --level error --since 1m`,
    cwd,
  );
  expect(parsed(out)).toMatchObject([
    {
      level: 'error',
      msg: expect.stringContaining('Error loading config'),
      stack: expect.stringContaining('yaml'),
    },
  ]);
});

test('structlog, the logging module, and Python’s crash', async (context) => {
  const cwd = folder({
    'app.py': `import logging, structlog
from structlog.processors import *
structlog.configure(processors=[add_log_level, TimeStamper('iso'), format_exc_info, JSONRenderer()])
logging.basicConfig(format='%(asctime)s %(levelname)s %(message)s')
log = structlog.get_logger()
try: {}['id']
except KeyError:
    log.exception('structured')
    logging.exception('as text')
log.info('fine')
raise ValueError('the end')`,
  });

  const { out, err } = await shell(
    `${needPython(context, 'structlog')} -u app.py 2>&1 | ${EMOJILOG} --level error --since 1m`,
    cwd,
  );

  expect(out).toMatch(
    /^\S+ 🚨 structured KeyError: 'id' File .*line 6.*\n.* ERROR as text\nTraceback[\s\S]*KeyError: 'id'\nTraceback[\s\S]*ValueError: the end\n$/,
  );
  expect(err).toBe('');
});

test('Node’s dump at the end of a pino log is an error', async () => {
  const cwd = folder({
    'app.cjs':
      "require('pino')(process.stdout).info('fine');\nthrow Object.assign(new Error('the end'), { code: 'X' });",
  });
  const { out, err } = await shell(`${NODE} app.cjs 2>&1 | ${EMOJILOG} --level error`, cwd);
  expect(out).toMatch(
    /^\S+app.cjs:2\nthrow[\s\S]*Error: the end\n[\s\S]*code: 'X'\n\}\nNode.js v.*\n$/,
  );
  expect(err).toBe('');
});

test('lines that could not be judged get one line on stderr', async () => {
  expect(await cli(['--level', 'error'], '{"a":1}\n')).toMatchObject({
    code: 0,
    out: '',
    err: expect.stringMatching(/^emojilog: left out 1 line .*--field level=NAME.*\n$/),
  });
});

test.each([
  ['\xcf\xf0\xe8\xe2\xe5\xf2', 1],
  ['\xc4\xe3\xba\xc3\xca\xc0\xbd\xe7', 1],
  ['\x83\x47\x83\x89\x81\x5b', 1],
  ['configura\xe7\xe3o caf\xe9', 0],
])('%j gets %i notice that names --encoding', async (text, notices) => {
  const { err } = await cli([], Buffer.from(`${text}\n`.repeat(30_000), 'latin1'));
  expect(err.split('--encoding').length - 1).toBe(notices);
});

test('carriage returns alone end lines', async () => {
  expect((await cli(['--level', 'error'], '{"level":30}\r{"level":50,"msg":"a"}\r')).out).toBe(
    '🚨 a\n',
  );
});

test('zstd is unpacked where Node can, and else the way out is named', async () => {
  // One frame with one raw block.
  const frame = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0x20, 3, 0x19, 0, 0, ...Buffer.from('hi\n')]);
  expect(await cli([], Buffer.concat([frame, frame]))).toMatchObject(
    zlib.createZstdDecompress
      ? { code: 0, out: 'hi\nhi\n' }
      : { code: 1, err: expect.stringContaining('zstd -dc') },
  );
});

test.runIf(zlib.zstdCompressSync)(
  'a cut-off zstd file shows what it has, and says so',
  async () => {
    const text = upTo(50_000)
      .map(() => `${crypto.randomUUID()}\n`)
      .join('');
    const { code, out, err } = await cli([], zlib.zstdCompressSync(text).subarray(0, -100));
    expect([code, err, out.slice(0, 1e6) === text.slice(0, 1e6)]).toEqual([
      1,
      expect.stringContaining('damaged zstd'),
      true,
    ]);
  },
);

test('a folder is read as its log files, each log from its oldest file on', async () => {
  const names = [
    'a.20260101T000000000Z-ab.log.gz',
    'a.20260102T000000000Z-aa.log',
    'a.log',
    'b.log.10',
    'b.log.2.gz',
    'b.log.1',
    'b.log',
    'syslog-20260101',
    'syslog',
  ];
  const cwd = folder(
    Object.fromEntries(
      [...names, 'README.md'].map((name) => [
        `d/${name}`,
        name.endsWith('.gz') ? zlib.gzipSync(`/${name}`) : `/${name}`,
      ]),
    ),
  );
  const { code, out, err } = await cli(['d'], '', { cwd });
  expect([code, linesOf(out), err]).toEqual([
    0,
    names.map((name) => `/${name}`),
    expect.stringContaining('passed over README.md'),
  ]);
});

test('EMOJILOG_FLAGS holds defaults, which typed flags override', async () => {
  const run = (EMOJILOG_FLAGS, ...args) =>
    cli(args, ndjsonOf(entry({ msg: 'a b' })), { env: { EMOJILOG_FLAGS } });
  expect((await run("--no-ts --grep 'a b' -f basic")).out).toBe('🚀 [app] a b\n');
  expect((await run('--no-ts -f basic', '--ts', '-f', 'fancy')).out).toBe('09:52:58 🚀 app a b\n');
  expect(await run('--colour')).toMatchObject({
    code: 2,
    err: expect.stringContaining('EMOJILOG_FLAGS: unknown flag'),
  });
});
