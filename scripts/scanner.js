// Compiles the viewer's scanner to WebAssembly.
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

/** @param {Uint8Array} binary A call costs more than most of the small functions do, so all are inlined. */
function inlined(binary) {
  const module = binaryen.readBinary(binary);
  module.setFeatures(
    binaryen.Features.SIMD128 |
      binaryen.Features.BulkMemory |
      binaryen.Features.BulkMemoryOpt |
      binaryen.Features.SignExt |
      binaryen.Features.NontrappingFPToInt |
      binaryen.Features.MutableGlobals,
  );
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(400);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  module.optimize();
  return Uint8Array.from(module.emitBinary());
}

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
  return inlined(binary);
}
