import fs from 'node:fs';
import path from 'node:path';
import { statusIfAny, statusOf } from '@emojilog/log/internal';
import { complain, reasonOf, tell } from '../failure.js';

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

/** A followed folder may be empty, and is looked at again and again. */
function logsIn(folder: string, look: 'once' | 'first' | 'again'): string[] {
  const isFile = (name: string): boolean => statusIfAny(path.join(folder, name))?.isFile === true;
  const names = fs.readdirSync(folder).filter((name) => !name.startsWith('.'));
  const logs = names.filter((name) => IS_LOG.test(name.replace(PACKED, '')) && isFile(name));
  const others = names.filter((name) => !logs.includes(name)).sort();
  if (!logs.length && look === 'first') tell(`${folder}: no log files yet, waiting for some`);
  if (!logs.length && look === 'once')
    throw new Error('is a folder without log files, such as *.log or *.ndjson');
  if (others.length && look !== 'again') {
    const more = others.length > 3 ? ` and ${others.length - 3} more` : '';
    tell(
      `${folder}: passed over ${others.slice(0, 3).join(', ')}${more}: name a file to have it read`,
    );
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  return logs
    .map((name) => ({ name, place: placeOf(name) }))
    .sort((a, b) => compare(a.place[0], b.place[0]) || compare(a.place[1], b.place[1]))
    .map(({ name }) => path.join(folder, name));
}

/** The files to read, with each folder's log files in its place. With `--follow`, not its archives. */
export function expandFolders(given: string[], follow: boolean): string[] {
  return given.flatMap((file) => {
    try {
      if (file === '-' || !(follow ? statusIfAny(file) : statusOf(file))?.isFolder) return [file];
      return follow ? logsIn(file, 'first').filter(isLive) : logsIn(file, 'once');
    } catch (error) {
      complain(`${file}: ${reasonOf(error)}`);
      return [];
    }
  });
}

const isLive = (log: string): boolean => !(PACKED.test(log) || COUNTED.test(log));

const LOOK_MS = 250;

/** The logs that appear in these folders. What a followed file is rotated into has been read already. */
export async function* newLogsIn(folders: string[], first: string[]): AsyncGenerator<string> {
  const known = new Set(first);
  const isArchive = (log: string): boolean =>
    known.has(path.join(path.dirname(log), placeOf(path.basename(log))[0]));
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_MS));
    for (const folder of folders.filter((one) => statusIfAny(one)?.isFolder)) {
      for (const log of logsIn(folder, 'again')) {
        if (known.has(log) || !isLive(log) || isArchive(log)) continue;
        known.add(log);
        yield log;
      }
    }
  }
}
