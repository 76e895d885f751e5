import { expect, test } from 'vitest';
import { app, node } from '../support/process.js';

test('a program that does not use a network sink loads no network module', async () => {
  const dir = app(
    "logger.pipe(new JsonFormat()); console.log(String(process.moduleLoadList.filter((name) => / (http|https|tls|zlib|dgram)$/.test(name) && name.startsWith('Native'))))",
  );
  expect((await node(dir)).out).toBe('\n');
});
