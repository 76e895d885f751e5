// The answers of `--fields`, `--why` and `--diff`, for a person.

import { dateAndTime, painter } from '@emojilog/format/internal';
import { escapeText } from '@emojilog/log/internal';
import {
  counted,
  type DiffAnswer,
  type FieldSummary,
  type FieldsAnswer,
  type Finding,
  showCount,
  showKey,
  showNumber,
  showShare,
  type WhyAnswer,
} from '@emojilog/query';
import { aligned, bar, cut, wrapped } from './columns.js';
import type { Screen } from './screen.js';

/** A field with more different numbers is shown by its range. */
const FEW_NUMBERS = 8;

function showValues(
  { type, count, distinct = Infinity, values, min, max }: FieldSummary,
  utc: boolean,
): string {
  if (type === 'time')
    return `${dateAndTime(min as number, utc)} to ${dateAndTime(max as number, utc)}`;
  if (type.startsWith('number') && min !== undefined && distinct > FEW_NUMBERS)
    return `${min} to ${max}`;
  const shown = values.map((one) => cut(showKey(one.value === null ? 'null' : one.value), 40));
  if ((values[0]?.count ?? 0) < count / 500 || (values[0]?.count === 1 && count > values.length))
    return `many values, such as ${shown[0]}`;
  return (
    shown
      .map((text, i) => `${text} ${showShare(Math.min(values[i]?.count ?? 0, count), count)}`)
      .join(', ') + (distinct > values.length ? ', …' : '')
  );
}

export function showFields(
  { entries, fields }: FieldsAnswer,
  { color, utc, columns }: Screen,
): string[] {
  const rows = fields.map((one) => [
    escapeText(one.field),
    one.type,
    showCount(one.count),
    showValues(one, utc),
  ]);
  const [head = '', ...lines] = aligned(
    [['field', 'type', 'entries', 'values'], ...rows],
    (i) => i === 2,
    columns,
  ).map((line) => line.trimEnd());
  return [
    painter('bold', color)(head),
    ...lines,
    painter(
      'dim',
      color,
    )(`${counted(fields.length, 'field')} in ${counted(entries, 'entry', 'entries')}`),
  ];
}

export function showWhy(
  { matching, rest, findings }: WhyAnswer,
  { color, isTerminal, columns }: Screen,
): string[] {
  const [bold, dim] = [painter('bold', color), painter('dim', color)];
  const covers = (one: Finding): string =>
    `covers ${one.approximate ? 'about ' : ''}${showShare(one.matching, matching)} of them, and ${showShare(one.rest, rest)} of the rest${one.expected === undefined ? '' : `. It has ${showCount(one.matching)}, where its rate outside that period would give ${showCount(one.expected)}`}`;
  const barLength = Math.max(10, Math.min(40, columns - 20));
  const lines = [
    `${counted(matching, 'entry matches', 'entries match')}, and ${showCount(rest)} comparable ${rest === 1 ? 'one does' : 'ones do'} not.`,
  ];
  for (const one of findings.filter(({ same }) => !same)) {
    lines.push('', `${bold(escapeText(one.where))} ${covers(one)}`);
    if (!isTerminal) continue;
    lines.push(
      `  them ${painter('red', color)(bar(one.matching / matching, barLength))} ${dim(showCount(one.matching))}`,
    );
    lines.push(
      `  rest ${painter('blue', color)(bar(one.rest / rest, barLength))} ${dim(showCount(one.rest))}`,
    );
  }
  const same = findings.filter((one) => one.same).map(({ where }) => escapeText(where));
  if (same.length) lines.push('', dim(`The question in other words: ${same.join('; ')}`));
  if (same.length < findings.length)
    lines.push(
      ...(same.length ? [] : ['']),
      dim('This shows association, which need not be the cause.'),
    );
  return lines.flatMap((line) => (line.startsWith(' ') ? line : wrapped(line, columns, '  ')));
}

export function showDiff(
  { entries, baseline, changes }: DiffAnswer,
  { color, columns }: Screen,
): string[] {
  const dim = painter('dim', color);
  const sizes = `${counted(entries, 'entry', 'entries')}, against ${showCount(baseline)} in the baseline`;
  if (!changes.length) return [`No pattern has clearly changed in ${sizes}.`];
  const rows = changes.flatMap(({ change, factor, count, baseline: before, pattern, example }) => [
    [
      factor ? `${showNumber(Math.max(factor, 1 / factor))}× ${change}` : change,
      showCount(count),
      showCount(before),
      showKey(pattern),
    ],
    ...(example === pattern ? [] : [['', '', '', `e.g. ${escapeText(example)}`]]),
  ]);
  const [head = '', ...lines] = aligned(
    [['change', 'count', 'baseline', 'pattern'], ...rows],
    (i) => i === 1 || i === 2,
    columns,
  ).map((line) => line.trimEnd());
  return [
    painter('bold', color)(head),
    ...lines.map((line) => (line.startsWith(' ') ? dim(line) : line)),
    dim(sizes),
  ];
}
