import fs from 'node:fs';
import zlib from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { linesOf, parsed } from '../support/entries.js';
import { app, node } from '../support/process.js';
import { serve } from '../support/server.js';

const ZLIB = "import zlib from 'node:zlib'; import { tee } from 'emojilog/sink';";
const MANY = 'for (let i = 0; i < 1001; i++) log.ok({ i });';
const unpacked = (dir, unpack = zlib.gunzipSync) =>
  parsed(unpack(fs.readFileSync(`${dir}/a`)).toString());
const GZIP =
  "logger.pipe(new JsonFormat()).pipe(zlib.createGzip()).pipe(fs.createWriteStream('a'));";

describe('an archive', () => {
  test.each([
    ['gzip', GZIP + MANY],
    ['brotli', GZIP.replace('Gzip', 'BrotliCompress') + MANY, zlib.brotliDecompressSync],
    [
      'an earlier output',
      `${GZIP + MANY} logger.pipe({ write() {} }); await logger.flush(); gc();`,
    ],
    [
      'a branch',
      `const head = new JsonFormat(); head.pipe(zlib.createGzip()).pipe(file('a')); logger.pipe(tee({ head })); ${MANY}`,
    ],
    [
      'entries from beforeExit',
      `${GZIP + MANY.replace('1001', '1000')} process.once('beforeExit', () => log.ok());`,
    ],
  ])('is whole when the program simply ends: %s', async (_name, body, unpack) => {
    const dir = app(ZLIB + body);
    expect(await node(dir, ['--expose-gc', 'app.mjs'])).toMatchObject({ code: 0, err: '' });
    expect(unpacked(dir, unpack)).toHaveLength(1001);
  });

  test.each([
    ['process.exit(0);', /exit cut off an archive/],
    ["process.on('exit', () => log.ok());", /after its archive was ended/],
  ])('says what it lacks: %s', async (end, message) => {
    expect((await node(app(ZLIB + GZIP + MANY + end))).err).toMatch(message);
  });

  test.each(['', '.pipe(new Transform({ transform: (c, _, done) => done(null, c) }))'])(
    'in file() can be added to by a second run %#',
    async (between) => {
      const dir = app(
        `${ZLIB} logger.pipe(new JsonFormat()).pipe(zlib.createGzip())${between}.pipe(file('a')); ${MANY}`,
      );
      await node(dir);
      await node(dir);
      expect(unpacked(dir)).toHaveLength(2002);
    },
  );
});

describe('flush()', () => {
  test('covers what an earlier output still holds', async () => {
    const dir = app(`logger.pipe(new JsonFormat()).pipe(fs.createWriteStream('a')); ${MANY}
      for (let i = 0; i < 10; i++) logger.pipe({ write() {} }); await logger.flush(); process.exit();`);
    expect((await node(dir)).err).toBe('');
    expect(linesOf(fs.readFileSync(`${dir}/a`, 'utf8'))).toHaveLength(1001);
  });

  test('gives up after a timeout, tells how many are undelivered, and lets the process end', async () => {
    const { url } = await serve((request, response) =>
      request.resume().on('end', () => response.writeHead(503).end()),
    );
    const dir =
      app(`import { otlp } from 'emojilog/sink'; logger.pipe(otlp({ url: '${url}', linger: 50 })); ${MANY}
      console.log(JSON.stringify(await logger.flush({ timeout: 200 })));`);
    const { code, out, err } = await node(dir);
    expect([code, parsed(out)]).toEqual([0, [{ undelivered: 1001 }]]);
    expect(err).toContain('gave up after 200 ms, with 1001 entries undelivered');
  });

  test.each([
    'async flush(timeout) { await null; console.log(timeout); }',
    'flush: (timeout) => Promise.resolve().then(() => console.log(undefined))',
    'flush(done) { setTimeout(() => done(console.log(undefined)), 5); }',
  ])('waits for an output with %s', async (method) => {
    const dir = app(
      `logger.pipe({ write() {}, ${method} }); log.ok(); console.log(await logger.flush({ timeout: 9000 }));`,
    );
    expect((await node(dir)).out).toBe('undefined\n{ undelivered: 0 }\n');
  });
});

test.each([
  ['new JsonFormat()', '', /go nowhere.*\.pipe\(process\.stdout\)/],
  ["redact('a')", '', /go nowhere.*JsonFormat/],
  [
    'new JsonFormat()',
    "setTimeout(() => process.kill(process.pid, 'SIGKILL'), 3000);",
    /go nowhere/,
  ],
])('%s with no destination gives one notice %#', async (output, rest, message) => {
  const { err } = await node(app(`logger.pipe(${output}); ${MANY} ${rest}`));
  expect(linesOf(err)).toEqual([expect.stringMatching(message)]);
});
