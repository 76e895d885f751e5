// Writes the export map of package.json from the list below: `node scripts/exports.js`.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Each entry point's source, under packages/ and without `src/` and `.ts`. */
const ENTRY_POINTS = {
  '.': 'log/index',
  topics: 'topics/index',
  browser: 'log/browser/index',
  testing: 'log/testing/index',
  context: 'server/context/index',
  fetch: 'server/fetch/index',
  http: 'server/http/index',
  levels: 'server/levels/index',
  metrics: 'server/metrics/index',
  nest: 'server/nest/index',
  pino: 'server/pino/index',
  span: 'server/span/index',
  read: 'runner/read/index',
  transform: 'transform/index',
  format: 'format/index',
  'format/basic': 'format/basic',
  'format/console': 'format/console',
  'format/fancy': 'format/fancy',
  'format/json': 'format/json',
  'format/parse': 'format/parse',
  'format/pattern': 'format/pattern',
  'format/status': 'format/status',
  sink: 'sink/index',
  'sink/browser': 'sink/browser',
};

/** What a bundle for browsers gets in place of an entry point. */
const FOR_BROWSERS = { 'server/pino/index': 'server/pino/browser/index' };

const ROOT = new URL('..', import.meta.url);

/**
 * `module-sync` gives `require()` the same objects as `import`; Jest gets the CommonJS copy.
 * A default export is what `require()` returns, through a `.cjs` file.
 * @param {string} stem
 */
function targetsOf(stem) {
  const source = fs.readFileSync(
    new URL(`packages/${stem.replace('/', '/src/')}.ts`, ROOT),
    'utf8',
  );
  const c = /^export default /m.test(source) ? 'c' : '';
  const [types, own, copy] = [`cjs/${stem}.d.${c}ts`, `${stem}.${c}js`, `cjs/${stem}.${c}js`];
  const other = FOR_BROWSERS[/** @type {keyof typeof FOR_BROWSERS} */ (stem)];
  return {
    // Jest's jsdom asks for `browser` too, but runs on Node. So `require()` is led on by the `browser` field, which only bundlers follow.
    ...(other && { browser: { import: `./dist/${other}.js`, require: `./dist/${copy}` } }),
    import: `./dist/${stem}.js`,
    require: {
      types: `./dist/${types}`,
      'module-sync': `./dist/${own}`,
      default: `./dist/${copy}`,
    },
  };
}

/** @param {[string, unknown][]} pairs @param {string} indent @returns An object with a member a line. */
const lines = (pairs, indent) =>
  `{\n${pairs.map(([key, value]) => `${indent}  "${key}": ${JSON.stringify(value)}`).join(',\n')}\n${indent}}`;

/** package.json as it should be, with the generated parts at its end. */
export function manifestText() {
  const {
    exports: _exports,
    typesVersions: _types,
    ...written
  } = JSON.parse(fs.readFileSync(new URL('package.json', ROOT), 'utf8'));
  const all = Object.entries(ENTRY_POINTS).map(([name, stem]) => ({
    name,
    targets: targetsOf(stem),
  }));
  /** @type {[string, unknown][]} */
  const exports = all.map(({ name, targets }) => [name === '.' ? name : `./${name}`, targets]);
  /** @type {[string, unknown][]} */
  const types = all.slice(1).map(({ name, targets }) => [name, [targets.require.types]]);
  return `${JSON.stringify(written, null, 2).slice(0, -2)},
  "exports": ${lines([...exports, ['./package.json', './package.json']], '  ')},
  "typesVersions": { "*": ${lines(types, '  ')} }
}
`;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  fs.writeFileSync(new URL('package.json', ROOT), manifestText());
