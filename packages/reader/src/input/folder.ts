import fs from 'node:fs';
import path from 'node:path';
import { globSource, statusIfAny, statusOf } from '@emojilog/log/internal';
import { type Report, unreadable } from '../notices.js';

const MOST_NAMED = 3;
const PACKED = /\.(gz|zst)$/;
const IS_LOG =
  /\.(log|ndjson|jsonl|json|logfmt|out|err|txt)([.-]|$)|^(\w*log|messages|stdout|stderr|current)([.-]\d|$)/i;
/** logrotate counts up from the newest: `app.log.1`, `app.log.2`. */
const COUNTED = /\.(\d{1,3})$/;
/** A date in a name, with what follows it up to the extension, as in our own rotated files. */
const DATED = /[._-]\d{4}-?\d\d-?\d\d[^.]*/;

/** A file's log, and its place in that: archives from the oldest on, then the live file. */
function placeOf(name: string): [log: string, place: string] {
  const unpacked = name.replace(PACKED, '');
  const count = COUNTED.exec(unpacked)?.[1];
  const date = DATED.exec(unpacked)?.[0].slice(1);
  const log = unpacked.replace(COUNTED, '').replace(DATED, '');
  if (date) return [log, `1 ${date} ${count ?? 0}`];
  return [log, count ? `2 ${1000 - Number(count)}` : '3'];
}

/** A folder's logs, each from its oldest archive on, and the names of its other files. */
function contentsOf(folder: string): { logs: string[]; others: string[] } {
  const isLog = (name: string): boolean =>
    IS_LOG.test(name.replace(PACKED, '')) && statusIfAny(path.join(folder, name))?.isFile === true;
  const names = fs.readdirSync(folder).filter((name) => !name.startsWith('.'));
  const { compare } = new Intl.Collator('en', { numeric: true });
  const logs = names
    .filter(isLog)
    .map((name) => ({ name, place: placeOf(name) }))
    .sort((a, b) => compare(a.place[0], b.place[0]) || compare(a.place[1], b.place[1]))
    .map(({ name }) => path.join(folder, name));
  return { logs, others: names.filter((name) => !isLog(name)).sort() };
}

function logsIn(folder: string, follow: boolean, report: Report): string[] {
  const { logs, others } = contentsOf(folder);
  if (!logs.length && !follow)
    throw new Error('is a folder without log files, such as *.log or *.ndjson');
  if (!logs.length)
    report({ code: 'waiting', message: `${folder}: no log files yet, waiting for some` });
  if (others.length) {
    const more = others.length > MOST_NAMED ? ` and ${others.length - MOST_NAMED} more` : '';
    const message = `${folder}: passed over ${others.slice(0, MOST_NAMED).join(', ')}${more}: name a file to have it read`;
    report({ code: 'files-skipped', message });
  }
  return follow ? logs.filter(isLive) : logs;
}

/** The paths that fit a pattern with `*` or `?`. The shells of Windows leave that to the program. */
function expanded(pattern: string): string[] {
  if (!/[*?]/.test(pattern)) return statusIfAny(pattern) ? [pattern] : [];
  const source = path.basename(pattern).split('?').map(globSource).join('.');
  const fits = new RegExp(`^(?!\\.)${source}$`, process.platform === 'win32' ? 'i' : '');
  return expanded(path.dirname(pattern))
    .filter((folder) => statusIfAny(folder)?.isFolder)
    .flatMap((folder) =>
      fs
        .readdirSync(folder)
        .filter((name) => fits.test(name))
        .sort()
        .map((name) => path.join(folder, name)),
    );
}

/** The files to read for a path: itself, those that fit it as a pattern, or a folder's logs. A folder that is followed gives no archives. */
export function filesAt(file: string, follow: boolean, report: Report): string[] {
  try {
    const fitting = /[*?]/.test(file) && !fs.existsSync(file) ? expanded(file) : [];
    if (fitting.length) return fitting.flatMap((one) => filesAt(one, follow, report));
    const isFolder = file !== '-' && (follow ? statusIfAny(file) : statusOf(file))?.isFolder;
    return isFolder ? logsIn(file, follow, report) : [file];
  } catch (error) {
    report(unreadable(file, error));
    return [];
  }
}

const isLive = (log: string): boolean => !(PACKED.test(log) || COUNTED.test(log));

const POLL_MS = 250;

/** The logs that appear in these folders. What a followed file is rotated into has been read already. */
export async function* newLogsIn(
  folders: string[],
  first: string[],
  signal?: AbortSignal,
): AsyncGenerator<string> {
  const known = new Set(first);
  const isArchive = (log: string): boolean =>
    known.has(path.join(path.dirname(log), placeOf(path.basename(log))[0]));
  while (!signal?.aborted) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    for (const folder of folders.filter((one) => statusIfAny(one)?.isFolder)) {
      for (const log of contentsOf(folder).logs) {
        if (known.has(log) || !isLive(log) || isArchive(log)) continue;
        known.add(log);
        yield log;
      }
    }
  }
}
