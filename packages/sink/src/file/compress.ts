import type { Stats } from 'node:fs';
import { fs, sparseReporter } from '@emojilog/log/internal';
import { type Names, type OwnFile, randomTag } from './names.js';

/** Another process may be just about to make a last write to a file that was rotated out. */
export const GRACE_MS = 250;

async function gzip(source: string, target: string, { mode, mtime }: Stats): Promise<void> {
  const { createGzip } = process.getBuiltinModule('node:zlib');
  const { pipeline } = process.getBuiltinModule('node:stream/promises');
  await pipeline(
    fs.createReadStream(source),
    createGzip(),
    fs.createWriteStream(target, { mode, flush: true }),
  );
  await fs.promises.utimes(target, mtime, mtime);
}

/**
 * Compresses the older files, one at a time. The original goes only after a complete copy has its
 * final name, so a kill at any point leaves work that the next start finds and finishes.
 */
export class Compressor {
  done: Promise<void> = Promise.resolve();
  #due = false;
  readonly #report = sparseReporter();

  start(names: Names, older: () => OwnFile[]): void {
    if (this.#due || older().every(({ state }) => state === 'compressed')) return;
    this.#due = true;
    this.done = this.done
      .then(async () => {
        this.#due = false;
        const files = older();
        await new Promise((resolve) => setTimeout(resolve, GRACE_MS));
        for (const file of files) if (file.state === 'plain') await this.#compress(file, names);
        for (const file of older()) {
          if (file.state === 'unfinished' && !fs.existsSync(file.plain))
            fs.rmSync(file.path, { force: true });
        }
      })
      .catch((error) => this.#report('could not compress a log file', error));
  }

  async #compress(file: OwnFile, names: Names): Promise<void> {
    const unfinished = `${file.path}.gz.${randomTag()}.tmp`;
    try {
      const before = fs.statSync(file.path);
      const earlier = fs.statSync(`${file.path}.gz`, { throwIfNoEntry: false });
      if (
        earlier &&
        file.rotatedAt === undefined &&
        Math.abs(earlier.mtimeMs - before.mtimeMs) > 1
      ) {
        // The date has come round again, and that archive holds other entries.
        const path = names.rotated(file.path);
        fs.renameSync(file.path, path);
        return await this.#compress({ ...file, path, rotatedAt: Date.now() }, names);
      }
      await gzip(file.path, unfinished, before);
      if (fs.statSync(file.path).size !== before.size) return;
      fs.renameSync(unfinished, `${file.path}.gz`);
      fs.unlinkSync(file.path);
    } catch (error) {
      // Another process has compressed or removed it meanwhile.
      if ((error as { code?: string }).code !== 'ENOENT') throw error;
    } finally {
      fs.rmSync(unfinished, { force: true });
    }
  }
}
