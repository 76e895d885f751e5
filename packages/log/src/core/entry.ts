import { type Level, levelTopics, severity, type Topic, toLevel, topics } from '@emojilog/topics';

/** One log entry. As JSON, with its keys in this order, it is wire format 1. */
export interface Entry {
  ts: number;
  ns: string;
  topic: Topic;
  level?: Level;
  msg?: string;
  // biome-ignore lint/suspicious/noExplicitAny: callbacks read `entry.data.x` without casts
  data?: any;
  stack?: string;
  cause?: string;
  src?: { file: string; line: number; function?: string };
}

/** Where entries go: a Node stream in object mode, or anything else with this method. */
export interface Output {
  write(entry: Entry): unknown;
}

export type Fields = Record<string, unknown>;

export const LEVELS = Object.keys(levelTopics) as Level[];
const INFO = 2;
export const WARN = 3;
export const ERROR = 4;

/** An entry's severity as a number, from 0 for trace to 5 for fatal. */
export function rank(entry: { topic?: string; level?: string }): number {
  const level = severity(entry);
  // Asked of every entry, and most are routine.
  return level === 'info' ? INFO : LEVELS.indexOf(level);
}

/** The rank of a level name that a user gave as a threshold. */
export function rankOfName(name: string): number {
  const level = toLevel(name);
  if (!level) throw new TypeError(`Unknown level "${name}": use one of ${LEVELS.join(', ')}`);
  return LEVELS.indexOf(level);
}

/** The entry that stands in a log for those that could not be written. */
export function droppedEntry(dropped: number): Entry {
  return {
    ts: Date.now(),
    ns: 'emojilog',
    topic: 'warn',
    msg: 'entries dropped',
    data: { dropped },
  };
}

/** The level of each of syslog's severities, from 0 to 7. */
// biome-ignore format: a table
export const SYSLOG_LEVELS: Level[] = ['fatal', 'fatal', 'fatal', 'error', 'warn', 'info', 'info', 'debug'];

/** pino's and bunyan's numbers go up from 10 in tens, and syslog's down from 7. */
export function levelOfNumber(number: number): Level | undefined {
  if (number >= 100) return undefined;
  return number < 10
    ? SYSLOG_LEVELS[number]
    : LEVELS[Math.min(Math.floor(number / 10), LEVELS.length) - 1];
}

export const isTopic = (value: unknown): value is Topic =>
  typeof value === 'string' && Object.hasOwn(topics, value);

/** pino's and bunyan's number for a severity. */
export const numberOfRank = (rank: number): number => (rank + 1) * 10;
