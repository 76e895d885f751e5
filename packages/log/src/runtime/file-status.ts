import { fs } from './node-modules.js';

export interface FileStatus {
  isFile: boolean;
  isFolder: boolean;
  isPipe: boolean;
  isSocket: boolean;
  size: number;
  mtimeMs: number;
  /** The same for two names or descriptors of one file. */
  identity: bigint;
}

/**
 * The status of a descriptor or path. Node keeps the last plain `stat` result in a buffer that its
 * module loader also reads, and after one of a pipe it stops following symbolic links, which breaks
 * imports under pnpm. BigInt results go to another buffer.
 */
export function statusOf(file: number | string): FileStatus {
  const stats =
    typeof file === 'number'
      ? fs.fstatSync(file, { bigint: true })
      : fs.statSync(file, { bigint: true });
  return {
    isFile: stats.isFile(),
    isFolder: stats.isDirectory(),
    isPipe: stats.isFIFO(),
    isSocket: stats.isSocket(),
    size: Number(stats.size),
    mtimeMs: Number(stats.mtimeMs),
    identity: (stats.dev << 64n) | stats.ino,
  };
}

/** The same, or `undefined` if nothing has that name. */
export function statusIfAny(path: string): FileStatus | undefined {
  try {
    return statusOf(path);
  } catch (error) {
    if ((error as { code?: string }).code === 'ENOENT') return undefined;
    throw error;
  }
}
