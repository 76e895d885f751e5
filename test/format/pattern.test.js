import { PatternFormat } from 'emojilog/format';
import { describe, expect, test } from 'vitest';
import { entry, ndjsonOf, notices, TS, textOf } from '../support/entries.js';
import { cli } from '../support/process.js';

describe('PatternFormat', () => {
  const ONE = entry({
    ns: '你好',
    msg: 'a\n{ns}',
    data: { user: { id: 7 }, ms: 1500 },
    stack: 'E: x\n    at f',
  });
  const REQUEST = entry({
    data: {
      ip: '127.0.0.1',
      method: 'GET',
      url: '/a"b',
      http_version: '1.0',
      status: 200,
      bytes: 0,
      user_agent: 'curl',
    },
  });

  test.each([
    ['{time} [{level}] {ns} {msg}', '2017-02-09T08:52:58.584Z [info] 你好 a\\n{ns}'],
    [
      '{time:YYYY-MM-DD HH:mm:ss.SSS Z} {time:clock} {ts}',
      `2017-02-09 09:52:58.584 +01:00 09:52:58 ${TS}`,
    ],
    ['{{{data.user.id}}} {data.none|or:-} {data.constructor}|{data}', '{7} - |user={ id: 7 } 1.5s'],
    ['{level|upper|<6}|{ns|>6}|{emoji} {error:message}', 'INFO  |  你好|🚀 E: x'],
    ['{topic|red|<7}|{level|severity}', '\x1b[31mlaunch\x1b[39m |\x1b[32minfo\x1b[39m'],
    ['short', '🚀 a\\n{ns} user={ id: 7 } 1.5s E: x'],
    [[(one) => one.msg, () => undefined, (one) => one.data.user], 'a\\n{ns} { id: 7 }'],
  ])('%s', (pattern, text) =>
    expect(textOf(new PatternFormat(pattern, { color: true }), ONE)).toBe(`${text}\n`),
  );

  test('Apache’s combined log, also in the viewer; other entries keep their message', async () => {
    const expected =
      '127.0.0.1 - - [09/Feb/2017:09:52:58 +0100] "GET /a\\"b HTTP/1.0" 200 - "-" "curl"\n2017-02-09T08:52:58.584Z INFO  app hi\n';
    expect(textOf(new PatternFormat('combined'), REQUEST, entry({ msg: 'hi' }))).toBe(expected);
    expect(
      (await cli(['--pattern', 'combined'], ndjsonOf(REQUEST, entry({ msg: 'hi' })))).out,
    ).toBe(expected);
  });

  test.each(['{mgs}', '{msg|pink}', '{msg', '{time:soon}', '{msg:5}', 'apache'])(
    '%s is refused',
    async (pattern) => {
      expect(() => new PatternFormat(pattern)).toThrow(TypeError);
      expect(await cli(['--pattern', pattern])).toMatchObject({
        code: 2,
        err: expect.stringMatching(/^emojilog: --pattern: .*\n$/),
      });
    },
  );

  test('a function that throws costs only its part', () => {
    const problems = notices();
    expect([
      textOf(new PatternFormat([(one) => one.a.b, (one) => one.ns]), entry()),
      problems.length,
    ]).toEqual(['[Threw] app\n', 1]);
  });
});
