import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import manifest from '../package.json' with { type: 'json' };

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const sourceOf = (built) =>
  ROOT + built.replace(/^\.\/dist\/(\w+)\/(.*)\.js$/, 'packages/$1/src/$2.ts');

/** Leads the package's own names to its source, and any other to the packages that this folder has. */
const fromSource = {
  name: 'from-source',
  enforce: 'pre',
  resolveId(name) {
    const conditional = manifest.imports[name];
    if (conditional) return sourceOf(conditional.node ?? conditional.default);
    if (/^emojilog\b/.test(name))
      return sourceOf(manifest.exports[name.replace('emojilog', '.')].import);
    const [, owner, file = ''] = /^@emojilog\/(\w+)(.*)/.exec(name) ?? [];
    if (owner) return this.resolve(`${ROOT}packages/${owner}/src${file}`);
    return /^[@a-z][^:]*$/.test(name) ? this.resolve(name, `${ROOT}test/package.json`) : null;
  },
};

const shared = {
  setupFiles: [`${ROOT}test/support/setup.js`],
  env: { TZ: 'Europe/Berlin' },
  testTimeout: 60_000,
  hookTimeout: 180_000,
  expect: { requireAssertions: true, poll: { timeout: 20_000, interval: 20 } },
};

export default defineConfig({
  root: ROOT,
  cacheDir: `${ROOT}test/node_modules/.vite`,
  test: {
    // Most tests wait for other processes.
    maxWorkers: 3,
    projects: [
      {
        plugins: [fromSource],
        test: {
          ...shared,
          name: 'source',
          root: ROOT,
          include: ['packages/*/test/*.test.js', 'test/structure.test.js'],
        },
      },
      {
        test: {
          ...shared,
          name: 'built',
          root: `${ROOT}test`,
          include: ['*/*.test.js'],
          // These get the built package as Node loads it, untouched by Vite.
          server: { deps: { external: [/\/dist\//] } },
        },
      },
    ],
  },
});
