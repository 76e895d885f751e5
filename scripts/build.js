// Compiles the workspace and gathers it under dist/, the content of the root package.
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
const manifest = readJson('package.json');
const TSC = 'node_modules/typescript/bin/tsc';

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

function relative(from, to) {
  const specifier = path.posix.relative(path.posix.dirname(from), to);
  return specifier.startsWith('.') ? specifier : `./${specifier}`;
}

/** Where `@emojilog/x/y` lands under dist/. */
function gathered(name, subpath = '') {
  const target = readJson(`packages/${name}/package.json`).exports[`.${subpath}`];
  return path.posix.join('dist', name, path.posix.relative('dist', target));
}

function gatherDeclarations(name) {
  for (const source of fs.readdirSync(`packages/${name}/src`, { recursive: true })) {
    if (!/(?<!\.d)\.ts$/.test(source)) continue;
    const file = source.replaceAll('\\', '/').replace(/\.ts$/, '.d.ts');
    const target = `dist/${name}/${file}`;
    const text = fs
      .readFileSync(`packages/${name}/dist/${file}`, 'utf8')
      .replace(
        /(?<=from |import\()(['"])@emojilog\/(\w+)(\/[\w/]+)?\1/g,
        (_, _quote, other, subpath) => `'${relative(target, gathered(other, subpath))}'`,
      )
      .replace(/(['"])#runtime\1/, `'${relative(target, 'dist/log/runtime/node.js')}'`);
    write(target, text);
    // The same once more, in a folder that TypeScript reads as CommonJS.
    write(`dist/cjs/${name}/${file}`, text);
  }
}

/** `require()` gets the very module that `import` gets, or its default export if it has one. */
function writeRequireEntry(entry) {
  const declarations = fs.readFileSync(entry.import.replace(/\.js$/, '.d.ts'), 'utf8');
  const hasDefault = /^export default /m.test(declarations);
  const module = `require('${relative(entry.require, entry.import)}')`;
  write(entry.require, `module.exports = ${module}${hasDefault ? '.default' : ''};\n`);

  const twin = `./${path.basename(entry.import)}`;
  const types = [...declarations.matchAll(/^export (?:type \{(.*?)\}|interface (\w+))/gm)]
    .flatMap(([, list, name]) => name ?? list.match(/\w+/g))
    .map((name) => `type ${name} = twin.${name};`);
  const isClass = /^export default class /m.test(declarations);
  write(
    entry.require.replace(/\.cjs$/, '.d.cts'),
    hasDefault
      ? `import * as twin from '${twin}';
declare const main: typeof twin.default;
${isClass ? 'type main = twin.default;' : ''}
declare namespace main { ${types.join(' ')} }
export = main;
`
      : `export * from '${twin}';\n`,
  );
}

// npm leaves devDependencies out when it prepares a git dependency for a global install.
if (!fs.existsSync(TSC)) {
  execSync('npm install --global=false --include=dev --ignore-scripts --no-save', {
    stdio: 'inherit',
  });
}
if (spawnSync(process.execPath, [TSC, '-b'], { stdio: 'inherit' }).status !== 0) process.exit(1);

const entries = Object.values(manifest.exports).filter((entry) => entry.import);
fs.rmSync('dist', { recursive: true, force: true });
const { bundle } = await import('./bundle.js');
await bundle(manifest);
for (const name of fs.readdirSync('packages')) if (name !== 'cli') gatherDeclarations(name);
write('dist/cjs/package.json', '{ "type": "commonjs" }\n');
entries.forEach(writeRequireEntry);
fs.chmodSync(manifest.bin.emojilog, 0o755);
