import fs from 'node:fs';
import { ROOT } from './process.js';

export const compiledScanner = new WebAssembly.Module(
  fs.readFileSync(`${ROOT}/dist/scanner/scanner.wasm`),
);
