import { Failure } from '@emojilog/reader';
import type { Command } from './command.js';

/** Refuses a flag for the output that would have no effect beside the others. */
export function checkCombination({ job, questionFlag: question, display, web }: Command): void {
  const { format, pattern, raw } = display;
  const isStats = question === '--stats';
  const clash = [
    raw &&
      job.order.requests &&
      !job.order.withLines &&
      '--raw prints lines, and --requests makes entries of them: add --with-lines',
    web &&
      !question &&
      (job.order.requests || job.order.sortBy) &&
      `--web has a switch for requests, and sorts by a column: leave out ${job.order.requests ? '--requests' : '--sort-by'}`,
    question && raw && `--raw prints lines, and ${question} none: leave one out`,
    question &&
      web &&
      `--web has the ${isStats ? 'statistics' : 'questions'} in its page: leave out ${question}`,
    question &&
      !isStats &&
      pattern !== undefined &&
      `--pattern is a format for entries, and ${question} prints none: to group by patterns, use --by 'pattern(msg)'`,
    format === 'csv' &&
      (isStats || raw || web) &&
      `-f csv does not go with ${isStats ? '--stats' : raw ? '--raw' : '--web'}: leave one out`,
    format === 'csv' &&
      !question &&
      !job.edits.only &&
      '-f csv needs its columns: name them, as in --only time,level,msg,status',
    pattern !== undefined && format !== 'fancy' && '--pattern is a format: leave out --format',
  ].find(Boolean);
  if (clash) throw new Failure(clash);
}
