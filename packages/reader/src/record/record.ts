// An object, as it stands in a file, becomes a record.

import { type Fields, hasFields, isTopic } from '@emojilog/log/internal';
import { levelTopics, type Topic } from '@emojilog/topics';
import { textOrJson } from '../json-line.js';
import type { EntryParts, Path } from '../log-record.js';
import { memoize } from '../memoize.js';
import type { ReadRecord } from '../origin.js';
import { parseObject } from '../syntax/json.js';
import type { Clock } from '../time/clock.js';
import { type Dialect, dialectOf, namesIn, PARTS, type Part } from './dialects.js';
import { takeError } from './errors.js';
import { Extractor } from './extractor.js';
import { addField, asText, openData, type Place, placeOf } from './fields.js';
import { levelOfStatus, takeLevel } from './levels.js';
import { type Candidate, type Candidates, candidatesOf, isGuess } from './names.js';
import { isOwnFormat, readOwn } from './own.js';

/** For some parts of an entry, the field that a person has named for them. */
export type FieldNames = Partial<Record<Part | 'request', string>>;

const NOISE = ['pid', 'hostname', 'v'];
const noiseOf = memoize((list: string) => (list ? [...NOISE, ...list.split(' ')] : NOISE));

const placesOf = (record: Fields, names: string[]): Place[] =>
  names.map((name) => placeOf(record, name)).filter((place) => place !== undefined);

const asTopic = (value: unknown): Topic | undefined =>
  isTopic(value) ? (value as Topic) : undefined;

/** journald writes a message that has control characters as a list of its bytes. */
function asProgramLine(value: unknown): string | undefined {
  const isBytes = Array.isArray(value) && value.every((byte) => typeof byte === 'number');
  return (isBytes ? Buffer.from(value).toString() : asText(value))?.replace(/\r?\n$/, '');
}

/** Serilog's `{Name}` holes, filled from the fields or from the renderings of formatted ones. */
function fillTemplate(template: string, extractor: Extractor): string {
  const given = extractor.ask('@r');
  const renderings = Array.isArray(given) ? [...given] : [];
  return template.replace(
    /\{\{|\}\}|\{[@$]?(\w+)(?:,-?\d+)?(:[^{}]+)?\}/g,
    (hole, name, format) => {
      if (!name) return hole.slice(1);
      const place =
        placeOf(extractor.fields, name) ?? placeOf(extractor.fields, `Properties.${name}`);
      if (place) extractor.aliases.push({ from: place.path, to: ['msg'], isQuoted: true });
      return textOrJson((format && renderings.shift()) ?? extractor.peek(place) ?? hole);
    },
  );
}

function takeTime(extractor: Extractor, places: Place[], clock: Clock): number | undefined {
  const { timestampSeconds: seconds, timestampNanos: nanos } = extractor.fields;
  if (seconds === undefined) return extractor.take('ts', places, clock.read, 'time');
  const parts = placesOf(extractor.fields, ['timestampSeconds', 'timestampNanos']);
  const ts = clock.read({ seconds, nanos });
  for (const part of parts) extractor.take('ts', [part], () => ts);
  return ts ?? extractor.take('ts', places, clock.read, 'time');
}

/** What is left of the record, after the fields of the objects that the dialect lifts. */
function dataOf(extractor: Extractor, { lift, template }: Dialect, own: unknown): unknown {
  const lifted: [Path, unknown][] = [];
  let rest = extractor.rest();
  for (const name of lift ? namesIn(lift) : []) {
    const place = placeOf(rest, name);
    if (!place || !hasFields(place.value)) continue;
    for (const [key, value] of Object.entries(place.value))
      lifted.push([[...place.path, key], value]);
    extractor.drop(place.path);
    rest = extractor.rest();
  }
  if (!lifted.length && own === undefined && !template) return rest;
  const data = openData(own);
  for (const [from, value] of [
    ...lifted,
    ...Object.entries(rest ?? {}).map(([key, value]) => [[key], value] as [Path, unknown]),
  ]) {
    // Serilog doubles the `@` that a field's own name starts with.
    const key = (from.at(-1) as string).replace(/^@@/, '@');
    const name = addField(data, key, value);
    if (from.length > 1 || name !== from[0]) extractor.aliases.push({ from, to: ['data', name] });
  }
  if (!lifted.length && !rest) return own;
  return data;
}

/** The fields that could hold each part: those that the user has named, then the dialect's or any likely ones. */
function candidatesFor(record: Fields, dialect: Dialect, named: FieldNames): Candidates {
  const found = candidatesOf(record);
  for (const part of PARTS) {
    const [chosen, known] = [named[part], dialect[part]];
    if (known !== undefined) found[part] = placesOf(record, namesIn(known)) as Candidate[];
    const place = chosen === undefined ? undefined : placeOf(record, chosen);
    if (!place) continue;
    found[part] = [place as Candidate];
    if (part !== 'error' || !hasFields(place.value)) continue;
    const inside = candidatesOf({ err: place.value });
    for (const role of ['trace', 'error', 'type', 'cause'] as const)
      found[role] = inside[role].map((one) => ({
        ...one,
        path: [...place.path, ...one.path.slice(1)],
      }));
  }
  return found;
}

interface Reading {
  record: ReadRecord;
  messageMayBeEntry: boolean;
}

function readForeign(extractor: Extractor, named: FieldNames, clock: Clock): Reading {
  const { fields: record } = extractor;
  const dialect = dialectOf(extractor);
  const found = candidatesFor(record, dialect, named);
  const entry: EntryParts = {};
  entry.ts = takeTime(extractor, found.time, clock);
  entry.ns = extractor.take('ns', found.ns, asText);
  // Our own gcp, aws and ecs schemas keep the topic and the data under these names.
  const topic =
    entry.ns === undefined
      ? undefined
      : extractor.take('topic', placesOf(record, ['topic', 'event.action']), asTopic);
  const level =
    takeLevel(extractor, found.level, dialect.scale) ??
    (dialect.status ? levelOfStatus(extractor.ask(dialect.status)) : undefined) ??
    (found.level.some((place) => !isGuess(place)) ? undefined : dialect.assumed);
  entry.topic = topic ?? (level && levelTopics[level]);
  entry.level = level;
  entry.msg = dialect.messageMayBeEntry
    ? extractor.take('msg', found.msg, asProgramLine)
    : extractor.take('msg', found.msg, asText, 'line');
  if (dialect.template) {
    entry.msg ??= extractor.take('msg', placesOf(record, [dialect.template]), (text) =>
      typeof text === 'string' ? fillTemplate(text, extractor) : undefined,
    );
  }
  const { stack, cause } = dialect.takeError?.(extractor) ?? takeError(extractor, found);
  const code = stack !== undefined && !('code' in record) && placeOf(record, 'err.code');
  if (code) extractor.drop(code.path);
  const own = topic && 'data' in record ? record.data : undefined;
  if (own !== undefined) extractor.move(['data'], ['data']);
  entry.data = dataOf(extractor, dialect, own);
  if (code) {
    entry.data = openData(entry.data);
    extractor.aliases.push({
      from: code.path,
      to: ['data', addField(entry.data, 'code', code.value)],
    });
  }
  entry.stack = stack;
  entry.cause = cause;
  const conventions = { noise: noiseOf(dialect.noise ?? ''), durationUnit: dialect.durationUnit };
  // In our own schemas, which have a topic, a message is only ever a message.
  const mayBeJson = topic === undefined && stack === undefined && entry.msg?.startsWith('{');
  const isJson = mayBeJson === true && parseObject(entry.msg as string) !== undefined;
  return {
    record: extractor.finish(entry, conventions),
    messageMayBeEntry: dialect.messageMayBeEntry ?? isJson,
  };
}

export function readFields(fields: Fields, named: FieldNames, clock: Clock): Reading {
  const extractor = new Extractor(fields);
  const isNamed = PARTS.some((part) => named[part] !== undefined && placeOf(fields, named[part]));
  if (isNamed || !isOwnFormat(extractor)) return readForeign(extractor, named, clock);
  return { record: readOwn(extractor, clock), messageMayBeEntry: false };
}
