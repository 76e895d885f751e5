import { expect, test } from 'vitest';
import { Why } from '../../packages/query/src/why/why.js';
import { LineReader } from '../../packages/reader/src/line.js';

test('the findings so far change as more entries come', () => {
  const [why, lines] = [new Why({ where: ['status>=500'] }), new LineReader({})];
  function add(route, status) {
    for (let i = 0; i < 200; i++) why.add(lines.of(JSON.stringify({ msg: 'x', route, status }))[0]);
  }
  add('/cart', 200);
  expect(why.answer().findings).toEqual([]);
  add('/pay', 500);
  expect(why.answer().findings).toMatchObject([{ matching: 200, rest: 0 }]);
});
