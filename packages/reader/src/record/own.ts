// Records in our own format, which are entries already.

import { type Fields, hasFields, isTopic } from '@emojilog/log/internal';
import type { ReadRecord } from '../origin.js';
import type { Clock } from '../time/clock.js';
import type { Extractor } from './extractor.js';
import { addField, asText, openData, type Place } from './fields.js';
import { candidatesOf, isGuess } from './names.js';

const OWN_KEYS = new Set(['ts', 'ns', 'topic', 'level', 'msg', 'data', 'stack', 'cause', 'src']);

export function isOwnFormat(extractor: Extractor): boolean {
  const { fields: record } = extractor;
  if (!('ns' in record || 'topic' in record)) return false;
  if ('time' in record || 'timestamp' in record || 'message' in record) return false;
  const [ns, topic, level] = ['ns', 'topic', 'level'].map((name) => extractor.ask(name));
  if (typeof level === 'number') return false;
  if (typeof ns !== 'string') return isTopic(topic) && !('@timestamp' in record);
  if (isTopic(topic)) return true;
  // `ns` is also what others call a Kubernetes namespace, and `topic` a queue.
  const found = candidatesOf(record);
  const isOthers = (place: Place): boolean =>
    !OWN_KEYS.has(place.path[0] as string) && !isGuess(place);
  const hasOtherParts = [found.level, found.time, found.msg].some((places) =>
    places.some(isOthers),
  );
  return !hasOtherParts && (topic !== undefined || level === undefined);
}

/** An entry of our own format. Fields that a transform added join its data. */
export function readOwn(extractor: Extractor, clock: Clock): ReadRecord {
  const { fields: record, aliases } = extractor;
  const entry: Fields = {};
  const extra: string[] = [];
  for (const key of Object.keys(record)) {
    const isOurs =
      key === 'src'
        ? hasFields(extractor.ask('src')) && asText(extractor.ask('src.file'))
        : OWN_KEYS.has(key);
    if (isOurs) entry[key] = record[key];
    else extra.push(key);
  }
  const places = (key: string): Place[] =>
    key in record ? [{ path: [key], value: record[key] }] : [];
  const ts = extractor.take('ts', places('ts'), clock.read, 'time');
  if (ts !== undefined) entry.ts = ts;
  for (const key of ['msg', 'stack', 'cause']) extractor.take(key, places(key), asText, 'line');
  if ('data' in record) aliases.push({ from: ['data'], to: ['data'] });
  if (extra.length) entry.data = openData(entry.data);
  for (const key of extra) {
    const name = addField(entry.data as Fields, key, record[key]);
    aliases.push({ from: [key], to: ['data', name] });
  }
  return extractor.finish(entry);
}
