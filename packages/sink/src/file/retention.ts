import { fs } from '@emojilog/delivery/node-modules';
import type { OwnFile } from './names.js';

/** Removes the older files beyond a count or an age. A file and its compressed copy count as one. */
export function removeOld(older: OwnFile[], keep: number, maxAge: number): void {
  const groups = new Map<string, { time: number; order: number; paths: string[] }>();
  for (const file of older) {
    const stats = fs.statSync(file.path, { throwIfNoEntry: false });
    if (!stats || file.state === 'unfinished') continue;
    // A dated file that was never renamed is the last of its date.
    const group = groups.get(file.plain) ?? {
      time: Math.round(stats.mtimeMs),
      order: file.rotatedAt ?? Number.MAX_SAFE_INTEGER,
      paths: [],
    };
    group.paths.push(file.path);
    groups.set(file.plain, group);
  }
  const newestFirst = [...groups].sort(
    ([nameA, a], [nameB, b]) => b.time - a.time || b.order - a.order || (nameA < nameB ? 1 : -1),
  );
  for (const [index, [, { time, paths }]] of newestFirst.entries()) {
    if (index < keep && Date.now() - time <= maxAge) continue;
    for (const path of paths) fs.rmSync(path, { force: true });
  }
}
