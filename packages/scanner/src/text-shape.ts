// The shape of a text line is its header up to the level, with any digits. Of the rest, nothing is known.

import { type Item, labelOf } from '@emojilog/reader';
import { REST } from './layout.js';
import { between, wrapperTimeIn } from './shape.js';
import type { Pattern } from './tree.js';

export interface TextShape extends Pattern {
  /** The span of the line without its label, and where the entry's time is in which span. */
  span: number;
  time: { span: number; from: number; to: number };
}

/** How much of the words settles that they are an entry, and their level if that matters. */
function settledBy({ header, words = '' }: Item, needsLevel: boolean): number | undefined {
  if (!header?.time || header.continues) return undefined;
  if (needsLevel || header.decidedBy !== undefined) return header.decidedBy;
  const host = ` ${header.fields.host} `;
  return words.startsWith(host, header.afterTime) && !/^ [\d[]/.test(host)
    ? header.afterTime + host.length
    : undefined;
}

/** `line` has its end, and starts with that of its wrapper if it is peeled. */
export function textShapeOf(
  line: string,
  item: Item,
  isPeeled: boolean,
  needsLevel: boolean,
): TextShape | undefined {
  const { header, words, entry, facts } = item;
  const settled = settledBy(item, needsLevel);
  const end = line.length - (line.endsWith('\r\n') ? 2 : 1);
  const wrapperTime = isPeeled ? wrapperTimeIn(line) : undefined;
  const isOurs = isPeeled ? wrapperTime !== undefined : entry === undefined;
  if (
    !settled ||
    !header ||
    !words ||
    !isOurs ||
    facts?.ts === undefined ||
    !line.startsWith(words, end - words.length)
  )
    return undefined;
  const start = isPeeled ? line.indexOf('\n') + 1 : labelOf(item).length;
  const wordsAt = end - words.length - start;
  const mask = line.slice(start, start + wordsAt + settled).replace(/\d/g, '0');
  if (
    wordsAt < 0 ||
    settled >= words.length ||
    /[^\t -~]/.test(line.slice(0, start).replace('\n', '') + mask)
  )
    return undefined;
  const tokens = [...(wrapperTime ? [wrapperTime] : []), { start, end, hole: REST }];
  const from = wordsAt + header.timeStart;
  return {
    texts: between(line, tokens),
    holes: tokens.map(({ hole }) => hole),
    mask,
    isPeeled,
    span: tokens.length,
    time: {
      span: 1,
      from: isPeeled ? 0 : from,
      to: isPeeled ? Infinity : from + (header.time as string).length,
    },
  };
}
