import { format } from 'node:util';
import { BasicFormat, ConsoleFormat, FancyFormat } from 'emojilog/format';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { entry, linesOf, TS, textOf } from '../support/entries.js';
import { anyText } from '../support/values.js';

const SAMPLE = entry({
  msg: 'my service',
  data: { port: 433, host: 'a', tags: ['x', 'y'], user: { id: 1 } },
});
const fancy = (more, options) => textOf(new FancyFormat(options), entry(more)).slice(0, -1);
const BARE = { ts: false, topic: false, ns: false };

test('the two layouts', () => {
  expect(textOf(new FancyFormat(), SAMPLE)).toBe(
    "09:52:58 🚀 app my service port=433 host='a' tags=['x', 'y'] user={ id: 1 }\n",
  );
  expect(textOf(new BasicFormat(), SAMPLE)).toBe(
    '2017-02-09T08:52:58.584Z 🚀 [app] my service port=433 host="a" tags=["x","y"] user={"id":1}\n',
  );
});

test('parts can be hidden, and narrow emoji take a blank', () => {
  expect(fancy(SAMPLE, { ...BARE, data: false })).toBe('my service');
  expect([fancy({ topic: 'warn' }), fancy({ topic: 'timing' })]).toEqual([
    '09:52:58 ⚠️  app',
    '09:52:58 ⏱  app',
  ]);
});

test('time styles', () => {
  const time = (options) => fancy({}, { topic: false, ns: false, ...options });
  expect([
    time({ time: 'ms' }),
    time({ time: 'iso' }),
    time({ utc: true }),
    time({ time: (ts) => `@${ts}` }),
  ]).toEqual(['09:52:58.584', '2017-02-09T08:52:58.584Z', '08:52:58', `@${TS}`]);
  expect(
    textOf(new FancyFormat({ time: 'delta', ns: false }), entry(), entry({ ts: TS + 1500 })),
  ).toBe('  +0ms 🚀\n +1.5s 🚀\n');
  expect(() => new FancyFormat({ time: 'soon' })).toThrow(/"soon".*clock/);
});

test.each([
  [{ ms: 77 }, '77ms'],
  [{ ms: 1.234 }, '1.2ms'],
  [{ ms: 100 }, '0.1s'],
  [{ ms_db: 1500 }, 'db=1.5s'],
  [{ ms: 12_400 }, '12s'],
  [{ ms: 60_000 }, '1.0m'],
  [{ bytes: 511 }, '511B'],
  [{ bytes: 512 }, '0.5kB'],
  [{ bytes: 2048 }, '2.0kB'],
  [{ bytes_in: 15 * 2 ** 20 }, 'in=15MB'],
  [{ bytes: 2 ** 30 }, '1.0GB'],
  [{ ts_due: TS }, 'due=2017-02-09 09:52:58'],
  [{ ms: 'slow', msg: 1, ts: 1e99, a: { ms: 5 } }, "ms='slow' msg=1 ts=1e+99 a={ ms: 5 }"],
])('units: %j is %s', (data, text) => expect(fancy({ data }, BARE)).toBe(text));

test('units can be switched off', () =>
  expect(fancy({ data: { ms: 1500 } }, { ...BARE, units: false })).toBe('ms=1500'));

test.each([
  [false, 'x'],
  ['message', 'x E: a\n  caused by F: b\n  caused by root'],
  [undefined, 'x E: a at f (a.js:1:1)\n  caused by F: b at h (b.js:1:1)\n  caused by root'],
  [
    'full',
    'x E: a\n    more\n    at f (a.js:1:1)\n    at g (a.js:2:1)\n  caused by F: b\n    at h (b.js:1:1)\n  caused by root',
  ],
])('stack: %s', (stack, text) => {
  const failure = {
    msg: 'x',
    stack: 'E: a\nmore\n    at f (a.js:1:1)\n    at g (a.js:2:1)',
    cause: 'F: b\n    at h (b.js:1:1)\ncaused by root',
  };
  expect(fancy(failure, { ...BARE, stack })).toBe(text);
});

test('property: no text drives the terminal or passes for another entry', () => {
  fc.assert(
    fc.property(
      anyText,
      fc.constantFrom(FancyFormat, BasicFormat),
      fc.constantFrom('message', 'peek', 'full'),
      (text, Format, stack) => {
        const everywhere = entry({
          ns: text,
          topic: text,
          msg: text,
          data: { [text]: text, [`ms_${text}`]: 1, deep: [{ [text]: text }] },
          stack: text,
          cause: text,
          src: { file: text, line: text },
        });
        const printed = textOf(new Format({ stack }), everywhere);
        expect(printed).not.toMatch(/[\0-\t\v-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/);
        for (const line of linesOf(printed).slice(1)) expect(line).toMatch(/^ {2}/);
      },
    ),
  );
});

test('the console gets data as a live object, and no placeholders', () => {
  const log = vi.fn();
  new ConsoleFormat({ log }).write({ ...SAMPLE, ns: '%c%s', msg: 'a\x1b[2J\nb' });
  expect(log.mock.calls[0][2]).toBe(SAMPLE.data);
  expect(format(...log.mock.calls[0])).toMatch(/^09:52:58 🚀 %c%s a\\e\[2J\\nb \{/);
});
