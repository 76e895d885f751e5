/// <reference types="node" preserve="true" />
import type { Transform } from 'node:stream';
import {
  bitOf,
  checkTopic,
  type Entry,
  isObject,
  LEVELS,
  parseRules,
  rank,
  rankOfName,
} from '@emojilog/log/internal';
import type { Topic } from '@emojilog/topics';
import { Stage, synchronous } from './stage.js';

/** A test, filter rules, some topics, or a range of severity. */
export type Filter =
  | ((entry: Entry) => unknown)
  | string
  | readonly Topic[]
  | ReadonlySet<Topic>
  | { min?: string; max?: string };

const MOST_NAMESPACES = 1000;

function rulesTest(text: string): (entry: Entry) => unknown {
  const rules = parseRules(text);
  const known = new Map<string, number>();
  return ({ ns, topic, level }) => {
    if (known.size >= MOST_NAMESPACES) known.clear();
    const bits = known.get(ns) ?? rules(ns);
    known.set(ns, bits);
    return bits & bitOf(topic, level);
  };
}

function testOf(choice: Filter): (entry: Entry) => unknown {
  if (typeof choice === 'function') return choice;
  if (typeof choice === 'string') return rulesTest(choice);
  if (isObject(choice) && Symbol.iterator in choice) {
    const topics = new Set(choice as Iterable<Topic>);
    topics.forEach(checkTopic);
    return (entry) => topics.has(entry.topic);
  }
  const { min, max, ...unknown } = (choice ?? {}) as { min?: string; max?: string };
  if ((min ?? max) === undefined || Object.keys(unknown).length) {
    throw new TypeError(
      'filter() takes a function, filter rules, a list of topics, or { min, max }',
    );
  }
  const least = min === undefined ? 0 : rankOfName(min);
  const most = max === undefined ? LEVELS.length : rankOfName(max);
  return (entry) => rank(entry) >= least && rank(entry) <= most;
}

/** Passes on only the entries that are chosen. */
export function filter(choice: Filter): Transform {
  const test = testOf(choice);
  return new Stage('filter', (entry) => (synchronous(test(entry)) ? entry : undefined));
}
