// Loggers differ mostly in the names of the same five things, so there is one reading for all,
// with a list of names for each thing. Whatever is not taken stays, as the entry's data.

import { ICONS } from '@emojilog/format/text/layout';
import { type Fields, LEVELS } from '@emojilog/log/core/entry';
import { put } from '@emojilog/log/value/normalize';
import { type Level, levelTopics, type Topic, toLevel } from '@emojilog/topics';
import { textOrJson } from '../show/json.js';
import { MAY_HOLD_ERROR, takeError } from './errors.js';
import type { Found } from './item.js';
import { addFields, asFields, asText, take, withFields } from './take.js';
import { readTime } from './time.js';

const TIMES = ['time', 'timestamp', '@timestamp', '@t', 'ts', 'datetime'];
const LEVEL_NAMES = ['level', 'severity', 'log.level', '@l', 'levelname', 'level_name', 'lvl'];
const MESSAGES = ['msg', 'message', '@m', 'textPayload'];
const NAMESPACES = [
  'ns',
  'logger',
  'log.logger',
  'SourceContext',
  'logger_name',
  'loggerName',
  'label',
];
const OWN_KEYS = new Set(['ts', 'ns', 'topic', 'level', 'msg', 'data', 'stack', 'cause', 'src']);
const SYSLOG: Level[] = ['fatal', 'fatal', 'fatal', 'error', 'warn', 'info', 'info', 'debug'];

/** Keys that the pretty formats hide in other loggers' entries. */
export const NOISE = ['pid', 'hostname', 'v'];

const MEANINGFUL = new Set([
  ...[...TIMES, ...LEVEL_NAMES, ...MESSAGES, ...NAMESPACES, ...NOISE],
  ...['name', 'topic', 'event', 'event.action', 'log', 'jsonPayload'],
]);

/** Whether `readForeign` may take a key for more than a field, beside a numeric level and a `time`. */
export const hasMeaning = (key: string): boolean => MEANINGFUL.has(key) || MAY_HOLD_ERROR.test(key);

function asLevel(value: unknown): Level | undefined {
  if (typeof value === 'string') {
    // winston may colour the name; slog writes levels in between as `INFO+2`.
    return (
      toLevel(value) ??
      toLevel(value.replace(/\x1b\[\d+m|[+-]\d+$/g, '').replace(/^DEFAULT$/, 'info'))
    );
  }
  if (typeof value !== 'number' || value >= 100) return undefined;
  return value < 10 ? SYSLOG[value] : LEVELS[Math.min(Math.floor(value / 10), 6) - 1];
}

const asTopic = (value: unknown): Topic | undefined =>
  ICONS.has(value) ? (value as Topic) : undefined;

/** Serilog's `{Name}` holes, filled from the fields or from the renderings of formatted ones. */
function fillTemplate(template: string, fields: Fields): string {
  const renderings = Array.isArray(fields['@r']) ? [...fields['@r']] : [];
  return template.replace(
    /\{\{|\}\}|\{[@$]?(\w+)(?:,-?\d+)?(:[^{}]+)?\}/g,
    (hole, name, format) => {
      if (!name) return hole.slice(1);
      const value =
        (format && renderings.shift()) ?? (Object.hasOwn(fields, name) ? fields[name] : hole);
      return textOrJson(value);
    },
  );
}

export function isOwn(object: Fields): boolean {
  const { ns, topic, level } = object;
  if (typeof level === 'number' || 'time' in object || 'timestamp' in object || 'message' in object)
    return false;
  if (typeof ns === 'string') return topic !== undefined || level === undefined;
  return ICONS.has(topic) && !('@timestamp' in object);
}

/** An entry of our own format. Fields that a transform added join its data. */
export function readOwn(object: Fields): Found {
  let extra: Fields | undefined;
  for (const key in object) {
    if (OWN_KEYS.has(key) && (key !== 'src' || asText(asFields(object.src)?.file))) continue;
    extra ??= {};
    put(extra, key, object[key]);
    delete object[key];
  }
  if (extra) object.data = withFields(object.data, extra);
  if (object.ts !== undefined) object.ts = readTime(object.ts) ?? object.ts;
  return object;
}

/** Another logger's record as an entry. Uses the record up. */
export function readForeign(record: Fields): Found {
  let fields = record;
  const payload = take(fields, ['jsonPayload'], asFields);
  if (payload) fields = addFields(payload, fields);
  const isBunyanLike = typeof fields.level === 'number' || 'pid' in fields || 'levelname' in fields;
  const isSerilog = '@t' in fields;
  const isLogTape = '@timestamp' in fields && 'logger' in fields;

  const entry: Found = {};
  entry.ts = take(fields, TIMES, readTime);
  if (entry.ts === undefined && 'timestampSeconds' in fields) {
    entry.ts = take(fields, ['timestampSeconds'], (seconds) =>
      readTime({ seconds, nanos: fields.timestampNanos }),
    );
    if (entry.ts !== undefined) delete fields.timestampNanos;
  }
  entry.ns =
    take(fields, NAMESPACES, asText) ?? (isBunyanLike ? take(fields, ['name'], asText) : undefined);
  // Our own gcp, aws and ecs schemas keep the topic and the data under these names.
  const topic =
    entry.ns === undefined ? undefined : take(fields, ['topic', 'event.action'], asTopic);
  const level =
    take(fields, LEVEL_NAMES, asLevel) ?? (isSerilog && !('@l' in fields) ? 'info' : undefined);
  entry.topic = topic ?? (level && levelTopics[level]);
  entry.level = level;
  entry.msg = take(fields, MESSAGES, asText);
  if (isSerilog) {
    entry.msg ??= take(fields, ['@mt'], (template) =>
      typeof template === 'string' ? fillTemplate(template, fields) : undefined,
    );
    fields = Object.fromEntries(
      Object.entries(fields).map(([key, value]) => [key.replace(/^@@/, '@'), value]),
    );
  }
  const properties = isLogTape && take(fields, ['properties'], asFields);
  if (properties) fields = addFields(properties, fields);
  const data = topic && take(fields, ['data'], (value) => value);
  const { stack, cause } = takeError(fields);
  if (!Object.keys(fields).length) entry.data = data;
  else entry.data = data === undefined ? fields : withFields(data, fields);
  entry.stack = stack;
  entry.cause = cause;
  return entry;
}
