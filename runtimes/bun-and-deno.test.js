import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  bin,
  entriesIn,
  expectRequestLog,
  freePort,
  MASK,
  project,
  snippet,
  start,
} from './support.js';

const BURST = 'for (let i = 0; i < 5000; i++) logger("app").ok({ i });';
const KILL = "process.kill(process.pid, 'SIGKILL');";

describe.each([
  [
    'Bun',
    `${bin('bun')} --no-install`,
    'process.exit(3);',
    (port) => `Bun.serve({ hostname: '127.0.0.1', port: ${port}, fetch: app.fetch });`,
  ],
  [
    'Deno',
    `${bin('deno')} run -A --no-remote`,
    'Deno.exit(3);',
    (port) => `Deno.serve({ hostname: '127.0.0.1', port: ${port} }, app.fetch);`,
  ],
])('%s', (_name, command, ownExit, listen) => {
  const run = (body, rest = '') => {
    const dir = project({
      'app.mjs': `import process from 'node:process'; ${snippet('plain')}${body}`,
    });
    return start(`(${command} app.mjs 2>err ${rest}) 2>/dev/null`, dir).done.then((result) => ({
      ...result,
      dir,
    }));
  };
  const counted = (out) =>
    out
      .trimEnd()
      .split('\n')
      .filter((line) => JSON.parse(line).data?.i >= 0).length;

  test('the snippet', async () => {
    expect(entriesIn((await run('')).out)).toMatchObject([
      { level: 'info', data: { password: MASK } },
    ]);
  });

  test.each([
    '',
    'process.exit(1);',
    ownExit,
    "throw new Error('x');",
    "Promise.reject(new Error('x'));",
    `setTimeout(() => { ${BURST} throw 1; });`,
  ])('behind a slow pipe and in a file, every entry arrives whole: %s', async (end) => {
    const count = end.includes(BURST) ? 10_000 : 5000;
    expect(counted((await run(BURST + end, '| (sleep 1; cat)')).out)).toBe(count);
    expect(
      counted((await run(`setup({ file: 'a.log' }); ${BURST + end}`, '>/dev/null; cat a.log')).out),
    ).toBe(count);
  });

  test('last words before a kill, entries of exit listeners, and the order with console.log', async () => {
    expect(entriesIn((await run(KILL, '| cat')).out)).toHaveLength(1);
    const late =
      "console.log('{}'); process.on('exit', () => logger('app').ok({ i: 0 })); process.exit(0);";
    const { out } = await run(late, '| cat');
    expect([counted(out), out.split('\n')[1]]).toEqual([1, '{}']);
  });

  test('a reader that has gone gives one notice, and the app lives on', async () => {
    const { dir } = await run(
      `${BURST} await new Promise((resolve) => setTimeout(resolve, 100)); ${BURST} console.error('alive');`,
      '| head -1',
    );
    expect(fs.readFileSync(`${dir}/err`, 'utf8')).toMatch(
      /^emojilog: cannot write to stdout.*\nalive\n$/,
    );
  });

  test('Hono', async () => {
    const port = await freePort();
    const child = start(
      `${command} app.mjs`,
      project({ 'app.mjs': snippet('hono').replace('export default app;', listen(port)) }),
    );
    await expectRequestLog(child, port, '/users/7', { pattern: '/users/:id' });
  });
});
