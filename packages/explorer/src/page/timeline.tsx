import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import uPlot from 'uplot';
import type { Timeline } from '../protocol.js';
import { color, timeAxis, usePlot, valueAxis } from './plot.js';
import { compact, number, wallTime } from './text.js';

/** A period that is a smaller share of the log is shown alone, so that it can be narrowed further. */
const ZOOM_BELOW = 0.08;

type Kind = 'entries' | 'errors';

interface Props {
  whole: Timeline | undefined;
  selected: Timeline | undefined;
  hasPeriod: boolean;
  utc: boolean;
  select(from: number, to: number, kind: Kind): void;
}

const lengthOf = ({ ms, entries }: Timeline): number => ms * entries.length;

/** One timeline's counts in the columns of a wider one. */
function countsIn(grid: Timeline, timeline: Timeline | undefined, kind: Kind): number[] {
  const counts = grid.entries.map(() => 0);
  for (const [i, count] of timeline?.[kind].entries() ?? []) {
    const { from, ms } = timeline as Timeline;
    const column = Math.floor((from + i * ms - grid.from) / grid.ms);
    if (column in counts) (counts[column] as number) += count;
  }
  return counts;
}

/** Bars with a scale of their own. The whole log is faint behind the selection. */
function Lane(
  props: Omit<Props, 'whole'> & { grid: Timeline; kind: Kind; isLast: boolean },
): JSX.Element {
  const { grid, selected, kind, utc, isLast } = props;
  const latest = useRef(props);
  latest.current = props;
  const [hovered, setHovered] = useState<number>();
  const counts = countsIn(grid, selected, kind);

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
        { ...valueAxis(compact), splits: (_plot, _axis, _least, most) => [0, most] },
      ],
      series: [{}, { ...bars, fill: color(`faint-${kind}`) }, { ...bars, fill: color(kind) }],
      hooks: {
        setSelect: [dragged],
        setCursor: [({ cursor }) => setHovered(cursor.idx ?? undefined)],
      },
    },
    [
      counts.map((_, i) => grid.from + (i + 0.5) * grid.ms),
      ...[grid[kind], counts].map((all) => all.map((count) => count || null)),
    ],
    utc,
    `${isLast}`,
  );
  const [count, all] = [counts[hovered ?? -1], grid[kind][hovered ?? -1] ?? 0];
  const time = wallTime(grid.from + (hovered ?? 0) * grid.ms, utc).replace(/\.000$/, '');
  return (
    <div class={`lane-of ${kind}-lane`}>
      <span class="reading">
        {count === undefined
          ? kind
          : `${time}: ${number(count)}${count === all ? '' : ` of ${number(all)}`} ${kind}`}
      </span>
      <div ref={holder} role="img" aria-label={`The ${kind} over time. Drag to select some.`} />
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
  const kinds: Kind[] = grid.errors.some(Boolean) ? ['entries', 'errors'] : ['entries'];
  return (
    <section class="timeline" aria-label="Timeline">
      {kinds.map((kind) => (
        <Lane key={kind} {...props} grid={grid} kind={kind} isLast={kind === kinds.at(-1)} />
      ))}
    </section>
  );
}
