import { Digits, escapeJson, type Fields, hasFields, isObject } from '@emojilog/log/internal';
import { levelTopics, toLevel } from '@emojilog/topics';
import { type EntryParts, isTextLine, type LogRecord, timeAliasOf } from './log-record.js';
import { withFields } from './record/fields.js';
import { belowMs } from './time/parse.js';

function hasDigits(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (value instanceof Digits) return true;
  for (const key in value) if (hasDigits(value[key])) return true;
  return false;
}

/** `JSON.stringify`, with numbers as they were written. */
export function stringify(value: unknown): string {
  if (!hasDigits(value)) return JSON.stringify(value);
  if (value instanceof Digits) return String(value);
  if (Array.isArray(value)) return `[${value.map(stringify)}]`;
  const fields = Object.entries(value as Fields).filter(([, member]) => member !== undefined);
  return `{${fields.map(([key, member]) => `${JSON.stringify(key)}:${stringify(member)}`)}}`;
}

/** A string as it is, and any other value as JSON. */
export const textOrJson = (value: unknown): string =>
  typeof value === 'string' ? value : stringify(value);

/** No log has this character: the scanner puts it before a value that it fills in later. */
export const PLACEHOLDER = '\ue000';

const hasFinerDigits = (time: unknown): boolean =>
  belowMs(time) > 0 || (!hasFields(time) && String(time).startsWith(PLACEHOLDER));

const TYPES = {
  ts: 'number',
  ns: 'string',
  topic: 'string',
  level: 'string',
  msg: 'string',
  stack: 'string',
  cause: 'string',
};

/** A record as an entry of our own format. What has no place there goes into the data. */
export function ownEntryOf(record: LogRecord): EntryParts {
  const { ts, ns, topic, level, msg, data, stack, cause, src } = record.entry;
  const { prefix, source } = record;
  const entry: Fields = { ts, ns, topic, level, msg, data, stack, cause, src };
  let more: Fields | undefined;
  for (const key in TYPES) {
    if (entry[key] === undefined || typeof entry[key] === TYPES[key as keyof typeof TYPES])
      continue;
    more = { ...more, [key]: entry[key] };
    entry[key] = undefined;
  }
  // `ts` has no room for digits below the millisecond. A text line has them in its message.
  const time = typeof ts === 'number' && !isTextLine(record) ? timeAliasOf(record) : undefined;
  if (time && hasFinerDigits(time.written))
    more = { ...more, [time.from.at(-1) as string]: time.written };
  if (prefix) more = { ...more, prefix: prefix.trimEnd() };
  if (source !== undefined) more = { ...more, source };
  if (more) entry.data = withFields(data, more);
  entry.ns ??= '';
  const known = toLevel(level);
  if (known) entry.topic ??= levelTopics[known];
  return entry;
}

export const jsonLine = (record: LogRecord): string => escapeJson(stringify(ownEntryOf(record)));
