// The shape of a line of JSON or logfmt.

import { type Fields, hasFields } from '@emojilog/log/internal';
import { rootOf } from '@emojilog/query';
import {
  bareValue,
  eachValue,
  type LineReader,
  labelOf,
  type Path,
  pairsOf,
  parseLogfmt,
  parseObject,
  type ReadRecord,
  textOrJson,
  timeAliasOf,
  type ValueDependency,
  valueAt,
  withTexts,
  wrappedIn,
} from '@emojilog/reader';
import { EPOCH, FLAG, ISO_TIME, LINE, MOST_HOLES, NUMBER, STAMP, TEXT, WORD } from '../layout.js';
import { CLOSE, markOf, OPEN, slotOf, TIME_MARK, UNKNOWN_MARK } from './marks.js';
import {
  between,
  type Lesson,
  type Shape,
  STAMP_SOURCE,
  type Token,
  wrapperTimeIn,
} from './shape.js';

/** A longer value is unlikely to come again. */
const LONGEST_KEPT = 100;
const STAMPED_PREFIX = new RegExp(`^(${STAMP_SOURCE}) (?:std(?:out|err) F )?$`);
const JSON_TOKEN = /"((?:[^"\\]|\\.)*)"(\s*:)?|-?\d[\d.eE+-]*|true|false/g;
/** The holes that take only valid times, each with the hole that it refines and the times that it is meant for. */
const TIME_HOLES: [refined: number, general: number, fits: RegExp][] = [
  [EPOCH, NUMBER, /^\d{9,19}(\.\d+)?$/],
  [STAMP, WORD, new RegExp(`^${STAMP_SOURCE}$`)],
  [ISO_TIME, TEXT, /^20\d\d-\d\d-\d\d[T ]\d\d:\d\d:\d\d([.,]\d{1,9})?(Z|[+-]\d\d:?\d\d)?$/],
];

function jsonTokens(line: string, from: number, to: number): Token[] {
  return [...line.slice(from, to).matchAll(JSON_TOKEN)].flatMap(
    ({ 0: all, 1: text, 2: colon, index }) => {
      const start = from + index;
      if (text === undefined)
        return { start, end: start + all.length, hole: /^[tf]/.test(all) ? FLAG : NUMBER };
      return colon ? [] : { start: start + 1, end: start + 1 + text.length, hole: TEXT };
    },
  );
}

function logfmtTokens(line: string, from: number, to: number): Token[] {
  const bareHoles: Record<string, number> = { string: WORD, boolean: FLAG };
  return (pairsOf(line.slice(from, to)) ?? [])
    .filter(({ start, end, quoted }) => quoted || start < end)
    .map(({ start, end, quoted }) => {
      const hole = quoted
        ? TEXT
        : (bareHoles[typeof bareValue(line.slice(from + start, from + end))] ?? NUMBER);
      return { start: from + start, end: from + end, hole };
    });
}

const isAbove = (outer: Path, path: Path): boolean => outer.every((key, i) => key === path[i]);

const isUnlikelyToRepeat = ({ path, use }: ValueDependency, { origin }: ReadRecord): boolean =>
  use === 'decision' && textOrJson(valueAt(origin.fields, path)).length > LONGEST_KEPT;

const isOfError = ({ path }: ValueDependency, { aliases }: ReadRecord): boolean =>
  aliases.some(({ from, to }) => (to[0] === 'stack' || to[0] === 'cause') && isAbove(path, from));

/** Whether other lines could be read as this one was, with other values. */
export function mayRepeat({ record, isPeeled }: Lesson): boolean {
  const { prefix, origin } = record;
  const afterLabel = prefix.slice(labelOf(record).length);
  // A time in the prefix or the wrapper would be the entry's, if the entry had none.
  const hasTime = origin.dependencies.some(({ use }) => use === 'time');
  const wrapper = origin.wrapped?.wrapper;
  const isUsualWrapper = wrapper?.origin.syntax === 'json' && wrapper.entry.ts !== undefined;
  if (isPeeled && (prefix || !hasTime || !isUsualWrapper)) return false;
  return (
    (isPeeled ? origin.wrapped?.syntax : origin.syntax) !== undefined &&
    (!afterLabel || (hasTime && STAMPED_PREFIX.test(afterLabel))) &&
    origin.dependencies.every((one) => !isUnlikelyToRepeat(one, record) || isOfError(one, record))
  );
}

/** Where the plain parser puts each token. It tells that when it is given the tokens' numbers for values. */
function parseNumbered(
  lesson: Lesson,
  from: number,
  tokens: Token[],
  isJson: boolean,
): Fields | undefined {
  const numbered = between(lesson.line, tokens, from, lesson.end).map((text, i) => {
    const quote = tokens[i]?.hole === TEXT ? '' : '"';
    return i < tokens.length ? `${text}${quote}${OPEN}${i}${CLOSE}${quote}` : text;
  });
  return (isJson ? parseObject : parseLogfmt)(numbered.join(''));
}

/** An error whose parts are holes, although the reading depends on them, is left to the plain reader. */
function withUnknownError(example: ReadRecord, paths: Path[]): Set<string> {
  const { entry } = example;
  const keys = new Set(['stack', 'cause', 'code', ...paths.flat().map(rootOf)]);
  entry.stack = entry.cause = UNKNOWN_MARK;
  if (hasFields(entry.data))
    for (const key of Object.keys(entry.data))
      if (keys.has(rootOf(key))) entry.data[key] = UNKNOWN_MARK;
  example.aliases = example.aliases.map((alias) =>
    paths.some((path) => isAbove(path, alias.from)) ? { ...alias, written: UNKNOWN_MARK } : alias,
  );
  return keys;
}

export function recordShapeOf(lesson: Lesson, lines: LineReader): Shape | undefined {
  const { line, isPeeled, record } = lesson;
  const { origin, prefix } = record;
  const { dependencies, wrapped } = origin;
  const syntax = isPeeled ? wrapped?.syntax : origin.syntax;
  const from = lesson.start + prefix.length;
  const tokens = (syntax === 'json' ? jsonTokens : logfmtTokens)(line, from, lesson.end);
  const fields =
    tokens.length <= MOST_HOLES - 2 && parseNumbered(lesson, from, tokens, syntax === 'json');
  const wrapperTime = isPeeled ? wrapperTimeIn(line) : undefined;
  // The reader may have mended the prefix, as where it has joined a line.
  if (!fields || (isPeeled && !wrapperTime) || !line.startsWith(prefix, lesson.start))
    return undefined;

  const isErrorUnknown = dependencies.some((one) => isUnlikelyToRepeat(one, record));
  const unknown = dependencies
    .filter((one) => isErrorUnknown && isOfError(one, record))
    .map(({ path }) => path);
  const places = new Map<Token, { holder: Fields; key: string; isTime: boolean }>();
  const kept = new Set<Token>();
  eachValue(fields, (holder, key, path) => {
    const token = tokens[slotOf(holder[key])?.span ?? -1];
    if (!token) return;
    const uses = dependencies.filter((one) => isAbove(one.path, path)).map(({ use }) => use);
    holder[key] = valueAt(origin.fields, path);
    if (unknown.some((above) => isAbove(above, path))) return;
    if (uses.includes('decision')) kept.add(token);
    else places.set(token, { holder, key, isTime: uses.includes('time') });
    if (token.hole === TEXT && uses.includes('line')) token.hole = LINE;
  });

  const label = labelOf(record);
  const [, stamp = ''] = STAMPED_PREFIX.exec(prefix.slice(label.length)) ?? [];
  const stampStart = lesson.start + label.length;
  const open = tokens.filter((token) => !kept.has(token));
  if (stamp) open.unshift({ start: stampStart, end: stampStart + stamp.length, hole: STAMP });
  if (wrapperTime) open.push(wrapperTime);
  function putMarks(ofTime: boolean): void {
    for (const [i, token] of open.entries()) {
      const place = places.get(token);
      if (place?.isTime === ofTime) place.holder[place.key] = markOf(i + 1, token.hole);
    }
  }

  // The time keeps its value while the example is read, since a mark would be no time.
  putMarks(false);
  const example = lines.ofFields(withTexts(fields, String) as Fields, syntax)[0] as ReadRecord;
  if (wrapped) wrappedIn(wrapped.wrapper, example);
  const timeTokens = open.filter((token) => places.get(token)?.isTime);
  const [timeToken] = timeTokens;
  const timeHole = TIME_HOLES.find(
    ([, general, fits]) =>
      timeToken?.hole === general && fits.test(line.slice(timeToken.start, timeToken.end)),
  );
  const timeAlias = timeAliasOf(example);
  const isTimeChecked =
    timeHole !== undefined && timeTokens.length === 1 && !hasFields(timeAlias?.written);
  if (isTimeChecked && timeToken) timeToken.hole = timeHole[0];
  putMarks(true);
  if (timeToken && timeAlias) {
    timeAlias.written = valueAt(fields, timeAlias.from);
    Object.assign(example.entry, { ts: TIME_MARK });
  }
  example.prefix = stamp
    ? label + markOf(1, STAMP) + prefix.slice(label.length + stamp.length)
    : prefix;
  return {
    texts: between(line, open),
    holes: open.map(({ hole }) => hole),
    isPeeled,
    example,
    hasBareNumbers: syntax !== 'json',
    needsTimeCheck: timeToken !== undefined && !isTimeChecked,
    unknownKeys: isErrorUnknown ? withUnknownError(example, unknown) : undefined,
  };
}
