import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mayHoldSecret } from '../../packages/secrets/src/hints.ts';
import { kindOfKey } from '../../packages/secrets/src/keys.ts';
import { MASK } from '../../packages/secrets/src/scan.ts';
import { maskText, scanText } from '../../packages/secrets/src/scanner.ts';
import { SHAPES } from '../../packages/secrets/src/shapes.ts';
import { KEPT, MASKED, SECRET_KEYS, TOKENS } from './cases.js';

const OPTIONS = { kindOf: kindOfKey, mask: MASK, cards: true };
const SYNTAX = [
  ...'token password authorization cookie name value key bearer basic identified by is mysql arn :aws a 1 4111 4242424242424242 é'.split(
    ' ',
  ),
  ...'= : :// @ / ? & , ; . " \' \\ \\" [ ] { } < > </ - -- -u -p %3D %22 %26 % <![CDATA[ <password> \x1b[1m \\u001b[1m'.split(
    ' ',
  ),
  ...[
    ' ',
    '\n',
    '-----BEGIN PRIVATE KEY-----',
    '-----END ',
    'MIIE',
    'dTpw',
    'http',
    '4111 1111 1111 1111',
  ],
  ...SHAPES.map(({ prefixes }) => prefixes[0]),
];
const fragment = fc
  .array(fc.constantFrom(...SYNTAX), { minLength: 1, maxLength: 6 })
  .map((pieces) => pieces.join(''));

test('property: the scanner’s steps grow in line with any repeated fragment of its syntax', () => {
  fc.assert(
    fc.property(fragment, fragment, (lead, unit) => {
      const [short, long] = [2000, 16_000].map((length) => {
        const text = lead + unit.repeat(length / unit.length);
        return scanText(text, OPTIONS).steps / text.length;
      });
      expect(long).toBeLessThan(short * 1.5 + 1);
    }),
    {
      numRuns: Number(process.env.RUNS ?? 1500),
      examples: [
        ['', 'token=[]'],
        ['', '<password>'],
        ['', '://a:'],
      ],
    },
  );
});

test('property: the hints never hide a secret from the scanner', () => {
  const texts = [...MASKED, ...KEPT, ...TOKENS].filter((one) => typeof one === 'string');
  const text = fc.oneof(
    fc.tuple(fragment, fragment).map((parts) => parts.join('')),
    fc.constantFrom(...texts),
  );
  fc.assert(
    fc.property(text, (one) => {
      expect(mayHoldSecret(one) || maskText(one, OPTIONS) === one).toBe(true);
    }),
    { numRuns: Number(process.env.RUNS ?? 10_000) },
  );
});

test.each(SECRET_KEYS)('%s names a secret', (key) => {
  expect([kindOfKey(key), mayHoldSecret(key)]).toEqual([expect.any(String), true]);
});

test.each(TOKENS)('a token is known by its shape %#', (token) => {
  expect(maskText(`using ${token}. Next\\n${token}`, OPTIONS)).toBe(
    `using ${MASK}. Next\\n${MASK}`,
  );
});

test.each([1e12, 4e12, 5e12, 6e12, 4e18])('ids from %d up are not taken for cards', (first) => {
  const ids = Array.from({ length: 1000 }, (_, i) => BigInt(first) + BigInt(i)).join(' ');
  expect(maskText(ids, OPTIONS)).toBe(ids);
});
