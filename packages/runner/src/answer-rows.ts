// An answer for other programs: the rows that are printed as JSON or CSV, and that `ask()` gives.

import { type Fields, isTime } from '@emojilog/log/internal';
import type { TableAnswer } from '@emojilog/query';
import type { Answer } from './folds.js';

export interface Rows {
  names: string[];
  rows: unknown[][];
}

const rowsOfObjects = <Row extends object>(
  objects: Row[],
  names: (keyof Row & string)[],
): Rows => ({
  names,
  rows: objects.map((object) => names.map((name) => object[name])),
});

export function tableRows({ by, columns, every, rows }: TableAnswer): Rows {
  const iso = (time: number | null | undefined): string | null =>
    isTime(time) ? new Date(time).toISOString() : null;
  return {
    names: [...(every ? ['time'] : []), ...by, ...columns.map(({ name }) => name)],
    rows: rows.map(({ time, keys, values }) => [...(every ? [iso(time)] : []), ...keys, ...values]),
  };
}

export function rowsOf(answer: Exclude<Answer, { kind: 'list' }>): Rows {
  switch (answer.kind) {
    case 'table':
      return tableRows(answer);
    case 'fields':
      return rowsOfObjects(answer.fields, [
        'field',
        'type',
        'count',
        'distinct',
        'min',
        'max',
        'values',
        'approximate',
      ]);
    case 'why':
      return rowsOfObjects(answer.findings, [
        'where',
        'matching',
        'matching_total',
        'rest',
        'rest_total',
        ...(answer.expected === undefined ? [] : ['expected' as const]),
        'same',
        'approximate',
      ]);
    case 'diff':
      return rowsOfObjects(answer.changes, [
        'change',
        'pattern',
        'count',
        'baseline',
        'factor',
        'example',
        'where',
      ]);
    case 'diagnose': {
      const findings = answer.findings.map(({ period, ...finding }, i) => ({
        ...finding,
        command: answer.commands?.[i],
        since: period && new Date(period.from).toISOString(),
        until: period && isTime(period.to) ? new Date(period.to).toISOString() : undefined,
      }));
      return rowsOfObjects(findings, [
        'kind',
        'text',
        'command',
        'count',
        'total',
        'component',
        'since',
        'until',
      ]);
    }
    case 'stats': {
      // The overview is one entry of our own format.
      const entry = {
        ts: Date.now(),
        ns: 'emojilog',
        topic: 'numbers',
        msg: 'stats',
        data: answer.overview,
      };
      return rowsOfObjects([entry], ['ts', 'ns', 'topic', 'msg', 'data']);
    }
  }
}

export const objectsOf = ({ names, rows }: Rows): Fields[] =>
  rows.map((row) =>
    Object.fromEntries(names.flatMap((name, i) => (row[i] === undefined ? [] : [[name, row[i]]]))),
  );
