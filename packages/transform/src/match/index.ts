/// <reference types="node" preserve="true" />
import type { Transform } from 'node:stream';
import { checkChoice, isObject, snapshot } from '@emojilog/log/internal';
import { Stage } from '../stage.js';
import { type Search, searchFor } from './search.js';

const PARTS = ['ns', 'msg', 'data', 'stack', 'cause'] as const;

export interface MatchOptions {
  /** Drop the entries that match, and keep the others. */
  exclude?: boolean;
  ignoreCase?: boolean;
  /** Where to look. By default in `msg`, `stack`, `cause` and every string in `data`. */
  in?: readonly (typeof PARTS)[number][];
}

function someString(seen: unknown, search: Search): boolean {
  return typeof seen === 'string'
    ? search(seen)
    : isObject(seen) && Object.values(seen).some((member) => someString(member, search));
}

/** Keeps the entries that contain any of the substrings. The time does not grow with their number. */
export function match(
  substrings: string | Iterable<string>,
  options: MatchOptions = {},
): Transform {
  const list = typeof substrings === 'string' ? [substrings] : [...substrings];
  if (list.some((text) => typeof text !== 'string' || !text)) {
    throw new TypeError(
      'match() takes strings that are not empty; for a regular expression, use filter()',
    );
  }
  const parts = (options.in ?? PARTS.slice(1)).map((part) => checkChoice('part', part, PARTS));
  const exact = searchFor(options.ignoreCase ? list.map((text) => text.toLowerCase()) : list);
  const search: Search = options.ignoreCase ? (text) => exact(text.toLowerCase()) : exact;
  return new Stage('match', (entry) => {
    const found = parts.some((part) =>
      someString(isObject(entry[part]) ? snapshot(entry[part]) : entry[part], search),
    );
    return found === Boolean(options.exclude) ? undefined : entry;
  });
}
