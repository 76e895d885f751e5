import { finished } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import logger from 'emojilog';
import { batch } from 'emojilog/sink';
import { expect, onTestFinished, test } from 'vitest';
import { notices, sum, upTo } from '../support/entries.js';

const log = logger('app');
const numbers = (entries) => entries.map(({ data }) => data.i);
function open(write, options) {
  const sink = logger.pipe(batch(write, { backoff: 1, ...options }));
  onTestFinished(() => void sink.destroy());
  return sink;
}

test('ordered batches by count, one at a time, with values as they were', async () => {
  const batches = [];
  let busy = false;
  open(
    async (entries) => {
      batches.push(busy ? 'overlap' : numbers(entries));
      busy = true;
      await sleep(2);
      busy = false;
    },
    { size: 4, interval: '1h' },
  );
  const data = {};
  for (const i of upTo(10)) log.ok(Object.assign(data, { i }));
  await expect.poll(() => batches.length).toBeGreaterThanOrEqual(2);
  await logger.flush();
  expect(batches).toEqual([
    [0, 1, 2, 3],
    [4, 5, 6, 7],
    [8, 9],
  ]);
});

test('by time, and by bytes', async () => {
  const sizes = [];
  open((entries) => sizes.push(entries.length), { interval: 10, maxSize: 2500 });
  for (const _ of upTo(5)) log.ok('x'.repeat(1000));
  await expect.poll(() => sizes).toEqual([2, 2, 1]);
});

test('a throw, a rejection and a time-out are tried again, with one notice', async () => {
  const problems = notices();
  const got = [];
  const signals = [];
  const tries = [
    (entries) => entries.pop() && JSON.parse('{'),
    () => Promise.reject(new Error('no')),
    () => new Promise(() => {}),
  ];
  open(
    (entries, signal) =>
      signals.push(signal) && (tries.shift() ?? (() => got.push(...entries)))(entries),
    { timeout: 20, size: 2 },
  );
  for (const i of upTo(5)) log.ok({ i });
  await logger.flush();
  expect([numbers(got), problems.length, signals.findIndex(({ aborted }) => aborted)]).toEqual([
    upTo(5),
    1,
    2,
  ]);
});

test.each([
  // Four of the tries are those of its halves.
  [{ retries: 2 }, {}, 7],
  [{}, { retryable: false, split: true }, 5],
  [{}, { retryable: false }, 1],
  [{ retries: 0 }, {}, 1],
])('a batch that is given up is counted in the next: %j %j', async (options, props, tries) => {
  notices();
  const got = [];
  let calls = 0;
  open(
    (entries) =>
      ++calls <= tries
        ? Promise.reject(Object.assign(new Error('no'), props))
        : got.push(...entries),
    options,
  );
  for (const i of upTo(3)) log.ok({ i });
  await logger.flush();
  log.ok({ i: 3 });
  await logger.flush();
  expect(got.map(({ data }) => data)).toEqual([{ i: 3 }, { dropped: 3 }]);
});

test.each([1, 50])(
  'a full queue drops routine entries first, and counts them: batches of %d',
  async (size) => {
    notices();
    const got = [];
    const sink = open((entries) => got.push(...entries), { maxQueue: '20kB', size });
    for (const i of upTo(5000)) log[i % 50 ? 'ok' : 'error']({ i });
    await logger.flush();
    expect(got.length).toBeLessThan(500);
    expect(got.filter(({ topic }) => topic === 'error')).toHaveLength(100);
    expect(sum(got.map(({ data }) => data.dropped ?? 1))).toBe(5000);
    await finished(sink.end());
  },
);
