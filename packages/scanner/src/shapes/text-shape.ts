// The shape of a text line whose fields are not needed: its header up to the level, with any digits.

import { isTextLine, labelOf, lineTextOf, type ReadRecord } from '@emojilog/reader';
import { REST, STAMP } from '../layout.js';
import { markOf, partMarkOf, TIME_MARK } from './marks.js';
import { between, type Lesson, type Shape, wrapperTimeIn } from './shape.js';

/** How much of the line settles that it is an entry, and its level if that can be settled. */
function settledBy(record: ReadRecord): number | undefined {
  const { header } = record.origin;
  if (!header?.time || header.continues) return undefined;
  if (header.decidedBy !== undefined) return header.decidedBy;
  const host = ` ${header.fields.host} `;
  return lineTextOf(record).startsWith(host, header.afterTime) && !/^ [\d[]/.test(host)
    ? header.afterTime + host.length
    : undefined;
}

export function textShapeOf({
  line,
  isPeeled,
  start: lineStart,
  end,
  record,
}: Lesson): Shape | undefined {
  const {
    entry,
    text,
    origin: { header },
  } = record;
  const settled = settledBy(record);
  const wrapperTime = isPeeled ? wrapperTimeIn(line) : undefined;
  const isOurs = isPeeled ? wrapperTime !== undefined : isTextLine(record);
  if (!settled || !header?.time || !text || !isOurs || entry.ts === undefined) return undefined;
  if (line.slice(lineStart, end) !== entry.msg) return undefined;
  const label = labelOf(record);
  const start = lineStart + label.length;
  const headerStart = text.start - label.length;
  const mask = line.slice(start, start + headerStart + settled).replace(/\d/g, '0');
  if (headerStart < 0 || start + mask.length >= end || /[^\t -~]/.test(line.slice(0, start) + mask))
    return undefined;
  const tokens = [{ start, end, hole: REST }, ...(wrapperTime ? [wrapperTime] : [])];
  const timeStart = headerStart + header.timeStart;
  const written = isPeeled
    ? markOf(2, STAMP)
    : partMarkOf(1, timeStart, timeStart + header.time.length);
  const { topic, level } = entry;
  const example = {
    ...record,
    entry: { ts: TIME_MARK as unknown as number, topic, level, msg: label + markOf(1, REST) },
    aliases: [{ from: ['time'], to: ['ts'], written }],
  };
  return {
    texts: between(line, tokens),
    holes: tokens.map(({ hole }) => hole),
    masks: [mask],
    isPeeled,
    example,
    unknownKeys: 'all',
    isLevelUnknown: header.decidedBy === undefined,
  };
}
