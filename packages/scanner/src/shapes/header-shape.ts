// The shape of a logger's text line is its whole header, with any digits, and a hole for its message.

import { isDeepStrictEqual } from 'node:util';
import { escapeRegExp, type Fields } from '@emojilog/log/internal';
import type { Header, TextReader } from '@emojilog/reader';
import { MAY_HAVE_FIELDS, MESSAGE, STARTS_WITH_WORDS } from '../layout.js';
import { markOf, partMarkOf } from './marks.js';
import type { Lesson, Shape } from './shape.js';
import { TextShapeBuilder } from './text-shape-builder.js';

/**
 * A header may reach into the message, which can start like a name, a thread or a level. So it is read
 * again before such messages. If none changes it, any word may follow it; if none of the first list
 * does, plain words may.
 */
const PLAIN_WORDS = [
  'error x',
  'Warning x',
  'INFO x',
  'a b[1]: x',
  'a b: x',
  'a b - x',
  'a 1 2 I b: x',
];
const OTHER_WORDS = [
  'a.b.c: x',
  'a[1]: x',
  'ERROR: x',
  '12 | x',
  'a - x',
  'a  b',
  'a@b LOG: x',
  'a.js:1 - x',
  'a.INFO: x',
];
const STARTS = { anyWord: /^[A-Za-z\d/"(]/, plainWords: /^[A-Za-z]+ [A-Za-z\d/"(]/ };
/** Pairs in a message get another name where they would hide one of these. */
const NEVER_PAIRS = ['ns', 'msg', 'text', 'sample_rate'];

/** A header's fields, without those of its message. */
const ownFields = ({ fields: { text: _text, ...fields } }: Header): Fields => fields;

export function headerShapeOf(lesson: Lesson, reader: TextReader): Shape | undefined {
  const builder = TextShapeBuilder.of(lesson);
  const { entry, origin, text } = lesson.record;
  const { header } = origin;
  if (!builder || !header?.time || header.continues || entry.ts === undefined || text?.isRequest)
    return undefined;
  const { line, start, spanStart } = builder;
  const message = entry.data?.text;
  const messageStart = start + header.end;
  if (typeof message !== 'string' || !line.startsWith(message, messageStart)) return undefined;

  const before = (words: string): Header | undefined =>
    reader.read(line.slice(lesson.start, messageStart) + words).origin.header;
  const alone = before('x y');
  const isSame = (other: Header | undefined): boolean =>
    alone !== undefined &&
    other?.end === header.end &&
    other.ns === header.ns &&
    other.time === header.time &&
    isDeepStrictEqual(ownFields(other), ownFields(alone));
  const afterPlainWords = [alone, ...PLAIN_WORDS.map(before)];
  if (!alone || !afterPlainWords.every(isSame)) return undefined;
  const takesAnyWord = OTHER_WORDS.map(before).every(isSame);
  if (!(takesAnyWord ? STARTS.anyWord : STARTS.plainWords).test(message)) return undefined;

  const afterTime = line.slice(start + header.afterTime, messageStart);
  const lead = line.slice(start, start + header.timeStart);
  const searched = lead + ' '.repeat(header.afterTime - header.timeStart) + afterTime;
  let isLocated = true;
  /** A value with digits differs from line to line, so it has to stand at one place. */
  function located(value: unknown): unknown {
    if (!/\d/.test(`${value}`)) return value;
    const pattern = new RegExp(
      `(?<!\\w)${typeof value === 'number' ? `0*${value}` : escapeRegExp(`${value}`)}(?!\\w)`,
      'g',
    );
    const [place, another] = searched.matchAll(pattern);
    isLocated &&= place !== undefined && !another && !/=/.test(searched);
    const from = start - spanStart + (place?.index ?? 0);
    return partMarkOf(
      1,
      from,
      from + (place?.[0].length ?? 0),
      typeof value === 'number' ? 'number' : undefined,
    );
  }
  const data = Object.fromEntries(
    Object.entries(ownFields(alone)).map(([key, value]) => [key, located(value)]),
  );
  const ns = header.ns && (located(header.ns) as string);
  if (!isLocated) return undefined;

  // Each of its words is an edge of its own, so that headers share as much of their way as they can.
  for (const { 0: word, index } of line
    .slice(start, messageStart)
    .matchAll(/.*?[A-Za-z\]]\s+|.+$/g))
    builder.addMasked(start + index, start + index + word.length);
  const hasFields = /["=]/.test(line.slice(spanStart));
  const mask = String.fromCharCode(
    takesAnyWord ? 0x20 : STARTS_WITH_WORDS,
    hasFields ? MAY_HAVE_FIELDS : 0x20,
  );
  data.text = markOf(
    builder.add(messageStart, messageStart + message.length, MESSAGE, mask),
    MESSAGE,
  );
  const timeStart = start - spanStart + header.timeStart;
  return {
    ...builder.shape({ ns, data, time: partMarkOf(1, timeStart, timeStart + header.time.length) }),
    unknownKeys: hasFields ? 'all' : undefined,
    knownKeys: [...NEVER_PAIRS, ...Object.keys(data)],
    isLevelUnknown: header.decidedBy === undefined || header.decidedBy > header.end,
  };
}
