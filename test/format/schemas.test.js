import { JsonFormat } from 'emojilog/format';
import { describe, expect, test } from 'vitest';
import { entry, parsed, textOf } from '../support/entries.js';
import { cli } from '../support/process.js';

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
