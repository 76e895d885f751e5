import { expect, test } from 'vitest';
import { parsed } from '../support/entries.js';
import { app, node } from '../support/process.js';

test.each(['', 'process.exit(0);', "await logger.flush(); process.kill(process.pid, 'SIGKILL');"])(
  'the count is not lost at the end: %s',
  async (end) => {
    const dir = app(
      `import { throttle } from 'emojilog/transform'; logger.pipe(throttle({ window: '1h' })).pipe(new JsonFormat()).pipe(process.stdout); log.ok('a'); log.ok('a'); log.ok('a'); ${end}`,
    );
    expect(parsed((await node(dir)).out).map(({ data }) => data)).toEqual([
      undefined,
      { repeated: 2 },
    ]);
  },
);
