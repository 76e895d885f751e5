import { execFileSync } from 'node:child_process';
import { JsonFormat, PatternFormat } from 'emojilog/format';
import { describe, expect, onTestFinished, test } from 'vitest';
import { entry, ndjsonOf, notices, parsed, TS, textOf } from '../support/entries.js';
import { app, cli, NODE, need, node } from '../support/process.js';

describe('schemas', () => {
  const ISO = '2017-02-09T08:52:58.584Z';
  const data = { severity: 'own', request_id: 'r', trace_id: 't', span_id: 's' };
  const FAILURE = entry({
    topic: 'wtf',
    msg: 'failed',
    data,
    stack: 'TypeError: x\n    at f',
    cause: 'Error: y',
    src: { file: 'a.js', line: 3, function: 'f' },
  });
  const trace = 'TypeError: x\n    at f\ncaused by Error: y';

  test.each([
    [
      'gcp',
      {
        time: ISO,
        severity: 'ERROR',
        message: 'failed',
        stack_trace: trace,
        'logging.googleapis.com/trace': 't',
        'logging.googleapis.com/spanId': 's',
        'logging.googleapis.com/sourceLocation': { file: 'a.js', line: '3', function: 'f' },
      },
    ],
    [
      'aws',
      {
        timestamp: ISO,
        level: 'ERROR',
        requestId: 'r',
        message: 'failed',
        errorType: 'TypeError',
        errorMessage: 'x',
        stackTrace: trace.split('\n'),
      },
    ],
    [
      'ecs',
      {
        '@timestamp': ISO,
        'log.level': 'error',
        message: 'failed',
        'ecs.version': '8.10.0',
        'log.logger': 'app',
        'error.type': 'TypeError',
        'error.stack_trace': trace,
        'trace.id': 't',
        'log.origin.file.line': 3,
      },
    ],
  ])('%s has its store’s fields, and the viewer reads it back', async (schema, fields) => {
    const text = textOf(
      new JsonFormat({ schema }),
      FAILURE,
      entry({ msg: 'hi', data: { error: 'none', time: 1 } }),
      entry({ topic: 'error', stack: 'one' }),
    );
    expect(parsed(text)[0]).toMatchObject({ ...fields, data });
    const { src: _src, ...expected } = FAILURE;
    expect(parsed((await cli(['-f', 'json'], text)).out)).toMatchObject([
      expected,
      entry({ data: { error: 'none', time: 1 } }),
      { stack: 'one' },
    ]);
  });

  test('an unknown schema is refused', () =>
    expect(() => new JsonFormat({ schema: 'azure' })).toThrow(/gcp, aws, ecs/));
});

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

describe('the status line', () => {
  const PROGRAM = `import { statusLine } from 'emojilog/format/status';
    const status = logger.pipe(new FancyFormat({ ts: false })).pipe(statusLine(process.stdout));
    status.set('first'); log.ok('one'); status.set('second\\n' + 'long '.repeat(20)); status.set('second\\n' + 'long '.repeat(20)); log.ok('two');`;

  test('is plain text off a terminal', async () => {
    expect((await node(app(PROGRAM))).out).toBe(
      `first\n✅ app one\nsecond\\n${'long '.repeat(20)}\n✅ app two\n`,
    );
  });

  test('spins below the entries on a terminal, and is gone at the end', async (context) => {
    const program = need(context, 'tmux');
    const dir = app(`${PROGRAM} process.stdin.once('data', () => process.exit(0));`);
    const tmux = (...args) =>
      execFileSync(program, ['-u', '-S', `${dir}/socket`, ...args], {
        encoding: 'utf8',
        env: { ...process.env, LC_ALL: 'C.UTF-8' },
      }).trimEnd();
    tmux(
      'new-session',
      '-d',
      '-x',
      '30',
      '-y',
      '8',
      '-c',
      dir,
      `stty -echo; ${NODE} app.mjs; echo end; sleep 60`,
    );
    onTestFinished(() => void tmux('kill-server'));
    const screen = () => tmux('capture-pane', '-p');
    await expect
      .poll(screen)
      .toMatch(/^✅ app one\n✅ app two\n[⠀-⣿] second\\nlong long long lon…$/);
    await expect.poll(screen).not.toBe(screen());
    tmux('send-keys', 'Enter');
    await expect.poll(screen).toBe('✅ app one\n✅ app two\nend');
  });
});
