import { Failure } from '@emojilog/reader';
import type { Options } from './options.js';

/** Refuses a flag that would have no effect beside the others. */
export function checkCombination(options: Options): void {
  const { format, pattern, follow, raw, web, asks } = options;
  const table =
    (options.by && '--by') || (options.measure && '--measure') || (options.every && '--every');
  const [question, another] = [
    options.stats && '--stats',
    options.fields && '--fields',
    table,
    options.why !== undefined && '--why',
    options.diff !== undefined && '--diff',
  ].filter(Boolean);
  const isNewQuestion = asks && !options.stats;
  const clash = [
    options.invert && !options.grep && '--invert needs --grep',
    options.allMatch && !options.grep && '--all-match needs --grep',
    another && `${question} and ${another} are two questions: leave one out`,
    options.stats && follow && '--stats needs an end of input: leave out --follow',
    options.sort && follow && '--sort needs an end of input: leave out --follow',
    question && raw && `--raw prints lines, and ${question} none: leave one out`,
    question &&
      web &&
      `--web has the ${options.stats ? 'statistics' : 'questions'} in its page: leave out ${question}`,
    isNewQuestion &&
      pattern !== undefined &&
      `--pattern is a format for entries, and ${question} prints none: to group by patterns, use --by 'pattern(msg)'`,
    isNewQuestion &&
      options.context !== undefined &&
      `--context shows lines, and ${question} none: leave one out`,
    options.top !== undefined &&
      (!isNewQuestion || question === '--measure') &&
      !options.every &&
      '--top needs groups: add --by or --every',
    format === 'csv' &&
      (options.stats || raw || web) &&
      `-f csv does not go with ${options.stats ? '--stats' : raw ? '--raw' : '--web'}: leave one out`,
    format === 'csv' &&
      !asks &&
      !options.only &&
      '-f csv needs its columns: name them, as in --only time,level,msg,status',
    pattern !== undefined && format !== 'fancy' && '--pattern is a format: leave out --format',
  ].find(Boolean);
  if (clash) throw new Failure(clash);
}
