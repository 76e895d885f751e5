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

function logsIn(folder: string): string[] {
  const isFile = (name: string): boolean => statusIfAny(path.join(folder, name))?.isFile === true;
  const names = fs.readdirSync(folder).filter((name) => !name.startsWith('.'));
  const logs = names.filter((name) => IS_LOG.test(name.replace(PACKED, '')) && isFile(name));
  const others = names.filter((name) => !logs.includes(name)).sort();
  if (!logs.length) throw new Error('is a folder without log files, such as *.log or *.ndjson');
  if (others.length) {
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
      if (file === '-' || !statusOf(file).isFolder) return [file];
      return logsIn(file).filter((log) => !follow || !(PACKED.test(log) || COUNTED.test(log)));
    } catch (error) {
      complain(`${file}: ${reasonOf(error)}`);
      return [];
    }
  });
}
