import { JsonFormat } from 'emojilog/format';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { snapshotEntry } from '../../packages/log/src/value/snapshot.ts';
import { entry, ndjsonOf, notices, textOf, upTo } from '../support/entries.js';
import { anyNumber, anyText, anyValue, jsonValue } from '../support/values.js';

function same(...entries) {
  expect(textOf(new JsonFormat(), ...entries)).toBe(ndjsonOf(...entries));
}

test('property: for any JSON value, the output equals JSON.stringify', () => {
  const any = fc.record(
    { ts: anyNumber, ns: anyText, topic: anyText, msg: anyText, data: jsonValue, extra: jsonValue },
    { requiredKeys: ['ts', 'ns', 'topic'] },
  );
  fc.assert(fc.property(fc.array(any, { maxLength: 4 }), (entries) => same(...entries)));
});

test('property: numbers', () => {
  fc.assert(fc.property(fc.array(anyNumber, { minLength: 100 }), (data) => same(entry({ data }))));
});

test('property: a message that repeats, and then changes', () => {
  fc.assert(
    fc.property(anyText, anyText, (one, other) =>
      same(...upTo(30).map((i) => entry({ msg: i % 15 === 14 ? other : one }))),
    ),
  );
});

test('property: for any value, the tuned encoder gives what the plain way gives', () => {
  fc.assert(
    fc.property(anyValue, (make) => {
      const one = entry({ data: { value: make() } });
      expect(textOf(new JsonFormat(), one)).toBe(ndjsonOf(snapshotEntry(one)));
    }),
  );
});

test('entries of other shapes keep their keys and order', () => {
  same(
    { msg: 'a', ts: 1, ns: 'n', topic: 'ok' },
    { ns: 'n', ts: 1, topic: 'ok' },
    {},
    { ts: 1, ns: 2, topic: null },
    entry({ msg: { a: 1 } }),
  );
});

test('more keys and namespaces than the caches hold', () => {
  same(
    ...upTo(5000).map((i) => entry({ ns: `n${i}`, data: { [`k${i}`]: i, a: { [`j${i}`]: 1 } } })),
  );
});

test('strings around the size of the buffer', () => {
  same(
    ...[20_000, 60_000, 64_000, 66_000, 200_000, 300_000].flatMap((length) =>
      ['a', '€', '\0'].map((unit) => entry({ data: [unit.repeat(length), 1] })),
    ),
  );
});

test('a getter that writes to the same format does not corrupt the line', () => {
  const format = new JsonFormat();
  const data = {
    a: 1,
    get b() {
      textOf(new JsonFormat(), entry({ ns: 'other', data: { z: 1 } }));
      format.write(entry({ msg: 'inner' }));
      return 2;
    },
  };
  expect(textOf(format, entry({ data }))).toBe(
    ndjsonOf(entry({ data: { a: 1, b: 2 } }), entry({ msg: 'inner' })),
  );
});

test('a getter may write any number of entries to the same format', () => {
  const format = new JsonFormat();
  const inner = upTo(200).map((i) => entry({ msg: `inner ${i}` }));
  const data = {
    get a() {
      for (const one of inner) format.write(one);
      return 1;
    },
  };
  expect(textOf(format, entry({ data }))).toBe(ndjsonOf(entry({ data: { a: 1 } }), ...inner));
});

test('a getter that writes its own entry again ends, with a notice', () => {
  const said = notices();
  const format = new JsonFormat();
  const data = {
    get a() {
      format.write(entry({ data }));
      return 1;
    },
  };
  expect(textOf(format, entry({ data }))).toBe(ndjsonOf(entry({ data: { a: 1 } })).repeat(3));
  expect(said).toEqual(['emojilog: dropped an entry that was written in a loop']);
});

test('property: dates', () => {
  fc.assert(
    fc.property(
      fc.array(
        fc.oneof(
          fc.date(),
          fc.nat(2e9).map((ms) => new Date(ms * 997)),
        ),
      ),
      (data) => same(entry({ data })),
    ),
  );
});
