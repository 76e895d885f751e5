// One whole line, of any kind, becomes its records.

import { type Fields, rank } from '@emojilog/log/internal';
import { type Alias, type EntryParts, timeAliasOf } from './log-record.js';
import type { Report } from './notices.js';
import type { ReaderOptions } from './options.js';
import type { ReadRecord, Syntax } from './origin.js';
import { unwrapped } from './record/dialects.js';
import { addData } from './record/fields.js';
import { type FieldNames, readFields } from './record/record.js';
import { parseObject, parseObjects } from './syntax/json.js';
import { parseLogfmt } from './syntax/logfmt.js';
import { lineColumnOf, type Table } from './table/table.js';
import { withoutColor } from './text/color.js';
import { prefixOf, TWO_NAMES } from './text/prefix.js';
import { TextReader } from './text/text-reader.js';
import { addOwnParts } from './text/wrapped.js';
import { Clock } from './time/clock.js';

const MOST_BRACES = 3;
/** How many wrappers may be around an entry. */
const DEEPEST = 3;

/** Gives a record the time of another, if it has none. */
function borrowTime(record: ReadRecord, other: ReadRecord): void {
  if (record.entry.ts !== undefined && !timeAliasOf(record)) return;
  const alias = timeAliasOf(other);
  if (alias && !timeAliasOf(record)) record.aliases = [...record.aliases, alias];
  record.entry.ts ??= other.entry.ts;
}

function borrowLevel(entry: EntryParts, { topic, level }: EntryParts): void {
  if (level) Object.assign(entry, { topic, level });
}

/** Gives an entry the time and the level of the text around or inside it. Of two levels, the worse counts. */
function completeFromText(record: ReadRecord, line: ReadRecord): void {
  const { entry } = record;
  borrowTime(record, line);
  if (entry.topic === undefined || rank(line.entry) > rank(entry)) borrowLevel(entry, line.entry);
}

/** The wrapper of a text line is the entry, and gains what can be read in that line. */
function aroundText(wrapper: ReadRecord, line: ReadRecord): ReadRecord {
  if (!line.text || line.text.isWrapped) return wrapper;
  completeFromText(wrapper, line);
  wrapper.text = {
    ...line.text,
    isWrapped: true,
    ownParts: addOwnParts(wrapper.entry, line.entry),
  };
  wrapper.origin.header = line.origin.header;
  return wrapper;
}

/** Gives an entry what its wrapper knows and it does not. */
export function wrappedIn(wrapper: ReadRecord, record: ReadRecord): ReadRecord {
  const { entry, conventions, origin } = record;
  const outer = wrapper.entry;
  borrowTime(record, wrapper);
  entry.ns ??= outer.ns;
  if (entry.topic === undefined) borrowLevel(entry, outer);
  const names = addData(entry, outer.data);
  for (const { from, to } of wrapper.aliases) {
    const name = to[0] === 'data' && names.get(to[1] as string);
    if (name) record.aliases = [...record.aliases, { from, to: ['data', name] }];
  }
  const outerNoise = wrapper.conventions.noise.filter((key) => names.has(key));
  record.conventions = { ...conventions, noise: [...conventions.noise, ...outerNoise] };
  origin.wrapped = { wrapper, syntax: origin.syntax };
  origin.syntax = undefined;
  return record;
}

/** By a level or a time under its usual name: `{"created_at": …}` after a sentence is only data. */
function looksLikeEntry({ entry, aliases }: ReadRecord): boolean {
  const isUsual = ({ from, to, isQuoted }: Alias): boolean =>
    (to[0] === 'level' && !isQuoted) ||
    (to[0] === 'ts' && /^@?(t|ts|time|timestamp|datetime)$/.test(from.join()));
  return (
    aliases.some(isUsual) || (entry.topic !== undefined && (entry.msg ?? entry.ns) !== undefined)
  );
}

/** In a wrapper's message, a few `key=value` pairs without a level are more likely text. */
const isEntryOfItsOwn = ({ entry, origin }: ReadRecord): boolean =>
  origin.fields !== undefined && (origin.syntax !== 'logfmt' || entry.topic !== undefined);

export class LineReader {
  readonly clock: Clock;
  readonly text: TextReader;
  readonly #names: FieldNames;
  #table: Table | undefined;
  #namesInTable: FieldNames = {};

  constructor(options: Omit<ReaderOptions, 'maxLine'>, report?: Report) {
    this.#names = options.field ?? {};
    this.clock = new Clock(options.zone, report);
    this.text = new TextReader(options, this.clock);
  }

  /** The records in an object: one, unless it is a wrapper that holds many. */
  ofFields(fields: Fields, syntax: Syntax | undefined, depth = 0): ReadRecord[] {
    const many = depth < DEEPEST && unwrapped(fields);
    if (many) return many.flatMap((one) => this.ofFields(one, undefined, depth + 1));
    const { record, messageMayBeEntry } = readFields(fields, this.#names, this.clock);
    const { msg } = record.entry;
    record.origin.syntax = syntax;
    if (!messageMayBeEntry || depth >= DEEPEST || msg === undefined) return [record];
    const inner = this.of(msg, depth + 1);
    if (inner.every(isEntryOfItsOwn)) return inner.map((one) => wrappedIn(record, one));
    return [aroundText(record, inner[0] as ReadRecord)];
  }

  /** The records of a table's row. Its message may be a program's line, or an entry of its own. */
  ofRow(fields: Fields, table: Table): ReadRecord[] {
    if (this.#table !== table) this.#namesInTable = { msg: lineColumnOf(table), ...this.#names };
    this.#table = table;
    const { record } = readFields(fields, this.#namesInTable, this.clock);
    const { msg, level } = record.entry;
    const inner = typeof msg === 'string' && (!level || /["={]/.test(msg)) ? this.of(msg, 1) : [];
    const [line] = inner;
    let records = [record];
    if (line && inner.every(isEntryOfItsOwn)) records = inner.map((one) => wrappedIn(record, one));
    else if (line?.text && (line.text.hasHeader || line.entry.data)) aroundText(record, line);
    else record.origin.syntax = 'table';
    for (const { origin } of records) origin.tableHeader = table.header;
    return records;
  }

  #ofObjects(objects: Fields[], depth: number): ReadRecord[] {
    const syntax = objects.length === 1 ? 'json' : undefined;
    return objects.flatMap((object) => this.ofFields(object, syntax, depth));
  }

  /** A line that starts with an object. It may hold several, and the last may be cut off. */
  #ofJson(line: string, depth: number): ReadRecord[] | undefined {
    // The lines of an array, without its brackets, each end in a comma.
    const whole = parseObject(line) ?? parseObject(line.replace(/,\s*$/, ''));
    if (whole) return this.ofFields(whole, 'json', depth);
    const { objects, end } = parseObjects(line, 0);
    if (!objects.length || (end < line.length && line[end] !== '{')) return undefined;
    const records = this.#ofObjects(objects, depth);
    if (end === line.length) return records;
    for (const { origin } of records) origin.syntax = undefined;
    return [...records, ...this.of(line.slice(end), depth)];
  }

  /** Entries that end the line and have other text before them. */
  #afterText(line: string, depth: number): ReadRecord[] | undefined {
    if (!line.trimEnd().endsWith('}')) return undefined;
    for (let tries = 0, at = 0; tries < MOST_BRACES; tries++) {
      at = line.indexOf('{', at + 1);
      if (at < 0) break;
      const prefix = line.slice(0, at);
      // The last member of a cut-off line is not an entry.
      if (/[:,[]$/.test(prefix) && prefix.includes('"')) continue;
      const { objects, end } = parseObjects(line, at);
      if (end < line.length) continue;
      const records = this.#ofObjects(objects, depth);
      const before = withoutColor(prefix).trimStart();
      const isKnown = prefixOf(before).prefix === before;
      // JSON at the end of a sentence is only an entry if it looks like one.
      if (!isKnown && !records.some(looksLikeEntry)) return undefined;
      return this.#withPrefix(records, prefix);
    }
    return undefined;
  }

  #ofLogfmt(line: string, depth: number): ReadRecord[] | undefined {
    if (!line.includes('=')) return undefined;
    const whole = parseLogfmt(line);
    if (whole) return this.ofFields(whole, 'logfmt', depth);
    const prefix = prefixOf(line).prefix || TWO_NAMES.exec(line)?.[0];
    const fields = prefix && parseLogfmt(line.slice(prefix.length));
    const records = fields ? this.ofFields(fields, 'logfmt', depth) : [];
    return records.some(({ entry }) => entry.topic)
      ? this.#withPrefix(records, prefix as string)
      : undefined;
  }

  #withPrefix(records: ReadRecord[], prefix: string): ReadRecord[] {
    if (!prefix.trim()) return records;
    const before = this.text.read(prefix);
    for (const record of records) {
      record.prefix = prefix;
      completeFromText(record, before);
    }
    return records;
  }

  of(line: string, depth = 0): ReadRecord[] {
    if (this.text.fitsOwnLayout(line)) return [this.text.read(line)];
    const records = line.startsWith('{') ? this.#ofJson(line, depth) : this.#ofLogfmt(line, depth);
    return records ?? this.#afterText(line, depth) ?? [this.text.read(line)];
  }
}
