import fs from 'node:fs';
import logger from 'emojilog';
import { topics } from 'emojilog/topics';
import { describe, expect, test } from 'vitest';
import { collect } from '../support/entries.js';
import { folder, node, ROOT } from '../support/process.js';

const rest = ({ ts: _ts, ns: _ns, topic: _topic, ...parts }) => parts;
describe('loggers', () => {
  test('each of the twenty topics writes an entry with its keys in order', () => {
    const entries = collect();
    const before = Date.now();
    for (const topic of Object.keys(topics))
      logger('app')[topic]('hi', { a: 1 }, new Error('x', { cause: 'y' }));
    expect(entries.map(({ topic }) => topic)).toEqual(Object.keys(topics));
    expect(entries).toHaveLength(20);
    expect(Object.keys(entries[0])).toEqual(['ts', 'ns', 'topic', 'msg', 'data', 'stack', 'cause']);
    expect(entries[0].ts).toBeGreaterThanOrEqual(before);
  });

  test('a namespace has one logger, and a later call replaces its data', () => {
    const entries = collect();
    const log = logger('app', { a: 1 });
    expect(logger('app', { b: 2 })).toBe(log);
    log.ok();
    logger('app').ok();
    logger('__proto__').ok();
    expect(entries.map(rest)).toEqual([{ data: { b: 2 } }, {}, {}]);
  });

  test('a child joins namespaces and merges data; with() is not kept', () => {
    const entries = collect();
    const log = logger('app', { a: 1, b: 1 });
    const child = log.child('db', { b: 2 });
    const [one, two] = [log.with({ id: 1 }), log.with({ id: 2 })];
    child.ok({ c: 3 });
    one.ok({ a: 0 });
    two.ok();
    expect(entries.map(({ ns, data }) => [ns, data])).toEqual([
      ['app db', { a: 1, b: 2, c: 3 }],
      ['app', { a: 0, b: 1, id: 1 }],
      ['app', { a: 1, b: 1, id: 2 }],
    ]);
    expect(logger('app db')).toBe(child);
  });

  test('nothing is written without an output, and loggers outlive a reset', () => {
    const log = logger('app');
    expect([logger.hasStream(), log.enabled('ok')]).toEqual([false, false]);
    log.ok('unheard');
    logger.filter('-app');
    logger.reset();
    const entries = [];
    const output = { write: (one) => entries.push(one.msg) };
    expect(logger.pipe(output)).toBe(output);
    log.ok('heard');
    expect(logger('app')).not.toBe(log);
    logger.pipe(null);
    log.ok('unheard');
    expect(entries).toEqual(['heard']);
  });

  test('an output that takes no entries is refused with the way out', () => {
    expect(() => logger.pipe(process.stdout)).toThrow(/JsonFormat/);
    expect(() => logger.pipe({})).toThrow(/must take entries/);
  });

  test('time() writes a timing entry', async () => {
    const entries = collect();
    const stop = logger('app').time('query', { table: 'users' });
    await new Promise((resolve) => setTimeout(resolve, 12));
    stop({ rows: 2 });
    expect(entries[0]).toMatchObject({
      topic: 'timing',
      msg: 'query',
      data: { table: 'users', rows: 2 },
    });
    expect(entries[0].data.ms).toBeGreaterThan(5);
  });

  test('a method without its logger still writes', async () => {
    const entries = collect();
    await Promise.reject(new Error('late')).catch(logger('app').error);
    expect(entries).toMatchObject([{ ns: 'detached', stack: expect.stringContaining('late') }]);
  });

  test('two copies of the package share one state', async () => {
    const dir = folder({
      'app.mjs': `import a from 'emojilog'; import b from './copy/dist/log/index.js';
        a.pipe({ write: (e) => console.log(e.ns) }); const log = b('one'); log.ok();
        a.filter('-one'); log.ok(); console.log(a !== b, a('two') === b('two'));`,
    });
    for (const name of ['dist', 'package.json'])
      fs.cpSync(`${ROOT}/${name}`, `${dir}/copy/${name}`, { recursive: true });
    expect((await node(dir)).out).toBe('one\ntrue true\n');
  });
});
