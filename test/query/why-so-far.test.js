import { expect, test } from 'vitest';
import { allRows, RecordBatch, Why } from '../../packages/query/src/index.js';
import { recordOf } from '../../packages/reader/src/index.js';
import { upTo } from '../support/entries.js';

test('the findings so far change as more entries come', () => {
  const why = new Why({ why: 'status>=500' });
  const state = why.empty();
  function add(route, status) {
    const records = upTo(200).map(() => recordOf({ msg: 'x', data: { route, status } }));
    why.add(state, new RecordBatch(records), allRows(records.length));
  }
  add('/cart', 200);
  expect(why.finish(state).findings).toEqual([]);
  add('/pay', 500);
  expect(why.finish(state).findings).toMatchObject([{ matching: 200, rest: 0 }]);
});
