// One whole line, of any kind, becomes its items.

import { type Fields, rank } from '@emojilog/log/internal';
import type { Found, Item, Move, Reading, WrittenTime } from './item.js';
import type { ReaderOptions } from './options.js';
import { unwrapped } from './record/dialects.js';
import { valueAt, withFields } from './record/fields.js';
import { type Named, readRecord } from './record/record.js';
import { parseObject, parseObjects } from './syntax/json.js';
import { parseLogfmt } from './syntax/logfmt.js';
import { withoutColor } from './text/color.js';
import { prefixOf, TWO_NAMES } from './text/prefix.js';
import { TextReader } from './text/text-reader.js';

const MOST_BRACES = 3;
/** How many wrappers may be around an entry. */
const DEEPEST = 3;

/** Gives an entry what its wrapper or prefix knows and it does not. Of two levels the worse counts. */
function complete(entry: Found, outer: Found | undefined, trustsOwnLevel: boolean): void {
  entry.ts ??= outer?.ts;
  if (trustsOwnLevel) entry.ns ??= outer?.ns;
  if (!outer?.level) return;
  if (entry.topic === undefined || (!trustsOwnLevel && rank(outer) > rank(entry)))
    Object.assign(entry, { topic: outer.topic, level: outer.level });
}

export class LineReader {
  readonly #named: Named;

  readonly #text: TextReader;

  constructor({ field = {}, extract }: Pick<ReaderOptions, 'field' | 'extract'>) {
    this.#named = field;
    this.#text = new TextReader(extract);
  }

  /** The items in a record: one, unless it is a wrapper. */
  ofRecord(record: Fields, syntax: Item['syntax'], depth = 0): Item[] {
    const many = depth < DEEPEST && unwrapped(record);
    if (many) return many.flatMap((one) => this.ofRecord(one, undefined, depth + 1));
    const { entry, reading, carries } = readRecord(record, this.#named);
    const item: Item = {
      entry,
      text: '',
      reading,
      syntax,
      raw: '',
      at: 0,
      writtenTime: writtenTimeIn(reading),
    };
    const isCarried = carries && depth < DEEPEST && entry.msg !== undefined;
    return isCarried ? this.#carried(item, entry, depth) : [item];
  }

  /** Around a plain line, the wrapper itself is the entry. Around an entry, it only adds to that. */
  #carried(wrapper: Item, outer: Found, depth: number): Item[] {
    const text = outer.msg as string;
    const inner = this.of(text, depth + 1);
    if (!inner.every(({ entry, syntax }) => entry && (syntax !== 'logfmt' || entry.topic))) {
      const { facts, words, speaks, header, isBare } = inner[0] as Item;
      complete(outer, facts, false);
      return [{ ...wrapper, facts, words, speaks, header, isBare }];
    }
    return inner.map((item) => wrappedIn(wrapper, item));
  }

  #ofObjects(objects: Fields[], depth: number): Item[] {
    const syntax = objects.length === 1 ? 'json' : undefined;
    return objects.flatMap((object) => this.ofRecord(object, syntax, depth));
  }

  /** A line that starts with an object. It may hold several, and the last may be cut off. */
  #ofJson(line: string, depth: number): Item[] | undefined {
    const whole = parseObject(line);
    if (whole) return this.ofRecord(whole, 'json', depth);
    const { objects, end } = parseObjects(line, 0);
    if (!objects.length || (end < line.length && line[end] !== '{')) return undefined;
    const items = this.#ofObjects(objects, depth);
    if (end === line.length) return items;
    for (const item of items) item.syntax = undefined;
    return [...items, ...this.of(line.slice(end), depth)];
  }

  /** Entries that end the line and have other text before them. */
  #afterText(line: string, depth: number): Item[] | undefined {
    if (!line.trimEnd().endsWith('}')) return undefined;
    for (let tries = 0, at = 0; tries < MOST_BRACES; tries++) {
      at = line.indexOf('{', at + 1);
      if (at < 0) break;
      const prefix = line.slice(0, at);
      // The last member of a cut-off line is not an entry.
      if (/[:,[]$/.test(prefix) && prefix.includes('"')) continue;
      const { objects, end } = parseObjects(line, at);
      if (end < line.length) continue;
      const items = this.#ofObjects(objects, depth);
      const words = withoutColor(prefix).trimStart();
      const isKnown = prefixOf(words).prefix === words;
      // JSON at the end of a sentence is only an entry if it looks like one.
      return isKnown || items.some(looksLikeEntry) ? this.#withPrefix(items, prefix) : undefined;
    }
    return undefined;
  }

  #ofLogfmt(line: string, depth: number): Item[] | undefined {
    if (!line.includes('=')) return undefined;
    const whole = parseLogfmt(line);
    if (whole) return this.ofRecord(whole, 'logfmt', depth);
    const prefix = prefixOf(line).prefix || TWO_NAMES.exec(line)?.[0];
    const record = prefix && parseLogfmt(line.slice(prefix.length));
    const items = record ? this.ofRecord(record, 'logfmt', depth) : [];
    return items.some(({ entry }) => entry?.topic)
      ? this.#withPrefix(items, prefix as string)
      : undefined;
  }

  #withPrefix(items: Item[], prefix: string): Item[] {
    if (!prefix.trim()) return items;
    const { facts, writtenTime } = this.#text.read(prefix);
    for (const item of items) {
      item.text = prefix;
      item.writtenTime ??= writtenTime;
      complete(item.entry as Found, facts, false);
    }
    return items;
  }

  of(line: string, depth = 0): Item[] {
    const records = line.startsWith('{') ? this.#ofJson(line, depth) : this.#ofLogfmt(line, depth);
    return records ?? this.#afterText(line, depth) ?? [this.#text.read(line)];
  }
}

/** By a level or a time under its usual name: `{"created_at": …}` after a sentence is only data. */
function looksLikeEntry({ entry, reading }: Item): boolean {
  const isUsual = ({ from, to }: Move): boolean =>
    to[0] === 'level' || (to[0] === 'ts' && /^@?(t|ts|time|timestamp|datetime)$/.test(from.join()));
  return (
    reading?.moves.some(isUsual) ||
    (entry?.topic !== undefined && (entry.msg ?? entry.ns) !== undefined)
  );
}

function writtenTimeIn({ record, looks }: Reading): WrittenTime | undefined {
  const path = looks.find(({ use }) => use === 'time')?.path;
  return path && { key: path.at(-1) as string, value: valueAt(record, path) };
}

/** An entry with what its wrapper adds to it. */
export function wrappedIn(wrapper: Item, item: Item): Item {
  const [entry, reading, outer] = [
    item.entry as Found,
    item.reading as Reading,
    wrapper.entry as Found,
  ];
  complete(entry, outer, true);
  if (outer.data !== undefined) entry.data = withFields(entry.data, outer.data);
  const outerNoise = (wrapper.reading as Reading).noise.filter((key) => key in (outer.data ?? {}));
  return {
    ...item,
    syntax: undefined,
    wrapped: { wrapper, syntax: item.syntax },
    writtenTime: item.writtenTime ?? wrapper.writtenTime,
    reading: { ...reading, noise: [...reading.noise, ...outerNoise] },
  };
}
