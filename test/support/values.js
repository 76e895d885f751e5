import fc from 'fast-check';

const fail = () => {
  throw new Error('no');
};

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

/** Text with every kind of code unit, lone surrogates too, short and long. */
export const anyText = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.string({
    unit: fc.constantFrom(
      'a',
      '"',
      '\\',
      '\n',
      '\0',
      '\x7f',
      '\x9b',
      'é',
      '€',
      '😀',
      '\ud83d',
      '\ude00',
      '\u202e',
      '\x1b',
    ),
    maxLength: 200,
    size: 'max',
  }),
  fc.string({ minLength: 90, maxLength: 300 }),
);

export const anyNumber = fc.oneof(
  fc.integer(),
  fc.double(),
  fc.maxSafeInteger(),
  fc.tuple(fc.integer(), fc.constantFrom(10, 100, 1000, 10_000)).map(([a, b]) => a / b),
);

export const jsonValue = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    anyText,
    anyNumber,
    fc.constantFrom(true, false, null),
    fc.array(tie('value'), { maxLength: 4 }),
    tie('object'),
  ),
  object: fc.dictionary(
    fc.oneof(fc.constantFrom('a', 'b', '', '0', 'toJSON', '__proto__'), anyText),
    tie('value'),
    { maxKeys: 5 },
  ),
})).value;

const WRAPPERS = [
  (value) => value,
  (value) => ({ value }),
  (value) => ({ toJSON: () => value }),
  (value) => new Error('x', { cause: value }),
  (value) => new AggregateError([value]),
  (value) => Object.assign(new Error(), { stack: value, message: value, name: value, code: value }),
  (value) => Object.defineProperty({ value }, 'stack', { get: fail, enumerable: true }),
  (value) => new Proxy({ value }, { ownKeys: fail }),
  (value) => new Proxy({ value }, { get: fail, getPrototypeOf: fail }),
  (value) => [value, revoked()],
  (value) => () => value,
  () => fail,
  revoked,
  (value) => {
    const cycle = { value };
    cycle.again = new Set([cycle]);
    return cycle;
  },
];

const anything = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
  withUnicodeString: true,
  maxDepth: 3,
});

/** Wrapped in a function, because fast-check cannot hold a revoked proxy. */
const recipe = fc.tuple(
  fc.oneof(anything, fc.constant(Symbol('s'))),
  fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 2 }),
);
export const anyValue = recipe.map(
  ([value, wrappers]) =>
    () =>
      wrappers.reduce((inner, wrap) => wrap(inner), value),
);
