import logger from 'emojilog';
import { metrics } from 'emojilog/metrics';
import { expect, test } from 'vitest';
import { collect, notices, upTo } from '../support/entries.js';

test('counters and gauges are written as numbers entries', () => {
  const entries = collect();
  const meter = metrics(logger('app'));
  meter.counter('orders').inc({ a: 1, b: 2 });
  meter.counter('orders').inc(2, { b: 2, a: 1 });
  const [last, peak] = [meter.gauge('last'), meter.gauge('peak', { reduce: Math.max })];
  for (const value of [-3, -1, -2]) for (const gauge of [last, peak]) gauge.set(value);
  meter.write();
  peak.set(-9);
  expect(entries.map(({ topic, msg, data }) => [topic, msg, data])).toEqual([
    ['numbers', 'orders', { a: '1', b: '2', value: 3 }],
    ['numbers', 'last', { value: -2 }],
    ['numbers', 'peak', { value: -1 }],
  ]);
  expect(meter.read()[2]).toEqual({
    name: 'peak',
    type: 'gauge',
    help: 'peak',
    labels: {},
    value: -9,
  });
});

test('past the cap, label sets share one value and the total stays right', () => {
  const problems = notices();
  const meter = metrics(logger('app'), { maxLabelSets: 2 });
  for (const id of upTo(100)) meter.counter('hits').inc({ id });
  expect(meter.read().map(({ labels, value }) => [labels, value])).toEqual([
    [{ id: '0' }, 1],
    [{ id: '1' }, 1],
    [{ overflow: 'true' }, 98],
  ]);
  expect(problems).toHaveLength(1);
});

test('bad names, labels and amounts are refused', () => {
  const meter = metrics(logger('app'));
  expect(() => meter.counter('a b')).toThrow(/"a b"/);
  expect(() => meter.counter('a').inc({ 'x"': 1 })).toThrow(/Bad label/);
  expect(() => meter.counter('a').inc(-1)).toThrow(/only goes up/);
  expect(() => meter.gauge('a')).toThrow(/counter already/);
});
