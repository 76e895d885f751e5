// Finds a line from which a log can be read without what came before it.

import { NEWLINE } from '@emojilog/log/internal';
import { type LineReader, RepeatedHour, standsAlone, textOf, timeAliasOf } from '@emojilog/reader';

const MOST_TRIES = 2000;

function startsEntry(line: string, lines: LineReader, isPlainJson = false): boolean {
  if (!/^\S/.test(line)) return false;
  if (isPlainJson && line.startsWith('{"') && line.endsWith('}')) return true;
  return lines.of(line).every((record) => {
    const { ts } = record.entry;
    const isRepeated =
      ts !== undefined && new RepeatedHour(lines.clock).secondOf(timeAliasOf(record)?.written, ts);
    return standsAlone(record) && !isRepeated;
  });
}

const lineAt = (bytes: Buffer, start: number, end: number): string =>
  textOf(bytes.toString('latin1', start, end)).trimEnd();

/** Where the first such line starts, of those that follow a line feed in these bytes; -1 if none does. */
export function firstEntryStart(bytes: Buffer, lines: LineReader): number {
  let start = bytes.indexOf(NEWLINE) + 1;
  for (let tries = 0; start && tries < MOST_TRIES; tries++) {
    const end = bytes.indexOf(NEWLINE, start);
    if (end >= 0 && startsEntry(lineAt(bytes, start, end), lines)) return start;
    start = end + 1;
  }
  return -1;
}

/** The same for the last one, in a log whose JSON has wrapped no text so far. */
export function lastEntryStart(bytes: Buffer, lines: LineReader): number {
  let end = bytes.lastIndexOf(NEWLINE);
  for (let tries = 0; end > 0 && tries < MOST_TRIES; tries++) {
    const start = bytes.lastIndexOf(NEWLINE, end - 1) + 1;
    if (startsEntry(lineAt(bytes, start, end), lines, true)) return start;
    end = start - 1;
  }
  return -1;
}
