import type { Options } from '../arguments/options.js';

export async function explore(_options: Options, _hasEnd: boolean): Promise<void> {}
