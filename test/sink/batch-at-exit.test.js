import { expect, test } from 'vitest';
import { linesOf } from '../support/entries.js';
import { app, node } from '../support/process.js';

const program = (write, options, rest = '') =>
  app(
    `import { batch } from 'emojilog/sink'; let calls = 0; logger.pipe(batch(${write}, { interval: '1h', ${options} })); log.ok('a'); ${rest}`,
  );

test('a normal end of the process waits for delivery, retries included', async () => {
  const dir = program(
    "async (entries) => { if (calls++ < 2) throw new Error('down'); console.log(entries.length); }",
    '',
  );
  expect(await node(dir)).toMatchObject({ code: 0, out: '1\n' });
});

test.each([
  ['a target that stays down', "() => { throw new Error('down'); }", ''],
  ['a write that never ends', '() => new Promise(() => {})', ''],
  ['process.exit', '() => {}', 'process.exit(0);'],
])('with %s, the process ends and says what was lost', async (_name, write, rest) => {
  const { code, err } = await node(program(write, 'linger: 200', rest));
  expect([code, linesOf(err).at(-1)]).toEqual([
    0,
    expect.stringContaining('1 entries did not reach batch'),
  ]);
});

test.each([
  "() => { console.log(); log.ok('sent'); }",
  "async () => { await null; console.log(); log.ok('sent'); }",
])('a write that logs does not keep the process going: %s', async (write) => {
  const { code, out } = await node(program(write, ''));
  expect([code, out.length]).toEqual([0, 3]);
});
