// The rates that docs/questions.md gives.
import { expect, test } from 'vitest';
import { CAUSES, explained } from '../support/causes.js';
import { upTo } from '../support/entries.js';

async function countOf(runs, isRight) {
  let count = 0;
  for (const pair of upTo(runs / 2))
    count += (await Promise.all([100 + pair * 2, 101 + pair * 2].map(isRight))).filter(
      Boolean,
    ).length;
  return count;
}

test.each(Object.keys(CAUSES))('%s is found in 20 logs of 20', async (name) => {
  const [fields, isCause] = CAUSES[name];
  const isFound = async (seed) =>
    (await explained(10_000, seed, isCause)).fields.join() === fields.join();
  expect(await countOf(20, isFound)).toBe(20);
});

test('nothing is found in 100 logs without a cause', { timeout: 300_000 }, async () => {
  expect(await countOf(100, async (seed) => (await explained(10_000, seed)).causes.length)).toBe(0);
});
