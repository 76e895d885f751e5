import { expect, test } from 'vitest';
import { entry, ndjsonOf } from '../support/entries.js';
import { explore } from '../support/explorer.js';

test('the expression for a value keeps just that value, whatever is in it', async () => {
  const values = [
    'a" or b="c',
    "it's",
    'back\\',
    '(x), y',
    '1',
    1,
    null,
    true,
    '',
    'line\nbreak',
    'a and b=1',
  ];
  const keys = ['k', 'a.b', 'x and y=1', "it's]", 'not'];
  const log = ndjsonOf(
    ...values.map((value) => entry({ data: Object.fromEntries(keys.map((key) => [key, value])) })),
  );
  const { search } = await explore(['a.log'], { 'a.log': log });
  const all = await search();
  const details = await Promise.all(values.map((_, index) => all.ask('detail', { index })));
  for (const [i, { fields }] of details.entries()) {
    for (const { test: where } of i < 2
      ? fields.slice(-keys.length)
      : [fields.at(-1 - (i % keys.length))]) {
      // To `--where`, the number and the text are the same.
      const count = String(values[i]) === '1' ? 2 : 1;
      const totals = [
        (await search({ where })).total,
        (await search({ where: `not ${where}` })).total,
      ];
      expect([where, ...totals]).toEqual([where, count, values.length - count]);
    }
  }
});

test('a search that runs away is stopped with a message, and a new one ends the one before', async () => {
  const { search, get } = await explore(['a.log'], {
    'a.log': ndjsonOf(entry({ msg: `${'a'.repeat(60)}!` })),
  });
  const runaway = { search: 'msg~^(a+)+$' };
  expect((await search(runaway)).error).toContain('stopped after 5 seconds');
  const stuck = (async () => {
    for (;;) {
      const { error } = await get('status', { page: 'other', serial: 1, ...runaway });
      if (error) return error;
    }
  })();
  await search();
  await get('status', { page: 'other', serial: 2 });
  expect(await stuck).toContain('a newer search');
});
