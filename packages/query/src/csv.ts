import { Digits, escapeText, isTime } from '@emojilog/log/internal';
import { type LogRecord, textOrJson, timeOf } from '@emojilog/reader';
import { groupingOf } from './field/dimension.js';
import { valuesIn } from './field/field.js';

/** A spreadsheet would run a text that starts with one of these. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;
/** These controls stay as they are, inside quotes. Any other could drive a terminal. */
const KEPT = /([\t\r\n])/;

function cellOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'number' || value instanceof Digits) return String(value);
  const shown = textOrJson(value)
    .split(KEPT)
    .map((part, i) => (i % 2 ? part : escapeText(part)))
    .join('');
  const text = FORMULA.test(shown) ? `'${shown}` : shown;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One row of RFC 4180, in which a text stays a text. */
export const csvLine = (values: unknown[]): string => `${values.map(cellOf).join(',')}\n`;

/** Makes the function that gives an entry's value in each of these fields. `time` is in ISO. */
export function columnsReader(names: string[]): (record: LogRecord) => unknown[] {
  const dimensions = names.map(groupingOf);
  return (record) =>
    dimensions.map((dimension) => {
      const ts = dimension.name === 'time' ? timeOf(record) : undefined;
      if (isTime(ts)) return new Date(ts).toISOString();
      const values = valuesIn(record, dimension);
      return values.length > 1 ? values : values[0];
    });
}
