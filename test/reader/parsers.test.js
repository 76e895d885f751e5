import { expect, test } from 'vitest';
import { allRows, RecordBatch, Slice } from '../../packages/query/src/index.js';
import { Where } from '../../packages/query/src/where/where.js';
import { recordOf } from '../../packages/reader/src/index.js';
import { stringify } from '../../packages/reader/src/json-line.js';
import { logfmtLine, parseLogfmt } from '../../packages/reader/src/syntax/logfmt.js';
import { upTo } from '../support/entries.js';
import { randomOf } from '../support/random-logs.js';
import { viewed } from '../support/viewing.js';

/** `FUZZ=first,count` tries other and more seeds. */
const [FIRST_SEED, SEEDS] = (process.env.FUZZ ?? '0,12').split(',').map(Number);
const seeds = upTo(SEEDS).map((run) => FIRST_SEED + run);
const joined = ({ pick, below }, pieces, most) =>
  upTo(1 + below(most))
    .map(() => pick(pieces))
    .join('');

const LINE_PIECES = [
  ...String.raw`a= b=" " \" \ = level= error ERROR msg= [ ] { } {"a":1} {"level":"error"} , : | <11> E0301 10:00:00 .123456 2026-03-01 T Z +01:00 Mar 01/Mar/2026: - CET panic: Error: at \u00 é web-1 stdout F P 99 {"events":[ {"resourceLogs":[ {"log":" "scopeLogs":[{"logRecords":[{"body": "stream":"stdout" {"err":{"cause": "stack":[ null`.split(
    ' ',
  ),
  ...[' ', ' ', ' ', '\t', '\r', '\x1b[31m', '\0', 'Traceback (most recent call last):'],
];

test('property: any line is read without a crash, and none is lost or drives the terminal', {
  timeout: 0,
}, async () => {
  for (const seed of seeds) {
    const random = randomOf(seed);
    const log = upTo(300)
      .map((i) => `${joined(random, LINE_PIECES, 14)}\n{"ns":"mark${i}","topic":"ok"}\n`)
      .join('');
    const args = random
      .pick([
        '--stack',
        '-f json',
        '--redact-secrets --redact a',
        '--raw --redact-secrets',
        '--sort',
      ])
      .split(' ');
    const { out } = await viewed(args, log);
    expect([seed, out.match(/mark\d+/g).length]).toEqual([seed, 300]);
    if (args[0] !== '--raw')
      expect([seed, /[\0\r\x1b]|undefined|Invalid Date/.exec(out)?.[0]]).toEqual([seed, undefined]);
    expect((await viewed(['--stats'], log)).out).toMatch(/^\d+ entries/);
  }
});

test('property: logfmt that is written anew reads as the same record', { timeout: 0 }, () => {
  let records = 0;
  for (const seed of seeds) {
    const random = randomOf(seed);
    for (const _ of upTo(1000)) {
      const record = parseLogfmt(
        joined(
          random,
          [' a=', ' b.c=', ' a=', '"', '"x y"', '\\', '\\n', '1', '.0', 'true', '=', 'é', '\\x00'],
          8,
        ),
      );
      if (!record) continue;
      records++;
      expect(stringify(parseLogfmt(logfmtLine(record)))).toBe(stringify(record));
    }
  }
  expect(records).toBeGreaterThan(SEEDS * 10);
});

test('property: any query runs, or is refused with a reason', { timeout: 0 }, () => {
  const pieces = [
    ...`a b.c level ( ) ! = != >= ~ " ' , 1 x && || [ ] * \\`.split(' '),
    ' and ',
    ' or ',
    'not ',
    ' in ',
    ' ',
  ];
  const record = recordOf({ level: 'warn', data: { a: 1, b: { c: 'x' } } });
  const slice = new Slice(new RecordBatch([record]), allRows(1));
  const outcomes = new Set();
  for (const seed of seeds) {
    const random = randomOf(seed);
    for (const _ of upTo(1000)) {
      try {
        const where = new Where(joined(random, pieces, 12));
        outcomes.add(where.test(slice, where.newUse())[0] === 1);
      } catch (error) {
        if (!/ at character \d|^Invalid regular expression/.test(error.message)) throw error;
        outcomes.add('refused');
      }
    }
  }
  expect(outcomes).toEqual(new Set([true, false, 'refused']));
});

// Each would take minutes if the time grew with the square of the length.
test.each([
  [
    'an error message of many parts',
    JSON.stringify({ err: { message: 'a: '.repeat(700_000), stack: `${'a '.repeat(700_000)}a:` } }),
  ],
  ...[
    'a=',
    'a=1 ',
    '{',
    '{}',
    '{"a":1} x',
    ' ',
    '[',
    'a.',
    '\\',
    '"',
    '1',
    '2026-03-01 10:00:00 ',
    'ERROR ',
    '\x1b[',
    ':1 ',
  ].map((piece) => [
    `${JSON.stringify(piece)} over and over`,
    `${piece.repeat(piece === '{}' ? 100_000 : 400_000)}}`,
  ]),
])('a long line is read to its end: %s', async (_name, line) => {
  expect((await viewed(['--grep', 'last'], `${line}\n{"msg":"last"}\n`)).out).toBe('last\n');
});
