import { fs } from '@emojilog/log/internal';
import type { OwnFile } from './names.js';

/** Removes the older files beyond a count or an age. A file and its compressed copy count as one. */
export function removeOld(older: OwnFile[], keep: number, maxAge: number): void {
  const groups = new Map<string, { time: number; order: number; paths: string[] }>();
  for (const file of older) {
    const stats = fs.statSync(file.path, { throwIfNoEntry: false });
    if (!stats || file.state === 'unfinished') continue;
    // Stamps keep rising when the clock goes back, and file times do not. A dated file has none.
    const group = groups.get(file.plain) ?? {
      time: Math.round(stats.mtimeMs),
      order: file.rotatedAt ?? Math.ceil(stats.mtimeMs) + 0.5,
      paths: [],
    };
    group.paths.push(file.path);
    groups.set(file.plain, group);
  }
  const newestFirst = [...groups].sort(
    ([nameA, a], [nameB, b]) => b.order - a.order || (nameA < nameB ? 1 : -1),
  );
  for (const [index, [, { time, paths }]] of newestFirst.entries()) {
    if (index < keep && Date.now() - time <= maxAge) continue;
    for (const path of paths) fs.rmSync(path, { force: true });
  }
}
