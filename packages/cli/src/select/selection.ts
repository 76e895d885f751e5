import { rank, rankOfName } from '@emojilog/log/core/entry';
import { checkTopic, globSource, namespacePattern, TOPICS } from '@emojilog/log/core/filter-rules';
import { nearest } from '@emojilog/log/notices/nearest';
import { Digits } from '@emojilog/log/value/digits';
import { isObject } from '@emojilog/log/value/normalize';
import type { Options } from '../arguments/options.js';
import { forFlag } from '../failure.js';
import type { Found, Item } from '../read/item.js';
import { parseWhere } from './where.js';

type Test = (entry: Found) => boolean;

/** A name passes if it matches no `-` pattern, and one of the others if there are any. */
function nameTest(list: string[], compile: (glob: string) => RegExp): (name: unknown) => boolean {
  const wanted = list.filter((glob) => !glob.startsWith('-')).map(compile);
  const unwanted = list
    .filter((glob) => glob.startsWith('-'))
    .map((glob) => compile(glob.slice(1)));
  return (given) => {
    const name = typeof given === 'string' ? given : '';
    const matches = (pattern: RegExp): boolean => pattern.test(name);
    return (!wanted.length || wanted.some(matches)) && !unwanted.some(matches);
  };
}

function topicPattern(glob: string): RegExp {
  const pattern = new RegExp(`^${globSource(glob)}$`);
  if (TOPICS.some((topic) => pattern.test(topic))) return pattern;
  const meant = nearest(glob, TOPICS);
  if (meant) throw new Error(`Unknown topic "${glob}": did you mean ${meant}?`);
  checkTopic(glob);
  return pattern;
}

/** The tests that need only an entry's `ts`, `ns`, `topic` and `level`. */
export function headTests({ topic, ns, level, since, until }: Partial<Options>): Test[] {
  const tests: Test[] = [];
  if (topic) {
    const passes = forFlag('--topic', () => nameTest(topic, topicPattern));
    tests.push((entry) => passes(entry.topic));
  }
  if (ns) {
    const passes = nameTest(ns, namespacePattern);
    tests.push((entry) => passes(entry.ns));
  }
  if (level !== undefined) {
    const least = forFlag('--level', () => rankOfName(level));
    tests.push((entry) => rank(entry) >= least);
  }
  if (since !== undefined) tests.push(({ ts }) => typeof ts === 'number' && ts >= since);
  if (until !== undefined) tests.push(({ ts }) => typeof ts === 'number' && ts <= until);
  return tests;
}

/** Tries each text in a value, alone and as `key=text`, so that JSON's escapes do not get in the way. */
function someText(value: unknown, key: string, matches: (text: string) => boolean): boolean {
  if (value === undefined) return false;
  if (!isObject(value) || value instanceof Digits)
    return matches(String(value)) || (key !== '' && matches(`${key}=${value}`));
  const isList = Array.isArray(value);
  return (
    (key !== '' && matches(key)) ||
    Object.keys(value).some((name) => someText(value[name], isList ? key : name, matches))
  );
}

function grepTest({ grep = [], ignoreCase, invert }: Options): (item: Item) => boolean {
  const patterns = forFlag('--grep', () =>
    grep.map((source) => new RegExp(source, ignoreCase ? 'i' : '')),
  );
  const matches = (text: string): boolean => patterns.some((pattern) => pattern.test(text));
  return ({ entry, text }) => {
    const parts = entry
      ? [text || undefined, entry.ns, entry.msg, entry.data, entry.stack, entry.cause]
      : [text];
    return parts.some((part) => someText(part, '', matches)) !== Boolean(invert);
  };
}

/** Makes the test of whether an item is shown. */
export function createSelection(options: Options): (item: Item) => boolean {
  const wheres = (options.where ?? []).map((text) =>
    forFlag('--where', () => parseWhere(text, options.ignoreCase === true)),
  );
  const tests = [...headTests(options), ...wheres];
  const grep = options.grep && grepTest(options);
  if (!tests.length) return grep ?? (() => true);
  return (item) => {
    const { entry } = item;
    return entry !== undefined && tests.every((test) => test(entry)) && (!grep || grep(item));
  };
}
