import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type uPlot from 'uplot';
import type { Chart, FieldCard, Value } from '../protocol.js';
import { type Series, seriesOf, testsOf } from './groups.js';
import { color, timeAxis, usePlot, valueAxis } from './plot.js';
import { chartIn, INTERVALS, NO_INTERVAL, SERIES } from './questions.js';
import { compact, duration, number, wallTime } from './text.js';
import { Input, Share } from './value.js';
import type { Change, View } from './view.js';

const MOST_ROWS = 500;

/** Goes to the entries that pass the tests, in one bucket if that is given. */
export type GoTo = (tests: string[], bucket?: [from: number, to: number]) => void;

interface Props {
  chart: Chart;
  utc: boolean;
  goTo: GoTo;
}

const nameOf = (keys: Value[]): string => keys.map(({ text }) => text).join(' ');
const showTime = (time: number | null | undefined, utc: boolean): string =>
  typeof time === 'number' ? wallTime(time, utc).replace(/(:00)?\.000$/, '') : '(no time)';

/** The first measure of each group over time; or without groups, each measure of the first one's unit. */
function Lines({ chart, utc, goTo }: Props): JSX.Element {
  const timed = { ...chart, rows: chart.rows.filter(({ time }) => time !== null) };
  const times = [...new Set(timed.rows.map(({ time }) => time as number))].sort((a, b) => a - b);
  const unit = chart.measures[0]?.msInUnit;
  const lines = seriesOf(timed).flatMap(({ keys, rows }: Series) =>
    chart.measures.flatMap(({ name, msInUnit }, measure) => {
      const byTime = new Map(rows.map((row) => [row.time, row]));
      const isDrawn = measure === 0 || (!keys.length && msInUnit === unit);
      return isDrawn
        ? {
            keys,
            label: nameOf(keys) || name,
            measure,
            points: times.map((time) => byTime.get(time)),
          }
        : [];
    }),
  );
  const latest = useRef({ lines, goTo });
  latest.current = { lines, goTo };
  const nearest = useRef<number | null>(null);
  function onClick(line: number | null): void {
    const tests = testsOf(latest.current.lines[(line ?? 0) - 1]?.keys ?? []);
    if (tests?.length) latest.current.goTo(tests);
  }
  const series = lines.map(
    ({ label, measure }, i): uPlot.Series => ({
      label,
      width: 1.5,
      stroke: color(`series-${i % SERIES}`),
      value: (_plot, _value, _series, at) =>
        latest.current.lines[i]?.points[at ?? -1]?.shown[measure] ?? '',
    }),
  );
  const holder = usePlot(
    {
      height: 220,
      cursor: { y: false, focus: { prox: 24 }, drag: { x: false }, bind: { dblclick: () => null } },
      scales: { y: { range: (_plot, least, most) => [Math.min(0, least), most * 1.05 || 1] } },
      axes: [timeAxis(utc), valueAxis((value) => (unit ? duration(value * unit) : compact(value)))],
      series: [
        {
          label: chart.measures[0]?.name,
          value: (_plot, time) => (time === null ? '' : showTime(time, utc)),
        },
        ...series,
      ],
      hooks: {
        setSeries: [
          (_plot, line) => {
            nearest.current = line;
          },
        ],
        ready: [({ over }) => over.addEventListener('click', () => onClick(nearest.current))],
      },
    },
    [
      times,
      ...lines.map(({ points, measure }) => points.map((row) => row?.values[measure] ?? null)),
    ],
    utc,
    JSON.stringify([chart.measures, lines.map(({ label }) => label)]),
  );
  return <div class="lines" ref={holder} />;
}

export function ChartAnswer({ chart, utc, goTo }: Props): JSX.Element {
  const { by, measures, every, rows } = chart;
  const most = rows.reduce((highest, { values }) => Math.max(highest, values[0] ?? 0), 0) || 1;
  function show({ time, keys, values, shown }: Chart['rows'][number]): JSX.Element {
    const tests = testsOf(keys);
    const bucket =
      every && typeof time === 'number'
        ? ([time, time + every - 1] as [number, number])
        : undefined;
    return (
      <tr>
        {[...(every ? [showTime(time, utc)] : []), ...keys.map(({ text }) => text)].map((text) => (
          <td>
            <button
              type="button"
              class="keep"
              disabled={!tests}
              onClick={() => goTo(tests ?? [], bucket)}
            >
              {text}
            </button>
          </td>
        ))}
        {shown.map((text) => (
          <td class="figure">{text}</td>
        ))}
        <td class="bar">
          <Share part={(values[0] ?? 0) / most} />
        </td>
      </tr>
    );
  }
  return (
    <div class="groups">
      {every && rows.length > 0 && <Lines chart={chart} utc={utc} goTo={goTo} />}
      <table aria-label="Figures">
        <thead>
          <tr>
            {[...(every ? ['time'] : []), ...by].map((name) => (
              <th>{name}</th>
            ))}
            {measures.map(({ name }) => (
              <th class="figure">{name}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>{rows.slice(0, MOST_ROWS).map(show)}</tbody>
      </table>
      {rows.length > MOST_ROWS && (
        <p class="nothing">
          These are the first {MOST_ROWS} of {number(rows.length)} rows. The command prints them
          all.
        </p>
      )}
    </div>
  );
}

export function ChartQuestion({
  view,
  change,
  fields,
}: {
  view: View;
  change: Change;
  fields: FieldCard[];
}): JSX.Element {
  const chart = chartIn(view, fields);
  const numbers = fields.filter(({ bins, isDuration }) => bins || isDuration);
  const offered = {
    measures: [
      'count',
      ...numbers.flatMap(({ field }) =>
        ['p50', 'p95', 'avg', 'max', 'sum'].map((kind) => `${kind}(${field})`),
      ),
    ],
    groups: ['pattern(msg)', ...fields.map(({ field }) => field)],
  };
  return (
    <div class="question">
      <Input
        aria-label="Measure"
        list="measures"
        placeholder="count, p95(ms)"
        value={chart.measure}
        submit={(measure) => change({ ...chart, measure })}
      />
      by
      <Input
        aria-label="Group by"
        list="groups"
        placeholder="a field"
        value={chart.by}
        submit={(by) => change({ ...chart, by })}
      />
      every
      <select
        aria-label="Interval"
        value={view.every}
        onChange={({ currentTarget }) => change({ every: currentTarget.value })}
      >
        <option value="">auto</option>
        {[...new Set([NO_INTERVAL, ...INTERVALS, view.every || NO_INTERVAL])].map((text) => (
          <option>{text}</option>
        ))}
      </select>
      {Object.entries(offered).map(([id, texts]) => (
        <datalist id={id}>
          {texts.map((text) => (
            <option value={text} />
          ))}
        </datalist>
      ))}
    </div>
  );
}
