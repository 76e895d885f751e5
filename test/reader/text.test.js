import { expect, test } from 'vitest';
import { parsed } from '../support/entries.js';
import { viewed } from '../support/viewing.js';

const TS = Date.parse('2026-03-01T10:00:00Z');
const INFO = '{"level":30,"time":1772359200000,"msg":"fine"}';
const ERROR = '{"level":50,"time":1772359200000,"msg":"bad"}';

test.each([
  ['2026-03-01 11:00:00,000 - shop - ERROR - failed', 'error'],
  ['2026-03-01 11:00:00.000 | WARNING  | __main__:f:1 - slow', 'warn'],
  ['2026-03-01T11:00:00.000+01:00  INFO 1 --- [main] c.s.App : no ERROR', 'info'],
  ['2026-03-01T10:00:00.000Z\terror\ta.go:1\tfailed\t{"n": 1}', 'error'],
  ['2026/03/01 11:00:00 [crit] 7#7: *1 connect() failed', 'fatal'],
  ['[Sun Mar 01 11:00:00.000000 2026] [core:error] [pid 1] AH00037', 'error'],
  ['[2026-03-01 11:00:00] production.ERROR: failed', 'error'],
  ['2026-03-01 10:00:00.000 UTC [7] FATAL:  role missing', 'fatal'],
  ['01-Mar-2026 11:00:00.000 SEVERE [main] failed', 'error'],
  ['E, [2026-03-01T11:00:00.000000 #1] ERROR -- : failed', 'error'],
  ['[ERROR] 2026-03-01 11:00:00 failed', 'error'],
  ['<11>1 2026-03-01T10:00:00Z host app - - - failed', 'error'],
  ['2026-03-01T11:00:00+01:00 host sshd[1]: error: kex failed', 'error'],
  ['10.0.0.1 - - [01/Mar/2026:10:00:00 +0000] "GET /error HTTP/1.1" 200 1', 'info'],
  ['10.0.0.1 - al [01/Mar/2026:10:00:00 +0000] "GET / HTTP/1.1" 502 1', 'error'],
  ['[Nest] 7  - 03/01/2026, 11:00:00 AM   ERROR [App] failed', 'error'],
  ['web-1  | 2026-03-01 11:00:00 \x1b[31mERROR\x1b[0m failed', 'error'],
  ['2026-03-01T10:00:00Z stderr F WARNING:root:slow', 'warn'],
  ['ts=2026-03-01T10:00:00Z level=error msg=failed and more', 'error'],
  ['2026-03-01T10:00:00Z stdout F hello', undefined],
  ['2026/03/01 11:00:00 an error was expected at /ERROR', undefined],
])('%j has its time, and the level %s', async (line, level) => {
  const [entry] = parsed((await viewed(['-f', 'json'], line)).out);
  expect([entry.ts, entry.level, entry.msg]).toEqual([TS, level, line]);
  expect((await viewed(['--color', '--since', '2026-03-01T09:59Z'], line)).out).toContain(line);
});

test.each(['Mar  1 11:00:00 host app[1]: ERROR x', 'E0301 11:00:00.000000       1 a.go:1] x'])(
  '%j is of the latest such day',
  async (line) => {
    const [{ ts, level }] = parsed((await viewed(['-f', 'json'], line)).out);
    expect([new Date(ts).toISOString().slice(4), level]).toEqual(['-03-01T10:00:00.000Z', 'error']);
    expect(Date.now() - ts).toBeGreaterThan(-2 * 86_400_000);
    expect(Date.now() - ts).toBeLessThan(366 * 86_400_000);
  },
);

const JAVA = 'java.io.IOException: down\n\tat a.B.c(B.java:1)\nCaused by: x.Y: why\n\t... 3 more';
const PYTHON = 'Traceback (most recent call last):\n  File "a", line 1, in f\n    g()\nKeyError: 1';
const GO = 'panic: boom\ngoroutine 1 [running]:\nmain.main()\n\t/a.go:5 +0x18\nexit status 2';
const kept = async (lines, ...args) =>
  (await viewed(['--raw', ...args], lines.join('\n'))).out.trimEnd();

test.each([
  ['stays with its error', [INFO, ERROR, JAVA, 'unrelated', INFO], [ERROR, JAVA]],
  ['goes with its routine entry', [INFO, JAVA, ERROR], [ERROR]],
  [
    'in a text log',
    ['2026-03-01 11:00:00 ERROR x', PYTHON, '2026-03-01 11:00:01 INFO y'],
    ['2026-03-01 11:00:00 ERROR x', PYTHON],
  ],
  [
    'of java.util.logging has the time of the line before',
    ['Mar 01, 2026 11:00:00 AM A main', 'SEVERE: x', JAVA],
    ['SEVERE: x', JAVA],
  ],
  ['of a Python crash is an error', [INFO, PYTHON, 'restarting'], [PYTHON]],
  ['of a Go panic is an error', [INFO, GO, 'restarting'], [GO]],
  [
    'of another container is not taken',
    [`a | ${ERROR}`, 'b | \tat a.B.c(B.java:1)'],
    [`a | ${ERROR}`],
  ],
])('a stack %s', async (_name, lines, wanted) => {
  expect(await kept(lines, '--level', 'error', '--since', '2026-01-01')).toBe(wanted.join('\n'));
});

test('a crash inside Docker’s wrappers is an error with its lines', async () => {
  const wrap = (text) =>
    text
      .split('\n')
      .map((line) =>
        JSON.stringify({ log: `${line}\n`, stream: 'stderr', time: '2026-03-01T10:00:00Z' }),
      );
  expect(await kept(wrap(`${INFO}\n${GO}\n${INFO}`), '--level', 'error')).toBe(wrap(GO).join('\n'));
});

test('--grep in a stack gives the entry with it', async () => {
  expect(await kept([INFO, ERROR, JAVA, INFO], '--grep', 'why')).toBe(`${ERROR}\n${JAVA}`);
});

test('--stats counts text lines, and groups their errors by the stack', async () => {
  const log = [1, 2]
    .map((n) => `2026-03-01 11:00:0${n} ERROR order ${n} failed\n${PYTHON}\n`)
    .join('');
  const [{ data }] = parsed((await viewed(['--stats', '-f', 'json'], log)).out);
  expect(data).toMatchObject({
    entries: 2,
    plain_lines: 8,
    errors: [
      {
        msg: 'ERROR order # failed',
        error: 'KeyError: 1',
        frame: 'File "a", line 1, in f',
        count: 2,
      },
    ],
  });
});

test.each([
  ['--level error', 'left out 2 lines with no level that could be read: --field level=NAME'],
  ['--where level>=error', 'left out 2 lines with no level'],
  ['--since 2027-01-01', 'left out 2 lines with no time that could be read: --field time=NAME'],
  [
    '--where statsu=1',
    'left out 1 line of plain text, which has no fields: --grep searches any text; no entry that was tested has a field "statsu"',
  ],
  ['--level error --grep what', 'left out 1 line'],
  ['--level error --grep nothing', undefined],
  ['--where stufe=schlimm', undefined],
])('%s says what it could not judge', async (args, said) => {
  const result = await viewed(args.split(' '), `${INFO}\n{"stufe":"schlimm"}\nwhat\n`);
  expect(result.said?.slice(0, said?.length)).toBe(said);
});
