// A table is CSV or TSV with a header, or a W3C file with `#Fields`. This reads its header and its rows.

import type { Fields } from '@emojilog/log/internal';
import Papa from 'papaparse';
import { addField } from '../record/fields.js';
import { levelOfName } from '../record/levels.js';
import { candidatesOf, isGuess } from '../record/names.js';
import { bareValue } from '../syntax/logfmt.js';

/** It is plain data, so that another thread can go on in the middle of a table. */
export interface Table {
  /** The line that names the columns. */
  header: string;
  names: string[];
  /** A blank for a W3C file, whose cells are separated by blanks or by tabs. */
  separator: string;
}

export const W3C_FIELDS = '#Fields:';
const SEPARATORS = ['\t', ';', ','];
const COLUMN_NAME = /^(?!.*\.$)[\p{L}@_#$%(][\p{L}\p{N}_@#$%.:/()[\]?'=<>!~*-]*(?: \S+){0,4}$/u;
const LONGEST_HEADER = 16 << 10;
/** What exports call the column that has a program's own line. */
const LINE_COLUMN = /^(line|log ?line|content|_?raw)$/i;
const WITH_DECIMAL_COMMA = /^-?(?:\d+|\d{1,3}(?:[.\s]\d{3})+),\d+$/;
/** Without a decimal point, `1,234` might be a fraction or a list. */
const WITH_GROUPS = /^-?\d{1,3}(?:,\d{3})+\.\d+$/;
/** Our own CSV puts an apostrophe before what a spreadsheet would run. */
const GUARDED_FORMULA = /^'(?=\s*[=+\-@＝＋－＠])/;

/** The cells of a row; `open` if a quote is not closed yet; `undefined` if its quotes are misplaced. */
export function cellsOf(row: string, separator: string): string[] | 'open' | undefined {
  if (separator === ' ') return row.trim().split(row.includes('\t') ? '\t' : / +/);
  if (!row.includes('"')) return row.split(separator);
  const { data, errors } = Papa.parse<string[]>(row, { delimiter: separator, newline: '\n' });
  if (!errors.length) return data.length === 1 ? data[0] : undefined;
  if (errors.every(({ code }) => code === 'MissingQuotes')) return 'open';
  // Much TSV knows no quoting, so a cell may just start with a quote.
  return separator === '\t' && !row.includes('\n') ? row.split('\t') : undefined;
}

export function w3cTableOf(header: string): Table {
  return { header, names: header.slice(W3C_FIELDS.length).trim().split(/\s+/), separator: ' ' };
}

/** How many of the columns are an entry's time, level or message. */
export function partsAmong(names: string[]): number {
  const found = candidatesOf(Object.fromEntries(names.map((name) => [name, ''])));
  return [found.time, found.level, found.msg].filter((all) => all.some((one) => !isGuess(one)))
    .length;
}

/** The table that a line would be the header of. */
export function tableOf(header: string): Table | undefined {
  if (header.length > LONGEST_HEADER) return undefined;
  for (const separator of SEPARATORS) {
    const cells = cellsOf(header, separator);
    if (!Array.isArray(cells)) continue;
    const given = cells.map((cell) => cell.trim());
    const named = given.filter(Boolean);
    const isLevel = (name: string): boolean => /^[A-Z]{4,}$/.test(name) && !!levelOfName(name);
    if (
      named.length < 2 ||
      named.some((name) => !COLUMN_NAME.test(name)) ||
      isLevel(named[0] ?? '')
    )
      continue;
    // Prose has a blank after each comma.
    if (cells.some((cell) => /^ \S/.test(cell)) && partsAmong(named) < 2) continue;
    return { header, names: given.map((name, i) => name || `column${i + 1}`), separator };
  }
  return undefined;
}

export const lineColumnOf = ({ names }: Table): string | undefined =>
  partsAmong(names) === partsAmong([...names, 'msg'])
    ? undefined
    : names.find((name) => LINE_COLUMN.test(name));

export function valueOfCell(cell: string, separator: string): unknown {
  const text = cell.trim();
  if (!text || (text === '-' && separator === ' ')) return undefined;
  // Where cells are separated by semicolons, that is because numbers have a comma.
  const hasDecimalComma = separator === ';' || (separator === '\t' && !/,\d{3}$/.test(text));
  if (hasDecimalComma && WITH_DECIMAL_COMMA.test(text))
    return bareValue(text.replace(/[.\s]/g, '').replace(',', '.'));
  if (WITH_GROUPS.test(text)) return bareValue(text.replaceAll(',', ''));
  return bareValue(text.replace(GUARDED_FORMULA, ''));
}

/** The day and the time of day become one field. A W3C file has them in UTC. */
function joinTime(fields: Fields, isUtc: boolean): Fields {
  const [date, time] = [/^date$/i, /^time$/i].map((name) =>
    Object.keys(fields).find((key) => name.test(key)),
  );
  if (!date || !time || !/^\d\d?:\d\d/.test(`${fields[time]}`)) return fields;
  const { [date]: day, ...others } = fields;
  return { ...others, [time]: `${day} ${fields[time]}${isUtc ? 'Z' : ''}` };
}

/** An empty cell gives no field. */
export function fieldsOfRow(cells: string[], { names, separator }: Table): Fields {
  const fields: Fields = {};
  for (const [i, name] of names.entries()) {
    const value = valueOfCell(cells[i] ?? '', separator);
    if (value !== undefined) addField(fields, name, value);
  }
  return joinTime(fields, separator === ' ');
}
