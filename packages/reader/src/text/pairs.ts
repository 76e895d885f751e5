// Fields inside a message: `key=value` pairs, and a JSON object.
import type { Fields } from '@emojilog/log/internal';
import { addField } from '../record/fields.js';
import { parseObjects } from '../syntax/json.js';
import { bareValue, unescaped } from '../syntax/logfmt.js';

const MOST_PAIRS = 200;
const PAIR =
  /(?<=^|[\s,;([{])([A-Za-z_][\w.-]{0,63})=(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|([^\s"'=]\S*))/g;
/** Under these names a field would hide the line's own part. */
const PART = /^(msg|ns|ts|topic|level|text)$/;
const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** Without the punctuation of the sentence, and the pairs that follow with no blank between. */
function trimValue(bare: string): string {
  let value = bare.replace(/[,;][A-Za-z_][\w.-]*=.*$/, '').replace(/[,;:.]$/, '');
  for (
    let opener = OPENERS[value.at(-1) as string];
    opener && !value.includes(opener);
    opener = OPENERS[value.at(-1) as string]
  )
    value = value.slice(0, -1);
  return value;
}

function add(fields: Fields, key: string, value: unknown): void {
  addField(fields, PART.test(key) ? `_${key}` : key, value);
}

function addPairs(fields: Fields, text: string): void {
  PAIR.lastIndex = 0;
  for (
    let count = 0, found = PAIR.exec(text);
    found && count < MOST_PAIRS;
    found = PAIR.exec(text), count++
  ) {
    const [, key = '', double, single, bare] = found;
    const value = bare === undefined ? undefined : trimValue(bare);
    if (value !== undefined) PAIR.lastIndex = found.index + key.length + 1 + value.length;
    if (value !== '')
      add(
        fields,
        key,
        value === undefined ? (single ?? unescaped(double as string)) : bareValue(value),
      );
  }
}

export function addInnerFields(fields: Fields, text: string): void {
  const start = text.indexOf('{"');
  const {
    objects: [object],
    end,
  } = start < 0 ? { objects: [], end: 0 } : parseObjects(text, start);
  const around = object ? `${text.slice(0, start)} ${text.slice(end)}` : text;
  if (around.includes('=')) addPairs(fields, around);
  for (const key in object) add(fields, key, object[key]);
}
