// Finds out whether an input is a table, and puts the lines of its rows together.

import type { Fields } from '@emojilog/log/internal';
import type { Report } from '../notices.js';
import {
  cellsOf,
  fieldsOfRow,
  partsAmong,
  type Table,
  tableOf,
  W3C_FIELDS,
  w3cTableOf,
} from './table.js';

/** A header is looked for in this many lines, since a title may stand above it. */
const MOST_LINES_HELD = 8;
/** Past either, a quote counts as never closed. */
const LONGEST_ROW = { lines: 2000, length: 1 << 20 };
/** A spreadsheet's sums are no entry. */
const TOTAL = /^(grand )?(totals?|sum):?$/i;
const W3C_DIRECTIVE = /^#(?:Version|Software|Date|Start-Date|End-Date|Remark):/;

/** A line as it is in the input. */
export interface Line {
  text: string;
  raw: string;
  position: number;
  number: number;
}

export interface TableListener {
  /** `first` is the row's first line, and `raw` all of its lines. */
  row(fields: Fields, table: Table, first: Line, raw: string): void;
  /** A line that is no part of a table. */
  line(line: Line): void;
  /** Whether a line is plainly a log's, so that no header can follow. */
  isEntry(text: string): boolean;
  report: Report;
}

const isEmptyRow = (text: string): boolean =>
  /^[\s,;"]*$/.test(text) && !/^[^"]*"[^"]*$/.test(text);

export class TableReader {
  table: Table | undefined;
  /** How many lines of the table are no row of it. */
  misfits = 0;
  readonly #listener: TableListener;
  /** The first lines, until it is known what they are. */
  #first: Line[] | undefined = [];
  /** The lines of a row whose quote is open. */
  #open: Line[] = [];
  #openLength = 0;
  #hasReportedQuote = false;

  constructor(listener: TableListener) {
    this.#listener = listener;
  }

  get isIdle(): boolean {
    return !this.#first?.length && !this.#open.length;
  }

  add(line: Line): void {
    const { text } = line;
    if (this.#first && !this.#first.length && line.position > 0 && line.number === 1)
      this.#first = undefined;
    if (text[0] === '#' && !this.#open.length && this.#takesDirective(text)) return;
    if (this.table) this.#addToTable(line, this.table);
    else if (this.#first) this.#lookForHeader(line, this.#first);
    else this.#listener.line(line);
  }

  #takesDirective(text: string): boolean {
    if (!text.startsWith(W3C_FIELDS))
      return (
        (this.table?.separator === ' ' || this.#first !== undefined) && W3C_DIRECTIVE.test(text)
      );
    this.release();
    this.table = w3cTableOf(text);
    return true;
  }

  /** A header that names no time, level or message has to be followed by two rows that fit it exactly. */
  #isHeader({ names, separator }: Table, below: Line[], hasEnded: boolean): boolean {
    const rows = below
      .filter(({ text }) => !isEmptyRow(text))
      .map(({ text }) => cellsOf(text, separator));
    const fits = (cells: (typeof rows)[0]): boolean =>
      cells === 'open' || cells?.length === names.length;
    const parts = partsAmong(names);
    if (!rows.length) return hasEnded && parts > 1;
    // Of two rows of headings, the lower one names the columns.
    if (Array.isArray(rows[0]) && !parts && partsAmong(rows[0]) > 1) return false;
    if (parts > 1) return rows[0] === 'open' || (rows[0]?.length ?? 0) > 1;
    return (
      fits(rows[0]) &&
      (rows[0] === 'open' || parts > 0 || (rows.length > 1 ? fits(rows[1]) : hasEnded))
    );
  }

  #findTable(first: Line[], hasEnded: boolean): boolean {
    for (const [i, { text }] of first.entries()) {
      const table = tableOf(text);
      if (!table || !this.#isHeader(table, first.slice(i + 1), hasEnded)) continue;
      const titles = first
        .slice(0, i)
        .filter((line) => !isEmptyRow(line.text) && !/^"?sep=."?$/.test(line.text));
      if (titles.length)
        this.#listener.report({
          code: 'table-title',
          message: `passed over what stands above the table's header in line ${first[i]?.number}`,
        });
      this.table = table;
      this.#first = undefined;
      for (const line of first.slice(i + 1)) this.add(line);
      return true;
    }
    return false;
  }

  #lookForHeader(line: Line, first: Line[]): void {
    if (!line.text && !first.length) return;
    first.push(line);
    if (this.#findTable(first, false)) return;
    const mayBeRow = first.slice(-3, -1).some(({ text }) => tableOf(text));
    if (first.length > MOST_LINES_HELD || (!mayBeRow && this.#listener.isEntry(line.text)))
      this.release();
  }

  #addToTable(line: Line, table: Table): void {
    const open = this.#open;
    if (!open.length && (isEmptyRow(line.text) || line.text === table.header)) return;
    open.push(line);
    this.#openLength += line.text.length;
    const cells =
      open.length > 1 && !line.text.includes('"')
        ? 'open'
        : cellsOf(open.map(({ text }) => text).join('\n'), table.separator);
    if (
      cells === 'open' &&
      open.length < LONGEST_ROW.lines &&
      this.#openLength < LONGEST_ROW.length
    )
      return;
    // A spreadsheet may leave out the empty cells at a row's end, or add some.
    const fits =
      Array.isArray(cells) &&
      cells.length > 1 &&
      !cells.slice(table.names.length).some(Boolean) &&
      !TOTAL.test(cells[0] as string);
    if (!fits) this.#giveUpRow(cells === 'open' || open.length > 1);
    else {
      const lines = this.#takeOpen();
      const raw = lines.map((one) => one.raw).join('\n');
      this.#listener.row(fieldsOfRow(cells, table), table, lines[0] as Line, raw);
    }
  }

  #takeOpen(): Line[] {
    this.#openLength = 0;
    return this.#open.splice(0);
  }

  /** Only the row's first line is lost to the table. The others get another chance. */
  #giveUpRow(isUnclosed: boolean): void {
    const [first, ...others] = this.#takeOpen() as [Line, ...Line[]];
    if (isUnclosed && !this.#hasReportedQuote)
      this.#listener.report({
        code: 'unclosed-quote',
        message: `a quote in line ${first.number} is not closed, so that line was read as text`,
      });
    this.#hasReportedQuote ||= isUnclosed;
    if (!isUnclosed) this.misfits++;
    this.#listener.line(first);
    for (const line of others) this.add(line);
  }

  /** Gives up waiting for a header. */
  release(): void {
    const first = this.#first ?? [];
    this.#first = undefined;
    for (const line of first) this.#listener.line(line);
  }

  /** A live input has gone quiet. A header alone is worth the wait for its rows. */
  stall(): void {
    const first = this.#first;
    const table = first?.length && tableOf(first.at(-1)?.text ?? '');
    if (first?.length && !(table && partsAmong(table.names)) && !this.#findTable(first, true))
      this.release();
  }

  end(): void {
    if (this.#first && !this.#findTable(this.#first, true)) this.release();
    while (this.#open.length) this.#giveUpRow(true);
  }
}

/** Whether the start of a file is that of a table. */
export function startsTable(head: string): boolean {
  const nothing = (): void => {};
  const reader = new TableReader({
    row: nothing,
    line: nothing,
    report: nothing,
    isEntry: (text) => /^\s*[{[]/.test(text),
  });
  for (const [i, text] of head.split(/\r?\n/, 2 * MOST_LINES_HELD).entries())
    reader.add({ text: text.replace(/^\ufeff/, ''), raw: '', position: 0, number: i + 1 });
  reader.end();
  return reader.table !== undefined;
}
