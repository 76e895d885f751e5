import { readFileSync } from 'node:fs';

let compiled: WebAssembly.Module | null | undefined;

/** `null` where there is no WebAssembly, as under `node --jitless`, or none with SIMD. */
export function compiledScanner(): WebAssembly.Module | null {
  if (compiled !== undefined) return compiled;
  const bytes =
    typeof WebAssembly === 'object' && readFileSync(new URL('./scanner.wasm', import.meta.url));
  compiled = bytes && WebAssembly.validate(bytes) ? new WebAssembly.Module(bytes) : null;
  return compiled;
}
