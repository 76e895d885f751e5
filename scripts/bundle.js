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

/** The viewer as a library, which is bundled with the command and not with the logger. */
const READ = './dist/runner/read/index.js';

/** Node takes about a millisecond for each file that it loads, so what is shared comes in a few. */
const SHARED = {
  groups: [
    {
      name: 'core',
      test: /packages.(topics|log.src.(core|value|output.(?!watch|bounded|current)|notices.(?!mask)|runtime))/,
    },
    { name: 'secrets', test: /packages.secrets/ },
    { name: 'output', test: /packages.log.src.output.(bounded|current|watch)/ },
    { name: 'delivery', test: /packages.delivery.src.(?!streams.(node|web|next))/ },
  ],
};

/** @type {import('rolldown').Plugin} The CommonJS tree is outside the scope of the root's `imports`. */
const asOnNode = {
  name: 'as-on-node',

  renderChunk: (code, { fileName }) =>
    code.replace(
      /(?<=require\(")#[\w-]+/g,
      (name) => `./${path.posix.relative(path.posix.dirname(`dist/${fileName}`), onNode(name))}`,
    ),
};

/** ES modules, and the same as CommonJS for loaders that take nothing else, such as Jest's. */
export async function bundleLibrary() {
  const conditional = Object.values(manifest.imports).flatMap((targets) => Object.values(targets));
  // Bundlers for browsers follow this field, and Jest's jsdom, which runs on Node, does not.
  const inTree = (built = '') => built.replace('./dist/', './');
  const browser = {
    [inTree(onNode('#streams'))]: inTree(manifest.imports['#streams']?.default),
    './server/pino/index.js': './server/pino/browser/index.js',
  };
  write('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', browser }));
  const common = {
    chunkFileNames: 'shared/[name].js',
    codeSplitting: SHARED,
    minifyInternalExports: false,
  };
  const files = [...new Set([...entryPoints, ...conditional])].filter((file) => file !== READ);
  /** @type {import('rolldown').InputOptions} */
  const input = {
    platform: 'browser',
    external: [...Object.keys(manifest.imports), ...Object.keys(manifest.dependencies)],
    // readable-stream's own stand-in uses timers, which workerd forbids outside a request.
    resolve: {
      alias: { 'process/': path.resolve('packages/delivery/src/streams/next-tick.ts') },
    },
  };
  const transform = { target: 'es2023', define: { 'import.meta.url': '__filename' } };
  await bundle(files, { ...input, transform }, [
    { ...common, dir: 'dist/cjs', format: 'cjs', exports: 'named', plugins: [asOnNode] },
  ]);
  return bundle(files, input, [common]);
}

/** @type {import('rolldown').Plugin} V8 loads a source faster if no character in it needs two bytes. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_options, files) {
    /** @param {string} character */
    const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files))
      if (file.type === 'chunk') file.code = file.code.replace(/[^\0-\x7f]/g, escaped);
  },
};

/** @type {import('rolldown').Plugin} An `import` of a built-in module evaluates all of its lazy getters. */
const builtInsAtOnce = {
  name: 'built-ins-at-once',
  renderChunk: (code) =>
    code.replace(
      /^import (?:([\w$]+)(?:, )?)?(\{.*\})? from ("(?:node:\w+|fs|path|util|url|assert)");$/gm,
      (_line, whole, names, module) =>
        [whole, names?.replaceAll(' as ', ': ')]
          .filter(Boolean)
          .map((binding) => `const ${binding} = process.getBuiltinModule(${module});`)
          .join(' '),
    ),
};

/** The viewer shares no objects with a program's logger, so it has its own copy of everything. */
export async function bundleViewer() {
  const alias = Object.fromEntries(
    Object.keys(manifest.imports).map((name) => [name, path.resolve(sourceOf(onNode(name)))]),
  );
  alias['string-width'] = path.resolve('packages/cli/src/arguments/help-width.ts');
  /** @type {import('rolldown').InputOptions} */
  const input = {
    platform: 'node',
    external: Object.keys(manifest.dependencies),
    resolve: { alias },
  };
  const modules = await bundle(
    [manifest.bin.emojilog, './dist/explorer/worker.js', './dist/runner/worker.js'],
    { ...input, plugins: [asciiOnly, builtInsAtOnce] },
    // Node compiles every character at each start, also in each thread. Names stay, for stack traces.
    [{ chunkFileNames: 'cli/[name]-[hash].js', minify: { mangle: false } }],
  );
  fs.chmodSync(manifest.bin.emojilog, 0o755);
  // The code looks for its WebAssembly and its threads' scripts from one folder below dist/.
  /** @param {string} url */
  const at = (url) => ({
    ...input,
    transform: { target: 'es2023', define: { 'import.meta.url': 'ONE_BELOW_DIST' } },
    plugins: [asciiOnly, locatedAt(url)],
  });
  await bundle([READ], at("new URL('..', import.meta.url)"), [{ codeSplitting: false }]);
  await bundle(
    [READ],
    at("new URL('../../../runner/', require('node:url').pathToFileURL(__filename))"),
    [{ dir: 'dist/cjs', format: 'cjs', exports: 'named', codeSplitting: false }],
  );
  return modules;
}

/** @param {string} url An expression. @returns {import('rolldown').Plugin} */
const locatedAt = (url) => ({ name: 'located-at', intro: `const ONE_BELOW_DIST = ${url};` });

/** The explorer's page, which the command serves. */
export async function bundlePage() {
  const source = 'packages/explorer';
  const modules = await bundle(
    [],
    {
      input: { page: `${source}/src/page/main.tsx` },
      platform: 'browser',
      transform: { target: 'es2023', jsx: { runtime: 'automatic', importSource: 'preact' } },
    },
    [{ dir: 'dist/explorer', minify: true }],
  );
  const own = ['theme', 'frame', 'list', 'sidebar', 'views', 'diagnosis', 'narrow'].map(
    (name) => `${source}/styles/${name}.css`,
  );
  const styles = ['node_modules/uplot/dist/uPlot.min.css', ...own];
  write('dist/explorer/page.css', styles.map((file) => fs.readFileSync(file, 'utf8')).join('\n'));
  write('dist/explorer/index.html', fs.readFileSync(`${source}/index.html`));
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
