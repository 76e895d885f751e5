// A text line becomes a record: it stays as it is, and gains the fields that can be read in it.

import { type Fields, put } from '@emojilog/log/internal';
import { levelTopics } from '@emojilog/topics';
import { type Alias, recordOf, type TextLine } from '../log-record.js';
import type { ReaderOptions } from '../options.js';
import { type Header, type ReadRecord, withOrigin } from '../origin.js';
import { addField } from '../record/fields.js';
import { levelOfName } from '../record/levels.js';
import { bareValue } from '../syntax/logfmt.js';
import type { Clock } from '../time/clock.js';
import { accessHeader } from './access.js';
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

const timeAlias = (written: string): Alias => ({ from: ['time'], to: ['ts'], written });

export class TextReader {
  /** The expressions of `extract` that have matched a line. */
  readonly matchedExtracts = new Set<string>();
  readonly #extracts: { source: string; pattern: RegExp }[];
  readonly #clock: Clock;

  constructor({ extract = [] }: Pick<ReaderOptions, 'extract'>, clock: Clock) {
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

  read(line: string): ReadRecord {
    const plain = withoutColor(line);
    const { start, time: prefixTime, header } = splitPrefix(plain);
    const lineText = plain.slice(start);
    const data = header?.fields ?? {};
    const message = header ? lineText.slice(header.end).trim() : lineText;
    if (header && message) data.text = message;
    // An access log that has gone through syslog, or through a logger.
    const request = header && accessHeader(message);
    for (const key in request?.fields) addField(data, key, request.fields[key]);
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
    const record = withOrigin(recordOf(entry, aliases), { raw: '', dependencies: [], header });
    const afterTime = header ? lineText.slice(header.afterTime).trimStart() : lineText;
    const text: TextLine = {
      isWrapped: false,
      hasHeader: Boolean(header ?? level),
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

const headerIn = (text: string): Header | undefined => headerOf(text) ?? accessHeader(text);

/** Where the line goes on after what a container runtime has put before it, and its header from there. */
function splitPrefix(line: string): { start: number; time?: string; header: Header | undefined } {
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
