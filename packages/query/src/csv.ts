import { Digits, escapeText, isTime } from '@emojilog/log/internal';
import { type Item, textOrJson, timeOf } from '@emojilog/reader';
import { Dimension } from './fold/dimension.js';

/** A spreadsheet would run a text that starts with one of these. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

function cellOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'number' || value instanceof Digits) return String(value);
  const shown = textOrJson(value).split(/\r?\n/).map(escapeText).join('\n');
  const text = FORMULA.test(shown) ? `'${shown}` : shown;
  return /[",;\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One row of RFC 4180, in which a text stays a text. */
export const csvLine = (values: unknown[]): string => `${values.map(cellOf).join(',')}\n`;

/** Makes the function that gives an entry's value in each of these fields. `time` is in ISO. */
export function columnsReader(names: string[]): (item: Item) => unknown[] {
  const readers = names.map((name): ((item: Item) => unknown) => {
    const dimension = new Dimension(name);
    if (name === 'level' || dimension.isPattern) return (item) => dimension.value(item);
    return (item) => {
      const ts = name === 'time' ? timeOf(item) : undefined;
      if (isTime(ts)) return new Date(ts).toISOString();
      const values = dimension.field.values(item);
      return values.length > 1 ? values : values[0];
    };
  });
  return (item) => readers.map((read) => read(item));
}
