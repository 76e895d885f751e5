// What the timeline and the charts have in common: a uPlot over time that follows its box and the theme.
import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import uPlot from 'uplot';
import { DAY, wallTime } from './text.js';

export const color = (name: string) => (): string =>
  getComputedStyle(document.body).getPropertyValue(`--${name}`);

const LOOKS = { stroke: color('dim'), font: '11px system-ui, sans-serif', gap: 3 };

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

export const timeAxis = (utc: boolean): uPlot.Axis => ({
  ...LOOKS,
  size: 24,
  space: 110,
  grid: { show: false },
  ticks: { stroke: color('line'), size: 4, width: 1 },
  values: (_plot, ticks, _axis, _space, step) => labelsOf(ticks, step, utc),
});

export const valueAxis = (show: (value: number) => string): uPlot.Axis => ({
  ...LOOKS,
  size: 54,
  ticks: { show: false },
  grid: { stroke: color('line'), width: 1 },
  values: (_plot, ticks) => ticks.map(show),
});

/** The plot is made anew when `key` changes. */
export function usePlot(
  options: Omit<uPlot.Options, 'width'>,
  data: uPlot.AlignedData,
  utc: boolean,
  key: string,
): RefObject<HTMLDivElement | null> {
  const holder = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(null);
  useEffect(() => {
    const element = holder.current;
    if (!element) return;
    const tzDate = utc ? (ts: number) => uPlot.tzDate(new Date(ts), 'UTC') : undefined;
    const made = new uPlot(
      { ms: 1, tzDate, padding: [7, 36, 3, 0], ...options, width: element.clientWidth },
      data,
      element,
    );
    plot.current = made;
    const observer = new ResizeObserver(() =>
      made.setSize({ width: element.clientWidth, height: options.height }),
    );
    observer.observe(element);
    const theme = matchMedia('(prefers-color-scheme: dark)');
    theme.onchange = () => made.redraw(true, true);
    return () => {
      observer.disconnect();
      theme.onchange = null;
      made.destroy();
    };
  }, [key, utc]);
  useEffect(() => plot.current?.setData(data), [JSON.stringify(data)]);
  return holder;
}
