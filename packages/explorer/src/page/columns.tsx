// biome-ignore-all lint/a11y/useSemanticElements lint/a11y/useFocusableInteractive: a virtual grid is no table, and keeps the focus itself
// The cells of the list: the row of titles, and an entry's row.
import type { JSX, TargetedPointerEvent } from 'preact';
import type { Listing, Row } from '../protocol.js';
import { Marked, visible, wallTime } from './text.js';
import type { Change, View } from './view.js';

/** Every list has these, and they are sorted by these fields. */
const FIXED = { time: 'ts', level: 'level', message: 'msg' };
/** Stands in the address for a list without further columns. */
const NONE = '-';
const NARROWEST = 40;

export const columnsOf = ({ column }: View, listing: Listing | undefined): string[] =>
  column.length
    ? column.filter((name) => name !== NONE)
    : (listing?.columns.map(([name]) => name) ?? []);

function toggled(columns: string[], field: string): Partial<View> {
  const next = columns.includes(field)
    ? columns.filter((name) => name !== field)
    : [...columns, field];
  return { column: next.length ? next : [NONE] };
}

interface ToggleProps {
  name: string;
  field: string;
  columns: string[];
  change: Change;
}

/** The button that adds a field to the list's columns, or takes it out. */
export function ColumnToggle({ name, field, columns, change }: ToggleProps): JSX.Element {
  return (
    <button
      type="button"
      class="exclude"
      title="Column"
      aria-label={`Column ${name}`}
      aria-pressed={columns.includes(field)}
      onClick={() => change(toggled(columns, field))}
    >
      ▥
    </button>
  );
}

/** In pixels, for the columns that were dragged. */
export type Widths = Map<string, number>;

const titleOf = (field: string, columns: string[]): string => {
  const last = (name: string): string => /\.(\w{3,})$/.exec(name)?.[1] ?? name;
  return visible(
    columns.some((other) => other !== field && last(other) === last(field)) ? field : last(field),
  );
};

/** The value of `grid-template-columns`. */
export function gridOf(columns: string[], { columns: chosen }: Listing, widths: Widths): string {
  const own = (field: string, usual: string): string =>
    widths.has(field) ? `${widths.get(field)}px` : usual;
  function fitting(field: string): string {
    const characters = chosen.find(([name]) => name === field)?.[1] ?? 14;
    const least = Math.min(8, characters + 2);
    return `minmax(${least}ch, ${Math.max(least, Math.min(32, Math.max(characters + 2, titleOf(field, columns).length + 4)))}ch)`;
  }
  return [
    own('ts', '14ch'),
    own('level', '10ch'),
    own('msg', 'minmax(24ch, 1fr)'),
    ...columns.map((field) => own(field, fitting(field))),
  ].join(' ');
}

interface TitlesProps {
  columns: string[];
  sort: string;
  change: Change;
  resize(field: string, width: number): void;
}

export function Titles({ columns, sort, change, resize }: TitlesProps): JSX.Element {
  function title(text: string, field: string, isAdded: boolean): JSX.Element {
    const order = sort === field ? 'ascending' : sort === `-${field}` ? 'descending' : undefined;
    const next = order === 'descending' ? field : order ? '' : `-${field}`;
    function startResizing({
      currentTarget,
      clientX,
      pointerId,
    }: TargetedPointerEvent<HTMLElement>): void {
      const width = (currentTarget.parentElement as HTMLElement).offsetWidth;
      currentTarget.setPointerCapture(pointerId);
      currentTarget.onpointermove = (event) =>
        event.buttons &&
        resize(field, Math.max(NARROWEST, width + (event.clientX - clientX) * (isAdded ? -1 : 1)));
    }
    return (
      <div role="columnheader" aria-sort={order} class={isAdded ? 'added' : ''}>
        <button
          type="button"
          class="sort"
          title={`Sort by ${visible(field)}`}
          onClick={() => change({ sort: next })}
        >
          {order && (order === 'ascending' ? '↑' : '↓')}
          {text}
        </button>
        {isAdded && (
          <button
            type="button"
            class="exclude"
            aria-label={`Remove the column ${visible(field)}`}
            onClick={() => change(toggled(columns, field))}
          >
            ×
          </button>
        )}
        <span class="edge" onPointerDown={startResizing} />
      </div>
    );
  }
  return (
    <div role="row" class="titles" aria-rowindex={1}>
      {Object.entries(FIXED).map(([text, field]) => title(text, field, false))}
      {columns.map((field) => title(titleOf(field, columns), field, true))}
    </div>
  );
}

export function Message({ row, words }: { row: Row; words: string[] }): JSX.Element {
  const part = (kind: string, text: string | undefined): JSX.Element | null =>
    text ? (
      <span class={kind}>
        <Marked text={text} words={words} />{' '}
      </span>
    ) : null;
  return (
    <>
      {part('dim', row.source)}
      {part('', row.msg)}
      {part('red', row.error)}
      {part('dim', (row.lines ?? 0) > 1 ? `+${(row.lines as number) - 1} more` : '')}
      {part('dim rest', row.rest)}
    </>
  );
}

export function Cells({
  row,
  words,
  utc,
}: {
  row: Row | undefined;
  words: string[];
  utc: boolean;
}): JSX.Element {
  if (!row) return <div role="gridcell" />;
  return (
    <>
      <div role="gridcell" class="dim">
        {row.ts === undefined || Math.abs(row.ts) > 8e15 ? '' : wallTime(row.ts, utc).slice(-12)}
      </div>
      <div role="gridcell" class="level">
        {row.icon && <span class="icon">{row.icon}</span>}
        {row.level}
      </div>
      <div role="gridcell">
        <Message row={row} words={words} />
      </div>
      {row.cells.map((text) => (
        <div role="gridcell" title={text.length > 8 ? text : undefined}>
          <Marked text={text} words={words} />
        </div>
      ))}
    </>
  );
}
