// A field goes by its name in the file as well as by ours. These turn the one into the other.

import { isDeepStrictEqual } from 'node:util';
import { hasFields, parsePath, type Segment } from '@emojilog/log/internal';
import { isCommonName, spellingsIn } from '@emojilog/query';
import { type Alias, type EntryParts, type LogRecord, type Path, valueAt } from '@emojilog/reader';
import { MASK } from '@emojilog/secrets';
import { below } from './paths.js';

type Paths = Segment[][];

const restAfter = (paths: Paths, keys: Path): Paths => keys.reduce(below, paths);
const isWildcards = (path: Segment[]): boolean => path.every((key) => typeof key !== 'string');

/** Where fields that are named as in the file have gone, as paths from the top of the entry. */
export function pathsInEntry(paths: Paths, aliases: readonly Alias[]): Paths {
  // `*` means the data, not the time and the message as well.
  const named = paths.filter((path) => !isWildcards(path));
  return aliases.flatMap(({ from, to, isQuoted }) => {
    const rests = [
      ...restAfter(named, from),
      ...(isQuoted ? restAfter(named, from.slice(-1)) : []),
    ];
    return rests.map((rest) => (to[0] === 'data' ? [...to, ...rest] : to));
  });
}

/** Where fields that go by either name stand in the file's object. */
export function pathsInFile(paths: Paths, given: readonly Alias[]): Paths {
  const aliases = given.filter(({ to, isQuoted }) => !(isQuoted && to[0] === 'level'));
  const named = paths.filter((path) => !isWildcards(path));
  // An error's stack repeats its message, so masking one part of it takes the others along.
  const reached = pathsInEntry(
    named,
    aliases.filter(({ isQuoted }) => !isQuoted),
  );
  const ours = withDerivedParts([...named, ...reached, ...paths.map((path) => ['data', ...path])]);
  const moved = aliases.flatMap(({ from, to }) =>
    restAfter(ours, to).map((rest) => [...from, ...rest]),
  );
  const inData = named.filter(([first]) => first === 'data').map((path) => path.slice(1));
  return [...paths, ...moved, ...inData.filter((path) => path.length)];
}

/** Where a record's data has the common fields among these names, such as `req.url` for `url`. */
export function commonPaths(names: string[], record: LogRecord): Paths {
  return names.filter(isCommonName).flatMap((name) => {
    const spellings = [...spellingsIn(record, name)];
    // A logger may have the URL twice, but a second id or duration is another one.
    return (name === 'url' ? spellings : spellings.slice(0, 1)).map((one) => parsePath(one.name));
  });
}

/** An error's text repeats its message, and a level shows in the topic, so they go together. */
export function withDerivedParts(paths: Paths): Paths {
  const has = (part: string): boolean => paths.some(([first]) => first === part);
  return [...paths, ...(has('stack') ? [['cause']] : []), ...(has('level') ? [['topic']] : [])];
}

/** Under one of our own names, a field of the data is meant first; under `ts`, always. */
export function isShadowed({ from, to }: Alias, { data }: EntryParts): boolean {
  const [name = ''] = from;
  const isSameName = from.length === 1 && to.length === 1 && name === to[0] && name !== 'data';
  return isSameName && (name === 'ts' || (hasFields(data) && Object.hasOwn(data, name)));
}

/**
 * The record with this entry. An alias keeps the file's spelling of a value only if that shows no more
 * than the entry does. `maskValue` masks such a spelling on its own.
 */
export function withEntry(
  record: LogRecord,
  entry: EntryParts,
  maskValue: (value: unknown) => unknown,
): LogRecord {
  const aliases = record.aliases.flatMap((alias): Alias[] => {
    const { to, written } = alias;
    if (written === undefined) return [alias];
    const [before, now] = [valueAt(record.entry, to), valueAt(entry, to)];
    if (now === undefined) return [];
    if (to[0] === 'ts' || to[0] === 'level')
      return [now === before ? alias : { ...alias, written: now }];
    const masked = maskValue(written);
    const isShownAnyway = typeof masked === 'string' && String(now).includes(masked);
    const isSafe =
      isShownAnyway ||
      isDeepStrictEqual({ data: undefined, ...record.entry }, { data: undefined, ...entry });
    return [{ ...alias, written: isSafe ? masked : MASK }];
  });
  return { ...record, entry, aliases };
}
