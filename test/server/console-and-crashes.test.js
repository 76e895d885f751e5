import { expect, test } from 'vitest';
import { linesOf, parsed } from '../support/entries.js';
import { app, node } from '../support/process.js';

test('the routed console does not loop through ConsoleFormat, and can be put back', async () => {
  const dir =
    app(`import { routeConsole } from 'emojilog/levels'; import { ConsoleFormat } from 'emojilog/format';
    const undo = routeConsole(log); console.log('no output yet'); logger.pipe(new ConsoleFormat({ ts: false }));
    console.warn('%d left', 3); undo(); console.log('direct');`);
  expect(await node(dir)).toMatchObject({ out: 'no output yet\n⚠️ app 3 left\ndirect\n', err: '' });
});

test.each([
  ["setImmediate(() => { throw new Error('boom'); })", 'uncaught exception'],
  ["Promise.reject(new Error('boom'))", 'unhandled rejection'],
])('%s is logged, and Node exits as it would', async (line, msg) => {
  const { code, out, err } = await node(
    app(
      `import { logUncaught } from 'emojilog/levels'; logger.pipe(new JsonFormat()).pipe(process.stdout); logger.filter('other'); logUncaught(log); ${line};`,
    ),
  );
  expect([code, parsed(out)]).toMatchObject([
    1,
    [{ level: 'fatal', msg, stack: expect.stringContaining('boom') }],
  ]);
  expect(linesOf(err)).toContain('Error: boom');
});
