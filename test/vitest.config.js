import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import manifest from '../package.json' with { type: 'json' };

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const sourceOf = (built) =>
  ROOT + built.replace(/^\.\/dist\/(\w+)\/(.*)\.js$/, 'packages/$1/src/$2.ts');

/** Leads the package's own names to its source. */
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
    return null;
  },
};

/** Where a test takes a part of the source directly, it gets the compiled file, which Node loads much faster than Vite. */
const compiled = {
  name: 'compiled',
  enforce: 'pre',
  resolveId(name) {
    const [, owner, file] = /\/packages\/(\w+)\/src\/(.*)/.exec(name) ?? [];
    return owner ? `${ROOT}packages/${owner}/dist/${file.replace(/\.ts$/, '.js')}` : null;
  },
};

const SLOW = '*/*.slow.test.js';
/** It diagnoses the durations of real servers, to which other tests would add stalls. So it runs after them. */
const ALONE = 'query/real-incidents.slow.test.js';

const projectOf = (plugin, files) => ({
  root: `${ROOT}test`,
  cacheDir: `${ROOT}test/node_modules/.vite`,
  plugins: [plugin],
  test: {
    ...files,
    // Most tests wait for other processes.
    maxWorkers: 3,
    // The tests get the built package as Node loads it, untouched by Vite.
    server: { deps: { external: [/\/dist\//] } },
    setupFiles: [`${ROOT}test/support/setup.js`],
    env: { TZ: 'Europe/Berlin' },
    testTimeout: 60_000,
    hookTimeout: 180_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000, interval: 20 } },
  },
});

/** `--mode slow` runs the wide checks instead, and `--mode source` needs no build for code that runs in the test's own process. */
export default defineConfig(({ mode }) => {
  if (mode !== 'slow')
    return projectOf(mode === 'source' ? fromSource : compiled, {
      include: ['*/*.test.js'],
      exclude: [SLOW],
    });
  const projects = [
    projectOf(compiled, { name: 'slow', include: [SLOW], exclude: [ALONE] }),
    projectOf(compiled, { name: 'alone', include: [ALONE], sequence: { groupOrder: 1 } }),
  ];
  return { test: { projects } };
});
