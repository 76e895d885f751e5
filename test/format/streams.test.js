import { once } from 'node:events';
import fs from 'node:fs';
import { Readable, Transform } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import zlib from 'node:zlib';
import logger from 'emojilog';
import { JsonFormat } from 'emojilog/format';
import { parse } from 'emojilog/format/parse';
import { file } from 'emojilog/sink';
import { redact } from 'emojilog/transform';
import ndjson from 'ndjson';
import { describe, expect, test } from 'vitest';
import { entry, MASK, ndjsonOf, parsed, upTo } from '../support/entries.js';
import { app, folder, node } from '../support/process.js';

const MANY = upTo(5000).map((i) => entry({ data: { i } }));

test.each([
  ['fs.createWriteStream', fs.createWriteStream],
  ['file', file],
])('pipeline into %s', async (_name, open) => {
  const path = `${folder()}/a.log`;
  await pipeline(Readable.from(MANY), redact('x'), new JsonFormat(), open(path));
  expect(fs.readFileSync(path, 'utf8')).toBe(ndjsonOf(...MANY));
});

test('pipeline into stdout finishes and leaves it open', async () => {
  const dir = app(`import { pipeline } from 'node:stream/promises';
    await pipeline([{ a: 1 }], new JsonFormat(), process.stdout, { end: false }); console.log('after');`);
  expect(await node(dir)).toMatchObject({ code: 0, out: '{"a":1}\nafter\n' });
});

test('a burst, then end(), through gzip, read by ndjson', async () => {
  const path = `${folder()}/a.gz`;
  const head = logger.pipe(redact('pin'));
  const done = pipeline(head, new JsonFormat(), zlib.createGzip(), fs.createWriteStream(path));
  const data = { pin: 1, deep: { i: 0 } };
  for (const i of upTo(20_000)) {
    data.deep.i = i;
    logger('app').ok(data);
  }
  head.end();
  await done;
  const entries = [];
  for await (const one of fs.createReadStream(path).pipe(zlib.createGunzip()).pipe(ndjson.parse()))
    entries.push(one.data);
  expect(entries).toEqual(upTo(20_000).map((i) => ({ pin: MASK, deep: { i } })));
});

test('flush() reaches through gzip to the file, and closes nothing', async () => {
  const path = `${folder()}/a.gz`;
  logger.pipe(new JsonFormat()).pipe(zlib.createGzip()).pipe(fs.createWriteStream(path));
  for (const count of [3000, 6000]) {
    for (const i of upTo(3000)) logger('app').ok({ i });
    await logger.flush();
    expect(
      parsed(
        zlib
          .gunzipSync(fs.readFileSync(path), { finishFlush: zlib.constants.Z_SYNC_FLUSH })
          .toString(),
      ),
    ).toHaveLength(count);
  }
});

test('ndjson.stringify() and a Transform of one’s own are targets', async () => {
  const own = new Transform({
    objectMode: true,
    transform: (one, _encoding, done) => done(null, { ...one, host: 'h' }),
  });
  const printed = text(logger.pipe(own).pipe(redact('pin')).pipe(ndjson.stringify()));
  logger('app').ok({ pin: 1 });
  own.end();
  expect(parsed(await printed)).toMatchObject([{ host: 'h', data: { pin: MASK } }]);
});

test('unpipe, several destinations, and entries from before the first', async () => {
  const dir = folder();
  const format = logger.pipe(new JsonFormat());
  const [a, b, c] = [file(`${dir}/a`), file(`${dir}/b`), fs.createWriteStream(`${dir}/c`)];
  logger('app').ok('0');
  format.pipe(a);
  logger('app').ok('1');
  format.pipe(b);
  format.pipe(c);
  logger('app').ok('2');
  format.unpipe(a);
  logger('app').ok('3');
  format.end();
  await Promise.all([once(b, 'close'), once(c, 'close')]);
  const messages = (name) =>
    parsed(fs.readFileSync(`${dir}/${name}`, 'utf8'))
      .map(({ msg }) => msg)
      .join('');
  expect(['a', 'b', 'c'].map(messages)).toEqual(['012', '23', '23']);
  expect(a.writableEnded).toBe(false);
});

describe('parse()', () => {
  async function read(input, options) {
    const entries = [];
    await pipeline(
      [...Buffer.from(input)].map((byte) => Buffer.of(byte)),
      parse(options),
      async (source) => {
        for await (const one of source) entries.push(one);
      },
    );
    return entries;
  }

  test('reads entries from any chunks', async () => {
    expect(await read('\ufeff{"msg":"é"}\r\n\n{"msg":"😀"}')).toEqual([
      { msg: 'é' },
      { msg: '😀' },
    ]);
  });

  test.each(['{"cut', 'null', '7'])(
    '%s is an error with its line and number, or is skipped',
    async (line) => {
      const input = `{"a":1}\n\n${line}\n{"a":2}\n`;
      await expect(read(input)).rejects.toMatchObject({
        code: 'ERR_JSON_PARSE',
        line,
        lineNumber: 3,
      });
      expect(await read(input, { loose: true })).toEqual([{ a: 1 }, { a: 2 }]);
    },
  );
});
