import { expect, test } from 'vitest';
import { parsed } from '../support/entries.js';
import { app, node } from '../support/process.js';

test('errors to stderr and the rest to stdout, up to an exit', async () => {
  const dir = app(`import { tee } from 'emojilog/sink';
      logger.pipe(tee({ errors: { filter: { min: 'error' }, to: process.stderr }, rest: { filter: { max: 'warn' }, to: process.stdout } }));
      log.error('a'); log.ok('b'); process.exit(0);`);
  const { out, err } = await node(dir);
  expect([parsed(err), parsed(out)]).toMatchObject([[{ msg: 'a' }], [{ msg: 'b' }]]);
});
