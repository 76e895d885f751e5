// A field goes by its name in the file as well as by ours. These turn the one into the other.

import { hasFields, type Segment } from '@emojilog/log/internal';
import type { Found, Move, Path } from '@emojilog/reader';
import { below } from './fields.js';

type Paths = Segment[][];

const restAfter = (paths: Paths, keys: Path): Paths => keys.reduce(below, paths);
const isWildcards = (path: Segment[]): boolean => path.every((key) => typeof key !== 'string');

/** Where fields that are named as in the file have gone, as paths from the top of the entry. */
export function pathsInEntry(paths: Paths, moves: Move[]): Paths {
  // `*` means the data, not the time and the message as well.
  const named = paths.filter((path) => !isWildcards(path));
  return moves.flatMap(({ from, to }) =>
    restAfter(named, from).map((rest) => (to[0] === 'data' ? [...to, ...rest] : to)),
  );
}

/** Where fields that go by either name stand in the record. */
export function pathsInRecord(paths: Paths, moves: Move[]): Paths {
  const named = paths.filter((path) => !isWildcards(path));
  const ours = [...named, ...paths.map((path) => ['data', ...path])];
  const moved = moves.flatMap(({ from, to }) =>
    restAfter(ours, to).map((rest) => [...from, ...rest]),
  );
  const inData = named.filter(([first]) => first === 'data').map((path) => path.slice(1));
  return [...paths, ...moved, ...inData.filter((path) => path.length)];
}

/** An error's text repeats its message, and a level shows in the topic, so they go together. */
export function withKin(paths: Paths): Paths {
  const has = (part: string): boolean => paths.some(([first]) => first === part);
  return [...paths, ...(has('stack') ? [['cause']] : []), ...(has('level') ? [['topic']] : [])];
}

/** Under one of our own names, a field of the data is meant first; under `ts`, always. */
export function isOurs({ from, to }: Move, { data }: Found): boolean {
  const [name = ''] = from;
  const isSameName = from.length === 1 && to.length === 1 && name === to[0] && name !== 'data';
  return isSameName && (name === 'ts' || (hasFields(data) && Object.hasOwn(data, name)));
}
