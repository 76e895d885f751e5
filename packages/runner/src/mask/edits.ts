// What the options for masking do to a record. Each gives a new one, and leaves the given one as it is.

import { parsePath } from '@emojilog/log/internal';
import { nameOf } from '@emojilog/query';
import {
  type Alias,
  codeOf,
  type EntryParts,
  Failure,
  isTextLine,
  type LogRecord,
  type Report,
  reasonOf,
  type TextReader,
  withoutTextLine,
  withTexts,
} from '@emojilog/reader';
import { MASK } from '@emojilog/secrets';
import { commonPaths, isShadowed, pathsInEntry, withDerivedParts, withEntry } from './aliases.js';
import { type Mask, maskLine, pathsMask } from './masks.js';
import { choose } from './paths.js';
import { createMapper } from './source-map.js';
import { changesOf, maskTextLine, replacerOf } from './text-line.js';

export type Edit = (record: LogRecord) => LogRecord;

/** Our own `src` and bunyan's have no column, so the line's first mapping stands for them. */
function withMappedCallSite(entry: EntryParts, map: (text: string) => string): EntryParts {
  const src = entry.src ?? entry.data?.src;
  if (typeof src?.file !== 'string' || typeof src.line !== 'number') return entry;
  const frame = `at ${src.file}:${src.line}:0`;
  const [mapped, file, line] = /^at (.*):(\d+):\d+$/.exec(map(frame)) ?? [];
  if (!mapped || mapped === frame) return entry;
  const place = { ...src, file, line: Number(line) };
  return entry.src ? { ...entry, src: place } : { ...entry, data: { ...entry.data, src: place } };
}

export async function sourceMapping(location: string, report: Report): Promise<Edit> {
  const map = await createMapper(location, report).catch((error) => {
    throw new Failure(`${location}: ${reasonOf(error)}`, codeOf(error));
  });
  return (record) => {
    const entry = { ...withMappedCallSite(record.entry, map) };
    for (const part of isTextLine(record) ? (['msg'] as const) : (['stack', 'cause'] as const))
      if (typeof entry[part] === 'string') entry[part] = map(entry[part]);
    return { ...record, entry };
  };
}

/** Gives a record that is no bare text line its edited entry, and masks what else it has of the same values. */
function edited(record: LogRecord, entry: EntryParts, mask: Mask): LogRecord {
  const maskValue = (value: unknown): unknown =>
    typeof value === 'string'
      ? mask.line(value)
      : withTexts(mask.fields({ value }, record).value, mask.line);
  const result = {
    ...withEntry(record, entry, maskValue),
    prefix: record.prefix && maskLine(mask, record.prefix),
  };
  // What was read from a wrapped line goes with that line.
  return record.text && entry.msg !== record.entry.msg ? withoutTextLine(result) : result;
}

export function masking(mask: Mask, reader: TextReader): Edit {
  return (given) => {
    if (!given.text) return edited(given, mask.entry(given), mask);
    const record = maskTextLine(mask, reader, given);
    if (isTextLine(record)) return record;
    // The wrapper's own field has the line as it was.
    const aliases = record.aliases.map((alias) =>
      alias.to[0] === 'msg' ? { ...alias, written: undefined } : alias,
    );
    return edited({ ...record, aliases }, mask.entry(record), mask);
  };
}

export function keepingOnly(names: string[]): Edit {
  const paths = names.map(parsePath);
  return (record) => {
    const moved = pathsInEntry(paths, record.aliases).filter(([first]) => first === 'data');
    const kept = [...paths, ...moved.map((path) => path.slice(1)), ...commonPaths(names, record)];
    return { ...record, entry: { ...record.entry, data: choose(record.entry.data, kept, true) } };
  };
}

const TEXT_PARTS = ['ns', 'msg', 'stack', 'cause'];

/** A message that was filled from a template has the values of its fields. */
function withoutQuotes({ entry: before, aliases }: LogRecord, entry: EntryParts): EntryParts {
  const quoted = aliases
    .filter(({ isQuoted, to }) => isQuoted && to[0] === 'msg')
    .map(({ from }) => from.at(-1) as string);
  const changes = quoted.flatMap((key) => changesOf(before.data?.[key], entry.data?.[key]));
  if (!changes.length || typeof entry.msg !== 'string') return entry;
  const msg = replacerOf(changes)(entry.msg);
  // A format may have spelled the value in another way.
  return { ...entry, msg: msg === entry.msg ? MASK : msg };
}

/** `alsoHidden` gets the other names of the fields that it hides. */
export function hiding(names: string[], reader: TextReader, alsoHidden: Set<string>): Edit {
  const paths = names.map(parsePath);
  const mask = pathsMask(names);
  const maskInLine = masking(mask, reader);
  const ours: Alias[] = TEXT_PARTS.filter((part) => names.includes(part)).map((part) => ({
    from: [part],
    to: [part],
  }));
  return (given) => {
    // A text line is shown whole, so there a hidden value is masked.
    const record = given.text ? maskInLine(given) : given;
    const { entry } = record;
    const aliases = [...record.aliases, ...ours].filter(
      (alias) =>
        !alias.isQuoted &&
        !isShadowed(alias, entry) &&
        !(isTextLine(record) && alias.to[0] === 'msg'),
    );
    const parts = withDerivedParts(pathsInEntry(paths, aliases));
    const inData = [
      ...paths,
      ...commonPaths(names, record),
      ...(mask.coversMessage && record.text ? [['text']] : []),
    ];
    const kept = choose(
      entry,
      [...inData.map((path) => ['data', ...path]), ...parts],
      false,
    ) as EntryParts;
    for (const { from, to } of aliases)
      if (to[0] !== 'data' && parts.some(([part]) => part === to[0]))
        alsoHidden.add(to[0] as string).add(nameOf(from) ?? 'msg');
    return { ...edited(record, withoutQuotes(record, kept), mask), hidden: names };
  };
}
