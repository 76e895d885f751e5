import { escapeJson } from '@emojilog/log/internal';
import { csvLine } from '@emojilog/query';
import type { Options } from '../arguments/options.js';

/** Where an answer is shown. Off a terminal, it has any width. */
export interface Screen {
  isTerminal: boolean;
  columns: number;
  color: boolean;
  utc: boolean;
  units: boolean;
}

/** An answer for other programs: the rows of `-f json` and `-f csv`. */
export interface Records {
  names: string[];
  rows: unknown[][];
}

export const isForPrograms = (format: Options['format']): format is 'json' | 'csv' =>
  format === 'json' || format === 'csv';

export function screenOf({ terminal, color, layout }: Options): Screen {
  return {
    isTerminal: terminal,
    columns: (terminal && process.stdout.columns) || Infinity,
    color,
    utc: layout.utc === true,
    units: layout.units !== false,
  };
}

export const recordsOf = <Row extends object>(
  objects: Row[],
  names: (keyof Row & string)[],
): Records => ({
  names,
  rows: objects.map((object) => names.map((name) => object[name])),
});

export function showRecords({ names, rows }: Records, format: 'json' | 'csv'): string {
  if (format === 'csv') return [names, ...rows].map(csvLine).join('');
  return rows
    .map(
      (row) =>
        `${escapeJson(JSON.stringify(Object.fromEntries(names.map((name, i) => [name, row[i]]))))}\n`,
    )
    .join('');
}
