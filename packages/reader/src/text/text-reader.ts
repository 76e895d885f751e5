// A text line becomes a record: it stays as it is, and gains the fields that can be read in it.

import { type Fields, put } from '@emojilog/log/internal';
import { levelTopics } from '@emojilog/topics';
import { builtInHeader, OwnLayout } from '../layout/layouts.js';
import { type Alias, recordOf, type TextLine } from '../log-record.js';
import type { ReaderOptions } from '../options.js';
import { type Header, type ReadRecord, withOrigin } from '../origin.js';
import { addField } from '../record/fields.js';
import { levelOfName } from '../record/levels.js';
import { bareValue } from '../syntax/logfmt.js';
import type { Clock } from '../time/clock.js';
import { withoutColor } from './color.js';
import { headerOf } from './header.js';
import { addInnerFields } from './pairs.js';
import { prefixOf, TWO_NAMES } from './prefix.js';
import { levelOfWord } from './tokens.js';

export function compileExtract(source: string): RegExp {
  const pattern = new RegExp(source.replaceAll('(?P<', '(?<'));
  if (/\(\?<\w+>/.test(pattern.source)) return pattern;
  throw new Error(`"${source}" has no named group: write it like 'took (?<ms>\\d+)ms'`);
}

/** A layout takes any word for a client or a host, also a logger's time or level before the request. */
const COULD_BE_HEADER = /[A-Z[<]|^\d{4}-|^[a-z]+:$/;

/** Text that has been copied from a page may have no-break spaces. */
const withPlainBlanks = (text: string): string => text.replace(/[\u00a0\u202f]/g, ' ');

const timeAlias = (written: string): Alias => ({ from: ['time'], to: ['ts'], written });

export class TextReader {
  /** The expressions of `extract` that have matched a line. */
  readonly matchedExtracts = new Set<string>();
  readonly #extracts: { source: string; pattern: RegExp }[];
  readonly #layout: OwnLayout | undefined;
  readonly #clock: Clock;

  constructor({ extract = [], layout }: Pick<ReaderOptions, 'extract' | 'layout'>, clock: Clock) {
    this.#layout = layout === undefined ? undefined : new OwnLayout(layout);
    this.#extracts = extract.map((source) => ({ source, pattern: compileExtract(source) }));
    this.#clock = clock;
  }

  /** The groups `time`, `level`, `ns` and `msg` are those parts of the entry. A time or a level that cannot be read stays a field. */
  #takeGroups(groups: Record<string, string | undefined>, record: ReadRecord, data: Fields): void {
    const { entry } = record;
    const [ts, level] = [this.#clock.read(groups.time), levelOfName(groups.level)];
    for (const [name, value] of Object.entries(groups)) {
      if (value === undefined) continue;
      if (name === 'time' && ts !== undefined) {
        entry.ts = ts;
        record.aliases = [timeAlias(value)];
      } else if (name === 'level' && level) {
        Object.assign(entry, { level, topic: levelTopics[level] });
      } else if (name === 'ns') entry.ns = value;
      else if (name === 'msg') data.text = value;
      else put(data, name, bareValue(value));
    }
    if (ts !== undefined || level) (record.text as TextLine).hasHeader = true;
    record.origin.header = undefined;
  }

  /** A person's own layout comes before any other reading of a line. */
  fitsOwnLayout(line: string): boolean {
    return this.#layout?.headerOf(withoutColor(line)) !== undefined;
  }

  /** An access log that has gone through syslog, or through a logger. */
  #requestIn(message: string): Header | undefined {
    if (this.#layout) return this.#layout.headerOf(message);
    return message.includes('"') ? builtInHeader(message) : undefined;
  }

  readonly #headerIn = (text: string): Header | undefined => {
    const request = this.#layout ? this.#layout.headerOf(text) : builtInHeader(text);
    const isSure =
      request &&
      (this.#layout || !COULD_BE_HEADER.test(`${request.fields.host ?? request.fields.ip}`));
    return isSure ? request : (headerOf(text) ?? request);
  };

  read(line: string): ReadRecord {
    const plain = withoutColor(line);
    const { start, time: prefixTime, header } = splitPrefix(withPlainBlanks(plain), this.#headerIn);
    const lineText = plain.slice(start);
    const data = header?.fields ?? {};
    const message = header ? lineText.slice(header.end).trim() : lineText;
    if (header && message) data.text = message;
    const request = header && !header.layouts ? this.#requestIn(message) : undefined;
    for (const key in request?.fields) addField(data, key, request.fields[key]);
    const isRequest = (request ?? header)?.layouts !== undefined;
    addInnerFields(data, request ? message.slice(request.end) : message);
    const level =
      header?.level ??
      request?.level ??
      (typeof data._level === 'string' ? levelOfWord(data._level) : undefined);
    const headerTime = header?.time ? this.#clock.readHeader(header.time) : undefined;
    const ts = headerTime ?? this.#clock.read(prefixTime);
    const written = headerTime === undefined ? prefixTime : header?.time;
    const entry = { ts, ns: header?.ns, topic: level && levelTopics[level], level, msg: line };
    const aliases = ts === undefined ? [] : [timeAlias(written as string)];
    if (isRequest && this.#layout) aliases.push(...this.#layout.aliases);
    const record = withOrigin(recordOf(entry, aliases), { raw: '', dependencies: [], header });
    const afterTime = header ? lineText.slice(header.afterTime).trimStart() : lineText;
    const text: TextLine = {
      isWrapped: false,
      hasHeader: Boolean(header ?? level),
      isRequest,
      isEntry: false,
      start,
      afterTime: plain.length - afterTime.length,
      ownParts: [],
    };
    record.text = text;
    for (const { source, pattern } of this.#extracts) {
      const groups = pattern.exec(lineText)?.groups;
      if (!groups) continue;
      this.matchedExtracts.add(source);
      this.#takeGroups(groups, record, data);
    }
    for (const _ in data) record.entry.data = data;
    text.isEntry = text.hasHeader || prefixTime !== undefined;
    return record;
  }
}

/** Where the line goes on after what a container runtime has put before it, and its header from there. */
function splitPrefix(
  line: string,
  headerIn: (text: string) => Header | undefined,
): { start: number; time?: string; header: Header | undefined } {
  const { prefix, time, isSure } = prefixOf(line);
  // `[main] ` or a time before a line may as well be the logger's own.
  const own = isSure ? undefined : headerIn(line);
  if (own) return { start: 0, header: own };
  if (prefix) return { start: prefix.length, time, header: headerIn(line.slice(prefix.length)) };
  const names = TWO_NAMES.exec(line)?.[0];
  const after = names ? headerIn(line.slice(names.length)) : undefined;
  return names && after?.time && after.level
    ? { start: names.length, header: after }
    : { start: 0, header: undefined };
}
