import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import uPlot from 'uplot';
import type { Timeline } from '../protocol.js';
import { color, timeAxis, usePlot, valueAxis } from './plot.js';
import { compact, duration, number, wallTime } from './text.js';

/** A period that is a smaller share of the log is shown alone, so that it can be narrowed further. */
const ZOOM_BELOW = 0.08;

type Kind = 'entries' | 'errors' | 'latency';
const OF_REQUESTS = { entries: 'requests', errors: 'failed', latency: 'mean latency' };

interface Props {
  whole: Timeline | undefined;
  selected: Timeline | undefined;
  hasPeriod: boolean;
  areRequests: boolean;
  /** The period of a finding. */
  marked: [from: number, to?: number] | undefined;
  utc: boolean;
  select(from: number, to: number, kind: Kind): void;
}

const lengthOf = ({ ms, entries }: Timeline): number => ms * entries.length;

/** One timeline's counts in the columns of a wider one. */
function countsIn(
  grid: Timeline,
  timeline: Timeline | undefined,
  kind: Exclude<keyof Timeline, 'from' | 'ms'>,
): number[] {
  const counts = grid.entries.map(() => 0);
  for (const [i, count] of timeline?.[kind].entries() ?? []) {
    const { from, ms } = timeline as Timeline;
    const column = Math.floor((from + i * ms - grid.from) / grid.ms);
    if (column in counts) (counts[column] as number) += count;
  }
  return counts;
}

function heightsIn(grid: Timeline, timeline: Timeline | undefined, kind: Kind): number[] {
  if (kind !== 'latency') return countsIn(grid, timeline, kind);
  const timed = countsIn(grid, timeline, 'timed');
  return countsIn(grid, timeline, 'took').map((sum, i) => sum / (timed[i] || 1));
}

function drawPeriod(plot: uPlot, [from, to]: NonNullable<Props['marked']>): void {
  const { left, top, width, height } = plot.bbox;
  const start = Math.max(plot.valToPos(from, 'x', true), left);
  const end = Math.min(to === undefined ? Infinity : plot.valToPos(to, 'x', true), left + width);
  plot.ctx.save();
  plot.ctx.fillStyle = color('period')();
  plot.ctx.fillRect(start, top, Math.max(end - start, 2), height);
  plot.ctx.restore();
}

/** Bars with a scale of their own. The whole log is faint behind the selection. */
function Lane(
  props: Omit<Props, 'whole'> & { grid: Timeline; kind: Kind; isLast: boolean },
): JSX.Element {
  const { grid, selected, kind, utc, isLast, marked } = props;
  const latest = useRef(props);
  latest.current = props;
  const [hovered, setHovered] = useState<number>();
  const [heights, counts] = [heightsIn(grid, grid, kind), heightsIn(grid, selected, kind)];
  const name = props.areRequests ? OF_REQUESTS[kind] : kind;
  const show = kind === 'latency' ? duration : number;

  function dragged(plot: uPlot): void {
    const { left, width } = plot.select;
    plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    if (width > 2)
      latest.current.select(plot.posToVal(left, 'x'), plot.posToVal(left + width, 'x'), kind);
  }
  const bars = {
    width: 0,
    paths: uPlot.paths.bars?.({ size: [0.85, 40] }),
    points: { show: false },
  };
  const holder = usePlot(
    {
      height: isLast ? 76 : 52,
      legend: { show: false },
      cursor: {
        y: false,
        points: { show: false },
        drag: { x: true, setScale: false },
        bind: { dblclick: () => null },
      },
      scales: {
        x: {
          range: () => [
            latest.current.grid.from,
            latest.current.grid.from + lengthOf(latest.current.grid),
          ],
        },
        y: { range: (_plot, _least, most) => [0, most || 1] },
      },
      axes: [
        { ...timeAxis(utc), show: isLast },
        {
          ...valueAxis(kind === 'latency' ? duration : compact),
          splits: (_plot, _axis, _least, most) => [0, most],
        },
      ],
      series: [{}, { ...bars, fill: color(`faint-${kind}`) }, { ...bars, fill: color(kind) }],
      hooks: {
        drawClear: marked ? [(plot) => drawPeriod(plot, marked)] : [],
        setSelect: [dragged],
        setCursor: [({ cursor }) => setHovered(cursor.idx ?? undefined)],
      },
    },
    [
      counts.map((_, i) => grid.from + (i + 0.5) * grid.ms),
      ...[heights, counts].map((all) => all.map((count) => count || null)),
    ],
    utc,
    `${isLast} ${marked}`,
  );
  const [count, all] = [counts[hovered ?? -1], heights[hovered ?? -1] ?? 0];
  const time = wallTime(grid.from + (hovered ?? 0) * grid.ms, utc).replace(/\.000$/, '');
  return (
    <div class={`lane-of ${kind}-lane`}>
      <span class="reading">
        {count === undefined
          ? name
          : `${time}: ${show(count)}${count === all ? '' : ` of ${show(all)}`} ${name}`}
      </span>
      <div ref={holder} role="img" aria-label={`The ${name} over time. Drag to select some.`} />
    </div>
  );
}

export function Timelines({ whole, ...props }: Props): JSX.Element | null {
  const { selected, hasPeriod } = props;
  const isZoomed =
    whole &&
    selected &&
    (selected.ms > whole.ms || (hasPeriod && lengthOf(selected) < lengthOf(whole) * ZOOM_BELOW));
  const grid = isZoomed ? selected : (whole ?? selected);
  if (!grid) return null;
  const kinds = (['entries', 'errors', 'latency'] as const).filter(
    (kind) => kind === 'entries' || heightsIn(grid, grid, kind).some(Boolean),
  );
  return (
    <section class="timeline" aria-label="Timeline">
      {kinds.map((kind) => (
        <Lane key={kind} {...props} grid={grid} kind={kind} isLast={kind === kinds.at(-1)} />
      ))}
    </section>
  );
}
