/// <reference types="node" preserve="true" />

import type { Level, Topic } from '@emojilog/topics';
import type { Entry } from '../core/entry.js';
import { checkTopic } from '../core/filter-rules.js';
import { updateGates } from '../core/gates.js';
import { state } from '../core/state.js';
import { BoundedOutput } from '../output/bounded-output.js';
import { inline } from '../value/inline.js';
import { isObject, isRecord, normalize } from '../value/normalize.js';
import { snapshotEntry } from '../value/snapshot.js';

type Text = string | RegExp;

/** Text in the message, parts of an entry, or a test. `data` need only name the fields that matter. */
export type Match =
  | Text
  | ((entry: Entry) => boolean)
  | {
      topic?: Topic;
      level?: Level;
      ns?: string;
      msg?: Text;
      stack?: Text;
      cause?: Text;
      data?: unknown;
    };

export interface Capture {
  /** What was logged, each as it was seen at the call. */
  readonly entries: Entry[];
  /** Returns the first entry that matches. */
  assertLogged(match: Match): Entry;
  assertLoggedTimes(match: Match, times: number): void;
  assertNotLogged(match: Match): void;
  assertNothingLogged(): void;
  clear(): void;
  /** Puts the previous output back. `using` does this too. */
  restore(): void;
  [Symbol.dispose](): void;
}

const TEXTS = ['msg', 'stack', 'cause'];
const PARTS = ['topic', 'level', 'ns', 'data', ...TEXTS];

function contains(actual: unknown, wanted: unknown): boolean {
  if (wanted instanceof RegExp) return typeof actual === 'string' && actual.search(wanted) >= 0;
  const seen = normalize(wanted);
  if (!isObject(seen)) return Object.is(actual, seen);
  if (
    Array.isArray(seen)
      ? !Array.isArray(actual) || actual.length !== seen.length
      : !isRecord(actual)
  )
    return false;
  return Object.keys(seen).every((key) =>
    contains((actual as Record<string, unknown>)[key], seen[key]),
  );
}

function testOf(match: Match): (entry: Entry) => boolean {
  if (typeof match === 'function') return match;
  const parts = typeof match === 'string' || match instanceof RegExp ? { msg: match } : match;
  // A typo would make `assertNotLogged` pass for ever.
  if (parts.topic !== undefined) checkTopic(parts.topic);
  const unknown = Object.keys(parts).find((key) => !PARTS.includes(key));
  if (unknown) throw new TypeError(`Cannot match on "${unknown}": use ${PARTS.join(', ')}`);
  return (entry) =>
    Object.entries(parts).every(([key, wanted]) => {
      const actual = entry[key as keyof Entry];
      if (typeof wanted === 'string' && TEXTS.includes(key))
        return typeof actual === 'string' && actual.includes(wanted);
      return wanted === undefined || contains(actual, wanted);
    });
}

function describe({ topic, ns, msg, data, stack }: Entry): string {
  const parts = [
    topic,
    `[${ns}]`,
    msg && JSON.stringify(msg),
    data !== undefined && inline(data),
    stack?.split('\n')[0],
  ];
  return `\n  ${parts.filter(Boolean).join(' ').slice(0, 500)}`;
}

/** Collects entries in place of the output, until `restore()`. */
export function capture(): Capture {
  const entries: Entry[] = [];
  const previous = state.outlet;
  const own = new BoundedOutput({ write: (entry) => entries.push(snapshotEntry(entry)) });
  state.outlet = own;
  updateGates();

  function check(
    match: Match | undefined,
    wanted: string,
    holds: (count: number) => boolean,
  ): Entry[] {
    const found = match === undefined ? entries : entries.filter(testOf(match));
    if (holds(found.length)) return found;
    const what =
      match === undefined ? '' : ` matching ${typeof match === 'function' ? match : inline(match)}`;
    const last = entries.length > 50 ? ` (the last 50 of ${entries.length})` : '';
    const logged = entries.length
      ? `Logged${last}:${entries.slice(-50).map(describe).join('')}`
      : 'Nothing was logged.';
    throw Object.assign(new Error(`Expected ${wanted}${what}, found ${found.length}. ${logged}`), {
      name: 'AssertionError',
    });
  }

  function restore(): void {
    if (state.outlet !== own) return;
    state.outlet = previous;
    updateGates();
  }

  return {
    entries,
    assertLogged: (match) => check(match, 'an entry', (count) => count > 0)[0] as Entry,
    assertLoggedTimes: (match, times) =>
      void check(match, times === 1 ? '1 entry' : `${times} entries`, (count) => count === times),
    assertNotLogged: (match) => void check(match, 'no entry', (count) => count === 0),
    assertNothingLogged: () => void check(undefined, 'no entry', (count) => count === 0),
    clear: () => void entries.splice(0),
    restore,
    [Symbol.dispose]: restore,
  };
}
