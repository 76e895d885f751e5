import { expect, test } from 'vitest';
import { bin, entriesIn, expectRequestLog, freePort, project, snippet, start } from './support.js';

test('a built app: route handlers in both runtimes, and middleware', async () => {
  const handler = snippet('next');
  const dir = project({
    'package.json': '{}',
    'next.config.mjs': `export default { turbopack: { root: ${JSON.stringify(import.meta.dirname)} } };`,
    'app/node/route.js': handler,
    'app/edge/x/route.js': `${handler}export const runtime = 'edge';`,
    'middleware.js': `${handler.replace('GET', 'middleware')}export const config = { matcher: '/middleware' };`,
  });
  const built = await start(`${bin('next')} build`, dir).done;
  expect(built.code, built.out).toBe(0);
  expect(built.out).not.toMatch(/Node\.js (API|module)/);
  const port = await freePort();
  const child = start(`${bin('next')} start -H 127.0.0.1 -p ${port}`, dir);
  for (const route of ['/node', '/edge/x', '/middleware'])
    await expectRequestLog(child, port, route);
  expect(entriesIn(child.out)).toHaveLength(6);
});
