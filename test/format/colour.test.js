import { expect, test } from 'vitest';
import { app, NODE, node, onTerminal } from '../support/process.js';

test('colour follows the terminal, the environment and the option', async (context) => {
  const dir = app(
    `logger.pipe(new FancyFormat(JSON.parse(process.argv[2] ?? '{}'))).pipe(process.stdout); log.ok('hi');`,
  );
  const results = await Promise.all([
    onTerminal(context, `${NODE} app.mjs`, dir),
    onTerminal(context, `${NODE} app.mjs`, dir, { NO_COLOR: '1' }),
    node(dir),
    node(dir, ['app.mjs'], { FORCE_COLOR: '1' }),
    node(dir, ['app.mjs', '{"color":false}'], { FORCE_COLOR: '1' }),
  ]);
  expect(results.map(({ out }) => out.includes('hi') && out.includes('\x1b['))).toEqual([
    true,
    false,
    false,
    true,
    false,
  ]);
});
