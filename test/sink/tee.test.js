import fs from 'node:fs';
import { Writable } from 'node:stream';
import logger from 'emojilog';
import { BasicFormat } from 'emojilog/format';
import { file, memory, tee } from 'emojilog/sink';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { entry, ndjsonOf, notices, upTo } from '../support/entries.js';
import { folder } from '../support/process.js';

const log = logger('app');
const messages = ({ entries }) => entries.map(({ msg }) => msg).join('');
afterEach(() => vi.useRealTimers());

describe('tee', () => {
  test('branches come and go, each with its own filter and format', async () => {
    const [path, all] = [`${folder()}/a.log`, memory()];
    const out = logger.pipe(tee({ all }));
    log.ok('a', { audit: true });
    out.add('audit', {
      filter: ({ data }) => data?.audit,
      format: new BasicFormat({ ts: false }),
      to: file(path),
    });
    log.ok('b', { audit: true });
    log.ok('c');
    await out.remove('audit');
    log.ok('d', { audit: true });
    expect([messages(all), fs.readFileSync(path, 'utf8')]).toEqual([
      'abcd',
      '✅ [app] b audit=true\n',
    ]);
    expect(() => out.remove('audit')).toThrow(/"audit".*all/);
  });

  test('a branch that fails, stalls or changes entries affects no other', () => {
    const problems = notices();
    const good = memory();
    const data = { deep: { a: 1 } };
    logger.limits({ queue: 1000 });
    const stalled = new Writable({ objectMode: true, write() {} });
    logger.pipe(
      tee({
        throws: { write: () => JSON.parse('{') },
        stalled,
        changes: { write: (one) => Object.assign(one.data.deep, { a: 2 }) },
        good,
      }),
    );
    for (const _ of upTo(500)) log.ok(data);
    expect(good.entries.map((one) => one.data.deep.a)).toEqual(upTo(500).map(() => 1));
    expect([data.deep.a, problems.length, stalled.writableLength < 50]).toEqual([1, 2, true]);
  });
});

describe('memory', () => {
  test('keeps the last N as they were, and tells subscribers', () => {
    const problems = notices();
    const kept = logger.pipe(memory({ size: 3 }));
    const heard = [];
    kept.subscribe(() => JSON.parse('{'));
    const stop = kept.subscribe(({ data }) => heard.push(data.i) === 2 && stop());
    const data = {};
    for (const i of upTo(200)) log.ok(Object.assign(data, { i }));
    expect([kept.entries.map((one) => one.data.i), heard, problems.length]).toEqual([
      [197, 198, 199],
      [0, 1],
      1,
    ]);
  });

  test('keeps the last T of time', () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const kept = logger.pipe(memory({ maxAge: '1m' }));
    for (const msg of 'abc') {
      log.ok(msg);
      vi.advanceTimersByTime(25_000);
    }
    expect(messages(kept)).toBe('bc');
  });

  test('loads a file before what it has', async () => {
    const dir = folder({ a: `${ndjsonOf(...[...'abc'].map((msg) => entry({ msg })))}{"cut` });
    const kept = logger.pipe(memory({ size: 3 }));
    log.ok('d');
    await kept.load(`${dir}/a`);
    expect(messages(kept)).toBe('bcd');
    await expect(kept.load(`${dir}/none`)).rejects.toThrow(/ENOENT/);
  });
});
