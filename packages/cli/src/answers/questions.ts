// Each question that the flags can ask: its fold, and how its answer is shown.
import {
  counted,
  diffOf,
  FieldList,
  type FieldsAnswer,
  type Fold,
  Messages,
  type Overview,
  Recount,
  Stats,
  Table,
  Where,
  Why,
  type WhyAnswer,
} from '@emojilog/query';
import { forFlag } from '@emojilog/reader';
import type { Options } from '../arguments/options.js';
import { showDiff, showFields, showWhy } from './lists.js';
import {
  isForPrograms,
  type Records,
  recordsOf,
  type Screen,
  screenOf,
  showRecords,
} from './screen.js';
import { showStats } from './stats.js';
import { showTable, tableRecords } from './table.js';

export interface Asked<Answer = unknown> {
  fold: Fold<Answer>;
  /** Reads the input again, or another one, before the answer is given. */
  complete?(
    answer: Answer,
    read: (fold: Fold<unknown>, files?: string[]) => Promise<void>,
  ): Promise<Answer>;
  /** Reads what has to be read first. */
  prepare?(read: (fold: Fold<unknown>, files?: string[]) => Promise<void>): Promise<void>;
  show(answer: Answer): { text: string; notices: string[] };
}

function showing<Answer extends { notices: string[] }>(
  options: Options,
  lines: (answer: Answer, screen: Screen) => string[],
  records: (answer: Answer) => Records,
): Asked<Answer>['show'] {
  const { format } = options;
  return (answer) => ({
    text: isForPrograms(format)
      ? showRecords(records(answer), format)
      : `${lines(answer, screenOf(options)).join('\n')}\n`,
    notices: answer.notices,
  });
}

function firstOf<Row>(
  rows: Row[],
  top: number | undefined,
  what: string,
  notices: string[],
): Row[] {
  if (top !== undefined && rows.length > top)
    notices.push(`--top left out ${counted(rows.length - top, what)}`);
  return rows.slice(0, top);
}

function why(options: Options, expression: string): Asked<WhyAnswer> {
  const filters = { where: [expression], ignoreCase: options.ignoreCase };
  forFlag('--why', () => new Where(expression, false));
  const show = showing(options, showWhy, ({ findings }) =>
    recordsOf(findings, [
      'where',
      'matching',
      'matching_total',
      'rest',
      'rest_total',
      'same',
      'approximate',
    ]),
  );
  return {
    fold: new Why(filters),
    async complete(answer, read) {
      if (!answer.findings.some(({ approximate }) => approximate) || !options.canReadTwice)
        return answer;
      const recount = new Recount(filters, answer);
      await read(recount);
      return recount.answer();
    },
    show(answer) {
      const notices = [
        ...answer.notices,
        ...(isForPrograms(options.format) && options.terminal && answer.findings.length
          ? ['this shows association, which need not be the cause']
          : []),
      ];
      return show({
        ...answer,
        findings: firstOf(answer.findings, options.top, 'finding', notices),
        notices,
      });
    },
  };
}

function diff(options: Options, baseline: string): Asked<unknown> {
  const [now, before] = [new Messages(), new Messages()];
  const show = showing(options, showDiff, ({ changes }) =>
    recordsOf(changes, ['change', 'pattern', 'count', 'baseline', 'factor', 'example', 'where']),
  );
  return {
    fold: now,
    prepare: (read) => read(before, [baseline]),
    show() {
      const answer = diffOf(now, before);
      return show({
        ...answer,
        changes: firstOf(answer.changes, options.top, 'pattern', answer.notices),
      });
    },
  };
}

export function askedBy(options: Options): Asked {
  const { by = [], measure, every, top, layout } = options;
  if (options.stats)
    return {
      fold: new Stats(),
      show: (overview) => ({ text: showStats(overview as Overview, options), notices: [] }),
    };
  if (options.why !== undefined) return why(options, options.why);
  if (options.diff !== undefined) return diff(options, options.diff);
  if (options.fields) {
    const records = ({ fields }: FieldsAnswer): Records =>
      recordsOf(fields, [
        'field',
        'type',
        'count',
        'distinct',
        'min',
        'max',
        'values',
        'approximate',
      ]);
    return { fold: new FieldList(top), show: showing(options, showFields, records) };
  }

  return {
    fold: new Table({ by, measures: measure ?? ['count'], every, top, utc: layout.utc === true }),
    show: showing(options, showTable, tableRecords),
  };
}
