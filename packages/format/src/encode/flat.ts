// The tuned way to a line that has its fields at the top level, as pino's do. It gives the bytes that
// masking and `JSON.stringify` would give, or gives up.

import { LineBuffer } from '@emojilog/delivery';
import type { Fields, Layers } from '@emojilog/log/internal';
import { LAYER_COUNT } from '@emojilog/log/internal';
import type { Masker } from '@emojilog/secrets';
import { type Fragment, writeFragment } from './fragment.js';
import { anchorKey } from './keys.js';
import { LayerMemo, type Memo } from './memo.js';
import { siteOf } from './site.js';
import { DEEPEST, GIVE_UP, ValueEncoder } from './values.js';

/** Encoded JSON text. */
export type Encoded = Pick<Fragment, 'words' | 'size'>;

/** The parts of a line, in their order. */
export interface FlatLine {
  level: Encoded;
  time: Encoded;
  bound: Encoded;
  context: Layers | undefined;
  fields: object | undefined;
  messageKey: Encoded;
  msg: string | undefined;
  end: Encoded;
}

const values = /* @__PURE__ */ Object.assign(new ValueEncoder(), { takesOnlyJson: true });
const layers = /* @__PURE__ */ Array.from({ length: LAYER_COUNT }, () => new LayerMemo());
const BOUND = /* @__PURE__ */ anchorKey();
let scratch: LineBuffer | undefined;

/** A layer of context is replaced and never changed, so a flat one is encoded once. */
function writeLayer(at: number, layer: Fields, memo: LayerMemo): number {
  const { masker, view } = values;
  if (layer === memo.subject && masker === memo.masker) return writeFragment(view, at, memo);
  memo.begin();
  const end = values.members(at, layer, memo.parent, DEEPEST, memo);
  if (memo.isFlat) memo.keep(layer, masker, view, at, end);
  return end;
}

function writeMessage(at: number, msg: string, memo: Memo<string>): number {
  const { masker, view } = values;
  if (msg === memo.subject && masker === memo.masker) return writeFragment(view, at, memo);
  const end = values.text(at, msg);
  memo.keep(msg, masker, view, at, end);
  return end;
}

function writeLine(start: number, line: FlatLine): number {
  const { view, limit } = values;
  const { level, time, bound, context, fields, msg } = line;
  if (start + level.size + time.size + bound.size + line.messageKey.size > limit) return GIVE_UP;
  const site = siteOf(msg);
  let at = writeFragment(view, writeFragment(view, writeFragment(view, start, level), time), bound);
  for (let i = 0; context !== undefined && i < context.length && at >= 0; i++)
    if (context[i] !== undefined) at = writeLayer(at, context[i] as Fields, layers[i] as LayerMemo);
  if (fields !== undefined && at >= 0) at = values.members(at, fields, site.data, DEEPEST);
  if (msg !== undefined && at >= 0)
    at = writeMessage(writeFragment(view, at, line.messageKey), msg, site.bareMemo);
  return at < 0 || at > limit ? GIVE_UP : writeFragment(view, at, line.end);
}

/** Adds a line to the buffer, or leaves that as it was and returns `false`. */
export function encodeFlatLine(
  line: FlatLine,
  buffer: LineBuffer,
  masker: Masker | undefined,
): boolean {
  const start = buffer.length;
  values.aim(buffer, masker, Infinity);
  try {
    const end = writeLine(start, line);
    // A getter may have flushed the buffer meanwhile.
    if (end < 0 || buffer.length !== start) return false;
    buffer.length = end;
    return true;
  } catch {
    return false;
  }
}

/** What is encoded already, followed by these fields; `undefined` where it gives up. */
export function encodeMore(
  before: Encoded,
  fields: object,
  masker: Masker | undefined,
): Encoded | undefined {
  scratch ??= new LineBuffer();
  values.aim(scratch, masker, Infinity);
  if (before.size > values.limit) return undefined;
  const { view } = values;
  try {
    const size = values.members(writeFragment(view, 0, before), fields, BOUND, DEEPEST);
    if (size < 0) return undefined;
    // Stale bytes past the end could spell a NaN, whose bits may change.
    view.setFloat64(size, 0);
    const words: number[] = [];
    for (let at = 0; at < size; at += 8) words.push(view.getFloat64(at, true));
    return { words, size };
  } catch {
    return undefined;
  }
}

export function decodeEncoded(encoded: Encoded): string {
  const bytes = Buffer.allocUnsafeSlow(encoded.size + 8);
  return bytes.toString('utf8', 0, writeFragment(new DataView(bytes.buffer), 0, encoded));
}
