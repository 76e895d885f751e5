// Ready-made text for what recurs from entry to entry: keys, and an entry's namespace and topic.

import type { Masker } from '@emojilog/secrets';
import { Cache, Fragment, LONGEST_CACHED } from './fragment.js';

/** What the encoder does about a key, under the masker that it was last judged for. */
export const PLAIN_KEY = 0;
const WATCHED_KEY = 1;
/** The key itself holds a secret, and has to be renamed, which is left to the plain way. */
export const SECRET_KEY = 2;

/** `,"key":`, with guesses at the keys after it. Call sites repeat, so a lookup is rarely needed. */
export class Key extends Fragment {
  readonly name: string;
  /** The next key of the same object, and the first key of this key's value. */
  next: Key = this;
  inner: Key = this;
  /** Merging moves such a key to the front. */
  readonly isIndex: boolean;
  /** The last merge that wrote this key, by which one sees that two layers have it. */
  lastMerge = 0;
  /** The cache no longer has it, so another Key may stand for the same name. */
  isForgotten = false;
  masker: Masker | undefined;
  verdict = PLAIN_KEY;

  constructor(name: string) {
    super(`,${JSON.stringify(name)}:`);
    this.name = name;
    this.isIndex = /^\d+$/.test(name);
  }
}

/** `data`, as a place for guesses of its own. It is no guess itself. */
export const anchorKey = (): Key => Object.assign(new Key('data'), { isForgotten: true });

export function verdictOn(name: string, masker: Masker): number {
  if (masker.text(name) !== name) return SECRET_KEY;
  return masker.watches(name) ? WATCHED_KEY : PLAIN_KEY;
}

export const knownKeys = new Cache(
  (name) => new Key(name),
  (key) => {
    key.next = key.inner = key;
    key.isForgotten = true;
  },
);

/** `,"ns":…,"topic":…` */
export class Head extends Fragment {
  readonly ns: string;
  readonly topic: string;

  constructor(ns: string, topic: string) {
    super(`,"ns":${JSON.stringify(ns)},"topic":${JSON.stringify(topic)}`);
    this.ns = ns;
    this.topic = topic;
  }
}

const MOST_TOPICS = 24;
const heads = new Cache((): Head[] => []);
let lastHead = new Head('', '');

export function headOf(ns: string, topic: string): Head | undefined {
  if (ns === lastHead.ns && topic === lastHead.topic) return lastHead;
  if (typeof ns !== 'string' || typeof topic !== 'string' || topic.length > LONGEST_CACHED)
    return undefined;
  const known = heads.get(ns);
  if (!known) return undefined;
  for (lastHead of known) if (lastHead.topic === topic) return lastHead;
  lastHead = new Head(ns, topic);
  if (known.length < MOST_TOPICS) known.push(lastHead);
  return lastHead;
}
