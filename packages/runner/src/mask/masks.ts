// The two ways to mask: by path, and by what a secret looks like.

import { type Entry, type Fields, parsePath } from '@emojilog/log/internal';
import { type EntryParts, type LogRecord, withoutColor } from '@emojilog/reader';
import type { SecretsCheck } from '@emojilog/scanner';
import { isValueKey, Masker, maskNamedValues, mayHoldSecretIn } from '@emojilog/secrets';
import { pathsStep, secretsStep } from '@emojilog/transform/internal';
import { commonPaths, isShadowed, pathsInEntry, pathsInFile, withDerivedParts } from './aliases.js';
import { maskAt } from './paths.js';

/** One way to mask, for each thing that may be shown. */
export interface Mask {
  entry(record: LogRecord): EntryParts;
  /** The record's object as it stands in the file. */
  fields(fields: Fields, record: LogRecord): Fields;
  /** A line without colours. */
  line(text: string): string;
  /** It masks the whole message of a text line. */
  coversMessage: boolean;
}

/** A text line has no paths, so there a path's last key is masked wherever it names a value. */
export function pathsMask(names: string[]): Mask {
  const step = pathsStep(names);
  const inData = (data: unknown): unknown => step({ data } as Entry).data;
  const paths = names.map(parsePath);
  const ours = paths.filter((_, i) => /^(data[.[]|(ns|msg|stack|cause)$)/.test(names[i] as string));
  const lastKeys = new Set(paths.map((path) => path.findLast((key) => typeof key === 'string')));
  return {
    entry(record) {
      const { entry } = record;
      // A level that was guessed from a masked field gives away too little to be worth losing.
      const aliases = record.aliases.filter(
        (one) => !isShadowed(one, entry) && !(one.isQuoted && one.to[0] === 'level'),
      );
      const common = commonPaths(names, record).map((path) => ['data', ...path]);
      const moved = withDerivedParts([...ours, ...pathsInEntry(paths, aliases)]);
      return maskAt({ ...entry, data: inData(entry.data) }, [...moved, ...common]) as EntryParts;
    },
    fields: (fields, record) =>
      maskAt(
        inData(fields),
        pathsInFile([...paths, ...commonPaths(names, record)], record.aliases),
      ) as Fields,
    line: (text) => maskNamedValues(text, (name) => lastKeys.has(name.split('.').at(-1))),
    coversMessage: names.some((name) => /^(msg|(data\.)?text)$/.test(name)),
  };
}

export function secretsMask(): Mask {
  const step = secretsStep(new Masker());
  return {
    entry({ entry }) {
      // The logger's step trusts these parts, since the logger makes them. In a file, they may be anything.
      const { ns, topic, level } = entry;
      const head = step({ data: { ns, topic, level } } as Entry).data;
      return { ...step(entry as Entry), ...head };
    },
    // As an entry, for a value that its message announces; and as data, since no key in it is surely ours.
    fields: (fields) => step({ data: step(fields as unknown as Entry) } as Entry).data,
    line: (text) => step({ msg: text } as Entry).msg as string,
    coversMessage: false,
  };
}

/** For the scanner, which goes by a line's shape if masking would change none of its texts. */
export function secretsCheck(): SecretsCheck {
  const masker = new Masker();
  return {
    checkOf(key, holder, isText) {
      // Whether a number, or a value under these keys, is harmless depends on that value.
      if (masker.watches(key) && (!isText || /^(pwd|credentials)$/i.test(key))) return undefined;
      if (masker.watches(key) && 'kty' in holder) return undefined;
      if (!isText || masker.kindOf(key)) return 'nothing';
      // In a list, or beside a `value`, a text can make a secret of its neighbour.
      return Array.isArray(holder) || Object.keys(holder).some(isValueKey) ? 'hints' : 'text';
    },
    hasHint: mayHoldSecretIn,
    changes: (text) => masker.text(text) !== text || masker.announces(text),
  };
}

/** Colours could split a secret, so a line that holds one loses them. */
export function maskLine(mask: Mask, line: string): string {
  const text = withoutColor(line);
  const masked = mask.line(text);
  return masked === text ? line : masked;
}
