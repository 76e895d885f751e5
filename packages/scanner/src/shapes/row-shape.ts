// The shape of a table's row has a hole for each cell that is no part of how the row is read.

import type { Fields } from '@emojilog/log/internal';
import { type LineReader, type ReadRecord, type Table, timeAliasOf } from '@emojilog/reader';
import { CELL, DECIMAL, DIGITS, MASKED } from '../layout.js';
import { type Decoder, markOf, partMarkOf, TIME_MARK } from './marks.js';
import { between, type Lesson, type Shape, type Token } from './shape.js';

const DECODER_OF: Record<string, Decoder> = {
  ',': 'afterComma',
  ';': 'afterSemicolon',
  '\t': 'afterTab',
  ' ': 'afterBlank',
};

interface Cell {
  start: number;
  end: number;
  stop: string;
}

/** `undefined` if a cell has a quote in it, or a blank at either end. */
function cellsIn({ line, start, end }: Lesson, separator: string): Cell[] | undefined {
  const pattern = new RegExp(`(?:"([^"]*)"|([^"${separator}]*))(${separator}|$)`, 'y');
  const [row, cells] = [line.slice(0, end), [] as Cell[]];
  for (pattern.lastIndex = start; ; ) {
    const index = pattern.lastIndex;
    const [, quoted, bare, after] = pattern.exec(row) ?? [];
    const text = quoted ?? bare;
    if (text === undefined || text !== text.trim()) return undefined;
    const first = index + Number(quoted !== undefined);
    cells.push({
      start: first,
      end: first + text.length,
      stop: quoted === undefined ? separator : '"',
    });
    if (!after) return cells;
  }
}

export function rowShapeOf(lesson: Lesson, lines: LineReader, table: Table): Shape | undefined {
  const { line, record } = lesson;
  const { fields, dependencies, syntax } = record.origin;
  const cells = cellsIn(
    lesson,
    table.separator === ' ' && line.includes('\t') ? '\t' : table.separator,
  );
  // Without a level of its own, a row takes that of its message.
  const isRead = record.entry.msg === undefined || record.entry.level !== undefined;
  const isAscii = !/[^\t -~]|\\/.test(line.slice(0, lesson.end));
  if (
    syntax !== 'table' ||
    !fields ||
    !isRead ||
    !isAscii ||
    cells?.length !== new Set(table.names).size
  )
    return undefined;
  const tokens: Token[] = [];
  const marked: Fields = { ...fields };
  const time = timeAliasOf(record);
  const timeMarks: string[] = [];
  for (const [i, name] of table.names.entries()) {
    const { start, end, stop } = cells[i] as Cell;
    const text = line.slice(start, end);
    const add = (hole: number, mask = ''): number => tokens.push({ start, end, hole, mask });
    const uses = dependencies.filter(({ path }) => path[0] === name).map(({ use }) => use);
    // The day has been joined to the time.
    const isDay = !(name in fields) && /\d/.test(text);
    if (isDay || name === time?.from[0])
      timeMarks[isDay ? 'unshift' : 'push'](
        partMarkOf(
          add(MASKED, text.replace(/\d/g, '0')),
          0,
          undefined,
          /^[\d.]+$/.test(text) ? 'bare' : undefined,
        ),
      );
    else if (!(name in fields) || uses.includes('decision') || /^(-|true|false)$/.test(text))
      continue;
    else if (uses.includes('line')) marked[name] = markOf(add(CELL, `${stop}m`), CELL);
    else {
      const hole = /^\d{1,15}$/.test(text) ? DIGITS : /^\d+\.\d+$/.test(text) ? DECIMAL : CELL;
      marked[name] = partMarkOf(
        add(hole, hole === CELL ? stop : ''),
        0,
        undefined,
        DECODER_OF[table.separator],
      );
    }
  }
  if (timeMarks.length > 1 && !time) return undefined;
  const example = lines.ofRow(marked, table)[0] as ReadRecord;
  const alias = timeAliasOf(example);
  if (alias) {
    alias.written =
      timeMarks.join(' ') + (timeMarks.length > 1 && table.separator === ' ' ? 'Z' : '');
    Object.assign(example.entry, { ts: TIME_MARK });
  }
  return {
    texts: between(line, tokens),
    holes: tokens.map(({ hole }) => hole),
    masks: tokens.map(({ mask = '' }) => mask),
    isPeeled: false,
    example,
    needsTimeCheck: alias !== undefined,
  };
}
