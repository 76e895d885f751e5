import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entry, linesOf, TS, upTo } from '../support/entries.js';
import { cli, folder } from '../support/process.js';

// Hiding a field that nothing has changes nothing, but keeps every line on the plain way.
const PLAIN = ['--hide', 'nothing'];

const text = fc.oneof(
  { arbitrary: fc.constantFrom('""', '"a b"', '"é€😀"', '"{}"'), weight: 12 },
  fc.constantFrom(
    '"it\'s"',
    '"a\\"b"',
    '"\x7f"',
    '"\x9b"',
    '"\u202e"',
    '"\\u0041"',
    '"\t"',
    '"E: x y"',
    '"}"',
    '":{"',
    '"},{"',
    '"a\\":{|"',
  ),
);
const number = fc.oneof(
  fc.nat().map(String),
  fc.nat(99_999).map((n) => String(n / 100)),
  fc.constantFrom(
    '-1',
    '1.50',
    '-0',
    '1e3',
    '01',
    '1.',
    '9007199254740993',
    '0.0000001',
    '123456789.1234567',
  ),
);
const key = fc
  .constantFrom(
    ...'a b c d e f g ms ms_db bytes ts_x 7 __proto__ pid v name time msg err error topic level ns data log stream properties'.split(
      ' ',
    ),
    '',
  )
  .map(JSON.stringify);
const { members } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    number,
    fc.constantFrom('true', 'false', 'null'),
    fc.array(tie('value'), { maxLength: 2 }).map((list) => `[${list}]`),
    tie('members').map((list) => `{${list}}`),
  ),
  members: fc.array(
    fc.tuple(key, tie('value')).map((pair) => pair.join(':')),
    { maxLength: 3 },
  ),
}));
const maybe = (name, values) =>
  fc.option(
    values.map((value) => `,"${name}":${value}`),
    { nil: '' },
  );
const ts = fc.nat(5000).map((ms) => TS + ms);
// Keys after the data can give a line another topic, namespace or level than its start shows.
const late = fc
  .tuple(fc.constantFrom('"topic":"error"', '"ns":"a b"', '"level":50'), members)
  .map(([field, list]) => `,${field},"more":{${list}}`);
const own = fc
  .tuple(
    ts,
    text,
    fc.constantFrom('ok', 'warn', 'error', 'novel', ''),
    maybe('level', fc.constantFrom('"fatal"', '""')),
    maybe('msg', text),
    maybe(
      'data',
      members.map((list) => `{${list}}`),
    ),
    fc.oneof({ arbitrary: fc.constant(''), weight: 8 }, maybe('stack', text), late),
  )
  .map(
    ([time, ns, topic, ...rest]) => `{"ts":${time},"ns":${ns},"topic":"${topic}"${rest.join('')}}`,
  );
const pino = fc
  .tuple(
    fc.constantFrom(10, 30, 35, 50, 60, 70),
    ts,
    maybe('name', text),
    members,
    maybe('msg', text),
  )
  .map(
    ([level, time, name, list, msg]) =>
      `{"level":${level},"time":${time}${name}${list.map((one) => `,${one}`).join('')}${msg}}`,
  );
const whole = fc.oneof(own, pino);
const torn = fc
  .tuple(whole, fc.nat(120), fc.oneof(whole, fc.constantFrom('', '}', '\r')))
  .map(([line, at, rest]) => line.slice(0, at) + rest);

test.each([
  [[]],
  [['--color']],
  [['--color', '-f', 'basic', '--no-units', '--all']],
  [['-f', 'json']],
  [['--no-ns', '--no-topic', '--time', 'ms']],
  [['--topic', 'error', '--color']],
  [['--ns', 'a', '-f', 'json']],
  [['--level', 'warn', '--ns', '-a*', '--since', new Date(TS + 2500).toISOString(), '-f', 'json']],
])('property: the shortcut gives what the plain way gives with %j', async (args) => {
  const input = `${fc.sample(fc.oneof({ arbitrary: whole, weight: 5 }, torn), 8000).join('\n')}\n`;
  const [quick, plain] = await Promise.all([cli(args, input), cli([...args, ...PLAIN], input)]);
  expect(quick).toMatchObject({ code: 0, err: '' });
  expect(linesOf(quick.out).length).toBeGreaterThan(300);
  expect(firstDifference(quick.out, plain.out)).toBeUndefined();
});

test('lines that are left out hide no entry that is wanted', async () => {
  const other = (more) => JSON.stringify(entry({ topic: 'ok', ...more }));
  const wanted = (msg) => JSON.stringify(entry({ topic: 'error', msg }));
  const hiding = [
    `${other({ data: { a: 1 } }).slice(0, -2)}${wanted('}}')}`,
    `${other({ data: { a: 'x' } }).slice(0, -3)}${wanted('}}')}`,
    `${other({ msg: 'x' }).slice(0, -2)}${wanted('m')}`,
    `${other({ data: { a: ':{' } }).slice(0, -1)},"topic":"error","b":{"c":"}"}}`,
    `${other({ data: { a: 'x":{' } }).slice(0, -1)},"topic":"error","b":{"c":"}"}}`,
  ];
  // Enough lines come first for the viewer to have learnt what it can pass over.
  const input = `${`${other({ data: { a: {} } })}\n`.repeat(2000)}${hiding.join('\n')}\n`;
  expect(linesOf((await cli(['--topic', 'error'], input)).out)).toHaveLength(hiding.length);
});

function firstDifference(one, other) {
  const [a, b] = [linesOf(one), linesOf(other)];
  const at = [...a, undefined].findIndex((line, i) => line !== b[i]);
  return at < 0 ? undefined : [a[at], b[at]];
}

test('threads keep the order, also where objects span their blocks', async () => {
  const lines = upTo(150_000).map((i) =>
    JSON.stringify(
      entry({ msg: `m${i}`, data: { i, pad: 'x'.repeat(60) } }),
      null,
      i % 20_000 > 16_000 ? 2 : 0,
    ),
  );
  const cwd = folder({ big: `${lines.join('\n')}\n` });
  const expected = lines.map((line) => JSON.stringify(JSON.parse(line))).join('\n');
  for (const more of [[], PLAIN]) {
    expect(
      firstDifference((await cli(['-f', 'json', ...more, 'big'], '', { cwd })).out, expected),
    ).toBeUndefined();
  }
});

test('property: flags that are spelled out mean the same with and without yargs', async () => {
  const flag = fc.constantFrom(
    '--no-ts',
    '--ts',
    '--no-topic',
    '--topic=launch',
    '--topic=-ok',
    '--no-stack',
    '--stack',
    '--color',
    '--no-color',
    '--utc',
    '--hide=a',
    '--format=basic',
    '--grep=',
    '--grep=h.',
    '--grep="hi"',
    "--where=msg='hi'",
    '--tail=1',
  );
  const input = JSON.stringify(entry({ msg: 'hi', data: { a: 1 }, stack: 'E\n at f\n at g' }));
  await fc.assert(
    fc.asyncProperty(fc.array(flag, { maxLength: 5 }), async (args) => {
      // Only yargs reads a short flag; this one changes nothing here.
      const [quick, full] = await Promise.all([cli(args, input), cli([...args, '-i'], input)]);
      expect(quick).toEqual({ ...full, code: 0 });
    }),
    { numRuns: 20 },
  );
});
