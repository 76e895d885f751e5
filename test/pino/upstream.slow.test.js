import fs from 'node:fs';
import { expect, test } from 'vitest';
import { ROOT } from '../support/process.js';
import { compared, copyOf } from '../support/upstream.js';

const files = (names) =>
  names
    .trim()
    .split(/\s+/)
    .map((name) => `${name}.test.js`);

/** The tests that docs/pino.md names, each with the reason why it fails. */
const ALLOWED = [
  ...fs.readFileSync(`${ROOT}/docs/pino.md`, 'utf8').matchAll(/^ {2}- `([\w/-]+: .*)`$/gm),
].map(([, name]) => name);

const PINOS = {
  core: files(`basic levels custom-levels error error-key formatters hooks http is-level-enabled mixin mixin-merge-strategy
    multistream redact serializers timestamp escaping complex-objects crlf`),
  'transport, diagnostics, metadata and exit':
    files(`diagnostics metadata exit stdout-protection transport/big transport/bundlers-support
    transport/caller transport/core transport/crash transport/module-link transport/pipeline transport/sync-false transport/sync-true
    transport/targets transport/uses-pino-config transport/preload transport/repl transport/node-options transport-stream`),
  browser:
    files(`browser browser-bindings browser-child browser-disabled browser-is-level-enabled browser-levels browser-redaction
    browser-serializers browser-set-bindings browser-timestamp browser-transmit`),
};

test.each(Object.entries(PINOS))(
  'pino’s %s tests pass, but for those that the docs name',
  { timeout: 600_000 },
  async (kind, names) => {
    const ours = copyOf('pino');
    fs.writeFileSync(`${ours}/pino.js`, "module.exports = require('emojilog/pino');");
    fs.writeFileSync(
      `${ours}/browser.js`,
      `module.exports = require('${ROOT}/dist/cjs/server/pino/browser/index.cjs');`,
    );
    const { total, failed } = await compared(copyOf('pino'), ours, names);
    console.info(`${kind}: ${total - failed.length} of ${total} pass`);
    expect(total).toBeGreaterThan(60);
    const isHere = (name) => names.includes(`${name.split(':')[0]}.test.js`);
    expect([...new Set(failed)].sort()).toEqual(ALLOWED.filter(isHere).sort());
  },
);

test.each([
  [
    'fastify',
    files(
      'logger/instantiation logger/log-controller logger/logging logger/options logger/request logger/response',
    ),
  ],
  ['pino-http', ['test.js']],
])(
  'all of %s’s logger tests that pass with pino pass with ours',
  { timeout: 600_000 },
  async (name, names) => {
    const { total, failed } = await compared(copyOf(name), copyOf(name, { standIn: true }), names);
    console.info(`${name}: ${total - failed.length} of ${total} pass`);
    expect(total).toBeGreaterThan(60);
    expect(failed).toEqual([]);
  },
);
