// The tuned way from an entry to its line. It gives the bytes that merging, masking and
// `JSON.stringify(snapshotEntry(entry))` would give, or gives up.

import type { LineBuffer } from '@emojilog/delivery';
import {
  type Entry,
  type Fields,
  isOwn,
  type Layers,
  NEWLINE,
  NO_LAYERS,
  state,
} from '@emojilog/log/internal';
import type { Masker } from '@emojilog/secrets';
import { Fragment, writeFragment } from './fragment.js';
import { headOf, Key, knownKeys } from './keys.js';
import { writeString } from './primitives.js';
import { type Site, siteOf } from './site.js';
import { CLOSE_BRACE, DEEPEST, GIVE_UP, ValueEncoder } from './values.js';

const HEAD_KEYS = ['ts', 'ns', 'topic'];
const MSG = new Key('msg');

const values = new ValueEncoder();
const clock = { ts: 0, fragment: new Fragment('{"ts":0') };

function writeMessage(at: number, msg: string, { memo }: Site): number {
  const { masker, view } = values;
  if (msg === memo.subject && masker === memo.masker) return writeFragment(view, at, memo);
  const start = writeFragment(view, at, MSG);
  let end = writeString(values.bytes, start, msg, values.limit);
  if (end > start && values.isSuspect(start, end))
    end = masker?.announces(msg) ? GIVE_UP : values.text(start, msg);
  memo.keep(msg, masker, view, at, end);
  return end;
}

function writeOtherPart(at: number, name: string, value: unknown, depth: number): number {
  const key = knownKeys.get(name);
  const { masker, view, bytes, limit } = values;
  if (key === undefined || masker?.watches(name)) return GIVE_UP;
  if (value === undefined) return at;
  const start = writeFragment(view, at, key);
  if (name !== 'level') return values.value(start, value, name, key, depth);
  return typeof value === 'string' ? writeString(bytes, start, value, limit) : GIVE_UP;
}

function writeData(
  at: number,
  data: unknown,
  layers: Layers,
  { data: key }: Site,
  depth: number,
): number {
  if (layers.length)
    return values.merged(writeFragment(values.view, at, key), layers, data, key, depth);
  return data === undefined
    ? at
    : values.value(writeFragment(values.view, at, key), data, 'data', key, depth);
}

/** The parts of an entry that the logger has just made, whose keys need no looking at. */
function writeUsualParts(start: number, entry: Entry, layers: Layers, depth: number): number {
  const site = siteOf(entry.msg);
  let at = entry.level === undefined ? start : writeOtherPart(start, 'level', entry.level, depth);
  if (at >= 0) at = writeMessage(at, entry.msg as string, site);
  return at < 0 || at > values.limit ? GIVE_UP : writeData(at, entry.data, layers, site, depth);
}

function writeAnyParts(start: number, entry: Entry, depth: number): number {
  const { msg } = entry;
  const site = siteOf(msg);
  let at = start;
  let index = 0;
  for (const name in entry) {
    if (!isOwn(entry, name)) continue;
    if (index < HEAD_KEYS.length) {
      if (name !== HEAD_KEYS[index++]) return GIVE_UP;
      continue;
    }
    if (name === 'msg' && typeof msg === 'string') at = writeMessage(at, msg, site);
    else if (name === 'data') at = writeData(at, entry.data, NO_LAYERS, site, depth);
    else at = writeOtherPart(at, name, (entry as unknown as Fields)[name], depth);
    if (at < 0 || at > values.limit) return GIVE_UP;
  }
  return index < HEAD_KEYS.length ? GIVE_UP : at;
}

function writeEntry(start: number, entry: Entry, layers: Layers | undefined): number {
  const { ts } = entry;
  const { bytes, view, limit } = values;
  if (ts !== clock.ts) {
    if (!Number.isFinite(ts)) return GIVE_UP;
    clock.ts = ts;
    clock.fragment = new Fragment(`{"ts":${ts}`);
  }
  const head = headOf(entry.ns, entry.topic);
  if (head === undefined) return GIVE_UP;
  const afterHead = writeFragment(view, writeFragment(view, start, clock.fragment), head);
  const depth = Math.min(DEEPEST, state.limits.depth);
  const at = layers
    ? writeUsualParts(afterHead, entry, layers, depth)
    : writeAnyParts(afterHead, entry, depth);
  if (at < 0 || at > limit) return GIVE_UP;
  bytes[at] = CLOSE_BRACE;
  bytes[at + 1] = NEWLINE;
  return at + 2;
}

/** Adds an entry's line to the buffer, or leaves that as it was and returns `false`. */
export function encodeEntry(
  entry: Entry,
  buffer: LineBuffer,
  layers?: Layers,
  masker?: Masker,
): boolean {
  const start = buffer.length;
  // Well under the size limit, so that the plain way would have cut nothing.
  values.aim(buffer, masker, state.limits.bytes / 2);
  try {
    const end = writeEntry(start, entry, layers);
    // A getter may have flushed the buffer meanwhile.
    if (end < 0 || buffer.length !== start) return false;
    buffer.length = end;
    return true;
  } catch {
    return false;
  }
}
