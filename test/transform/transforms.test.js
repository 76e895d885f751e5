import { Readable, Transform } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import logger from 'emojilog';
import { levels } from 'emojilog/levels';
import {
  backlog,
  chain,
  filter,
  map,
  match,
  redact,
  sample,
  tap,
  throttle,
} from 'emojilog/transform';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alternation, automaton, includesLoop } from '../../packages/transform/src/match/search.ts';
import {
  collect,
  collector,
  deepFreeze,
  entry,
  logged,
  MASK,
  notices,
  parsed,
  seen,
  upTo,
} from '../support/entries.js';

const log = logger('app');
const messages = (entries) => entries.map(({ msg }) => msg).join(' ');

test.each([
  [(one) => one.msg > 'b', 'c d'],
  ['db=debug, app=[error]', 'a d'],
  [['warn', 'ignore'], 'a c'],
  [new Set(['ok']), 'b'],
  [{ min: 'warn' }, 'c d'],
  [{ min: 'info', max: 'error' }, 'b c'],
])('filter %#', (choice, expected) => {
  const entries = collect(filter(choice));
  logger('db').ignore('a');
  log.ok('b');
  log.warn('c');
  levels(log).fatal('d');
  expect(messages(entries)).toBe(expected);
});

test.each([
  () => filter(['eror']),
  () => filter({ level: 'warn' }),
  () => filter(),
  () => match(['']),
  () => map(),
  () => map.values('date', String),
  () => sample(10),
  () => throttle({ window: 'soon' }),
  () => chain(String),
  () => redact('a').pipe(process.stdout),
])('a bad argument throws at once %#', (make) => {
  expect(make).toThrow(TypeError);
});

describe('match', () => {
  test.each([
    ['needle', {}, 'a needle b c'],
    ['needle', { exclude: true }, 'NEEDLE'],
    ['Needle', { ignoreCase: true, in: ['msg'] }, 'a needle NEEDLE'],
    [[...upTo(5000).map((i) => `word${i}`), 'EEDL'], {}, 'NEEDLE'],
  ])('%#', (substrings, options, expected) => {
    const entries = collect(match(substrings, options));
    log.ok('a needle');
    log.ok('b', { deep: new Set(['needles']) });
    log.ok('c', new Error('needle'));
    log.ok('NEEDLE');
    expect(messages(entries)).toBe(expected);
  });

  test('property: the three searches agree', () => {
    const text = (limits) =>
      fc.string({
        unit: fc.constantFrom('a', 'b', '.', '\\', 'é', 'ǩ', '\ue900', '😀'),
        ...limits,
      });
    fc.assert(
      fc.property(
        fc.array(text({ minLength: 1, maxLength: 4 }), { minLength: 1 }),
        fc.array(text()),
        (patterns, texts) => {
          const expected = texts.map(includesLoop(patterns));
          expect([texts.map(automaton(patterns)), texts.map(alternation(patterns))]).toEqual([
            expected,
            expected,
          ]);
        },
      ),
    );
  });
});

describe('map and tap', () => {
  test('map replaces, changes a copy, or drops', () => {
    const entries = collect(
      map((one) =>
        one.msg === 'drop'
          ? null
          : one.msg === 'new'
            ? { ...one, msg: 'made' }
            : void Object.assign(one, { msg: 'changed' }),
      ),
    );
    for (const msg of ['drop', 'new', 'other']) log.ok(msg);
    expect(messages(entries)).toBe('made changed');
  });

  test('map.values replaces by type at any depth, also in a cycle', () => {
    class Money {
      cents = 150;
    }
    const data = { list: [new Date(5)], map: new Map([['a', new Money()]]), big: 1n };
    const stages = () => [
      map.values(Money, ({ cents }) => `$${cents / 100}`),
      map.values(Date, Number),
      map.values('bigint', Number),
    ];
    expect(seen(deepFreeze({ ...data }), ...stages())).toEqual({
      list: [5],
      map: { a: '$1.5' },
      big: 1,
    });
    data.self = data;
    expect(seen(data, stages()[0]).map).toEqual({ a: '$1.5' });
  });

  test('tap sees a copy, from a severity up', () => {
    const tapped = [];
    const entries = collect(
      tap((one) => tapped.push(Object.assign(one.data, { a: 'changed' })), { min: 'error' }),
    );
    log.ok({ a: 1 });
    log.wtf({ a: 2 });
    expect([tapped.length, entries.map(({ data }) => data.a)]).toEqual([1, [1, 2]]);
  });

  const choke = (one) => (one.msg === 'next' ? one : JSON.parse(one.msg));
  test.each([
    () => map(choke),
    () => filter(choke),
    () => map.values('string', JSON.parse),
    () => sample(1, { key: choke }),
    () => filter((one) => one.msg === 'next' || Promise.resolve(false)),
  ])('a callback that throws is reported, and lets nothing through %#', (make) => {
    const problems = notices();
    const text = logged(() => {
      log.ok('SECRET', { a: 'SECRET' }, new Error('SECRET'));
      log.ok('next');
    }, make());
    expect(messages(parsed(text))).toMatch(/^\[Withheld: [\w.]+ threw\] next$/);
    expect(problems).toHaveLength(1);
    expect(text + problems).not.toContain('SECRET');
  });

  test('a tap that throws or rejects loses nothing', async () => {
    const problems = notices();
    const entries = collect(
      tap(choke),
      tap(async (one) => choke(one)),
    );
    log.ok('{');
    await expect.poll(() => [problems.length, entries.length]).toEqual([2, 1]);
  });
});

describe('sample', () => {
  test('keeps about its share, and every error', () => {
    const entries = collect(sample(0.25));
    for (const i of upTo(10_000)) log[i % 100 ? 'ok' : 'error']();
    expect(entries.filter(({ topic }) => topic === 'error')).toHaveLength(100);
    expect(Math.abs(entries.length - 2575)).toBeLessThan(400);
  });

  test('by key, a request is kept or dropped whole', () => {
    const entries = collect(sample(0.25, { key: 'id' }));
    for (const _ of upTo(3)) for (const id of upTo(2000)) log.ok({ id });
    const kept = new Set(entries.map(({ data }) => data.id)).size;
    expect(entries).toHaveLength(kept * 3);
    expect(Math.abs(kept - 500)).toBeLessThan(80);
  });
});

describe('throttle', () => {
  test('repeats collapse into a counted entry when the window ends', async () => {
    const entries = collect(throttle({ window: 20 }));
    for (const i of upTo(5)) log.warn('again', { i });
    log.warn('other');
    expect(messages(entries)).toBe('again other');
    await expect
      .poll(() => entries[2])
      .toMatchObject({ msg: 'again', data: { i: 1, repeated: 4 } });
    log.warn('again');
    expect(entries).toHaveLength(4);
  });
});

describe('backlog', () => {
  test('releases only the failing request’s entries, as they were, once', () => {
    const entries = collect(backlog({ size: 2 }));
    const [a, b] = [log.with({ request_id: 'a' }), log.with({ request_id: 'b' })];
    const state = { step: 0 };
    for (const step of [1, 2, 3])
      for (const request of [a, b])
        request.ignore(`d${step}`, { state: Object.assign(state, { step }) });
    a.ok('info');
    a.error('failed');
    a.error('again');
    expect(messages(entries)).toBe('info entries dropped d2 d3 failed again');
    expect(entries[2].data).toEqual({ request_id: 'a', state: { step: 2 } });
  });

  test('the requests that have been silent longest are forgotten', () => {
    const entries = collect(backlog({ maxSize: '1kB' }));
    for (const request_id of upTo(100)) log.ignore('held', { request_id });
    for (const request_id of [0, 99]) log.error('failed', { request_id });
    expect(messages(entries)).toBe('failed held failed');
  });
});

describe('chain', () => {
  const append = (text) => map((one) => ({ ...one, msg: one.msg + text }));
  const slow = () =>
    new Transform({
      objectMode: true,
      transform: (one, _encoding, done) => setImmediate(done, null, one),
    });

  test('named stages are inserted and removed while it runs', () => {
    const stages = chain({ a: append('a'), c: append('c') });
    const entries = collect(stages);
    log.ok('1');
    stages.insert('b', append('b'), { before: 'c' }).insert('d', append('d'), { after: 'c' });
    log.ok('2');
    stages.remove('a').remove('d').insert('e', append('e'));
    log.ok('3');
    expect(messages(entries)).toBe('1ac 2abcd 3bce');
    expect(() => stages.remove('a')).toThrow(/"a".*b, c, e/);
    expect(() => stages.insert('b', append(''))).toThrow(/already/);
  });

  test('with an asynchronous stage, order and values are kept, and flush() waits', async () => {
    const entries = collect(chain(redact('pin'), slow(), append('!')));
    const data = { pin: 1, deep: {} };
    for (const i of upTo(200)) log.ok('m', { ...data, deep: Object.assign(data.deep, { i }) });
    await logger.flush();
    expect(entries.map((one) => one.data)).toEqual(
      upTo(200).map((i) => ({ pin: MASK, deep: { i } })),
    );
  });

  test('a stage that is removed passes on what it holds', async () => {
    const stages = chain({ slow: slow() });
    const entries = collect(stages);
    for (const i of upTo(100)) log.ok({ i });
    stages.remove('slow');
    await logger.flush();
    expect(new Set(entries.map(({ data }) => data.i)).size).toBe(100);
  });

  test('it ends, and fails, as one stream', async () => {
    const end = collector();
    await pipeline(Readable.from(upTo(100).map(() => entry())), chain(slow(), throttle()), end);
    expect(end.entries.map(({ data }) => data)).toEqual([undefined, { repeated: 99 }]);
    const broken = new Transform({
      objectMode: true,
      transform: (_one, _encoding, done) => done(new Error('broken')),
    });
    await expect(pipeline(Readable.from([entry()]), chain(broken), collector())).rejects.toThrow(
      'broken',
    );
  });
});
