import {
  checkTopic,
  globSource,
  namespacePattern,
  nearest,
  rank,
  rankOfName,
  TOPICS,
} from '@emojilog/log/internal';
import { type Found, forFlag, type Item, rankOf, timeOf } from '@emojilog/reader';
import type { Cell } from '../cell.js';
import { mayReadTime } from '../field.js';
import { Where } from '../where/compile.js';
import { Grep } from './grep.js';

/** Why an item was left out though it might have been wanted. */
type Unjudged = 'level' | 'time' | 'fields';
type Verdict = boolean | Unjudged;
type Test = (item: Item) => Verdict;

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

/** An entry that names no level counts as routine. That is a guess, so it may show one but not hide it. */
function bySeverity(passes: (found: Found) => boolean): Test {
  return (item) => {
    if (rankOf(item) !== undefined) return passes(item.entry ?? item.facts ?? {});
    return (item.entry !== undefined && passes(item.entry)) || 'level';
  };
}

/** The tests that need only the topic and the level. */
function severityTests({ topic, level }: Filters): Test[] {
  const tests: Test[] = [];
  if (topic) {
    const passes = forFlag('--topic', () => nameTest(topic, topicPattern));
    tests.push(bySeverity((found) => passes(found.topic)));
  }
  if (level !== undefined) {
    const least = forFlag('--level', () => rankOfName(level));
    tests.push(bySeverity((found) => rank(found) >= least));
  }
  return tests;
}

function namespaceTest(list: string[]): Test {
  const passes = nameTest(list, namespacePattern);
  return ({ entry, facts }) => (entry || facts?.ns ? passes(entry?.ns ?? facts?.ns) : 'fields');
}

function timeTest(seen: { from: number; to: number }, since = -Infinity, until = Infinity): Test {
  return (item) => {
    const time = timeOf(item);
    if (time === undefined) return 'time';
    if (time >= since && time <= until) return true;
    seen.from = Math.min(seen.from, time);
    seen.to = Math.max(seen.to, time);
    return false;
  };
}

function whereTest({ test, fields }: Where): Test {
  const asksLevel = fields.some(({ name }) => name === 'level');
  return (item) => {
    const isKnown =
      item.entry || fields.some((field) => field.cells(item).length) || item.facts?.data;
    if (isKnown && test(item)) return true;
    if (asksLevel && rankOf(item) === undefined) return 'level';
    return isKnown ? false : 'fields';
  };
}

export interface Filters {
  topic?: string[];
  ns?: string[];
  level?: string;
  since?: number;
  until?: number;
  grep?: string[];
  ignoreCase?: boolean;
  invert?: boolean;
  allMatch?: boolean;
  where?: string[];
}

/** Decides which items are shown, and counts those that it could not judge. */
export class Selection {
  readonly unjudged: Record<Unjudged, number> = { level: 0, time: 0, fields: 0 };
  hasKeptAny = false;
  /** The earliest and the latest time that `--since` or `--until` left out. */
  readonly outsidePeriod = { from: Infinity, to: -Infinity };
  readonly grep: Grep | undefined;
  readonly invert: boolean;
  readonly wheres: Where[];
  readonly #kindTests: Test[];
  readonly #tests: Test[];
  readonly #severityTests: Test[];
  readonly hasPeriod: boolean;
  /** A test reads more than the level, the time, and what `--grep` finds. */
  readonly readsFields: boolean;

  constructor(filters: Filters) {
    const { grep, where = [], since, until, ignoreCase = false } = filters;
    this.grep =
      grep && forFlag('--grep', () => new Grep(grep, ignoreCase, filters.allMatch === true));
    this.invert = filters.invert === true;
    this.wheres = where.map((text) => forFlag('--where', () => new Where(text, ignoreCase)));
    this.#severityTests = severityTests(filters);
    this.#kindTests = [...this.#severityTests, ...(filters.ns ? [namespaceTest(filters.ns)] : [])];
    this.readsFields = filters.ns !== undefined || where.length > 0;
    this.hasPeriod = since !== undefined || until !== undefined;
    const times = this.hasPeriod ? [timeTest(this.outsidePeriod, since, until)] : [];
    this.#tests = [...this.#kindTests, ...times, ...this.wheres.map(whereTest)];
  }

  /** Whether any item with this one's topic, namespace and level is surely left out. */
  excludesKind(item: Item): boolean {
    return this.#kindTests.some((test) => test(item) === false);
  }

  get readsSeverity(): boolean {
    return this.#severityTests.length > 0;
  }

  /** The same for the topic and the level alone. */
  excludesSeverity(item: Item): boolean {
    return this.#severityTests.some((test) => test(item) === false);
  }

  /** The cells that the tests other than `--grep` may read in an item. */
  cellsRead(item: Item): Cell[] {
    return this.wheres.flatMap((where) => where.cellsRead(item));
  }

  /** Whether they may depend on the time, which a record has under this key. */
  readsTime(key: string): boolean {
    return (
      this.hasPeriod ||
      mayReadTime(
        this.wheres.flatMap(({ fields }) => fields.map(({ name }) => name)),
        key,
      )
    );
  }

  /** What the tests other than `--grep` say. */
  judge(item: Item): Verdict {
    let verdict: Verdict = true;
    for (const test of this.#tests) {
      const one = test(item);
      if (one === false) return false;
      if (verdict === true) verdict = one;
    }
    return verdict;
  }

  /** What all tests say. `mayMatch` is false if the caller knows that `--grep` finds nothing in it. */
  verdictOn(item: Item, mayMatch = true): Verdict {
    const { grep, invert } = this;
    const failsGrep =
      grep && (this.excludesKind(item) || (mayMatch && grep.finds(item)) === invert);
    return failsGrep ? false : this.judge(item);
  }

  /** Counts a verdict, and says whether its item is shown. */
  note(verdict: Verdict): boolean {
    if (verdict === true) this.hasKeptAny = true;
    else if (verdict) this.unjudged[verdict]++;
    return verdict === true;
  }
}
