import { expect, test } from 'vitest';
import { upTo } from '../support/entries.js';
import { compiledScanner as module } from '../support/scanner.js';
import { viewed } from '../support/viewing.js';

test('more shapes than it keeps, and lines that fill its buffers', async () => {
  const line = (i) => `{"level":30,"k${i}":"${i % 500 ? 'x' : "'".repeat(300_000)}"}\n`;
  const small = (i) => `{"level":30,"k${i}":"x"}\n`;
  const blocks = upTo(2600).map((i) => small(i).repeat(110) + line(i) + small(i));
  const scanned = await viewed([], blocks, { module });
  expect(scanned.bytes.equals((await viewed([], blocks)).bytes)).toBe(true);
  expect(scanned.matched).toBeGreaterThan(250_000);
});
