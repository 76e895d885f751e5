// Records in our own format, which are entries already.

import { hasFields, ICONS } from '@emojilog/format/text/layout';
import type { Fields } from '@emojilog/log/core/entry';
import { addField, asText, openData, type Place } from './fields.js';
import type { Read } from './item.js';
import { candidatesOf, isGuess } from './names.js';
import type { Picker } from './picker.js';
import { readTime } from './time.js';

const OWN_KEYS = new Set(['ts', 'ns', 'topic', 'level', 'msg', 'data', 'stack', 'cause', 'src']);

export function isOwnFormat(picker: Picker): boolean {
  const { record } = picker;
  if (!('ns' in record || 'topic' in record)) return false;
  if ('time' in record || 'timestamp' in record || 'message' in record) return false;
  const [ns, topic, level] = ['ns', 'topic', 'level'].map((name) => picker.ask(name));
  if (typeof level === 'number') return false;
  if (typeof ns !== 'string') return ICONS.has(topic) && !('@timestamp' in record);
  if (ICONS.has(topic)) return true;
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
export function readOwn(picker: Picker): Read {
  const { record, moves, looks } = picker;
  const entry: Fields = {};
  const extra: string[] = [];
  for (const key of Object.keys(record)) {
    const isOurs =
      key === 'src'
        ? hasFields(picker.ask('src')) && asText(picker.ask('src.file'))
        : OWN_KEYS.has(key);
    if (isOurs) entry[key] = record[key];
    else extra.push(key);
  }
  const places = (key: string): Place[] =>
    key in record ? [{ path: [key], value: record[key] }] : [];
  const ts = picker.take('ts', places('ts'), readTime, 'time');
  if (ts !== undefined) entry.ts = ts;
  for (const key of ['msg', 'stack', 'cause']) picker.take(key, places(key), asText, 'line');
  if ('data' in record) moves.push({ from: ['data'], to: ['data'] });
  if (extra.length) entry.data = openData(entry.data);
  for (const key of extra) {
    const name = addField(entry.data as Fields, key, record[key]);
    moves.push({ from: [key], to: ['data', name] });
  }
  return { entry, reading: { record, moves, looks, noise: [] } };
}
