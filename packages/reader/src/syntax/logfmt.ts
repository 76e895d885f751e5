import { Digits, type Fields } from '@emojilog/log/internal';
import { addField } from '../record/fields.js';
import { endOfString, JSON_NUMBER } from './json.js';
import { endOf } from './match.js';

const KEY = /[ \t]*([A-Za-z_@][\w.@/:-]*)=/y;
const BARE = /[^\0- "]*/y;
const AFTER_VALUE = /[ \t]|$/y;

/** Where a value stands in a line, without its quotes. */
export interface Pair {
  key: string;
  start: number;
  end: number;
  quoted: boolean;
}

/** The pairs of a line that is nothing but `key=value`, at least twice. */
export function pairsOf(line: string): Pair[] | undefined {
  const pairs: Pair[] = [];
  let at = 0;
  for (;;) {
    KEY.lastIndex = at;
    const key = KEY.exec(line)?.[1];
    if (key === undefined) break;
    const start = KEY.lastIndex;
    const quoted = line[start] === '"';
    at = quoted ? endOfString(line, start) : endOf(BARE, line, start);
    if (at < 0 || endOf(AFTER_VALUE, line, at) < 0) return undefined;
    pairs.push({ key, start: quoted ? start + 1 : start, end: quoted ? at - 1 : at, quoted });
  }
  return pairs.length > 1 && !line.slice(at).trim() ? pairs : undefined;
}

const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|(["\\/bfnrt]))/g;

/** Go's and JSON's escapes. Any other backslash stays, as in a Windows path. */
export function unescaped(text: string): string {
  return text.replace(ESCAPE, (sequence, long, short, letter) =>
    letter ? JSON.parse(`"${sequence}"`) : String.fromCharCode(Number.parseInt(long ?? short, 16)),
  );
}

/** Digits in a syntax without types, where `1.10` may as well be a version, and `12e34` a hash. */
export class BareDigits extends Digits {}

/** A value without quotes is a number, `true` or `false` if it is written as JSON writes those. */
export function bareValue(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  if (!JSON_NUMBER.test(text)) return text;
  return String(Number(text)) === text ? Number(text) : new BareDigits(text);
}

export function parseLogfmt(line: string): Fields | undefined {
  const pairs = pairsOf(line);
  if (!pairs) return undefined;
  const record: Fields = {};
  for (const { key, start, end, quoted } of pairs) {
    const text = line.slice(start, end);
    addField(record, key, quoted ? unescaped(text) : bareValue(text));
  }
  return record;
}

export function logfmtLine(record: Fields): string {
  const needsQuotes = (value: unknown): boolean =>
    typeof value === 'string' && (/[\0- "=]/.test(value) || bareValue(value) !== value);
  return Object.entries(record)
    .map(([key, value]) => `${key}=${needsQuotes(value) ? JSON.stringify(value) : value}`)
    .join(' ');
}
