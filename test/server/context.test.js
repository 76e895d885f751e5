import { setTimeout as sleep } from 'node:timers/promises';
import { trace } from '@opentelemetry/api';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import logger from 'emojilog';
import { addContext, addTraceIds, getContext, setGlobalData, withContext } from 'emojilog/context';
import { describe, expect, test } from 'vitest';
import { collect, notices } from '../support/entries.js';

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
