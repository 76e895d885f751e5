import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import uPlot from 'uplot';
import type { Progress } from '../protocol.js';
import { DAY, wallTime } from './text.js';

const HEIGHT = 104;
/** From the bottom up, each with the ranks that it stands for. Trouble is lowest, where it is easy to compare. */
const BANDS: [color: string, ranks: number[]][] = [
  ['error', [4, 5]],
  ['warn', [3]],
  ['routine', [0, 1, 2, 6]],
];
/** One error among thousands of entries must still show. */
const LEAST_SHARE = 0.035;

interface Props {
  timeline: Progress['timeline'];
  utc: boolean;
  select(from: number, to: number): void;
}

/** Each band as the height of its top, the highest first, so that each is drawn over the one before. */
function dataOf({ from, ms, counts }: NonNullable<Props['timeline']>): uPlot.AlignedData {
  const sum = (numbers: number[]): number => numbers.reduce((all, one) => all + one, 0);
  const least = Math.max(...counts.map(sum)) * LEAST_SHARE;
  const heights = counts.map((column) =>
    BANDS.map(([, ranks]) => sum(ranks.map((rank) => column[rank] ?? 0))).map(
      (count) => count && Math.max(count, least),
    ),
  );
  const tops = BANDS.map((_, band) =>
    heights.map((column) => sum(column.slice(0, band + 1)) || null),
  );
  return [counts.map((_, i) => from + (i + 0.5) * ms), ...tops.reverse()];
}

/** As much of the time as tells the ticks apart; the date at the first, and where it changes. */
function labelsOf(ticks: number[], step: number, utc: boolean): string[] {
  const ends = [
    [DAY, 10],
    [60_000, 16],
    [1000, 19],
  ].find(([least]) => step >= (least as number))?.[1];
  return ticks.map((tick, i) => {
    const [time, before] = [wallTime(tick, utc), wallTime(ticks[i - 1] ?? 0, utc)];
    // Past the part that it shares with the tick before: the whole date, or the year.
    const start = [11, 5].find(
      (length) => i > 0 && time.slice(0, length) === before.slice(0, length),
    );
    return time.slice(start ?? (step < DAY ? 5 : 0), ends);
  });
}

export function Timeline(props: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(null);
  const latest = useRef(props);
  latest.current = props;
  const { timeline, utc } = props;

  useEffect(() => {
    const element = holder.current as HTMLDivElement;
    const color = (name: string) => (): string =>
      getComputedStyle(element).getPropertyValue(`--${name}`);
    function range(): [number, number] {
      const { from = 0, ms = 1, counts = [[]] } = latest.current.timeline ?? {};
      return [from, from + ms * counts.length];
    }
    function selected(self: uPlot): void {
      const { left, width } = self.select;
      self.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
      if (width > 2)
        latest.current.select(self.posToVal(left, 'x'), self.posToVal(left + width, 'x'));
    }
    const bars = uPlot.paths.bars?.({ size: [0.85, 40] });
    const options: uPlot.Options = {
      width: element.clientWidth,
      height: HEIGHT,
      ms: 1,
      tzDate: utc ? (ts) => uPlot.tzDate(new Date(ts), 'UTC') : undefined,
      padding: [6, 16, 0, 16],
      legend: { show: false },
      cursor: {
        y: false,
        points: { show: false },
        drag: { x: true, setScale: false },
        bind: { dblclick: () => null },
      },
      scales: { x: { range }, y: { range: (_plot, _least, most) => [0, most || 1] } },
      axes: [
        {
          stroke: color('dim'),
          size: 24,
          gap: 3,
          space: 110,
          font: '11px system-ui, sans-serif',
          grid: { show: false },
          ticks: { stroke: color('line'), size: 4, width: 1 },
          values: (_plot, ticks, _axis, _space, step) => labelsOf(ticks, step, utc),
        },
        { show: false },
      ],
      series: [
        {},
        ...BANDS.toReversed().map(([name]) => ({
          fill: color(name),
          width: 0,
          paths: bars,
          points: { show: false },
        })),
      ],
      hooks: { setSelect: [selected] },
    };
    const made = new uPlot(options, [[], [], [], []], element);
    plot.current = made;
    const observer = new ResizeObserver(() =>
      made.setSize({ width: element.clientWidth, height: HEIGHT }),
    );
    observer.observe(element);
    const theme = matchMedia('(prefers-color-scheme: dark)');
    theme.onchange = () => made.redraw(true, true);
    return () => {
      observer.disconnect();
      theme.onchange = null;
      made.destroy();
    };
  }, [utc]);

  useEffect(
    () => plot.current?.setData(timeline ? dataOf(timeline) : [[], [], [], []]),
    [timeline, utc],
  );

  const label = timeline
    ? `Entries from ${wallTime(timeline.from, utc)} to ${wallTime(timeline.to, utc)}. Drag to narrow the time.`
    : 'No entry has a time';
  return (
    <div
      class={timeline ? 'timeline' : 'timeline empty'}
      ref={holder}
      role="img"
      aria-label={label}
      title={label}
    />
  );
}
