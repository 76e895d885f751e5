import { readFileSync } from 'node:fs';
import { lazy } from '@emojilog/reader';

/** `null` where there is no WebAssembly, as under `node --jitless`, or none with SIMD. */
export const compiledScanner = lazy((): WebAssembly.Module | null => {
  // In the built package, every file that this can end up in is one folder below `dist`.
  const file = new URL('../scanner/scanner.wasm', import.meta.url);
  const bytes = typeof WebAssembly === 'object' && readFileSync(file);
  return bytes && WebAssembly.validate(bytes) ? new WebAssembly.Module(bytes) : null;
});
