import { formatWithOptions } from 'node:util';
import logger from 'emojilog';
import { BasicFormat, ConsoleFormat, FancyFormat, JsonFormat } from 'emojilog/format';
import { redact } from 'emojilog/transform';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { collect, deepFreeze, entry, logged, MASK as M, seen } from '../support/entries.js';
import { jsonValue } from '../support/values.js';

class User {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

describe('paths', () => {
  test.each([
    ['a.b', { a: { b: 1, c: 2 }, b: 3 }, { a: { b: M, c: 2 }, b: 3 }],
    ['a.b', { a: 'text' }, { a: 'text' }],
    ['items[0]', { items: [1, 2] }, { items: [M, 2] }],
    ['[1].a', [{ a: 1 }, { a: 1 }], [{ a: 1 }, { a: M }]],
    ["h['x-key']", { h: { 'x-key': 1 } }, { h: { 'x-key': M } }],
    ['h.x-key', { h: { 'x-key': 1 } }, { h: { 'x-key': M } }],
    ['["a.*"]', { 'a.*': 1, a: { b: 1 } }, { 'a.*': M, a: { b: 1 } }],
    ['users[*].pin', { users: [{ pin: 1 }, {}, null] }, { users: [{ pin: M }, {}, null] }],
    ['keys.*', { keys: { a: 1, b: { c: 1 } } }, { keys: { a: M, b: M } }],
    ['**.token', { token: 1, a: [{ b: { token: 2 } }] }, { token: M, a: [{ b: { token: M } }] }],
    ['a.**.t', { t: 1, a: { t: 1, b: { t: 1 } } }, { t: 1, a: { t: M, b: { t: M } } }],
    ['toString', {}, {}],
    ['m.k', { m: new Map([['k', 1]]) }, { m: { k: M } }],
    [
      'm.k',
      {
        m: new Map([
          ['k', 1],
          [2, 3],
        ]),
      },
      {
        m: [
          ['k', M],
          [2, 3],
        ],
      },
    ],
    ['u.k', { u: new User({ k: 1 }) }, { u: { k: M } }],
    ['j.k', { j: { toJSON: () => ({ k: 1, toJSON: () => ({ k: 1 }) }) } }, { j: { k: M } }],
  ])('%s on %j', (path, data, expected) =>
    expect(seen(deepFreeze(data), redact(path))).toEqual(expected),
  );

  test.each(['', 'a..b', '.a', 'a.', 'a[', 'a[x]', "a['b]", 'a*', 'a[0]b', '***', 7])(
    '%j is refused when the stream is made',
    (path) => {
      expect(() => redact(path)).toThrow(/Bad path/);
    },
  );

  test('only what changes is copied, and the given entry stays as it is', () => {
    const given = deepFreeze(entry({ data: { a: { pin: 1 }, b: { c: new Map() } } }));
    const results = [];
    redact('a.pin')
      .on('data', (one) => results.push(one))
      .write(given);
    redact('nothing')
      .on('data', (one) => results.push(one))
      .write(given);
    expect(results[0].data.b).toBe(given.data.b);
    expect(results[1]).toBe(given);
  });

  test('overlapping wildcards, logged twice, leave the caller’s object unchanged', () => {
    const data = { a: { b: { c: 1, d: 2 } } };
    const entries = collect(redact('*.b.c', 'a.*.*'));
    logger('app').ok(data);
    logger('app').ok(data);
    expect(entries.map((one) => one.data.a.b)).toEqual([
      { c: M, d: M },
      { c: M, d: M },
    ]);
    expect(data).toEqual({ a: { b: { c: 1, d: 2 } } });
  });

  test('a cycle does not lead back to the unmasked original', () => {
    const data = { password: 'SECRET', other: new Map() };
    data.other.set('back', data);
    expect(seen(data, redact('password'))).toEqual({
      password: M,
      other: { back: '[Circular data]' },
    });
  });

  test('a toJSON is not asked a second time', () => {
    let calls = 0;
    expect(
      seen({ a: { toJSON: () => (calls++ ? { pin: 'SECRET' } : {}) } }, redact('a.pin')),
    ).toEqual({ a: {} });
  });

  test('by topic, by namespace, and several as one', () => {
    const entries = collect(
      redact.all(redact({ input: ['pin'], '*': ['token'] }), redact.ns('db', 'url')),
    );
    const data = { pin: 1, token: 1, url: 1 };
    logger('app').input(data);
    logger('db').ok(data);
    logger('db pool').input(data);
    logger('dbx').ok(data);
    expect(
      entries.map((one) =>
        Object.keys(data)
          .filter((key) => one.data[key] === M)
          .join(),
      ),
    ).toEqual(['pin', 'token,url', 'pin,url', 'token']);
    expect(() => redact({ inptu: ['pin'] })).toThrow(/"inptu"/);
    expect(() => redact()).toThrow(/needs a path/);
  });
});

describe('secrets', () => {
  test.each([
    'password',
    'apiKey',
    'X-API-Key',
    'api_key',
    'Authorization',
    'set-cookie',
    'refreshToken',
    'AWS_SECRET_ACCESS_KEY',
    'client_secret',
    'DB_PASS',
    'cvv',
  ])('the key %s', (key) => {
    expect(seen({ a: [{ [key]: { b: 1 } }] }, redact.secrets())).toEqual({ a: [{ [key]: M }] });
  });

  test('a secret inside a key', () => {
    expect(seen({ 'http://u:a@h': 1, 'http://u:b@h': 2 }, redact.secrets())).toEqual({
      [`http://u:${M}@h`]: 1,
      [`http://u:${M}@h 2`]: 2,
    });
  });

  test('a long text that is reached very often is not scanned each time', () => {
    let data = { text: 'a b '.repeat(250_000) };
    for (let i = 0; i < 14; i++) data = [data, data];
    expect(JSON.stringify(seen(data, redact.secrets())).includes('[Cut: too large]')).toBe(true);
  });

  test('harmless keys stay', () => {
    const data = {
      author: 'a',
      tokenCount: 1,
      passed: true,
      bypass: 1,
      key: 'k',
      shipping: 1,
      tokens: 5,
    };
    expect(seen(data, redact.secrets())).toEqual(data);
  });

  test.each([
    ['sent Bearer abc.DEF-1 today', `sent Bearer ${M} today`],
    ['Basic dXNlcjpwYXNz', `Basic ${M}`],
    ['Authorization: Token abc def\nnext', `Authorization: ${M}\nnext`],
    ['jwt eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2ln!', `jwt ${M}!`],
    ['postgres://me:p@ss@db:5432/x', `postgres://me:${M}@db:5432/x`],
    ['redis://:pw@db', `redis://:${M}@db`],
    [
      '/a?access_token=abc&b=1&X-Amz-Signature=def',
      `/a?access_token=${M}&b=1&X-Amz-Signature=${M}`,
    ],
    ['/a?sig=abc', `/a?sig=${M}`],
    ['/a?user[password]=abc', `/a?user[password]=${M}`],
    ['/a?next=%2Fb%3Ftoken%3Dabc', `/a?next=%2Fb%3Ftoken%3D${M}`],
    ['{"password":"a \\" b","pin":12,"n":1}', `{"password":"${M}","pin":${M},"n":1}`],
    ["{ apiKey: 'a b' }", `{ apiKey: '${M}' }`],
    ['card 4111 1111 1111 1111 12 and 378282246310005.', `card ${M} 12 and ${M}.`],
    ['4242424242424242', M],
    ['a -----BEGIN RSA PRIVATE KEY-----\nMII\n-----END RSA PRIVATE KEY----- b', `a ${M} b`],
    ['-----BEGIN PRIVATE KEY-----\nMII', M],
  ])('inside a string: %j', (text, masked) => {
    const [line] = [logged((log) => log.ok(text, { text }, text), redact.secrets())];
    expect(JSON.parse(line)).toMatchObject({ msg: masked, data: { text: masked }, stack: masked });
  });

  test.each([
    'basic usage',
    'http://host:80/a@b',
    '4111 1111 1111 1112',
    'at 1486630378584',
    'at f (/app/token.js:3:1)',
    'tokens=5',
    'a=1&b=2',
  ])('%j stays', (text) => {
    expect(seen(text, redact.secrets())).toBe(text);
  });

  test('options add keys and patterns, and set the mask', () => {
    const stage = redact.secrets({ keys: ['tax id', /^x_/g], patterns: [/acct-\d+/], mask: '$&' });
    expect(seen({ taxId: 1, x_a: 1, x_b: 1, s: 'acct-1 acct-2 tax_id=5', pin: 1 }, stage)).toEqual({
      taxId: '$&',
      x_a: '$&',
      x_b: '$&',
      s: '$& $& tax_id=$&',
      pin: '$&',
    });
  });

  test('an error’s message, causes and their fields are masked', () => {
    const cause = Object.assign(new Error('token=SECRET'), { password: 'SECRET' });
    const line = logged(
      (log) => log.error(new AggregateError([cause], 'Bearer SECRET', { cause })),
      redact.secrets(),
    );
    expect(line).toContain(M);
    expect(line).not.toContain('SECRET');
  });
});

const HOLDERS = [
  (key, value) => ({ [key]: value }),
  (key, value) => new Map([[key, value]]),
  (key, value) =>
    new Map([
      [key, value],
      [1, 2],
    ]),
  (key, value) => new User({ [key]: value }),
  (key, value) => Object.assign(new Error('x'), { [key]: value }),
  (key, value) => ({ toJSON: () => ({ [key]: value }) }),
  (key, value) => ({ [key]: value, toJSON: () => ({}) }),
  (key, value) => [new Set([{ [key]: value }])],
];

test('property: a redacted secret appears in no format’s output, and frozen input works', () => {
  const stages = fc.constantFrom(() => redact('**.password'), redact.secrets);
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...HOLDERS), { minLength: 1, maxLength: 4 }),
      jsonValue,
      stages,
      (holders, other, stage) => {
        const held = holders.reduce(
          (value, hold, i) => hold(i ? 'inner' : 'password', value),
          'SECRET',
        );
        let printed = '';
        const add = (text) => {
          printed += text;
        };
        const redaction = logger.pipe(stage());
        for (const Format of [JsonFormat, FancyFormat, BasicFormat])
          redaction.pipe(new Format()).on('data', add);
        redaction.pipe(
          new ConsoleFormat({
            log: (...values) => add(formatWithOptions({ depth: null }, ...values)),
          }),
        );
        logger('app').ok('marker', deepFreeze({ other, held }));
        expect(printed.match(/marker/g)).toHaveLength(4);
        expect(printed).not.toContain('SECRET');
      },
    ),
  );
});

// Were any pattern quadratic, a string of this length would take it hours.

test('property: what a stream remembers of earlier entries changes no later one', () => {
  const text = fc.constantFrom(
    'pin',
    'pit',
    'token=a',
    'taken=a',
    'tokex=a',
    '',
    'Bearer a',
    'Beaker a',
  );
  const used = redact.secrets();
  const through = (stream, data) => {
    let result;
    stream.once('data', (one) => {
      result = one;
    });
    stream.resume().write(entry({ data }));
    return result;
  };
  fc.assert(
    fc.property(fc.dictionary(text, text), (data) => {
      expect(through(used, data).data).toEqual(through(redact.secrets(), data).data);
    }),
  );
});
