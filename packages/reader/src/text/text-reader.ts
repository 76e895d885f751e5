// A text line becomes an item: it stays as it is, and gains what can be read in it.

import { type Fields, put } from '@emojilog/log/internal';
import { levelTopics } from '@emojilog/topics';
import type { Found, Header, Item } from '../item.js';
import { addField } from '../record/fields.js';
import { levelOfName } from '../record/levels.js';
import { bareValue } from '../syntax/logfmt.js';
import { readHeaderTime, readTime } from '../time/read.js';
import { accessHeader } from './access.js';
import { withoutColor } from './color.js';
import { headerOf } from './header.js';
import { addInnerFields } from './pairs.js';
import { prefixOf, TWO_NAMES } from './prefix.js';
import { levelOfWord } from './tokens.js';

/** A group of `--extract` that has one of these names is that part of the entry. */
const EXTRACTED_PARTS = /^(time|level|ns|msg)$/;

export function compileExtract(source: string): RegExp {
  const pattern = new RegExp(source.replaceAll('(?P<', '(?<'));
  if (/\(\?<\w+>/.test(pattern.source)) return pattern;
  throw new Error(`"${source}" has no named group: write it like 'took (?<ms>\\d+)ms'`);
}

/** The expressions of `--extract` that have matched a line. */
export const extractsSeen = new Set<string>();

export class TextReader {
  readonly #extracts: RegExp[];

  constructor(extract: string[] = []) {
    this.#extracts = extract.map(compileExtract);
  }

  #extract(words: string, item: Item, data: Fields): void {
    for (const pattern of this.#extracts) {
      const groups = pattern.exec(words)?.groups;
      if (!groups) continue;
      extractsSeen.add(pattern.source);
      const facts = item.facts as Found;
      const [ts, level] = [readTime(groups.time), levelOfName(groups.level)];
      if (ts !== undefined)
        Object.assign(item, { writtenTime: { key: 'time', value: groups.time } });
      facts.ts = ts ?? facts.ts;
      facts.ns = groups.ns ?? facts.ns;
      if (level) Object.assign(facts, { level, topic: levelTopics[level] });
      if (groups.msg !== undefined) data.text = groups.msg;
      if (ts !== undefined || level) item.speaks = true;
      // A time or a level that cannot be read stays a field.
      const isTaken = (name: string): boolean =>
        name === 'time'
          ? ts !== undefined
          : name === 'level'
            ? level !== undefined
            : EXTRACTED_PARTS.test(name);
      for (const [name, value] of Object.entries(groups))
        if (value !== undefined && !isTaken(name)) put(data, name, bareValue(value));
      item.header = undefined;
    }
  }

  read(line: string): Item {
    const { words, time: prefixTime, header } = splitPrefix(withoutColor(line));
    const time = header?.time ?? prefixTime;
    const data = header?.fields ?? {};
    const text = header ? words.slice(header.end).trim() : words;
    if (header && text) data.text = text;
    // An access log that has gone through syslog, or through a logger.
    const request = header && accessHeader(text);
    for (const key in request?.fields) addField(data, key, request.fields[key]);
    addInnerFields(data, request ? text.slice(request.end) : text);
    const level =
      header?.level ??
      request?.level ??
      (typeof data._level === 'string' ? levelOfWord(data._level) : undefined);
    const msg = header ? words.slice(header.afterTime).trimStart() : words;
    const facts: Found = {
      ts: (header?.time ? readHeaderTime(header.time) : undefined) ?? readTime(prefixTime),
      ns: header?.ns,
      topic: level && levelTopics[level],
      level,
      msg,
    };
    const item: Item = {
      entry: undefined,
      text: line,
      raw: '',
      at: 0,
      words,
      facts,
      header,
      speaks: Boolean(header ?? level),
    };
    if (time) item.writtenTime = { key: 'time', value: time };
    if (this.#extracts.length) this.#extract(words, item, data);
    for (const _ in data) facts.data = data;
    if (item.speaks || prefixTime) return item;
    if (facts.data || facts.ns) item.isBare = true;
    else item.facts = undefined;
    return item;
  }
}

const headerIn = (words: string): Header | undefined => headerOf(words) ?? accessHeader(words);

/** The line without what a container runtime has put before it, and the header of that. */
function splitPrefix(line: string): { words: string; time?: string; header: Header | undefined } {
  const { prefix, time, isSure } = prefixOf(line);
  // `[main] ` or a time before a line may as well be the logger's own.
  const own = isSure ? undefined : headerIn(line);
  if (own) return { words: line, header: own };
  if (prefix)
    return { words: line.slice(prefix.length), time, header: headerIn(line.slice(prefix.length)) };
  const names = TWO_NAMES.exec(line)?.[0];
  const after = names ? headerIn(line.slice(names.length)) : undefined;
  return names && after?.time && after.level
    ? { words: line.slice(names.length), header: after }
    : { words: line, header: undefined };
}
