import { expect, test } from 'vitest';
import { entry, linesOf, ndjsonOf, TS, upTo } from '../support/entries.js';
import { CLI, cli, folder, node } from '../support/process.js';

test('lines that are left out hide no entry that is wanted', async () => {
  const other = (more) => JSON.stringify(entry({ topic: 'ok', ...more }));
  const wanted = (msg) => JSON.stringify(entry({ topic: 'error', msg }));
  const hiding = [
    `${other({ data: { a: 1 } }).slice(0, -2)}${wanted('}}')}`,
    `${other({ data: { a: 'x' } }).slice(0, -3)}${wanted('}}')}`,
    `${other({ msg: 'x' }).slice(0, -2)}${wanted('m')}`,
    `${other({ data: { a: ':{' } }).slice(0, -1)},"topic":"error","b":{"c":"}"}}`,
    `${other({ data: { a: 'x":{' } }).slice(0, -1)},"topic":"error","b":{"c":"}"}}`,
  ];
  // Enough lines come first for the viewer to have learnt what it can pass over.
  const input = `${`${other({ data: { a: {} } })}\n`.repeat(2000)}${hiding.join('\n')}\n`;
  expect(linesOf((await cli(['--topic', 'error'], input)).out)).toHaveLength(hiding.length);
});

test('order is kept, also where objects span blocks', async () => {
  const lines = upTo(50_000).map((i) =>
    JSON.stringify(
      entry({ msg: `m${i}`, data: { i, pad: 'x'.repeat(60) } }),
      null,
      i % 20_000 > 16_000 ? 2 : 0,
    ),
  );
  const { out } = await cli(['-f', 'json', 'big'], '', {
    cwd: folder({ big: `${lines.join('\n')}\n` }),
  });
  expect(out === `${lines.map((line) => JSON.stringify(JSON.parse(line))).join('\n')}\n`).toBe(
    true,
  );
});

test('without WebAssembly the output is the same', async () => {
  const log = ndjsonOf(
    ...upTo(3000).map((i) =>
      entry({ ts: TS + i * 70, msg: `m'${i}`, data: { ms: i / 8, é: `"${i}"` } }),
    ),
  );
  const cwd = folder({ log });
  const [plain, scanned] = await Promise.all(
    [['--jitless'], []].map((flags) => node(cwd, [...flags, CLI, '--color', 'log'])),
  );
  expect([plain.code, linesOf(plain.out).length]).toEqual([0, 3000]);
  expect(plain.out === scanned.out).toBe(true);
});
