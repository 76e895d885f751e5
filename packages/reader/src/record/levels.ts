import { Digits, hasFields, levelOfNumber, SYSLOG_LEVELS } from '@emojilog/log/internal';
import { type Level, toLevel } from '@emojilog/topics';
import type { Path } from '../log-record.js';
import { memoize } from '../memoize.js';
import type { Extractor } from './extractor.js';
import type { Place } from './fields.js';
import { isGuess, wordsOf } from './names.js';

/** Beyond the names that the logger itself takes. */
const SPELLINGS: Record<Level, string> = {
  trace: 't trc trce vrb finer',
  debug: 'd v dbg dbug debu config',
  info: 'i inf log note default success',
  warn: 'w wrn',
  error: 'e eror erro exception fail',
  fatal: 'f ftl fata crt crit pnc pani emer',
};

const BY_SPELLING = new Map(
  Object.entries(SPELLINGS).flatMap(([level, names]) =>
    names.split(' ').map((name) => [name, level as Level]),
  ),
);

/** winston may colour the name; slog writes `INFO+2`, Postgres `DEBUG3`, and nginx's kin `LOG_ERR`. */
const DECORATION = /\x1b\[\d+m|'|^\s*\[?(?:log_)?|(?<=[a-z])[+-]?\d{1,2}$|\]? *$/g;
const LONGEST_NAME = 32;

const byName = memoize((text: string): Level | null => {
  const name = text.toLowerCase().replace(DECORATION, '');
  return toLevel(name) ?? BY_SPELLING.get(name) ?? null;
});

/** The level that a name stands for, in any logger's spelling. */
export function levelOfName(value: unknown): Level | undefined {
  if (hasFields(value)) return levelOfName(value.name ?? value.levelStr);
  return (typeof value === 'string' && value.length < LONGEST_NAME && byName(value)) || undefined;
}

export const LEAST_FAILING_STATUS = 500;

/** The level of a request in an access log. */
export const levelOfStatus = (status: unknown): Level =>
  Number(status) >= LEAST_FAILING_STATUS ? 'error' : 'info';

/** From each number on, up to the next, the level that it means. */
export type Scale = [from: number, level: Level][];

// biome-ignore format: a scale a line
export const SCALES = {
  syslog: SYSLOG_LEVELS.map((level, number): Scale[0] => [number, level]),
  python: [[1, 'trace'], [10, 'debug'], [20, 'info'], [30, 'warn'], [40, 'error'], [50, 'fatal']],
  monolog: [[100, 'debug'], [200, 'info'], [300, 'warn'], [400, 'error'], [500, 'fatal']],
  otel: [[1, 'trace'], [5, 'debug'], [9, 'info'], [13, 'warn'], [17, 'error'], [21, 'fatal']],
  nextcloud: [[0, 'debug'], [1, 'info'], [2, 'warn'], [3, 'error'], [4, 'fatal']],
  dotnet: [[0, 'trace'], [1, 'debug'], [2, 'info'], [3, 'warn'], [4, 'error'], [5, 'fatal']],
  tslog: [[0, 'trace'], [2, 'debug'], [3, 'info'], [4, 'warn'], [5, 'error'], [6, 'fatal']],
  consola: [[0, 'error'], [1, 'warn'], [2, 'info'], [4, 'debug'], [5, 'trace']],
} satisfies Record<string, Scale>;

/** Keys that name their scale. */
const SCALE_BY_KEY: Record<string, Scale> = {
  levelno: SCALES.python,
  severitynumber: SCALES.otel,
};

const onScale = (scale: Scale, number: number): Level | undefined =>
  scale.findLast(([from]) => from <= number)?.[1];

function numberOf(value: unknown): number | undefined {
  if (typeof value === 'number' || value instanceof Digits) return Number(value);
  return typeof value === 'string' && /^\d{1,3}$/.test(value) ? Number(value) : undefined;
}

/** A name beats a number, and a known scale a guess. What was guessed from stays in the data. */
export function takeLevel(extractor: Extractor, places: Place[], scale?: Scale): Level | undefined {
  const scaleOf = (path: Path): Scale | undefined =>
    scale ?? SCALE_BY_KEY[wordsOf(path.at(-1) as string).join('')];
  const sure = places.filter((place) => !isGuess(place));
  const named = extractor.take('level', sure, levelOfName);
  if (named) return named;
  const numbered = extractor.take('level', sure, (value, { path }) => {
    const number = numberOf(value);
    if (number === undefined) return undefined;
    const known = scaleOf(path);
    if (known) return onScale(known, number);
    return number >= 10 ? levelOfNumber(number) : undefined;
  });
  if (numbered) return numbered;
  for (const place of places) {
    const value = extractor.peek(place);
    // A number that its own scale does not have, such as OTLP's 0, means no level.
    const number = isGuess(place) || scaleOf(place.path) ? undefined : numberOf(value);
    // Under a key such as `type`, one letter is more likely something else.
    const isWord = typeof value === 'string' && value.length > 2;
    const guess = number === undefined ? isWord && levelOfName(value) : levelOfNumber(number);
    if (!guess) continue;
    extractor.aliases.push({ from: place.path, to: ['level'], isQuoted: true });
    return guess;
  }
  return undefined;
}
