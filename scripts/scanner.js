// Compiles the viewer's scanner to WebAssembly.
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

/** @returns {Promise<Uint8Array<ArrayBuffer>>} */
export async function compileScanner() {
  let binary = new Uint8Array();
  const baseDir = fileURLToPath(new URL('../packages/scanner', import.meta.url));
  const flags = '-O3 --runtime stub --enable simd --noAssert --outFile scanner.wasm'.split(' ');
  const { error, stderr } = await asc.main(['assembly/index.ts', '--baseDir', baseDir, ...flags], {
    writeFile(_name, content) {
      if (typeof content !== 'string') binary = Uint8Array.from(content);
    },
  });
  if (error) throw new Error(`The scanner does not compile:\n${stderr}`);
  return binary;
}
