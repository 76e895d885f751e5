import { Digits, isObject } from '@emojilog/log/internal';
import { type Item, type Reading, valueAt, withoutColor } from '@emojilog/reader';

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

/** What `--grep` looks for. With several patterns, any may match, or all must. */
export class Grep {
  readonly patterns: RegExp[];
  readonly namesFields: boolean;
  readonly ignoresCase: boolean;

  /** Each has to find something in an item. */
  readonly #needed: Matches[];

  constructor(sources: string[], ignoreCase: boolean, allMatch: boolean) {
    this.patterns = sources.map((source) => new RegExp(source, ignoreCase ? 'i' : ''));
    this.#needed = allMatch
      ? this.patterns.map((pattern) => anyOf([pattern]))
      : [anyOf(this.patterns)];
    this.ignoresCase = ignoreCase;
    this.namesFields = sources.some((source) => /\w=/.test(source));
  }

  finds(item: Item): boolean {
    return this.#needed.every((matches) => this.hasText(item, matches));
  }

  /** Whether any of the texts that are searched in an item passes a test. */
  hasText({ entry, text, reading }: Item, matches: Matches): boolean {
    if (!entry) return matches(text);
    const parts = [text || undefined, entry.ns, entry.msg, entry.data, entry.stack, entry.cause];
    if (parts.some((part) => someText(part, '', matches))) return true;
    // Every entry has a time and a level, so `500` or `error` must not find those: `level=error` does.
    return (reading as Reading).moves.some(({ from, to }) => {
      const isRenamed = from.length > 1 || from[0] !== to.at(-1);
      const isSearched =
        this.namesFields || (isRenamed && /^(stack|cause|data)$/.test(to[0] as string));
      const value = isSearched ? valueAt(reading?.record, from) : undefined;
      return (
        value !== undefined &&
        matches(`${from.join('.')}=${isObject(value) && !(value instanceof Digits) ? '' : value}`)
      );
    });
  }
}
