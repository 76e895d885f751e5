// Compiles the workspace and gathers it under dist/, the content of the root package.
// It is JavaScript, checked by its comments, because npm runs it before anything is installed.
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const TSC = 'node_modules/typescript/bin/tsc';

// npm leaves devDependencies out when it prepares a git dependency for a global install.
if (!fs.existsSync(TSC)) {
  execSync('npm install --global=false --include=dev --ignore-scripts --no-save', {
    stdio: 'inherit',
  });
}
if (spawnSync(process.execPath, [TSC, '-b'], { stdio: 'inherit' }).status !== 0) process.exit(1);

const { bundleViewer, bundleLibrary, bundlePage, writeLicences } = await import('./bundle.js');
const { gatherDeclarations, writeRequireEntries } = await import('./declarations.js');
const { compileScanner } = await import('./scanner.js');
const { write } = await import('./manifest.js');
fs.rmSync('dist', { recursive: true, force: true });
writeLicences([...(await bundleLibrary()), ...(await bundleViewer()), ...(await bundlePage())]);
write('dist/scanner/scanner.wasm', await compileScanner());
gatherDeclarations();
writeRequireEntries();
