import type { JSX } from 'preact';
import type { Row, Status } from '../protocol.js';
import { type Search, useAnswer } from './search.js';
import { number, Painted } from './text.js';

const MOST = 500;

interface Props {
  search: Search;
  status: Status;
  open(index: number): void;
}

/** A request's entries on a time axis. A duration is logged when it is over, so its bar ends at the entry. */
export function Waterfall({ search, status: { total, epoch }, open }: Props): JSX.Element {
  const rows =
    useAnswer<Row[]>(search, 'rows', { from: 0, count: Math.min(total, MOST) }, epoch) ?? [];
  const startOf = ({ ts, duration }: Row): number =>
    (ts ?? Infinity) - Math.max(duration?.ms ?? 0, 0);
  const timed = rows.filter(({ ts }) => ts !== undefined);
  const start = Math.min(...timed.map(startOf));
  const span = Math.max(Math.max(...timed.map(({ ts }) => ts as number)) - start, 1);
  const share = (ms: number): string => `${(ms / span) * 100}%`;
  const tick = (part: number): string =>
    span < 2000
      ? `${Number((span * part).toFixed(1))}ms`
      : `${Number(((span * part) / 1000).toFixed(2))}s`;
  return (
    <section class="waterfall" aria-label="Waterfall">
      <div class="step axis">
        <span />
        <span class="ticks">
          {timed.length > 0 && [0, 0.5, 1].map((part) => <span>{tick(part)}</span>)}
        </span>
        <span />
      </div>
      {rows
        .toSorted((a, b) => startOf(a) - startOf(b) || a.index - b.index)
        .map((row) => (
          <button
            type="button"
            key={row.index}
            class={`step ${row.level ?? ''}`}
            onClick={() => open(row.index)}
          >
            <span class="what">
              <Painted text={row.brief} />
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
          These are the first {MOST} of {number(total)} entries.
        </p>
      )}
    </section>
  );
}
