import logger from 'emojilog';
import { metrics } from 'emojilog/metrics';
import { expect, test } from 'vitest';
import { parsed } from '../support/entries.js';
import { app, need, node, start } from '../support/process.js';

test('the interval writes, and does not keep the process alive', async () => {
  const dir =
    app(`import { metrics } from 'emojilog/metrics'; logger.pipe(new JsonFormat()).pipe(process.stdout);
    const meter = metrics(log); meter.counter('a').inc(); meter.every(10); setTimeout(() => {}, 100);`);
  expect(parsed((await node(dir)).out)[0]).toMatchObject({ msg: 'a', data: { value: 1 } });
});

test('promtool accepts the Prometheus text', async (context) => {
  const meter = metrics(logger('app'));
  meter.counter('requests', { help: 'With \\ and\na newline' }).inc({ path: 'a"b\\c\nd}\ud800' });
  meter.counter('unused_total');
  for (const [i, value] of [Infinity, -Infinity, Number.NaN, 1e-7].entries())
    meter.gauge('level').set(value, { i });
  const input = meter.prometheus();
  expect(input).toContain('requests_total{path="a\\"b\\\\c\\nd}\ufffd"} 1\n');
  expect(
    await start(need(context, 'promtool'), ['check', 'metrics'], { input }).done,
  ).toMatchObject({ code: 0, err: '' });
});
