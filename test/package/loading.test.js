import { expect, test } from 'vitest';
import { app, node } from '../support/process.js';

test('a program that does not use a network sink loads no network module', async () => {
  const dir = app(
    "logger.pipe(new JsonFormat()); console.log(String(process.moduleLoadList.filter((name) => / (http|https|tls|zlib|dgram)$/.test(name) && name.startsWith('Native'))))",
  );
  expect((await node(dir)).out).toBe('\n');
});

test('the logger’s start-up loads nothing of the viewer', async () => {
  const dir = app(`import inspector from 'node:inspector';
    const session = new inspector.Session();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => params.url.includes('/dist/') && console.log(params.url));
    session.post('Debugger.enable');`);
  const { out } = await node(dir);
  expect(out).toContain('/dist/log/index.js');
  expect(out).not.toMatch(/dist\/(runner|scanner|cli|explorer)/);
});
