// Writes the JavaScript of the root package. Node takes over a millisecond for each file that it
// imports, so the modules are joined: one file for each entry point, and two for what they share.
import path from 'node:path';
import { build } from 'esbuild';

const sourceOf = (target) => target.replace(/^\.\/dist\/(\w+)\/(.*)\.js$/, 'packages/$1/src/$2.ts');
const slashed = (file) => file.replaceAll('\\', '/');

/** Each shared file, with the modules that it starts from. It exports all that they lead to. */
const SHARED = {
  './dist/log/shared.js': ['core', 'equip', 'options', 'value/escape'].map(
    (name) => `packages/log/src/${name}.ts`,
  ),
  './dist/format/shared.js': ['packages/format/src/internal.ts'],
};

export async function bundle({ exports, imports, bin, dependencies }) {
  /** The built file that a module is in. Any other file imports it from there. */
  const homes = new Map();

  const useHomes = (outfile) => ({
    name: 'homes',
    setup({ onResolve, resolve }) {
      onResolve(
        { filter: /^\.|^@emojilog\// },
        async ({ path: specifier, resolveDir, kind, pluginData }) => {
          if (pluginData || kind === 'entry-point') return undefined;
          const found = await resolve(specifier, { resolveDir, kind, pluginData: true });
          const home = homes.get(slashed(path.relative('.', found.path)));
          if (!home || home === outfile) return undefined;
          return {
            path: `./${path.posix.relative(path.posix.dirname(outfile), home)}`.replace(
              './../',
              '../',
            ),
            external: true,
          };
        },
      );
    },
  });

  const join = (outfile, options) =>
    build({
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'neutral',
      target: 'es2023',
      external: ['#runtime', 'node:*', ...Object.keys(dependencies)],
      plugins: [useHomes(outfile)],
      ...options,
    });
  const exporting = (sources, more = '') => ({
    stdin: {
      contents: sources.map((source) => `export * from './${source}';`).join('') + more,
      resolveDir: '.',
    },
  });

  async function share(outfile, more) {
    const { metafile } = await join(outfile, {
      ...exporting(SHARED[outfile]),
      metafile: true,
      write: false,
    });
    const sources = Object.keys(metafile.inputs).filter((source) => source !== '<stdin>');
    await join(outfile, exporting(sources, more));
    for (const source of sources) homes.set(source, outfile);
  }

  // The command shares no objects with a program, so it has its own copy of everything.
  await join(bin.emojilog, { entryPoints: [sourceOf(bin.emojilog)] });
  await join('./dist/cli/worker.js', { entryPoints: ['packages/cli/src/run/worker.ts'] });

  const entries = [
    ...Object.values(exports).flatMap((entry) =>
      [entry.import ?? [], entry.browser?.import ?? []].flat(),
    ),
    ...Object.values(imports['#runtime']),
  ];
  const [topics, internal] = ['./topics', './internal'].map((name) => exports[name].import);
  await join(topics, { entryPoints: [sourceOf(topics)] });
  await share('./dist/log/shared.js', "export { default } from './packages/log/src/core.ts';");
  homes.set(sourceOf(internal), internal);
  await share('./dist/format/shared.js');

  const rest = entries.filter((entry) => entry !== topics);
  for (const entry of rest) homes.set(sourceOf(entry), entry);
  for (const entry of rest) await join(entry, { entryPoints: [sourceOf(entry)] });
}
