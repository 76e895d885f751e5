// A text line is shown whole, so whatever is masked in one of its fields has to go from the line too.

import { Digits, escapeRegExp, isObject } from '@emojilog/log/internal';
import {
  type EntryParts,
  type LogRecord,
  type TextReader,
  withoutColor,
  withTextLine,
  withTexts,
} from '@emojilog/reader';
import { MASK } from '@emojilog/secrets';
import { type Mask, maskLine } from './masks.js';

/** A value as it was written, and what masking has made of it. */
export type Change = [before: string, after: string];

/** Each text in a value that masking has changed or removed. */
export function changesOf(before: unknown, after: unknown): Change[] {
  if (before === after || before === undefined) return [];
  if (!isObject(before) || before instanceof Digits)
    return [[String(before), typeof after === 'string' ? after : MASK]];
  return Object.keys(before).flatMap((key) =>
    changesOf(before[key], isObject(after) ? after[key] : MASK),
  );
}

export function replacerOf(changes: Change[]): (text: string) => string {
  // In the line, a value may have JSON's escapes.
  const spellings = new Map(
    changes.flatMap(([from, to]): Change[] => [
      [from, to],
      [JSON.stringify(from).slice(1, -1), to],
    ]),
  );
  const longestFirst = [...spellings.keys()].filter(Boolean).sort((a, b) => b.length - a.length);
  if (!longestFirst.length) return (text) => text;
  const pattern = new RegExp(
    longestFirst.map((text) => `(?<![A-Za-z\\d])${escapeRegExp(text)}(?![A-Za-z\\d])`).join('|'),
    'g',
  );
  return (text) => text.replace(pattern, (found) => spellings.get(found) as string);
}

/** The line up to its message, and the mask. The fields of a layout are no part of a message, so they stay. */
function withoutMessage(read: LogRecord, reader: TextReader): LogRecord {
  const line = withoutColor(read.entry.msg ?? '');
  const message = read.text?.hasHeader ? read.entry.data?.text : undefined;
  const end = typeof message === 'string' ? line.lastIndexOf(message) : -1;
  const again = reader.read(line.slice(0, end < 0 ? read.text?.start : end) + MASK);
  const isLayout = read.text?.hasHeader && message === undefined;
  return isLayout
    ? { ...again, entry: { ...read.entry, msg: again.entry.msg }, aliases: read.aliases }
    : again;
}

const maskedFields = (mask: Mask, read: LogRecord): EntryParts =>
  mask.entry({ ...read, entry: { ns: read.entry.ns, data: read.entry.data } });

function changedIn(read: LogRecord, after: EntryParts): Change[] {
  const { ns, data } = read.entry;
  return changesOf({ ns, data }, after);
}

/** Masks a line, and what was read in it. The time and the level stay as they were read. */
export function maskTextLine(mask: Mask, reader: TextReader, record: LogRecord): LogRecord {
  const line = maskLine(mask, record.entry.msg ?? '');
  // A field may be secret only by the words around it, so the fields are read from the masked line.
  let read: LogRecord =
    line === record.entry.msg && !record.text?.isWrapped ? record : reader.read(line);
  if (mask.coversMessage) read = withoutMessage(read, reader);
  const fields = maskedFields(mask, read);
  const changes = changedIn(read, fields);
  if (!changes.length && read.entry.msg === record.entry.msg) return record;
  const replace = replacerOf(changes);
  let again: LogRecord = reader.read(replace(withoutColor(read.entry.msg ?? '')));
  // A value that is spelled in another way in the line is still there, so more of the line has to go.
  const isLeft = changedIn(again, maskedFields(mask, again)).some(([value]) =>
    changes.some(([one]) => one === value),
  );
  if (isLeft) again = withoutMessage(again, reader);
  const parts = withTexts(fields, replace) as EntryParts;
  if (isLeft && parts.data?.text !== undefined) parts.data.text = MASK;
  return withTextLine(
    record,
    { ...parts, msg: again.entry.msg },
    again.text ?? { start: 0, afterTime: 0 },
  );
}
