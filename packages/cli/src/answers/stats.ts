import { dateAndTime, ICONS, painter } from '@emojilog/format/internal';
import { escapeText, showDuration } from '@emojilog/log/internal';
import { counted, type Overview, showCount } from '@emojilog/query';
import { sparkline } from './columns.js';
import type { Screen } from './screen.js';

const MOST_ROWS = 10;

export function showStats(summary: Overview, { color, utc }: Screen): string[] {
  const { entries, plain_lines, timeline, errors, timings } = summary;
  const [bold, dim, red] = [painter('bold', color), painter('dim', color), painter('red', color)];
  const width = showCount(entries).length + 2;
  const row = (count: number, text: string): string =>
    `${showCount(count).padStart(Math.max(width, 7))}  ${text}`;
  const name = (text: string): string => escapeText(text) || dim('(none)');
  const lines = [
    bold(counted(entries, 'entry', 'entries')) +
      (summary.levels.unknown ? ` (${showCount(summary.levels.unknown)} with no level)` : '') +
      (plain_lines ? `, ${counted(plain_lines, 'plain line', 'plain lines')}` : ''),
  ];
  function section(title: string, rows: string[], most = MOST_ROWS): void {
    if (rows.length) lines.push('', bold(title), ...rows.slice(0, most));
    if (rows.length > most) lines.push(dim('  … and more, which -f json lists'));
  }

  if (timeline) {
    const [from, to] = [timeline.from, timeline.to].map((ts) => dateAndTime(ts, utc));
    section(`${from} to ${to}, ${showDuration(timeline.ms)} a column`, [
      `  entries ${sparkline(timeline.entries)}`,
      `  errors  ${red(sparkline(timeline.errors).trimEnd())}`,
    ]);
  }
  const ranked = (counts: Record<string, number>): [string, number][] =>
    Object.entries(counts).sort((a, b) => b[1] - a[1]);
  section(
    'Topics',
    ranked(summary.topics).map(([topic, count]) =>
      row(count, `${ICONS.get(topic) ?? '  '} ${name(topic)}`),
    ),
    25,
  );
  section(
    'Namespaces',
    ranked(summary.namespaces).map(([ns, count]) => row(count, name(ns))),
  );
  section(
    'Messages',
    summary.messages.map(({ count, msg }) => row(count, name(msg))),
  );
  section(
    'Errors',
    errors.map(({ count, msg, error, frame }) => {
      const parts = [
        escapeText(msg),
        error && red(escapeText(error)),
        frame && dim(escapeText(frame)),
      ];
      return row(count, parts.filter(Boolean).join(' '));
    }),
  );
  section(
    `${'Timings'.padEnd(Math.max(width, 7) + 2)}${['p50', 'p95', 'p99'].map((title) => title.padStart(7)).join('')}`,
    timings.map(({ count, msg, field, assumed, p50, p95, p99 }) => {
      const label = `${name(msg)}${field === 'ms' ? '' : ` ${dim(escapeText(assumed ? `${field}, taken as ms` : field))}`}`;
      return row(
        count,
        `${[p50, p95, p99].map((ms) => showDuration(ms).padStart(7)).join('')}  ${label}`,
      );
    }),
  );
  if (summary.approximate)
    lines.push('', dim('There were too many groups to keep: counts of rare ones may be low.'));
  return lines;
}
