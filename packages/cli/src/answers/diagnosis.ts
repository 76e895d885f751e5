// The answer of `--diagnose`, for a person.

import { painter } from '@emojilog/format/internal';
import { escapeText } from '@emojilog/log/internal';
import type { Notice } from '@emojilog/reader';
import type { Answer } from '@emojilog/runner';
import { wrapped } from './columns.js';
import type { Screen } from './screen.js';

/** Longer lines are hard to read, also on a wide terminal and in a ticket. */
const WIDEST = 100;

/** For a person, what could not be checked is a part of the answer. */
export const isUnchecked = ({ code }: Notice): boolean => code === 'unchecked';

export function showDiagnosis(
  { summary, isEmpty, findings, commands = [], notices }: Extract<Answer, { kind: 'diagnose' }>,
  { color, columns }: Screen,
): string[] {
  const [dim, cyan] = [painter('dim', color), painter('cyan', color)];
  const prose = (text: string, indent = ''): string[] =>
    wrapped(escapeText(text), Math.min(columns, WIDEST), indent);
  return [
    ...prose(summary),
    // A command stays on one line, so that it can be copied.
    ...findings.flatMap(({ text }, i) => [
      '',
      ...prose(`${i + 1}. ${text}`, '   '),
      `   ${cyan(commands[i] ?? '')}`,
    ]),
    '',
    findings.length
      ? dim('This shows association, which need not be the cause.')
      : isEmpty
        ? 'There is nothing to diagnose.'
        : 'Found nothing wrong.',
    ...notices
      .filter(isUnchecked)
      .flatMap(({ message }) => prose(`C${message.slice(1)}.`).map(dim)),
  ];
}
