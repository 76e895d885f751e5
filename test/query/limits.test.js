// Every question has bounded memory. Past a bound, its answer says what it gave up.
import { expect, test } from 'vitest';
import { parsed, upTo } from '../support/entries.js';
import { CLI, folder, start } from '../support/process.js';
import { compiledScanner } from '../support/scanner.js';
import { seeded } from '../support/shop.js';
import { viewed } from '../support/viewing.js';

/** Asks a log of so many lines, given in blocks as a file would be. */
async function ask(count, lineAt, ...args) {
  const blocks = upTo(Math.ceil(count / 5000)).map((block) =>
    upTo(Math.min(5000, count - block * 5000))
      .map((i) => `${lineAt(block * 5000 + i)}\n`)
      .join(''),
  );
  const { out, notices } = await viewed(['-f', 'json', ...args], blocks, {
    module: compiledScanner,
  });
  return { rows: parsed(out), notices };
}

test('past the limit of groups, a frequent one is still found, and the figures are marked', async () => {
  const { rows, notices } = await ask(
    130_000,
    (i) => `{"k":"${i % 100 ? i : 'often'}"}`,
    '--by',
    'k',
    '--top',
    '1',
  );
  expect(rows).toEqual([{ k: 'often', count: 1300 }]);
  expect(notices).toContainEqual(expect.stringContaining('every figure is approximate'));
});

test('percentiles are exact until their values no longer fit, and then say so', async () => {
  const lineAt = (groups) => (i) => `{"k":${i % groups},"n":${1000 + Math.floor(i / groups)}}`;
  const args = ['--by', 'k', '--measure', 'p50(n)'];
  const few = await ask(20 * 850, lineAt(20), ...args);
  expect(few.notices).toEqual([]);
  expect(few.rows[0]).toEqual({ k: 0, 'p50(n)': 1424 });

  const many = await ask(2000 * 850, lineAt(2000), ...args);
  expect(many.notices).toEqual([
    'p50(n) is approximate, within 1%, because there are too many values to keep',
  ]);
  expect(many.rows).toHaveLength(2000);
  expect(Math.abs(many.rows[0]['p50(n)'] / 1424 - 1)).toBeLessThan(0.01);
});

test('groups with long keys are given up before the limit of groups is reached', async () => {
  const padding = 'x'.repeat(900);
  const { notices } = await ask(50_000, (i) => `{"k":"${i}${padding}"}`, '--by', 'k', '--top', '1');
  expect(notices).toContainEqual(expect.stringContaining('too many groups to keep'));
});

test.each([
  [500, 0, []],
  [150_000, 0.03, ['distinct(k) is approximate, usually within 2%']],
])('%i different values are counted within %f', async (count, error, wanted) => {
  const { rows, notices } = await ask(
    2 * count,
    (i) => `{"k":"user-${i % count}"}`,
    '--measure',
    'distinct(k)',
  );
  expect(Math.abs(rows[0]['distinct(k)'] / count - 1)).toBeLessThanOrEqual(error);
  expect(notices).toEqual(wanted);
});

test('the patterns of 100,000 different long messages fit in a small heap, with a notice', async () => {
  const random = seeded(1);
  const words = upTo(5000).map(() =>
    upTo(5)
      .map(() => 'ghijklmnopqrstuvwxyz'[Math.floor(random() * 20)])
      .join(''),
  );
  const message = () =>
    upTo(150)
      .map(() => words[Math.floor(random() * words.length)])
      .join(' ');
  const cwd = folder({
    'a.log': upTo(100_000)
      .map(() => `{"msg":"${message()}"}\n`)
      .join(''),
  });
  const args = ['--max-old-space-size=300', CLI, 'a.log', '--by', 'pattern(msg)', '--top', '1'];
  const { code, err } = await start(process.execPath, args, { cwd, input: '' }).done;
  expect(code).toBe(0);
  expect(err).toContain('too many different messages to compare');
}, 180_000);
