// Writes the types of the root package, and the files through which `require()` gets a default export.
import fs from 'node:fs';
import path from 'node:path';
import { entryPoints, onNode, sourceOf, write } from './manifest.js';

const TREES = ['dist', 'dist/cjs'];
const PACKAGES = 'topics secrets log delivery transform format sink server'.split(' ');

/** @param {string} specifier `@emojilog/x/y` or `#y` @returns Where that lands under dist/. */
function gathered(specifier) {
  if (specifier.startsWith('#')) return path.posix.relative('dist', onNode(specifier));
  const [, name = '', ...subpath] = specifier.split('/');
  const { exports } = JSON.parse(fs.readFileSync(`packages/${name}/package.json`, 'utf8'));
  return path.posix.join(name, path.posix.relative('dist', exports[['.', ...subpath].join('/')]));
}

/** tsc keeps the names of the workspace's packages, which an installed copy does not have. */
export function gatherDeclarations() {
  // These two import nothing else of the viewer.
  for (const file of ['read/index.d.ts', 'read/options.d.ts'])
    for (const tree of TREES)
      write(`${tree}/runner/${file}`, fs.readFileSync(`packages/runner/dist/${file}`));
  for (const name of PACKAGES) {
    for (const source of fs.readdirSync(`packages/${name}/src`, {
      recursive: true,
      encoding: 'utf8',
    })) {
      if (!/(?<!\.d)\.ts$/.test(source)) continue;
      const file = source.replaceAll('\\', '/').replace(/\.ts$/, '.d.ts');
      const folder = path.posix.dirname(`${name}/${file}`);
      const text = fs
        .readFileSync(`packages/${name}/dist/${file}`, 'utf8')
        .replace(
          /(?<=(?:from |import\()['"])(?:@emojilog\/|#)[\w/-]+/g,
          (specifier) => `./${path.posix.relative(folder, gathered(specifier))}`,
        );
      for (const tree of TREES) write(`${tree}/${name}/${file}`, text);
    }
  }
}

/** @param {string} twin @param {string} source @returns Types for `module.exports = twin.default`. */
function requiredTypes(twin, source) {
  // A namespace beside the default export brings its types along.
  if (/^declare namespace /m.test(source))
    return `import * as twin from './${twin}';\nexport = twin.default;\n`;
  const names = [...source.matchAll(/^export (?:type \{(.*?)\}|interface (\w+))/gm)].flatMap(
    ([, list, name]) => name ?? list?.match(/\w+/g) ?? [],
  );
  return `import * as twin from './${twin}';
declare const main: typeof twin.default;
${/^export default class /m.test(source) ? 'type main = twin.default;' : ''}
declare namespace main { ${names.map((name) => `type ${name} = twin.${name};`).join(' ')} }
export = main;
`;
}

export function writeRequireEntries() {
  for (const built of entryPoints) {
    const source = fs.readFileSync(sourceOf(built), 'utf8');
    if (!/^export default /m.test(source)) continue;
    const twin = path.basename(built);
    const stem = path.relative('dist', built).slice(0, -'.js'.length);
    for (const tree of TREES)
      write(`${tree}/${stem}.cjs`, `module.exports = require('./${twin}').default;\n`);
    write(`dist/cjs/${stem}.d.cts`, requiredTypes(twin, source));
  }
}
