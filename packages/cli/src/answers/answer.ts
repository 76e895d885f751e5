import { escapeJson } from '@emojilog/log/internal';
import { csvLine } from '@emojilog/query';
import { type Answer, type Display, objectsOf, rowsOf } from '@emojilog/runner';
import { showDiagnosis } from './diagnosis.js';
import { showDiff, showFields, showWhy } from './lists.js';
import { type Screen, screenOf } from './screen.js';
import { showStats } from './stats.js';
import { showTable } from './table.js';

export const isForPrograms = ({ format }: Display): boolean =>
  format === 'json' || format === 'csv';

function linesOf(answer: Exclude<Answer, { kind: 'list' }>, screen: Screen): string[] {
  switch (answer.kind) {
    case 'table':
      return showTable(answer, screen);
    case 'fields':
      return showFields(answer, screen);
    case 'why':
      return showWhy(answer, screen);
    case 'diff':
      return showDiff(answer, screen);
    case 'diagnose':
      return showDiagnosis(answer, screen);
    case 'stats':
      return showStats(answer.overview, screen);
  }
}

/** An answer in the format that was asked for. */
export function showAnswer(answer: Answer, display: Display): string {
  if (answer.kind === 'list') return '';
  if (!isForPrograms(display)) return `${linesOf(answer, screenOf(display)).join('\n')}\n`;
  const rows = rowsOf(answer);
  if (display.format === 'csv') return [rows.names, ...rows.rows].map(csvLine).join('');
  return objectsOf(rows)
    .map((row) => `${escapeJson(JSON.stringify(row))}\n`)
    .join('');
}
