import { setTimeout as sleep } from 'node:timers/promises';
import logger from 'emojilog';
import { withContext } from 'emojilog/context';
import { levels } from 'emojilog/levels';
import { describe, expect, test, vi } from 'vitest';
import { collect, parsed } from '../support/entries.js';
import { app, node } from '../support/process.js';

describe('calls that are lazy, templates, located or unfiltered', () => {
  test('a function is called only if the entry will be written', () => {
    const entries = collect();
    const unused = vi.fn();
    logger.filter('*=info');
    logger('app').ignore(unused, unused);
    logger('app').ok(
      () => 'lazy',
      () => ({ a: 1 }),
    );
    logger('app').ok('failed', () => JSON.parse('{'));
    expect(unused).not.toHaveBeenCalled();
    expect(entries).toMatchObject([
      { msg: 'lazy', data: { a: 1 } },
      { msg: 'failed', stack: expect.stringContaining('SyntaxError') },
    ]);
  });

  test('a promise is written when it settles, with the call’s time and context, and flush() waits', async () => {
    const entries = collect();
    withContext({ id: 1 }, () => logger('app').ok('late', () => sleep(30, { a: 1 })));
    const after = Date.now();
    logger('app').ok('rejected', () => Promise.reject(new Error('no')));
    expect(entries).toEqual([]);
    await logger.flush();
    expect(entries).toMatchObject([
      { msg: 'rejected', stack: expect.stringContaining('no') },
      { msg: 'late', data: { id: 1, a: 1 } },
    ]);
    expect(entries[1].ts).toBeLessThanOrEqual(after);
  });

  test('a topic is a template tag', () => {
    const entries = collect();
    const error = new Error('no');
    logger('app').ok`plain`;
    logger('app').warn`${1} ${undefined} ${{ a: [1n] }} ${'s'}: ${error}`;
    expect(entries).toMatchObject([
      { msg: 'plain' },
      { msg: '1 undefined {"a":["1"]} s: no', stack: error.stack },
    ]);
  });

  test('the caller’s location can be switched on', async () => {
    const dir =
      app(`import { levels } from 'emojilog/levels'; logger.pipe(new JsonFormat()).pipe(process.stdout); log.ok(); logger.locate();
      function work() { log.ok(); log.time('t')(); levels(log).info('i'); }
      work();`);
    const here = { file: `file://${dir}/app.mjs`, line: 9, function: 'work' };
    expect(parsed((await node(dir)).out).map(({ src }) => src)).toEqual([
      undefined,
      here,
      here,
      here,
    ]);
  });

  test('an unfiltered logger, and its children, pass any filter', () => {
    const entries = collect();
    const audit = logger('audit').unfiltered();
    logger.filter('*=off');
    logger('audit').ok('no');
    audit.with({ a: 1 }).ignore('yes');
    audit.child('login').ok('yes');
    logger('audit login').ok('no');
    levels(audit).trace('yes');
    expect(entries.map(({ msg }) => msg)).toEqual(['yes', 'yes', 'yes']);
  });
});
