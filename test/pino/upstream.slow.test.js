// pino's own tests, from its npm package, against emojilog/pino. None of them is kept in this project.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folder, node, ROOT } from '../support/process.js';

const FILES =
  `basic levels custom-levels error error-key formatters hooks http is-level-enabled mixin mixin-merge-strategy
  multistream redact serializers timestamp escaping complex-objects crlf`.split(/\s+/);
/** docs/pino.md gives the reason for each kind. */
const MOST_FAILURES = 9;

test('pino’s tests pass, but for the differences that the docs list', {
  timeout: 300_000,
}, async () => {
  const installed = fs.realpathSync(`${ROOT}/test/node_modules/pino`);
  const dir = `${folder()}/pino`;
  fs.cpSync(installed, dir, {
    recursive: true,
    filter: (file) => file !== `${installed}/node_modules`,
  });
  fs.symlinkSync(path.dirname(installed), `${dir}/node_modules`);
  fs.writeFileSync(`${dir}/pino.js`, "module.exports = require('emojilog/pino');");
  const NODE_PATH = `${ROOT}/bench/node_modules`;
  const results = [];
  for (const name of FILES) {
    const { out } = await node(dir, ['--test-reporter=tap', `test/${name}.test.js`], { NODE_PATH });
    const own = out.match(/^ *(not )?ok \d+ - .*\n.*\n.*\n(?! *type: 'suite')/gm) ?? [];
    expect(own.length, name).toBeGreaterThan(0);
    results.push(...own.map((lines) => `${name}: ${lines.split('\n')[0].trim()}`));
  }
  const failed = results.filter((line) => line.includes(': not ok'));
  console.info(`${results.length - failed.length} of ${results.length} pass\n${failed.join('\n')}`);
  expect(results.length).toBeGreaterThan(300);
  expect(failed.length).toBeLessThanOrEqual(MOST_FAILURES);
});
