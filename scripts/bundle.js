// Writes the JavaScript of the root package.
import fs from 'node:fs';
import path from 'node:path';
import { rolldown } from 'rolldown';
import { entryPoints, manifest, onNode, sourceOf, write } from './manifest.js';

/**
 * @param {string[]} files The entry points, as they will be named under dist/.
 * @param {import('rolldown').InputOptions} input
 * @param {import('rolldown').OutputOptions[]} outputs
 * @returns {Promise<string[]>} The modules that went in.
 */
async function bundle(files, input, outputs) {
  const build = await rolldown({
    input: Object.fromEntries(
      files.map((built) => [built.slice('./dist/'.length, -'.js'.length), sourceOf(built)]),
    ),
    tsconfig: 'tsconfig.base.json',
    transform: { target: 'es2023' },
    ...input,
  });
  const modules = [];
  for (const options of outputs) {
    const { output } = await build.write({ dir: 'dist', comments: { jsdoc: false }, ...options });
    modules.push(...output.flatMap((chunk) => (chunk.type === 'chunk' ? chunk.moduleIds : [])));
  }
  await build.close();
  return modules;
}

/** Node takes about a millisecond for each file that it loads, so what is shared comes in a few. */
const SHARED = {
  groups: [
    {
      name: 'core',
      test: /packages.(topics|log.src.(core|value|output.(?!watch|outlet|current)|notices.(?!mask)|runtime))/,
    },
    { name: 'delivery', test: /packages.delivery.src.(?!streams.(node|web|next))/ },
  ],
};

/** ES modules, and the same as CommonJS for loaders that take nothing else, such as Jest's. */
export async function bundleLibrary() {
  const conditional = Object.values(manifest.imports).flatMap((targets) => Object.values(targets));
  // Jest's jsdom asks for what a browser gets, but it runs on Node.
  const imports = JSON.parse(
    JSON.stringify(manifest.imports, (key, value) =>
      key === 'browser' ? undefined : value,
    ).replaceAll('./dist/', './'),
  );
  write('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', imports }));
  const common = {
    chunkFileNames: 'shared/[name].js',
    codeSplitting: SHARED,
    minifyInternalExports: false,
  };
  return bundle(
    [...new Set([...entryPoints, ...conditional])],
    {
      platform: 'browser',
      external: [...Object.keys(manifest.imports), ...Object.keys(manifest.dependencies)],
      // readable-stream's own stand-in uses timers, which workerd forbids outside a request.
      resolve: {
        alias: { 'process/': path.resolve('packages/delivery/src/streams/next-tick.ts') },
      },
    },
    [common, { ...common, dir: 'dist/cjs', format: 'cjs', exports: 'named' }],
  );
}

/** The command shares no objects with a program, so it has its own copy of everything. */
export async function bundleCommand() {
  const alias = Object.fromEntries(
    Object.keys(manifest.imports).map((name) => [name, path.resolve(sourceOf(onNode(name)))]),
  );
  const modules = await bundle(
    [manifest.bin.emojilog, './dist/cli/web/worker.js'],
    { platform: 'node', external: Object.keys(manifest.dependencies), resolve: { alias } },
    [{ chunkFileNames: 'cli/[name]-[hash].js' }],
  );
  fs.chmodSync(manifest.bin.emojilog, 0o755);
  return modules;
}

/** @param {string[]} inputs Every file that went into a bundle. */
export function writeLicences(inputs) {
  const folders = inputs.flatMap(
    (file) => /^[^\0]*node_modules.(?:@[\w-]+.)?[\w.-]+/.exec(file)?.[0] ?? [],
  );
  const texts = [...new Set(folders)].map((folder) => {
    const { name, license } = JSON.parse(fs.readFileSync(`${folder}/package.json`, 'utf8'));
    const file = fs.readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
    return `== ${name} (${license})\n\n${file ? fs.readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
  });
  write('dist/LICENSES.txt', [...new Set(texts)].sort().join('\n'));
}
