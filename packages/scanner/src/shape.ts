// A shape is a line with holes for its values. Values that the reading depends on stay in it.

import { Digits, type Fields } from '@emojilog/log/internal';
import {
  bareValue,
  eachValue,
  type Item,
  type Look,
  labelOf,
  type Path,
  PLACEHOLDER,
  pairsOf,
  parseLogfmt,
  parseObject,
  type Reading,
  readTime,
  textOrJson,
  valueAt,
} from '@emojilog/reader';
import { FLAG, LINE, MOST_HOLES, NUMBER, STAMP, TEXT, WORD } from './layout.js';
import type { Pattern } from './tree.js';

/** No log has these, and a line that does gets no shape. */
export const OPEN = PLACEHOLDER;
export const CLOSE = '\ue001';
const LONGEST_LINE = 8 << 10;
/** A longer value is unlikely to come again. */
const LONGEST_KEPT = 100;
/** What the module takes for a `STAMP`, if it is a valid time. */
const TIME = '20\\d\\d-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(?:\\.\\d{1,9})?(?:Z|[+-]\\d\\d:\\d\\d)';
const STAMPED = new RegExp(`^(${TIME}) (?:std(?:out|err) F )?$`);
const WRAPPER_TIME = new RegExp(`(?<=^",.*"time":")${TIME}(?="\\}\\r?\\n)`);
const JSON_TOKEN = /"((?:[^"\\]|\\.)*)"(\s*:)?|-?\d[\d.eE+-]*|true|false/g;

export interface Token {
  /** Without its quotes. */
  start: number;
  end: number;
  hole: number;
}

/** A place for a value, and the span that fills it. */
export interface Slot {
  holder: Fields;
  key: string;
  span: number;
  hole: number;
}

export interface Shape extends Pattern {
  /** What stands before the record, with a mark for a time. */
  prefix: string;
  /** The line's record, with a mark in each hole but for the time's, which has its value. */
  record: Fields;
  timePath: Path | undefined;
  timeSlots: Slot[];
  /** Its error is a hole, although the reading depends on that. So only its kind and its time are known. */
  isOpaque: boolean;
}

function jsonTokens(line: string, from: number): Token[] {
  return [...line.slice(from).matchAll(JSON_TOKEN)].flatMap(
    ({ 0: all, 1: text, 2: colon, index }) => {
      const start = from + index;
      if (text === undefined)
        return { start, end: start + all.length, hole: /^[tf]/.test(all) ? FLAG : NUMBER };
      return colon ? [] : { start: start + 1, end: start + 1 + text.length, hole: TEXT };
    },
  );
}

function logfmtTokens(line: string, from: number): Token[] {
  const bareHoles: Record<string, number> = { string: WORD, boolean: FLAG };
  return (pairsOf(line.slice(from).replace(/\r*\n$/, '')) ?? [])
    .filter(({ start, end, quoted }) => quoted || start < end)
    .map(({ start, end, quoted }) => {
      const hole = quoted
        ? TEXT
        : (bareHoles[typeof bareValue(line.slice(from + start, from + end))] ?? NUMBER);
      return { start: from + start, end: from + end, hole };
    });
}

export function between(line: string, tokens: Token[], from = 0): string[] {
  return [...tokens, { start: line.length }].map(({ start }, i) =>
    line.slice(tokens[i - 1]?.end ?? from, start),
  );
}

/** Stands for a value. A text's mark may have more in it before its end. */
export const markOf = (span: number, hole: number, inside = ''): unknown =>
  hole === NUMBER || hole === FLAG ? new Digits(OPEN + span + CLOSE) : OPEN + span + inside + CLOSE;

/** The span that a mark stands for; `undefined` for any other value. */
export function spanOf(value: unknown): number | undefined {
  const text = typeof value === 'string' || value instanceof Digits ? String(value) : '';
  return text.startsWith(OPEN) ? Number.parseInt(text.slice(1), 10) : undefined;
}

const isAbove = (outer: Path, path: Path): boolean => outer.every((key, i) => key === path[i]);

/** The values that the reading depends on, and that are unlikely to come again. */
const longLooks = ({ looks, record }: Reading): Look[] =>
  looks.filter(
    ({ path, use }) =>
      use === 'decision' && textOrJson(valueAt(record, path)).length > LONGEST_KEPT,
  );

const isOfError = ({ path }: Look, { moves }: Reading): boolean =>
  moves.some(({ from, to }) => (to[0] === 'stack' || to[0] === 'cause') && isAbove(path, from));

/** The time in the end of a wrapper, which a peeled line starts with. */
export function wrapperTimeIn(line: string): Token | undefined {
  const found = WRAPPER_TIME.exec(line.slice(0, line.indexOf('\n') + 1));
  return found && readTime(found[0]) !== undefined
    ? { start: found.index, end: found.index + found[0].length, hole: STAMP }
    : undefined;
}

/** Whether other lines could be read as this one was, with other values. */
export function mayRepeat(
  { syntax: own, wrapped, reading, words, text, raw }: Item,
  isPeeled: boolean,
): boolean {
  const afterLabel = text.slice(labelOf({ text }).length);
  // A time in the prefix or the wrapper would be the entry's, if the record had none.
  const hasTime = reading?.looks.some(({ use }) => use === 'time');
  const isStamped = readTime(STAMPED.exec(afterLabel)?.[1]) !== undefined && hasTime;
  const syntax = isPeeled ? wrapped?.syntax : own;
  if (isPeeled && (text || !hasTime)) return false;
  return (
    syntax !== undefined &&
    words === undefined &&
    (!afterLabel || isStamped === true) &&
    raw.length < LONGEST_LINE &&
    longLooks(reading as Reading).every((look) => isOfError(look, reading as Reading))
  );
}

/** The shape of a whole line, whose record starts at `from`. With `oneLine`, no text in it may have a break. */
export function shapeOf(
  line: string,
  from: number,
  item: Item,
  oneLine: boolean,
): Shape | undefined {
  const reading = item.reading as Reading;
  const { record: real, looks } = reading;
  const isOpaque = longLooks(reading).length > 0;
  const unknown = isOpaque ? looks.filter((look) => isOfError(look, reading)) : [];
  const isPeeled = item.wrapped !== undefined;
  const syntax = item.wrapped?.syntax ?? item.syntax;
  const tokens = (syntax === 'json' ? jsonTokens : logfmtTokens)(line, from);
  if (tokens.length > MOST_HOLES || /[\0\ue000-\ue002]|\\ue00/i.test(line)) return undefined;
  // The plain parser tells where each token ends up, when it is given the tokens' numbers for values.
  const numbered = between(line, tokens, from).map((text, i) => {
    const quote = tokens[i]?.hole === TEXT ? '' : '"';
    return i < tokens.length ? `${text}${quote}${OPEN}${i}${quote}` : text.trimEnd();
  });
  const record = (syntax === 'json' ? parseObject : parseLogfmt)(numbered.join(''));
  if (!record) return undefined;

  const places = new Map<Token, { holder: Fields; key: string; isTime: boolean }>();
  const kept = new Set<Token>();
  eachValue(record, (holder, key, path) => {
    const token = tokens[spanOf(holder[key]) ?? -1];
    if (!token) return;
    const uses = looks.filter((look) => isAbove(look.path, path)).map(({ use }) => use);
    holder[key] = valueAt(real, path);
    if (unknown.some((look) => isAbove(look.path, path))) return;
    if (uses.includes('decision')) kept.add(token);
    else places.set(token, { holder, key, isTime: uses.includes('time') });
    if (token.hole === TEXT && (oneLine || uses.includes('line'))) token.hole = LINE;
  });

  const label = labelOf(item);
  const [, stamp = ''] = STAMPED.exec(item.text.slice(label.length)) ?? [];
  const start = from - item.text.length + label.length;
  // The reader may have mended the prefix, as where it has joined a line.
  if (!line.startsWith(item.text, from - item.text.length)) return undefined;
  const open = tokens.filter((token) => !kept.has(token));
  if (stamp) open.unshift({ start, end: start + stamp.length, hole: STAMP });
  const wrapperTime = isPeeled && wrapperTimeIn(line);
  if (isPeeled && !wrapperTime) return undefined;
  if (wrapperTime) open.unshift(wrapperTime);
  const timeSlots: Slot[] = [];
  for (const [i, token] of open.entries()) {
    const { holder, key = '', isTime } = places.get(token) ?? {};
    if (holder && isTime) timeSlots.push({ holder, key, span: i + 1, hole: token.hole });
    else if (holder) holder[key] = markOf(i + 1, token.hole);
  }
  const timePath = looks.find(({ use }) => use === 'time')?.path;
  return {
    texts: between(line, open),
    holes: open.map(({ hole }) => hole),
    isPeeled,
    prefix: stamp
      ? label + markOf(1, STAMP) + item.text.slice(label.length + stamp.length)
      : item.text,
    record,
    timePath,
    timeSlots,
    isOpaque,
  };
}
