import dgram from 'node:dgram';
import { once } from 'node:events';
import fs from 'node:fs';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { MASK, parsed, upTo } from '../support/entries.js';
import { folder, node, ROOT } from '../support/process.js';

const program = (body, files, module = 'emojilog/pino') =>
  folder({ 'app.mjs': `import pino from '${module}';\n${body}`, ...files });

/** Runs a program with pino and with ours. `look` takes what matters from a run. */
const withBoth = (body, look, files) =>
  Promise.all(
    ['pino', 'emojilog/pino'].map(async (module) => {
      const dir = program(body, files, module);
      return look(await node(dir), dir);
    }),
  );

/** A program in a place where no other package is installed. */
function alone(body) {
  const dir = program(body, {}, `${ROOT}/dist/server/pino/index.js`);
  fs.rmSync(`${dir}/node_modules`);
  return dir;
}
test('pino-pretty, pino/file and pino-roll work in a bundle, each from its level', async () => {
  const dir = program(`const log = pino({ name: 'shop', level: 'debug', transport: { targets: [
      { target: 'pino-pretty', level: 'debug', options: { ignore: 'pid,hostname', translateTime: 'yyyy' } },
      { target: 'pino/file', level: 'error', options: { destination: 'a/errors.log', mkdir: true } },
      { target: 'pino-roll', options: { file: 'b/app', size: '1k', limit: { count: 2 } } } ] } });
      log.debug({ password: 'p' }, 'quiet'); log.error(new Error('boom')); for (let i = 0; i < 50; i++) log.info('x');`);
  buildSync({
    entryPoints: [`${dir}/app.mjs`],
    bundle: true,
    platform: 'node',
    outfile: `${dir}/out.cjs`,
    logLevel: 'silent',
  });
  fs.rmSync(`${dir}/node_modules`);
  const { out, err } = await node(dir, ['out.cjs']);
  expect(out).toMatch(
    /^20\d\d 🙈 shop quiet password='·····'\n20\d\d 🚨 shop boom Error: boom\n {4}at /,
  );
  expect(parsed(fs.readFileSync(`${dir}/a/errors.log`, 'utf8'))).toMatchObject([{ level: 50 }]);
  expect([fs.readdirSync(`${dir}/b`).length, err]).toEqual([3, '']);
});

test.each(['', 'process.exit(0);'])(
  'pino-socket gets every line, and keeps no process alive: %s',
  async (end) => {
    const got = [];
    const server = dgram
      .createSocket('udp4')
      .on('message', (line) => got.push(...parsed(String(line))));
    await once(server.bind(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const options = { address: '127.0.0.1', port: server.address().port, mode: 'udp' };
    const result = await node(
      program(`const log = pino({ transport: { target: 'pino-socket', options: ${JSON.stringify(options)} } });
      for (let i = 0; i < 5; i++) log.info({ i, token: 't' }); ${end}`),
    );
    expect(result).toMatchObject({ code: 0, err: '' });
    await expect.poll(() => got).toMatchObject(upTo(5).map((i) => ({ i, token: MASK })));
  },
);

test('a pipeline of one’s own ends in a file, and flush() calls back', async () => {
  const upper =
    "import { Transform } from 'node:stream'; export default () => new Transform({ transform: (text, _, done) => done(null, String(text).toUpperCase()) });";
  const dir = program(
    `const log = pino({ base: null, timestamp: false, transport: { pipeline: [{ target: './upper.mjs' }, { target: 'pino/file', options: { destination: 'new/a.log', mkdir: true } }] } });
      log.info('x'); log.flush(() => console.log('flushed'));`,
    { 'upper.mjs': upper },
  );
  expect(await node(dir)).toMatchObject({ code: 0, out: 'flushed\n', err: '' });
  expect(fs.readFileSync(`${dir}/new/a.log`, 'utf8')).toBe('{"LEVEL":30,"MSG":"X"}\n');
});

const TO_FILE = {
  'to-file.mjs': "import fs from 'node:fs'; export default () => fs.createWriteStream('out');",
};
const written = (_result, dir) =>
  parsed(fs.readFileSync(`${dir}/out`, 'utf8')).map(({ msg }) => msg);

test.each([
  ['after it is ready', "transport.on('ready', () => log.info('late'));"],
  ['in beforeExit', "process.once('beforeExit', () => log.info('late'));"],
  ['in exit', "process.on('exit', () => log.info('late'));"],
  ['in exit, before it is ready', "process.on('exit', () => log.info('late')); process.exit();"],
  [
    'in exit, which then exits again',
    "process.on('exit', () => { log.info('late'); process.exit(); });",
  ],
])('a transport gets a line that is logged %s', async (_when, late) => {
  const dir = program(
    `const transport = pino.transport({ target: './to-file.mjs' }); const log = pino(transport); log.info('early'); ${late}`,
    TO_FILE,
  );
  const result = await node(dir);
  expect(result).toMatchObject({ code: 0, err: '' });
  expect(written(result, dir)).toEqual(['early', 'late']);
});

test('what a transport prints, and its failure, are seen although the process exits at once', async () => {
  const printing =
    "import { Writable } from 'node:stream'; export default () => new Writable({ write(line, _, done) { console.log('got it'); done(new Error('disk full')); } });";
  const dir = program("pino({ transport: { target: './t.mjs' } }).info('x'); process.exit();", {
    't.mjs': printing,
  });
  expect(await node(dir)).toMatchObject({
    out: 'got it\n',
    err: 'emojilog: the transport ./t.mjs failed: disk full\n',
  });
});

test.each(["{ dest: 'out', sync: false }", "{ dest: 'out', sync: false, maxLength: 4096 }"])(
  'destination(%s) emits drain',
  async (options) => {
    const body = `import { once } from 'node:events'; const to = pino.destination(${options}); await once(to, 'ready');
      for (const msg of 'ab') { pino(to).info(msg); await once(to, 'drain'); } console.log('done');`;
    const [theirs, ours] = await withBoth(body, (result, dir) => ({
      ...result,
      lines: written(result, dir),
    }));
    expect(ours).toEqual(theirs);
    expect(ours).toMatchObject({ out: 'done\n', lines: ['a', 'b'] });
  },
);

const pretty = (options, calls) =>
  `const log = pino({ base: null, timestamp: () => ',"time":1772359200000', transport: { target: 'pino-pretty', options: ${JSON.stringify(options)} } }); ${calls}`;

test.each([
  { messageFormat: '{if user}{user}: {end}{msg}' },
  { translateTime: 'h:MM TT' },
  { translateTime: 'isoDateTime' },
  { customColors: 'info:red', colorize: true },
  { customLevels: 'note:30' },
  { errorProps: '*' },
  { noSuchOption: 1 },
])('the installed pino-pretty does the work for %j', async (options) => {
  const [theirs, ours] = await withBoth(
    pretty(options, "log.info({ user: 'ann' }, 'paid');"),
    (result) => result,
  );
  expect(theirs.out).toContain('paid');
  expect(ours).toEqual(theirs);
});

test('our own pino-pretty keeps the stack on a single line, and leaves out what is ignored', async () => {
  const options = {
    singleLine: true,
    translateTime: 'UTC:HH:MM',
    ignore: 'req.headers,log\\.level',
  };
  const calls = `log.error({ req: { url: '/', headers: {} }, 'log.level': 1, err: { message: 'e', stack: 'Error: e\\n    at a (a.js:1:1)\\n    at b (b.js:1:1)' } }, 'x');
    log[pino.symbols.streamSym].write('no JSON\\n');`;
  expect(await node(alone(pretty(options, calls)))).toMatchObject({
    out: "10:00 🚨 x req={ url: '/' } Error: e\n    at a (a.js:1:1)\n    at b (b.js:1:1)\nno JSON\n",
    err: '',
  });
});

test.each([{ file: 'logs/app' }, { file: 'logs/api.prod' }, { file: 'logs/app', symlink: true }])(
  'with pino-roll installed, %j gives the files that pino would',
  async (options) => {
    const body = `(await import('node:fs')).mkdirSync('logs');
      pino({ transport: { target: 'pino-roll', options: ${JSON.stringify(options)} } }).info('x');`;
    const [theirs, ours] = await withBoth(body, (_result, dir) => fs.readdirSync(`${dir}/logs`));
    expect(ours).toEqual(theirs);
    expect(ours.join()).toContain('.1.');
  },
);

test('without pino-roll, removeOtherLogFiles says what it cannot do', async () => {
  const options = "{ file: 'logs/a', size: '1k', limit: { count: 2, removeOtherLogFiles: true } }";
  const dir = alone(`pino({ transport: { target: 'pino-roll', options: ${options} } }).info('x');`);
  expect((await node(dir)).err).toMatch(/removeOtherLogFiles cannot .* install pino-roll/);
  expect(parsed(fs.readFileSync(`${dir}/logs/a.log`, 'utf8'))).toMatchObject([{ msg: 'x' }]);
});

test('without pino-roll, no part of a name is dropped', async () => {
  const dir = alone(
    "pino({ transport: { target: 'pino-roll', options: { file: 'logs/api.prod', extension: 'log' } } }).info('x');",
  );
  await node(dir);
  expect(fs.readdirSync(`${dir}/logs`)).toEqual(['api.prod.log']);
});

test.each([
  [
    { transport: { target: 'pino-pretty', options: { customColors: 'a:red' } } },
    '"customColors": install pino-pretty',
  ],
  [
    { transport: { target: 'pino-roll', options: { file: 'a', frequency: 5 } } },
    'frequency 5: install pino-roll',
  ],
  [
    { transport: { target: 'pino-roll', options: { file: 'a', symlink: true } } },
    '"symlink": install pino-roll',
  ],
  [{ transport: { target: 'not-installed' } }, 'not-installed'],
  [{ redcat: ['a'] }, 'did you mean redact'],
])('with nothing installed, %j is refused by name', async (options, words) => {
  expect(await node(alone(`pino(${JSON.stringify(options)});`))).toMatchObject({
    code: 1,
    err: expect.stringContaining(words),
  });
});

test('at an exit, a transport that has closed may finish the writes that it has begun', async () => {
  const dir = program(
    `const log = pino({ transport: { target: './piped.mjs' } });
    log.info('one'); log.info('two'); process.exit(0);`,
    {
      'piped.mjs': `import { pbkdf2 } from 'node:crypto';
        import { once } from 'node:events';
        import fs from 'node:fs';
        import { PassThrough } from 'node:stream';
        export default async () => {
          const [lines, file] = [new PassThrough(), fs.createWriteStream('a.log')];
          await once(file, 'open');
          // This keeps the one thread for I/O busy, as a slow disk would.
          pbkdf2('', '', 200_000, 32, 'sha256', () => {});
          lines.pipe(file);
          return lines;
        };`,
    },
  );
  await node(dir, ['app.mjs'], { UV_THREADPOOL_SIZE: '1' });
  expect(parsed(fs.readFileSync(`${dir}/a.log`, 'utf8'))).toMatchObject([
    { msg: 'one' },
    { msg: 'two' },
  ]);
});
