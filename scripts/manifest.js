// What the build needs to know of the root package.
import fs from 'node:fs';
import path from 'node:path';

/** @type {{ exports: Record<string, { import?: string, browser?: { import: string } }>, imports: Record<string, Record<string, string>>, dependencies: Record<string, string>, bin: { emojilog: string } }} */
export const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8'));

/** The built file of each entry point. */
export const entryPoints = Object.values(manifest.exports).flatMap((entry) =>
  [entry.import ?? [], entry.browser?.import ?? []].flat(),
);

/** @param {string} built A file under dist/. */
export const sourceOf = (built) =>
  built.replace(/^\.\/dist\/(\w+)\/(.*)\.js$/, 'packages/$1/src/$2.ts');

/** @param {string} file @param {string | Uint8Array} content */
export function write(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}

/** @param {string} name A conditional import. @returns The built file that Node gets for it. */
export const onNode = (name) =>
  manifest.imports[name]?.node ?? manifest.imports[name]?.default ?? '';
