import { dateAndTime, painter } from '@emojilog/format/internal';
import { escapeText, isTime } from '@emojilog/log/internal';
import {
  countBelow,
  showFigure,
  showKey,
  type TableAnswer,
  type TableColumn,
} from '@emojilog/query';
import { tableRows } from '@emojilog/runner';
import width from 'fast-string-width';
import { aligned, bar, barChart, cut, sparkline } from './columns.js';
import type { Screen } from './screen.js';

const HOUR = 3_600_000;
const BAR = 20;
const CHART_HEIGHT = 8;

/** As much of the time as tells the buckets apart. */
function showBucket(time: number | null | undefined, every: number, utc: boolean): string {
  if (!isTime(time)) return '(no time)';
  const text = `${dateAndTime(time, utc)}.${String(time % 1000).padStart(3, '0')}`;
  const [, length] =
    [
      [86_400_000, 10],
      [60_000, 16],
      [1000, 19],
    ].find(([step]) => every % (step as number) === 0) ?? [];
  return text.slice(0, length);
}

/** When clocks are put back, two buckets have the same name, and only their offsets tell them apart. */
function offsetIfRepeated(time: number | null | undefined, every: number): string {
  if (!isTime(time) || every > HOUR) return '';
  const isTwin = (other: number): boolean => dateAndTime(other, false) === dateAndTime(time, false);
  if (!isTwin(time - HOUR) && !isTwin(time + HOUR)) return '';
  return ` ${/GMT(\S{3})(\d\d)/.exec(new Date(time).toTimeString())?.slice(1).join(':')}`;
}

/** The entries that lack the fields are no group like the others, and would flatten their bars. */
const lacksFields = (keys: unknown[]): boolean =>
  keys.length > 0 && keys.every((key) => key === null);

/** The first measure over time: bars for one series, or a line of small ones for each of several. */
function chartOf(
  { by, columns, every = 0, rows }: TableAnswer,
  { columns: room, utc, color }: Screen,
): string[] {
  const timed = rows.filter(({ time, keys }) => time !== null && !lacksFields(keys));
  const times = [...new Set(timed.map(({ time }) => time as number))].sort((a, b) => a - b);
  if (times.length < 2) return [];
  const [column, dim] = [columns[0] as TableColumn, painter('dim', color)];
  const length = Math.max(10, room - (by.length ? 38 : 12));
  // Where there are more buckets than columns, each column has the highest of its buckets.
  const together = Math.ceil(times.length / length);
  const series = new Map<string, number[]>();
  for (const { time, keys, values } of timed) {
    const name = keys.map(showKey).join(' ');
    const points =
      series.get(name) ?? new Array<number>(Math.ceil(times.length / together)).fill(0);
    const at = Math.floor(countBelow(times, time as number) / together);
    series.set(name, points);
    points[at] = Math.max(points[at] as number, values[0] ?? 0);
  }
  const [first, last] = [times[0], times.at(-1)].map((time) => showBucket(time, every, utc)) as [
    string,
    string,
  ];
  const most = [...series.values()].reduce((highest, points) => Math.max(highest, ...points), 0);
  const each = Math.max(1, Math.floor(length / times.length));
  if (by.length) {
    const lines = aligned(
      [...series].map(([name, points]) => [
        cut(name, 24),
        sparkline(
          points.flatMap((point) => new Array<number>(each).fill(point)),
          most,
        ),
        showFigure(Math.max(...points), column),
      ]),
      (i) => i === 2,
      Infinity,
    );
    return [dim(`${escapeText(column.name)} from ${first} to ${last}, and its peak`), ...lines, ''];
  }
  const [points = []] = series.values();
  const top = showFigure(most, column);
  const lines = barChart(points, CHART_HEIGHT, each).map(
    (line, i) =>
      dim(`${(i ? '' : top).padStart(top.length)} ${i ? '│' : '┤'}`) + painter('blue', color)(line),
  );
  const axis = `${' '.repeat(top.length)} └${'─'.repeat(points.length * each)}`;
  return [
    ...lines,
    dim(axis),
    dim(
      `${' '.repeat(top.length + 2)}${`${first} `.padEnd(points.length * each - last.length)}${last}`,
    ),
    '',
  ];
}

export function showTable(answer: TableAnswer, screen: Screen): string[] {
  const { by, columns, every, rows } = answer;
  const { color, utc, isTerminal } = screen;
  const texts = by.length + (every ? 1 : 0);
  const cells = rows.map(({ time, keys, values }) => [
    ...(every ? [showBucket(time, every, utc) + (utc ? '' : offsetIfRepeated(time, every))] : []),
    ...keys.map(showKey),
    ...values.map((value, i) =>
      showFigure(value, screen.units ? (columns[i] as TableColumn) : {}, (ts) =>
        dateAndTime(ts, utc),
      ),
    ),
  ]);
  const hasBars = isTerminal && rows.length > 1;
  const [head = '', ...lines] = aligned(
    [tableRows({ ...answer, rows: [] }).names.map(escapeText), ...cells],
    (i) => i >= texts,
    screen.columns - (hasBars ? 10 : 0),
  );
  const sizes = rows.map(({ keys, values }) => (lacksFields(keys) ? 0 : (values[0] ?? 0)));
  const most = sizes.reduce((highest, size) => Math.max(highest, size), 0);
  const length = Math.max(0, Math.min(BAR, screen.columns - width(head) - 3));
  const withBars = lines.map((line, i) =>
    hasBars && sizes[i]
      ? `${line}  ${painter('blue', color)(bar((sizes[i] as number) / most, length))}`
      : line,
  );
  return [
    ...(isTerminal && every ? chartOf(answer, screen) : []),
    painter('bold', color)(head),
    ...withBars,
  ];
}
