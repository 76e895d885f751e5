import { Digits, isObject } from '@emojilog/log/internal';
import {
  isTextLine,
  type LogRecord,
  shownEntryOf,
  valueOfAlias,
  withoutColor,
} from '@emojilog/reader';
import { literalsOf } from './literals.js';

type Matches = (text: string) => boolean;

/** Tries each text in a value, alone and as `key=text`, so that JSON's escapes do not get in the way. */
function someText(value: unknown, key: string, matches: Matches): boolean {
  if (value === undefined) return false;
  if (!isObject(value) || value instanceof Digits)
    return matches(String(value)) || (key !== '' && matches(`${key}=${value}`));
  const isList = Array.isArray(value);
  return (
    (key !== '' && matches(key)) ||
    Object.keys(value).some((name) => someText(value[name], isList ? key : name, matches))
  );
}

const anyOf =
  (patterns: RegExp[]): Matches =>
  (text) => {
    const plain = withoutColor(text);
    return patterns.some((pattern) => pattern.test(plain));
  };

/** What a text search looks for. With several patterns, any may match, or all must. */
export class Grep {
  readonly patterns: RegExp[];
  /** Any match has one of these texts; `undefined` if none are known. */
  readonly literals: string[] | undefined;
  /** A pattern has the form `key=value`. */
  readonly namesFields: boolean;
  readonly ignoresCase: boolean;

  /** Each has to find something in a record. */
  readonly #needed: Matches[];

  constructor(sources: string[], ignoreCase: boolean, allMatch: boolean) {
    this.patterns = sources.map((source) => new RegExp(source, ignoreCase ? 'i' : ''));
    this.#needed = allMatch
      ? this.patterns.map((pattern) => anyOf([pattern]))
      : [anyOf(this.patterns)];
    this.literals = literalsOf(this.patterns);
    this.ignoresCase = ignoreCase;
    this.namesFields = sources.some((source) => /\w=/.test(source));
  }

  finds(record: LogRecord): boolean {
    return this.#needed.every((matches) => this.hasText(record, matches));
  }

  /** Several patterns must all match. */
  get needsSeveral(): boolean {
    return this.#needed.length > 1;
  }

  /** The same for the lines of a request, of which each pattern may match another. */
  findsAmong(records: LogRecord[]): boolean {
    return this.#needed.every((matches) => records.some((record) => this.hasText(record, matches)));
  }

  /** Whether this one text is enough for a match. */
  findsIn(text: string): boolean {
    return this.#needed.every((matches) => matches(text));
  }

  /** Whether any of the texts that are searched in a record passes a test. */
  hasText(record: LogRecord, matches: Matches): boolean {
    const { ns, msg, data, stack, cause } = shownEntryOf(record);
    if (isTextLine(record)) return matches(msg ?? '');
    const parts = [record.prefix || undefined, ns, msg, data, stack, cause];
    if (parts.some((part) => someText(part, '', matches))) return true;
    // Every entry has a time and a level, so `500` or `error` must not find those: `level=error` does.
    return record.aliases.some((alias) => {
      const { from, to, isQuoted } = alias;
      const isRenamed = from.length > 1 || from[0] !== to.at(-1);
      const isSearched =
        this.namesFields || (isRenamed && /^(stack|cause|data)$/.test(to[0] as string));
      const value = isSearched && !isQuoted ? valueOfAlias(record, alias) : undefined;
      return (
        value !== undefined &&
        matches(`${from.join('.')}=${isObject(value) && !(value instanceof Digits) ? '' : value}`)
      );
    });
  }
}
