// Node takes over a millisecond for each file that it imports, so modules are joined into chunks.
import fs from 'node:fs';
import { build } from 'esbuild';

const sourceOf = (target) => target.replace(/^\.\/dist\/(\w+)\/(.*)\.js$/, 'packages/$1/src/$2.ts');

/**
 * esbuild makes a chunk for each set of entry points that share code. When a package's other entry
 * points also import its most used one, that one's code stays in one piece.
 */
const fewerChunks = {
  name: 'fewer-chunks',
  setup({ onLoad }) {
    const filter = /packages.(log.src.internal|format.src.(internal|basic|fancy|pattern))\.ts$/;
    onLoad({ filter }, ({ path }) => {
      const along = /log.src.internal\.ts$/.test(path) ? './index.js' : './json.js';
      return { contents: `import '${along}';${fs.readFileSync(path, 'utf8')}`, loader: 'ts' };
    });
  },
};

const entryOf = (target) => ({ in: sourceOf(target), out: target.slice('./dist/'.length, -3) });

/** Writes the JavaScript of the root package. */
export async function bundle({ exports, imports, bin, dependencies }) {
  const common = {
    outdir: 'dist',
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2023',
    external: ['#runtime', 'node:*', ...Object.keys(dependencies)],
  };
  // These share no objects with a program's imports, so each can be one file with its own copies.
  const alone = [exports['./topics'].import, ...Object.values(imports['#runtime']), bin.emojilog];
  const worker = { in: 'packages/cli/src/run/worker.ts', out: 'cli/worker' };
  await build({ ...common, entryPoints: [...alone.map(entryOf), worker] });

  const shared = Object.values(exports).flatMap((entry) => entry.import ?? []);
  await build({
    ...common,
    entryPoints: shared.filter((target) => !alone.includes(target)).map(entryOf),
    splitting: true,
    chunkNames: 'chunks/[hash]',
    // Going by whole modules, not by what is used of them, also gives fewer chunks.
    ignoreAnnotations: true,
    plugins: [fewerChunks],
  });
}
