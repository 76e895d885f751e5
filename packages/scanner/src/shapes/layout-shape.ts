// The shape of a line in an access log is its layout, with a hole for each value that varies.

import type { Fields } from '@emojilog/log/internal';
import { type Hole, holesOf } from '@emojilog/reader';
import { CELL, DECIMAL, DIGITS, IPV4, NAME, TO_END } from '../layout.js';
import { type Decoder, markOf, partMarkOf, UNKNOWN_MARK } from './marks.js';
import type { Lesson, Shape } from './shape.js';
import { TextShapeBuilder } from './text-shape-builder.js';

const USUAL_REQUEST = /^([A-Z]+ )([^\s"\\]+) HTTP\/[\d.]+$/;
/** These stay in the shape: the status decides the level, and the others have few values. */
const FIXED_FIELDS = ['status', 'method', 'host', 'http_version'];
const DECODER_OF_FACTOR: Record<number, Decoder> = {
  1: 'number',
  1000: 'seconds',
  0.001: 'micros',
};

type Choice = [hole: number, mask: string, decoder?: Decoder];

/** The hole that takes such values as this one, and only such as its layout would. */
function holeFor(text: string, { variable, stop }: Hole): Choice | undefined {
  const { kind, factor, isText } = variable;
  if (/^\d+\.\d+\.\d+\.\d+$/.test(text)) return [IPV4, ''];
  if (kind === 'addresses') return undefined;
  const decoder = factor ? DECODER_OF_FACTOR[factor] : isText ? 'text' : 'bare';
  if (/^\d{1,15}$/.test(text))
    return kind === 'count' || factor === 1 ? [DIGITS, ''] : [DIGITS, '', decoder];
  if (/^\d+\.\d+$/.test(text)) return [DECIMAL, kind === 'seconds' ? '000' : '', decoder];
  if (kind === 'client' || kind === 'user')
    return /^[a-z\d._:@-]+$/.test(text) ? [NAME, stop || ' '] : undefined;
  const isFreeText = kind === 'text' || kind === 'words' || kind === 'attempts';
  const isPlain = !/["\\]|^ | $/.test(text) && !text.includes(stop || ' ');
  return isFreeText && isPlain ? [CELL, stop || ' '] : undefined;
}

export function layoutShapeOf(lesson: Lesson): Shape | undefined {
  const builder = TextShapeBuilder.of(lesson);
  const { entry, origin } = lesson.record;
  const layouts = origin.header?.layouts;
  if (!builder || !layouts || entry.data?.text !== undefined) return undefined;
  const own = builder.line.slice(builder.start, builder.end);
  const data: Fields = { ...entry.data };
  const settled = new Set(FIXED_FIELDS);
  let time: unknown;
  for (const hole of holesOf(layouts, own)) {
    const { field: wanted, name, kind } = hole.variable;
    const field = wanted !== undefined && settled.has(wanted) && name in data ? name : wanted;
    const [start, end, text] = [
      builder.start + hole.start,
      builder.start + hole.end,
      own.slice(hole.start, hole.end),
    ];
    if (field === 'time') {
      const span = builder.addMasked(start, end);
      time ??= partMarkOf(span, 0);
    } else if (kind === 'rest') builder.add(start, end, TO_END);
    else if (kind === 'request') {
      const [, method = '', url] = USUAL_REQUEST.exec(text) ?? [];
      if (url === undefined) return undefined;
      data.url = markOf(
        builder.add(start + method.length, start + method.length + url.length, CELL, ' '),
        CELL,
      );
      settled.add('url');
    } else if (/^(-1?)?$/.test(text) || FIXED_FIELDS.includes(field ?? '')) {
      if (name === 'body_bytes_sent') settled.add('bytes');
    } else {
      const [kindOfHole, mask, decoder] = holeFor(text, hole) ?? [];
      if (kindOfHole === undefined) return undefined;
      const span = builder.add(start, end, kindOfHole, mask);
      if (field === undefined || settled.has(field)) continue;
      data[field] = decoder ? partMarkOf(span, 0, undefined, decoder) : markOf(span, kindOfHole);
      settled.add(field);
    }
  }
  if ((time === undefined) !== (entry.ts === undefined)) return undefined;
  // A field that is worked out from others, such as a sum, is left to the plain reader.
  const derived = Object.keys(data).filter((field) => !settled.has(field));
  for (const field of derived) data[field] = UNKNOWN_MARK;
  return { ...builder.shape({ data, time }), unknownKeys: derived.length ? new Set() : undefined };
}
