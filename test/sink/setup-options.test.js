import fs from 'node:fs';
import { Writable } from 'node:stream';
import logger from 'emojilog';
import { memory, setup } from 'emojilog/sink';
import { redact } from 'emojilog/transform';
import pino from 'pino';
import { expect, test } from 'vitest';
import winston from 'winston';
import { MASK, notices, parsed } from '../support/entries.js';
import { app, folder, NODE, node, onTerminal } from '../support/process.js';

test.each([['email'], [['email']], [{ paths: ['email'] }], [{ input: ['email'] }]])(
  'redact: %j masks',
  (paths) => {
    const kept = memory();
    setup({ redact: paths, outputs: [kept] });
    logger('app').input('x', { email: 'a@b' });
    expect(kept.entries[0].data).toEqual({ email: MASK });
  },
);

test('a way to mask that cannot be honoured throws', () => {
  expect(() => setup({ redact: { paths: ['a'], remove: true } })).toThrow('"remove"');
  expect(() => setup({ redact: true })).toThrow('Bad path true');
  expect(() => logger('app').child({}, { redact: ['a'] })).toThrow('levels(log).child');
});

test('pino’s destinations get lines, a multistream by level, and a winston transport is refused', async () => {
  const path = `${folder()}/a.log`;
  const [all, errors] = [[], []];
  const streams = [
    { stream: { write: (line) => all.push(line) } },
    { level: 'error', stream: { write: (line) => errors.push(line) } },
  ];
  setup({ outputs: [pino.destination({ dest: path, sync: true }), pino.multistream(streams)] });
  logger('app').ok('a');
  logger('app').error('b');
  await logger.flush();
  const messages = (text) =>
    parsed(text)
      .map(({ msg }) => msg)
      .join();
  expect([fs.readFileSync(path, 'utf8'), all.join(''), errors.join('')].map(messages)).toEqual([
    'a,b',
    'a,b',
    'b',
  ]);
  expect(() => setup({ outputs: [new winston.transports.Console()] })).toThrow('winston transport');
  expect(() => setup({ outputs: ['a.log'] })).toThrow('no write()');
});

test('a worker thread on a terminal writes as the main thread does', async (context) => {
  const dir =
    app(`import { setup } from 'emojilog/sink'; import { Worker, isMainThread } from 'node:worker_threads';
    setup(); log.ok('hi'); if (isMainThread) new Worker(new URL(import.meta.url));`);
  const [main, worker] = (await onTerminal(context, `${NODE} app.mjs`, dir)).out
    .replace(/\d\d:\d\d:\d\d/g, '')
    .split('\n');
  expect([worker, main.includes('✅')]).toEqual([main, true]);
});

test.each([[[]], [[() => redact('a')]]])(
  'an output that throws once is reported, and goes on',
  async (stages) => {
    const [problems, got] = [notices(), []];
    const output = new Writable({
      objectMode: true,
      write({ msg }, _encoding, done) {
        if (msg === 'a') throw new Error('no');
        got.push(msg);
        done();
      },
    });
    stages.reduce((from, make) => from.pipe(make()), logger).pipe(output);
    for (const msg of 'abc') logger('app').ok(msg);
    await logger.flush();
    // The pipe() of newer Nodes destroys a destination that throws.
    expect([got, problems]).toEqual([
      output.destroyed && stages.length ? [] : ['b', 'c'],
      [expect.stringMatching(/ (threw|failed): no$/)],
    ]);
  },
);

test.runIf(fs.existsSync('/dev/full'))(
  'flush() tells of entries that a full disk has cost, once',
  async () => {
    const dir =
      app(`logger.pipe(new JsonFormat()).pipe(file('/dev/full')); log.ok('a'); log.ok('b');
    for (const _ of 'ab') console.log(JSON.stringify(await logger.flush({ timeout: 1000 })));`);
    expect(parsed((await node(dir)).out)).toEqual([
      { undelivered: 0, dropped: 2 },
      { undelivered: 0 },
    ]);
  },
);
