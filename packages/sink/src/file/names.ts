import type { Dirent } from 'node:fs';
import { wallClock } from '@emojilog/format/internal';
import { escapeRegExp, fs, paths } from '@emojilog/log/internal';

const TOKEN = /%([YmdH%])/g;
/** Where each token's digits are in an ISO date. */
const PLACES: Record<string, [number, number]> = { Y: [0, 4], m: [5, 7], d: [8, 10], H: [11, 13] };
const DIGITS: Record<string, string> = {
  Y: '\\d{4}',
  m: '(?:0[1-9]|1[0-2])',
  d: '[0-3]\\d',
  H: '[0-2]\\d',
  '%': '%',
};
const STAMP = '\\d{8}T\\d{9}Z';

/** A file that a sink's path has given rise to. */
export interface OwnFile {
  path: string;
  /** Without the endings that compression adds. */
  plain: string;
  /** When it was rotated out, if it was renamed for that. */
  rotatedAt: number | undefined;
  state: 'plain' | 'compressed' | 'unfinished';
}

const patternOf = (text: string): string =>
  escapeRegExp(text).replace(TOKEN, (_, token) => DIGITS[token] as string);

function endingOf(template: string): string {
  const ending = paths.extname(template);
  return ending.includes('%') ? '' : ending;
}

function list(folder: string): Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (/^(ENOENT|ENOTDIR)$/.test((error as { code: string }).code)) return [];
    throw error;
  }
}

export const randomTag = (): string => Math.random().toString(16).slice(2, 8).padEnd(6, '0');

/** The file that a symbolic link leads to; any other path as it is. */
export function followLink(path: string): string {
  try {
    return fs.lstatSync(path).isSymbolicLink() ? fs.realpathSync(path) : path;
  } catch {
    return path;
  }
}

/** The names that belong to one path: the current file's, and those of the files before it. */
export class Names {
  readonly #template: string;
  readonly #utc: boolean;
  #lastStamp = 0;

  constructor(template: string, utc: boolean) {
    // The working folder is no template, whatever characters it has.
    this.#template = paths.resolve(process.cwd().replaceAll('%', '%%'), template);
    this.#utc = utc;
  }

  current(now: number): string {
    return this.#template.replace(TOKEN, (_, token) =>
      token === '%'
        ? '%'
        : wallClock(now, this.#utc)
            .toISOString()
            .slice(...(PLACES[token] as [number, number])),
    );
  }

  /** `app.20260131T090000123Z-4f2a1c.log`: sorts by time, and no other process picks the same. */
  rotated(file: string): string {
    this.#lastStamp = Math.max(Date.now(), this.#lastStamp + 1);
    const stamp = new Date(this.#lastStamp).toISOString().replace(/[-:.]/g, '');
    const ending = endingOf(this.#target());
    return `${file.slice(0, file.length - ending.length)}.${stamp}-${randomTag()}${ending}`;
  }

  /** Older files stand beside the file itself, not beside a link to it. */
  #target(): string {
    const target = followLink(this.#template);
    return target === this.#template ? target : target.replaceAll('%', '%%');
  }

  #folders(template: string): string[] {
    const { root, dir } = paths.parse(template);
    return dir
      .slice(root.length)
      .split(paths.sep)
      .reduce(
        (folders, part) => {
          if (!part.includes('%')) return folders.map((folder) => paths.join(folder, part));
          const pattern = new RegExp(`^${patternOf(part)}$`);
          return folders.flatMap((folder) =>
            list(folder)
              .filter(({ name }) => pattern.test(name))
              .map(({ name }) => paths.join(folder, name)),
          );
        },
        [root],
      );
  }

  /** Only files whose whole name this path could have made. */
  own(): OwnFile[] {
    const template = this.#target();
    const ending = endingOf(template);
    const stem = patternOf(paths.basename(template, ending));
    const pattern = new RegExp(
      `^(${stem}(?:\\.(${STAMP})-[0-9a-f]{6})?${escapeRegExp(ending)})(\\.gz(\\.[0-9a-f]{6}\\.tmp)?)?$`,
    );
    const isDated = /%[YmdH]/.test(this.#template.replaceAll('%%', ''));
    return this.#folders(template).flatMap((folder) =>
      list(folder).flatMap((found): OwnFile[] => {
        const [, plain, stamp, gz, tmp] = (found.isFile() && pattern.exec(found.name)) || [];
        // `app.log.gz` is somebody's own doing: only rotated or dated files are ever compressed.
        if (!plain || (gz && !stamp && !isDated)) return [];
        const rotatedAt = stamp
          ? Date.parse(stamp.replace(/(....)(..)(..)T(..)(..)(..)/, '$1-$2-$3T$4:$5:$6.'))
          : undefined;
        this.#lastStamp = Math.max(this.#lastStamp, rotatedAt || 0);
        const state = tmp ? 'unfinished' : gz ? 'compressed' : 'plain';
        return [
          {
            path: paths.join(folder, found.name),
            plain: paths.join(folder, plain),
            rotatedAt,
            state,
          },
        ];
      }),
    );
  }
}
