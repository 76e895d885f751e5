import type { JSX } from 'preact';
import { REQUEST_FIELDS, type Row, type Status } from '../protocol.js';
import { Message } from './columns.js';
import { type Asked, useEntries } from './passes.js';
import { duration, number } from './text.js';
import type { View } from './view.js';

const MOST = 500;
const SHOWN_OTHERWISE = [...REQUEST_FIELDS, 'span', 'parent', 'ms', 'duration', 'responseTime'];

interface Props {
  list: Asked<'status'>;
  status: Status;
  /** The positions of its lines, as the address has them. Without them, the list has its lines. */
  lines: string;
  open(place: string): void;
}

/** One more than is shown tells that there are more. */
export const waterfallOf = ({ id, lines }: NonNullable<Row['request']>): Partial<View> => ({
  request: id,
  lines: lines.slice(0, MOST + 1).join('-'),
  entry: '',
});

/** A duration is logged when it is over, so its bar ends at the entry. */
const startOf = ({ ts, duration }: Row): number =>
  (ts ?? Infinity) - Math.max(duration?.ms ?? 0, 0);

/** Each row under the span that it names as its parent, and else by its start. */
function nested(rows: Row[]): [Row, depth: number][] {
  const sorted = rows.toSorted((a, b) => startOf(a) - startOf(b) || a.index - b.index);
  const depths = new Map<Row, number>();
  function add(row: Row, depth: number): void {
    if (depths.has(row)) return;
    depths.set(row, depth);
    for (const other of sorted) if (row.span && other.parent === row.span) add(other, depth + 1);
  }
  const isTop = ({ parent }: Row): boolean => !parent || !rows.some(({ span }) => span === parent);
  // Spans that name each other as parents have no top.
  for (const row of [...sorted.filter(isTop), ...sorted]) add(row, 0);
  return [...depths];
}

/** A request's entries on a time axis. */
export function Waterfall({ list, status, lines, open }: Props): JSX.Element {
  const total = lines ? lines.split('-').length : status.total;
  const wanted = lines ? { lines } : { from: 0, count: Math.min(total, MOST) };
  // What is asked for as a column is not among a row's other fields.
  const rows =
    useEntries<Row[]>(
      list,
      lines ? 'lines' : 'rows',
      { ...wanted, column: SHOWN_OTHERWISE },
      status.epoch,
    ) ?? [];
  const timed = rows.filter(({ ts }) => ts !== undefined);
  const start = Math.min(...timed.map(startOf));
  const span = Math.max(Math.max(...timed.map(({ ts }) => ts as number)) - start, 1);
  const share = (ms: number): string => `${(ms / span) * 100}%`;
  return (
    <section class="waterfall" aria-label="Waterfall">
      <div class="step axis">
        <span />
        <span class="ticks">
          {timed.length > 0 && [0, 0.5, 1].map((part) => <span>{duration(span * part)}</span>)}
        </span>
        <span />
      </div>
      {nested(rows).map(([row, depth]) => (
        <button
          type="button"
          key={row.index}
          class={`step ${row.level ?? ''}`}
          onClick={() => open(row.place)}
        >
          <span class="what" style={{ paddingLeft: `${depth * 2}ch` }}>
            {row.icon} <Message row={row} words={[]} />
          </span>
          <span class="lane">
            {row.ts !== undefined && (
              <i
                class={row.duration ? 'span' : 'moment'}
                style={{
                  left: share(startOf(row) - start),
                  width: row.duration && share(Math.max(row.duration.ms, 0)),
                }}
              />
            )}
          </span>
          <span class="took">{row.duration?.text}</span>
        </button>
      ))}
      {total > MOST && (
        <p class="nothing">
          These are the first {MOST} {lines ? 'of its' : `of ${number(total)}`} entries.
        </p>
      )}
    </section>
  );
}
