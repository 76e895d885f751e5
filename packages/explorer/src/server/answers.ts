// The engine's answers as the page gets them: each value with its text, and the test that selects it.

import { escapeText } from '@emojilog/log/internal';
import {
  type DiagnosisAnswer,
  type FieldSummary,
  type FieldsAnswer,
  groupTestOf,
  isTimingKey,
  LONGEST_KEY,
  showCount,
  showFigure,
  showKey,
  showNumber,
  showShare,
  type TableAnswer,
  testOf,
  type WhyAnswer,
} from '@emojilog/query';
import type { Notice } from '@emojilog/reader';
import type { Chart, Diagnosis, Explanation, FieldCard } from '../protocol.js';
import { forThePage } from './wording.js';

/** A field with more different numbers is a measurement. */
const FEW_NUMBERS = 10;
const MOST_ROWS = 20_000;

/** Takes a notice out of those for the banner, and gives it as a sentence. */
function takeNotice(notices: Notice[], ...codes: string[]): string | undefined {
  const at = notices.findIndex(({ code }) => codes.includes(code));
  const [notice] = at < 0 ? [] : notices.splice(at, 1);
  return notice && `${forThePage(notice.message).replace(/^./, (first) => first.toUpperCase())}.`;
}

function binsOf({
  field,
  histogram,
  min = 0,
  max = 0,
  distinct = Infinity,
}: FieldSummary): FieldCard['bins'] {
  if (!histogram || distinct <= FEW_NUMBERS) return undefined;
  const edge = (i: number): number =>
    Number((min + ((max - min) * i) / histogram.length).toPrecision(12));
  return histogram.map((count, i) => ({
    count,
    text: `${showNumber(edge(i))} to ${showNumber(edge(i + 1))}`,
    test: `${field}>=${edge(i)}${i < histogram.length - 1 ? ` and ${field}<${edge(i + 1)}` : ''}`,
  }));
}

export const cardsOf = ({ fields }: FieldsAnswer): FieldCard[] =>
  fields
    .filter(({ type }) => type !== 'time')
    .map((summary) => ({
      field: summary.field,
      name: escapeText(summary.field),
      count: summary.count,
      distinct: summary.distinct,
      values: summary.values.map(({ value, count }) => ({
        count,
        text: value === null ? 'null' : showKey(value),
        // A text of that length may have been cut.
        test: String(value).length < LONGEST_KEY ? testOf(summary.field, value) : undefined,
      })),
      bins: binsOf(summary),
      isDuration: summary.min !== undefined && isTimingKey(summary.field.replace(/^.*\./, '')),
    }));

export function chartOf({ by, columns, every, rows }: TableAnswer, notices: Notice[]): Chart {
  if (rows.length > MOST_ROWS)
    notices.push({
      code: 'too-many-rows',
      message: `only the first ${showCount(MOST_ROWS)} of ${showCount(rows.length)} rows are shown: choose a longer interval, or fewer groups`,
    });
  return {
    by: by.map(escapeText),
    measures: columns.map(({ name, unit, isRate }) => ({
      name: escapeText(name),
      msInUnit: unit?.kind === 'duration' && !unit.isAssumed ? unit.factor : undefined,
      isRate,
    })),
    every,
    rows: rows.slice(0, MOST_ROWS).map(({ time, keys, values }) => ({
      time,
      keys: keys.map((key, i) => ({ text: showKey(key), test: groupTestOf(by[i] as string, key) })),
      values,
      shown: columns.map((column, i) => showFigure(values[i] ?? null, column)),
    })),
  };
}

export const explanationOf = (
  { matching, rest, findings }: WhyAnswer,
  notices: Notice[],
): Explanation => ({
  verdict: takeNotice(notices, 'nothing-stands-out', 'nothing-to-explain', 'nothing-to-compare'),
  matching,
  rest,
  findings: findings.map((one) => ({
    text: escapeText(one.where),
    test: one.where,
    matching: one.matching,
    rest: one.rest,
    shares: [showShare(one.matching, matching), showShare(one.rest, rest)].map((share) =>
      one.approximate ? `about ${share}` : share,
    ),
    same: one.same === true,
  })),
});

export const diagnosisOf = (
  { summary, findings }: DiagnosisAnswer,
  notices: Notice[],
): Diagnosis => ({
  summary: escapeText(summary),
  unchecked: takeNotice(notices, 'unchecked'),
  findings: findings.map(({ text, where, period, evidence }) => ({
    text: escapeText(text),
    test: where,
    of: evidence.requests ? 'requests' : 'lines',
    period: period && (period.to === Infinity ? [period.from] : [period.from, period.to]),
  })),
});
