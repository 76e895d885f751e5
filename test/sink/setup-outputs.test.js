import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MASK, parsed } from '../support/entries.js';
import { app, node } from '../support/process.js';

describe('setup()', () => {
  const run = (body, env) =>
    node(app(`import { setup } from 'emojilog/sink'; ${body}`), ['app.mjs'], env);

  test.each([
    [{ LOG_FORMAT: 'pretty' }, /^\d\d:.* a\n.* b\n$/],
    [{ LOG_FORMAT: 'TEXT', LOG_LEVEL: '30' }, /^\d{4}-.* \[app\] b\n$/],
    [{ LOG_LEVEL: 'none' }, /^$/],
  ])('understands %j', async (env, output) => {
    expect((await run("setup(); log.debug('a'); log.info('b');", env)).out).toMatch(output);
  });

  test('outputs share the masking, and processInfo outlives setGlobalData()', async () => {
    const dir =
      app(`import { batch, setup } from 'emojilog/sink'; import { setGlobalData } from 'emojilog/context';
      const collector = batch((entries) => fs.writeFileSync('b', JSON.stringify(entries[0])));
      setup({ processInfo: true, outputs: [process.stdout, file('a'), collector, { filter: { min: 'error' }, to: process.stderr }] });
      setGlobalData({ service: 's' }); log.ok({ password: 'p' });`);
    const { out, err } = await node(dir);
    const data = {
      pid: expect.any(Number),
      hostname: expect.any(String),
      service: 's',
      password: MASK,
    };
    const all = [out, ...['a', 'b'].map((name) => fs.readFileSync(`${dir}/${name}`, 'utf8'))];
    expect([all.flatMap(parsed).map((one) => one.data), err]).toEqual([[data, data, data], '']);
  });
});
