// The tuned way from an entry to JSON. It gives the bytes of `JSON.stringify(seeEntry(entry))`
// and takes only the easy cases: on a cycle, a throw or a limit it gives up, and the plain way
// starts over. Positions are passed and returned, with -1 for giving up, to stay in registers.

import { HEADROOM, type LineBuffer } from '@emojilog/delivery/line-buffer';
import type { Entry, Fields } from '@emojilog/log/core/entry';
import { state } from '@emojilog/log/core/state';
import { isOwn, normalize } from '@emojilog/log/value/normalize';
import { Cache, Fragment, LONGEST_CACHED, writeFragment } from './fragment.js';
import { writeNumber, writeString } from './primitives.js';

const COMMA = 44;
const DEEPEST = 16;
/** The most that is written between two looks at the limit. */
const SLACK = 4096;

/** `,"key":`, with guesses at the keys after it. Call sites repeat, so a lookup is rarely needed. */
class Key extends Fragment {
  readonly name: string;
  /** The next key of the same object, and the first key of this key's value. */
  next: Key = this;
  inner: Key = this;

  constructor(name: string) {
    super(`,${JSON.stringify(name)}:`);
    this.name = name;
  }
}

const keys = new Cache(
  (name) => new Key(name),
  (key) => {
    key.next = key.inner = key;
  },
);
const TRUE = new Fragment('true');
const FALSE = new Fragment('false');
const NULL = new Fragment('null');
const UNKNOWN = new Key('');

/** `,"ns":…,"topic":…`, and the message that was last written after it. */
class Head extends Fragment {
  readonly ns: string;
  readonly topic: string;
  /** Stands for `data` under this head, so that each has its own guess at the first key. */
  readonly data = new Key('data');
  msg = '';
  repeats = 0;
  withMsg: Fragment = this;

  constructor(ns: string, topic: string) {
    super(`,"ns":${JSON.stringify(ns)},"topic":${JSON.stringify(topic)}`);
    this.ns = ns;
    this.topic = topic;
  }
}

const MOST_TOPICS = 24;
const heads = new Cache((): Head[] => []);
let head = new Head('', '');
const clock = { ts: 0, fragment: new Fragment('{"ts":0') };

function findHead(ns: string, topic: string): Head | undefined {
  const known = heads.get(ns);
  if (!known || topic.length > LONGEST_CACHED) return undefined;
  for (const candidate of known) if (candidate.topic === topic) return candidate;
  const made = new Head(ns, topic);
  if (known.length < MOST_TOPICS) known.push(made);
  return made;
}

function writeObject(
  bytes: Uint8Array,
  view: DataView,
  start: number,
  limit: number,
  object: Fields,
  parent: Key,
  depth: number,
): number {
  let at = start;
  let previous: Key | undefined;
  for (const name in object) {
    if (!isOwn(object, name)) continue;
    const value = object[name];
    if (value === undefined) continue;
    let key: Key | undefined = previous === undefined ? parent.inner : previous.next;
    if (key.name !== name) {
      key = keys.get(name);
      if (key === undefined) key = UNKNOWN;
      else if (previous === undefined) parent.inner = key;
      else previous.next = key;
    }
    if (key !== UNKNOWN) at = writeFragment(view, at, key);
    else {
      bytes[at] = COMMA;
      at = writeString(bytes, at + 1, name, limit);
      if (at < 0) return -1;
      bytes[at++] = 58;
    }
    previous = key;
    if (typeof value === 'string') at = writeString(bytes, at, value, limit);
    else if (typeof value === 'number') at = writeNumber(bytes, at, value);
    else if (typeof value === 'boolean') at = writeFragment(view, at, value ? TRUE : FALSE);
    else at = writeValue(bytes, view, at, limit, value, name, key, depth);
    if (at < 0 || at > limit) return -1;
  }
  // The brace takes the place of the first comma.
  bytes[start] = 123;
  if (at === start) at++;
  bytes[at] = 125;
  return at + 1;
}

function writeArray(
  bytes: Uint8Array,
  view: DataView,
  start: number,
  limit: number,
  items: unknown[],
  parent: Key,
  depth: number,
): number {
  let at = start;
  for (let i = 0; i < items.length; i++) {
    bytes[at] = COMMA;
    at = writeValue(bytes, view, at + 1, limit, items[i] ?? null, i, parent, depth);
    if (at < 0 || at > limit) return -1;
  }
  bytes[start] = 91;
  if (at === start) at++;
  bytes[at] = 93;
  return at + 1;
}

function writeValue(
  bytes: Uint8Array,
  view: DataView,
  at: number,
  limit: number,
  given: unknown,
  name: string | number,
  key: Key,
  depth: number,
): number {
  const value = normalize(given, name);
  if (typeof value === 'string') return writeString(bytes, at, value, limit);
  if (typeof value === 'number') return writeNumber(bytes, at, value);
  if (typeof value === 'boolean') return writeFragment(view, at, value ? TRUE : FALSE);
  if (value === null) return writeFragment(view, at, NULL);
  if (value === undefined || depth === 0) return -1;
  return Array.isArray(value)
    ? writeArray(bytes, view, at, limit, value, key, depth - 1)
    : writeObject(bytes, view, at, limit, value as Fields, key, depth - 1);
}

const MSG = new Key('msg');

function writeMessage(
  bytes: Uint8Array,
  view: DataView,
  at: number,
  limit: number,
  own: Head,
  msg: string,
): number {
  if (msg.length <= LONGEST_CACHED) {
    if (msg !== own.msg) {
      own.msg = msg;
      own.repeats = 0;
    } else if (own.repeats > 8) return writeFragment(view, at, own.withMsg);
    else if (++own.repeats > 8) own.withMsg = new Fragment(`,"msg":${JSON.stringify(msg)}`);
  }
  return writeString(bytes, writeFragment(view, at, MSG), msg, limit);
}

function writeEntry(
  bytes: Uint8Array,
  view: DataView,
  start: number,
  limit: number,
  entry: Entry,
): number {
  const { ts, ns, topic } = entry;
  if (ts !== clock.ts) {
    if (!Number.isFinite(ts)) return -1;
    clock.ts = ts;
    clock.fragment = new Fragment(`{"ts":${ts}`);
  }
  let own: Head | undefined = head;
  if (ns !== own.ns || topic !== own.topic) {
    own = typeof ns === 'string' && typeof topic === 'string' ? findHead(ns, topic) : undefined;
    if (own === undefined) return -1;
    head = own;
  }
  let at = writeFragment(view, writeFragment(view, start, clock.fragment), own);
  const depth = Math.min(DEEPEST, state.limits.depth);
  let index = 0;
  for (const name in entry) {
    if (!isOwn(entry, name)) continue;
    if (index < 3) {
      if (name !== (index === 0 ? 'ts' : index === 1 ? 'ns' : 'topic')) return -1;
      index++;
      continue;
    }
    const value = (entry as unknown as Fields)[name];
    if (name === 'msg' && typeof value === 'string') {
      at = writeMessage(bytes, view, at, limit, own, value);
    } else if (value !== undefined) {
      const key = name === 'data' ? own.data : keys.get(name);
      if (key === undefined) return -1;
      at = writeValue(bytes, view, writeFragment(view, at, key), limit, value, name, key, depth);
    }
    if (at < 0 || at > limit) return -1;
  }
  if (index < 3) return -1;
  bytes[at] = 125;
  bytes[at + 1] = 10;
  return at + 2;
}

/** Adds an entry's line to the batch, or leaves the batch as it was and returns `false`. */
export function encodeEntry(entry: Entry, batch: LineBuffer): boolean {
  // Well under the size limit, so that the plain way would have cut nothing.
  const limit = batch.length + Math.min(HEADROOM - SLACK, state.limits.bytes / 2);
  try {
    const end = writeEntry(batch.bytes, batch.view, batch.length, limit | 0, entry);
    if (end < 0) return false;
    batch.length = end;
    return true;
  } catch {
    return false;
  }
}
