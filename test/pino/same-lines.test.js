import ours from 'emojilog/pino';
import fc from 'fast-check';
import theirs from 'pino';
import { expect, test } from 'vitest';

const key = fc.constantFrom('a', 'b', 'user', 'err', 'fail', 'msg', 'level', 'name', '7', 'é x');
const text = fc.constantFrom(
  '',
  'x',
  'a "b" \\',
  'Köln 😀\n',
  'y'.repeat(150),
  '%s and %d',
  '%o %j %%',
  '%i%z%f%',
);

class Point {
  x = 1;
  b = { a: 2 };
}
const cyclic = { z: 1, a: { b: [1, 2] } };
cyclic.a.a = cyclic;
const failure = Object.assign(new TypeError('boom', { cause: new Error('root') }), {
  code: 'E1',
  b: new Error('inner'),
});
const odd = fc.constantFrom(
  undefined,
  null,
  Number.NaN,
  -0,
  1e21,
  2n ** 70n,
  { n: 1n },
  new Date(0),
  new Map([[1, 2]]),
  new Point(),
  cyclic,
  failure,
  new AggregateError([failure], 'many'),
  Buffer.from('hi'),
  [undefined, () => {}],
  { toJSON: () => 'json' },
  Symbol('s'),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.integer(),
    fc.double(),
    fc.boolean(),
    odd,
    fc.array(tie('value'), { maxLength: 3 }),
    tie('fields'),
  ),
  fields: fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
}));
const fields = fc.dictionary(key, value, { maxKeys: 4, noNullPrototype: true });
const level = fc.constantFrom('trace', 'debug', 'info', 'warn', 'error', 'fatal');
const some = (choices) =>
  fc.record(
    Object.fromEntries(
      Object.entries(choices).map(([name, list]) => [
        name,
        Array.isArray(list) ? fc.constantFrom(...list) : list,
      ]),
    ),
    { requiredKeys: [], noNullPrototype: true },
  );

const childOptions = {
  level,
  msgPrefix: ['[p] '],
  serializers: [
    { a: (one) => typeof one },
    { user: () => undefined, err: (one) => String(one?.message) },
  ],
};
const options = some({
  ...childOptions,
  name: ['shop'],
  base: [null, {}, { region: 'eu' }],
  messageKey: ['message'],
  errorKey: ['fail'],
  nestedKey: ['payload'],
  crlf: [true],
  depthLimit: [1],
  edgeLimit: [1],
  formatters: [
    { level: (label) => ({ severity: label }) },
    { bindings: ({ pid }) => ({ process: pid }) },
    { log: (all) => ({ ...all, more: 1 }) },
  ],
  mixin: [(_fields, number) => ({ a: 'mixed', number })],
  hooks: [
    { streamWrite: (line) => `>${line}` },
    {
      logMethod(args, method) {
        method.apply(this, args.slice(0, 2));
      },
    },
  ],
});
const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc
      .tuple(
        level,
        fc.oneof(fields, text, fc.constantFrom(failure, null, undefined, 7)),
        text,
        value,
        value,
        fc.nat(4),
      )
      .map(([name, ...args]) => [name, args.slice(0, args.pop())]),
  },
  fc.tuple(
    fc.constant('child'),
    fc.tuple(fields, fc.option(some(childOptions), { nil: undefined })),
  ),
  fc.tuple(fc.constant('setBindings'), fc.tuple(fields)),
  fc.tuple(fc.constant('level'), level),
);

function linesOf(pino, given, steps) {
  const lines = [];
  const loggers = [
    pino({ timestamp: () => ',"time":1', ...given }, { write: (line) => lines.push(line) }),
  ];
  for (const [[method, args], which] of steps) {
    const log = loggers[which % loggers.length];
    try {
      if (method === 'level') log.level = args;
      else if (method === 'child') loggers.push(log.child(...args));
      else log[method](...args);
    } catch (error) {
      lines.push(`threw ${error.name}`);
    }
  }
  return lines;
}

/** Where pino writes a line that is no JSON, we write one that is. */
const isBroken = (line) => {
  try {
    return !JSON.parse(line.replace(/^>/, ''));
  } catch {
    return true;
  }
};

function expectSameLines(given, steps) {
  const expected = linesOf(theirs, given, steps);
  fc.pre(!expected.some(isBroken));
  expect(linesOf(ours, given, steps)).toEqual(expected);
}

const steps = (one) => fc.array(fc.tuple(one, fc.nat(5)), { maxLength: 12, size: 'max' });

test('property: any options and calls give pino’s lines', () => {
  fc.assert(fc.property(options, steps(step), expectSameLines));
});

test('property: so do redacted paths', () => {
  const paths = fc.subarray(['a', 'user.name', 'b.*', '*.name', 'a[*].b', '["é x"]', 'err.code'], {
    minLength: 1,
    maxLength: 2,
  });
  const redact = fc.tuple(paths, fc.constantFrom({}, { censor: '#' }, { remove: true }));
  const json = fc.dictionary(
    key,
    fc.oneof(
      fc.integer(),
      fc.dictionary(
        key,
        fc.oneof(text, fc.dictionary(key, text, { maxKeys: 2, noNullPrototype: true })),
        { maxKeys: 3, noNullPrototype: true },
      ),
    ),
    { maxKeys: 4, noNullPrototype: true },
  );
  const call = fc.tuple(fc.constantFrom('info', 'child'), fc.tuple(json));
  fc.assert(
    fc.property(redact, steps(call), ([paths, rest], calls) =>
      expectSameLines({ redact: { paths, ...rest } }, calls),
    ),
  );
});
