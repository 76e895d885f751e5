// A text line inside a wrapper gives the wrapper's entry some of its parts.

import {
  type EntryParts,
  isTextLine,
  type LogRecord,
  type Path,
  type TextLine,
} from '../log-record.js';
import { addData } from '../record/fields.js';

/** Adds what was read in a line to its wrapper's entry, and says where that has gone. */
export function addOwnParts(entry: EntryParts, line: EntryParts): Path[] {
  const ownParts = [...addData(entry, line.data).values()].map((name): Path => ['data', name]);
  if (entry.ns !== undefined || line.ns === undefined) return ownParts;
  entry.ns = line.ns;
  return [...ownParts, ['ns']];
}

/** The entry without the parts of a wrapped line, which a person sees in that line already. */
export function shownEntryOf({ entry, text }: LogRecord): EntryParts {
  if (!text?.ownParts.length) return entry;
  const isOwn = (...path: Path): boolean => text.ownParts.some((own) => `${own}` === `${path}`);
  const data = Object.entries(entry.data ?? {}).filter(([key]) => !isOwn('data', key));
  return {
    ...entry,
    ns: isOwn('ns') ? undefined : entry.ns,
    data: data.length ? Object.fromEntries(data) : undefined,
  };
}

/** The record without what was read in its wrapped line, for when that line has gone. */
export const withoutTextLine = (record: LogRecord): LogRecord => ({
  ...record,
  entry: shownEntryOf(record),
  text: undefined,
});

/** The record with another text line, and with that line's name and fields in place of the old one's. */
export function withTextLine(
  record: LogRecord,
  { msg, ns, data }: EntryParts,
  { start, afterTime }: Pick<TextLine, 'start' | 'afterTime'>,
): LogRecord {
  const text = { ...(record.text as TextLine), start, afterTime };
  if (isTextLine(record)) return { ...record, entry: { ...record.entry, msg, ns, data }, text };
  const entry = { ...shownEntryOf(record), msg };
  return { ...record, entry, text: { ...text, ownParts: addOwnParts(entry, { ns, data }) } };
}
