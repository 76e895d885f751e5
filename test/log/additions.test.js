import { setTimeout as sleep } from 'node:timers/promises';
import { trace } from '@opentelemetry/api';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import logger from 'emojilog';
import { addContext, addTraceIds, getContext, setGlobalData, withContext } from 'emojilog/context';
import { levels } from 'emojilog/levels';
import { describe, expect, test, vi } from 'vitest';
import { collect, notices, parsed } from '../support/entries.js';
import { app, node } from '../support/process.js';

describe('core additions', () => {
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

describe('context', () => {
  test('nests, merges and lasts across awaits', async () => {
    const entries = collect();
    const result = await withContext({ a: 1, b: 1 }, async () => {
      await withContext({ b: 2 }, async () => {
        await sleep(1);
        addContext({ c: 3 });
        logger('app').ok();
      });
      getContext().a = 'changed';
      return getContext();
    });
    logger('app').ok();
    expect([result, getContext(), ...entries.map(({ data }) => data)]).toEqual([
      { a: 1, b: 1 },
      {},
      { a: 1, b: 2, c: 3 },
      undefined,
    ]);
  });

  test('addContext changes neither the given object nor another scope, and says so outside one', () => {
    const problems = notices();
    const shared = Object.freeze({ a: 1 });
    withContext(shared, () => addContext({ user: 1 }));
    addContext({ user: 2 });
    expect(withContext(shared, getContext)).toEqual({ a: 1 });
    expect(problems).toEqual([expect.stringContaining('outside')]);
  });

  test('when keys clash: the call, the context, the logger, the global data', () => {
    const entries = collect();
    setGlobalData({ a: 'global', b: 'global', c: 'global', d: 'global' });
    withContext({ a: 'context', b: 'context' }, () =>
      logger('app', { a: 'logger', b: 'logger', c: 'logger' }).ok({ a: 'call' }),
    );
    expect(entries[0].data).toEqual({ a: 'call', b: 'context', c: 'logger', d: 'global' });
  });

  test('trace ids come from the active span of the real SDK', async () => {
    const entries = collect();
    new NodeTracerProvider().register();
    addTraceIds(trace);
    const { traceId, spanId } = await trace
      .getTracer('test')
      .startActiveSpan('work', async (span) => {
        await sleep(1);
        logger('app').ok();
        return span.spanContext();
      });
    logger('app').ok();
    expect(entries.map(({ data }) => data)).toEqual([
      { trace_id: traceId, span_id: spanId },
      undefined,
    ]);
  });
});

test('a program that does not use a network sink loads no network module', async () => {
  const dir = app(
    "logger.pipe(new JsonFormat()); console.log(String(process.moduleLoadList.filter((name) => / (http|https|tls|zlib|dgram)$/.test(name) && name.startsWith('Native'))))",
  );
  expect((await node(dir)).out).toBe('\n');
});
