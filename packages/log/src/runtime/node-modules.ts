import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import { host } from './host.js';

// Not imported, so that a bundle for a browser or an edge runtime still builds. There they are
// missing, and whatever needs them checks for a `host` first.
export const fs = host?.getBuiltinModule('node:fs') as typeof Fs;
export const paths = host?.getBuiltinModule('node:path') as typeof Path;

export const isMainThread = (): boolean =>
  host?.getBuiltinModule('node:worker_threads').isMainThread ?? true;
