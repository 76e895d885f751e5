import http from 'node:http';
import { PassThrough } from 'node:stream';
import vm from 'node:vm';
import axios from 'axios';
import logger from 'emojilog';
import { BasicFormat, FancyFormat } from 'emojilog/format';
import { redact } from 'emojilog/transform';
import express from 'express';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entry, linesOf, logged, notices, seen, textOf } from '../support/entries.js';
import { serve } from '../support/server.js';
import { anyValue, jsonValue } from '../support/values.js';

const fail = () => {
  throw new Error('no');
};

test.each([
  [10n ** 20n, '100000000000000000000'],
  [new Map([['a', 1]]), { a: 1 }],
  [new Map([[1, 'a']]), [[1, 'a']]],
  [new Set([1, 2]), [1, 2]],
  [vm.runInNewContext('new Set([{ a: 1 }])'), [{ a: 1 }]],
  [Buffer.alloc(3), '[Buffer 3 bytes]'],
  [new Float64Array(2), '[Float64Array 16 bytes]'],
  [fail, '[Function fail]'],
  [Symbol('s'), 'Symbol(s)'],
  [Promise.resolve(), '[Promise]'],
  [/a/g, '/a/g'],
  [new PassThrough(), '[PassThrough]'],
  [new http.Agent(), '[Agent]'],
  [new Headers({ cookie: 'c' }), '[Headers cookie]'],
  [new Request('http://127.0.0.1/a'), { method: 'GET', url: 'http://127.0.0.1/a' }],
  [new Response('x', { status: 201 }), { status: 201, url: '' }],
  [{ toJSON: fail }, '[Threw: no]'],
  [
    Object.defineProperty({ b: 1 }, 'a', { get: fail, enumerable: true }),
    { b: 1, a: '[Threw: no]' },
  ],
  [Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
  [Object.create({ inherited: 1 }), {}],
])('how value %# is seen', (...args) => {
  expect(seen({ value: args[0] }).value).toEqual(args[1]);
});

test('what JSON.stringify can write is written as it does', () => {
  const data = {
    d: new Date(0),
    bad: new Date(Number.NaN),
    u: undefined,
    n: [Number.NaN, -0, undefined],
    k: { toJSON: (key) => key },
    none: { toJSON() {} },
    s: Object('s'),
    url: new URL('http://a/b'),
  };
  expect(logged((log) => log.ok(data))).toContain(`"data":${JSON.stringify(data)}}`);
});

test('an Error keeps its details anywhere', () => {
  const error = Object.assign(new Error('x', { cause: 42 }), { status: 500 });
  const whole = { name: 'Error', message: 'x', stack: error.stack, status: 500, cause: 42 };
  expect(seen({ e: error, list: [error] })).toEqual({ e: whole, list: [whole] });
});

test('a cycle is named by its path; an object used twice is printed twice', () => {
  const twice = { n: 1 };
  const data = { a: { twice }, twice, map: new Map() };
  data.a.self = data.a;
  data.map.set('top', data);
  expect(seen(data)).toEqual({
    a: { twice, self: '[Circular data.a]' },
    twice,
    map: { top: '[Circular data]' },
  });
});

test('odd keys are printed as any other, in every format', () => {
  const json = '{"hasOwnProperty":1,"__proto__":{"a":2},"toJSON":3,"constructor":4}';
  const data = JSON.parse(json);
  expect(logged((log) => log.ok(data))).toContain(json);
  expect(textOf(new FancyFormat(), entry({ data }))).toContain(
    'hasOwnProperty=1 __proto__={ a: 2 } toJSON=3 constructor=4',
  );
  expect(textOf(new BasicFormat(), entry({ data }))).toContain('__proto__={"a":2}');
});

test.each([[[]], [[() => redact('**.x')]], [[() => redact('x')]], [[redact.secrets]]])(
  '40 levels that each hold the next twice are cut at the size limit %#',
  (stages) => {
    let data = { leaf: 1 };
    for (let i = 0; i < 40; i++) data = { a: data, b: data };
    const line = logged(
      (log) => log.ok('x', data, new Error('kept')),
      ...stages.map((make) => make()),
    );
    expect(Buffer.byteLength(line)).toBeLessThanOrEqual(4 << 20);
    expect(line.includes('[Cut: too large]')).toBe(true);
    expect(JSON.parse(line).stack).toContain('kept');
  },
);

test('depth and size are limited, and both can be set', () => {
  let deep = {};
  for (let i = 0; i < 10_000; i++) deep = { deep };
  expect(JSON.stringify(seen(deep)).match(/\{/g)).toHaveLength(64);
  expect(seen(new Array(2 ** 31)).at(-1)).toBe('[Cut: too large]');
  logger.limits({ depth: 2, bytes: 1000 });
  expect(seen(deep)).toEqual({ deep: { deep: '[Cut: too deep]' } });
  const line = logged((log) => log.ok({ long: '\0€'.repeat(500), after: 1 }));
  expect(Buffer.byteLength(line)).toBeLessThanOrEqual(1000);
  expect(JSON.parse(line).data).toEqual({
    long: expect.stringMatching(/\[Cut: too large\]$/),
    after: 1,
  });
  expect(() => logger.limits({ depht: 1 })).toThrow(/depht/);
});

test('an Express request, an agent and an axios error give short entries without credentials', async () => {
  const lines = [];
  const record = (data) => lines.push(logged((log) => log.ok('x', data), redact.secrets()));
  const { url } = await serve(
    express().use((req, res) => {
      record({ req, res, socket: req.socket });
      res.status(500).set('set-cookie', 'id=SECRET').end();
    }),
  );
  const httpAgent = new http.Agent();
  const config = {
    httpAgent,
    proxy: false,
    auth: { username: 'u', password: 'SECRET' },
    headers: { 'X-API-Key': 'SECRET', cookie: 'SECRET' },
  };
  const error = await axios
    .post(`${url}/a?token=SECRET`, { password: 'SECRET' }, config)
    .catch((thrown) => thrown);
  record({ error, httpAgent });
  record(new Error('wrapped', { cause: error }));
  expect(JSON.parse(lines[0]).data).toMatchObject({
    req: { method: 'POST', url: '/a?token=·····' },
    res: { status: 200 },
  });
  expect(JSON.parse(lines[1]).data.error.response.status).toBe(500);
  for (const line of lines) {
    expect(line.length).toBeLessThan(6000);
    expect(line).not.toMatch(new RegExp(`SECRET|${btoa('u:SECRET')}`));
  }
});

test('property: any arguments at all give one valid line, no throw and no notice', () => {
  const problems = notices();
  fc.assert(
    fc.property(fc.array(anyValue, { maxLength: 3 }), fc.boolean(), (args, bound) => {
      const lines = linesOf(
        logged(
          (log) => (bound ? log.with({ a: 1 }) : log).ok(...args.map((make) => make())),
          ...(bound ? [redact.secrets()] : []),
        ),
      );
      expect(lines).toHaveLength(1);
      expect(JSON.parse(lines[0]).topic).toBe('ok');
      expect(problems).toEqual([]);
    }),
  );
});

test('property: plain data merges by the quick way as class instances do by the plain one', () => {
  const fields = fc.dictionary(
    fc.constantFrom('a', 'b', '0', '__proto__', 'toJSON', 'constructor'),
    jsonValue,
    { noNullPrototype: true },
  );
  const instance = (plain) => Object.setPrototypeOf({ ...plain }, class {}.prototype);
  const merged = (under, over) => logged((log) => log.with(under).ok('x', over)).replace(/\d+/, '');
  fc.assert(
    fc.property(fields, fields, (under, over) => {
      expect(merged(under, over)).toBe(merged(instance(under), instance(over)));
    }),
  );
});
