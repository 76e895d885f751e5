// biome-ignore-all lint/a11y/useSemanticElements lint/a11y/useFocusableInteractive: a virtual grid is no table, and keeps the focus itself
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Listing, type Row, type Status, searchWords } from '../protocol.js';
import { Cells, columnsOf, gridOf, Titles, type Widths } from './columns.js';
import { type Asked, useEntries } from './passes.js';
import { ROW_HEIGHT, useScrolling } from './scrolling.js';
import { number, wallTime } from './text.js';
import type { Change, View } from './view.js';
import { waterfallOf } from './waterfall.js';

/** Rows are fetched in whole pages, so that most scrolling needs no request. */
const PAGE = 50;

interface Props {
  list: Asked<'status'>;
  status: Status<Listing>;
  view: View;
  change: Change;
}

/** The entries. Only those in sight are in the page. */
export function List({ list, status, view, change }: Props): JSX.Element {
  const { total, isLive, epoch, utc } = status;
  const isWrapped = view.wrap !== '';
  const { box, top, inSight, height, fullHeight, isFollowing, scrollTo, onScroll, onWheel } =
    useScrolling(total, isLive && !view.sort, isWrapped, list.serial);
  const [cursor, setCursor] = useState<number>();
  const [opening, setOpening] = useState<number>();
  const [widths, setWidths] = useState<Widths>(new Map());
  const columns = columnsOf(view, status.answer);

  const mostInSight = Math.ceil(height / ROW_HEIGHT) + 1;
  const from = Math.max(0, Math.floor(top / PAGE) - 1) * PAGE;
  const count = Math.max(0, Math.min((Math.ceil(mostInSight / PAGE) + 3) * PAGE, total - from));
  const isSettled = from + count < total && !view.sort;
  const fetched = useEntries<Row[]>(
    list,
    'rows',
    { from, count, column: columns },
    `${epoch} ${isSettled || `${status.bytesRead} ${status.isCaughtUp}`}`,
  );
  const rows = new Map(fetched?.map((row) => [row.index, row]));

  useEffect(() => setCursor(undefined), [list.serial]);
  // An entry is opened by its place, which comes with its row.
  const { place: placeToOpen, request } = rows.get(opening ?? -1) ?? {};
  useEffect(() => {
    if (placeToOpen === undefined) return;
    setOpening(undefined);
    change(request ? waterfallOf(request) : { entry: placeToOpen });
  }, [placeToOpen]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== box.current || !total || event.ctrlKey || event.metaKey) return;
    const page = Math.floor(inSight);
    // biome-ignore format: a table
    const steps: Record<string, number> = {
      ArrowDown: 1, j: 1, ArrowUp: -1, k: -1, PageDown: page, PageUp: -page, End: total, G: total, Home: -total, g: -total,
    };
    const step = steps[event.key];
    const isInSight = cursor !== undefined && cursor >= top - 1 && cursor < top + inSight;
    if (event.key === 'Enter') setOpening(isInSight ? cursor : Math.ceil(top));
    if (!step) return;
    event.preventDefault();
    // The first key lands on the row at the edge that it comes from.
    const start = step > 0 ? Math.ceil(top) - 1 : Math.min(total, Math.floor(top + inSight));
    const next = Math.max(0, Math.min((isInSight ? cursor : start) + step, total - 1));
    setCursor(next);
    scrollTo(Math.max(Math.min(top, next), next + 1 - inSight), step > 0);
    if (view.entry && view.of !== 'requests') setOpening(next);
  }

  function onClick(index: number): void {
    setCursor(index);
    if (isFollowing) scrollTo(top, false);
    setOpening(index);
    box.current?.focus();
  }

  const first = Math.floor(top);
  const indexes = Array.from(
    { length: Math.max(0, Math.min(mostInSight, total - first)) },
    (_, i) => first + i,
  );
  const ts = indexes.map((index) => rows.get(index)?.ts).find((time) => time !== undefined);
  const words = searchWords(view.search);
  return (
    <div class="entries">
      <div
        class={isWrapped ? 'list wrapped' : 'list'}
        ref={box}
        role="grid"
        aria-label="Entries"
        aria-rowcount={total + 1}
        tabIndex={0}
        aria-activedescendant={indexes.includes(cursor ?? -1) ? `row-${cursor}` : undefined}
        style={{ '--columns': gridOf(columns, status.answer, widths) }}
        onScroll={onScroll}
        onWheel={onWheel}
        onKeyDown={onKeyDown}
      >
        <div style={{ height: `${fullHeight + ROW_HEIGHT}px` }}>
          <div class="window" style={{ height: `${height + ROW_HEIGHT}px` }}>
            <Titles
              columns={columns}
              sort={view.sort}
              change={change}
              resize={(field, width) => setWidths((old) => new Map(old).set(field, width))}
            />
            <div style={{ marginTop: `${(first - top) * ROW_HEIGHT}px` }}>
              {indexes.map((index) => (
                // biome-ignore lint/a11y/useKeyWithClickEvents: the list takes the keys for its rows
                <div
                  key={index}
                  id={`row-${index}`}
                  role="row"
                  aria-rowindex={index + 2}
                  aria-selected={
                    index === cursor || (view.entry !== '' && rows.get(index)?.place === view.entry)
                  }
                  class={`row ${rows.get(index)?.level ?? ''}`}
                  onClick={() => onClick(index)}
                >
                  <Cells row={rows.get(index)} words={words} utc={utc} />
                </div>
              ))}
            </div>
          </div>
        </div>
      </div>
      {!total && status.isCaughtUp && (
        <p class="nothing">{status.bytes ? 'No entry matches.' : 'There are no entries yet.'}</p>
      )}
      {view.sort && !status.isCaughtUp && !isLive && (
        <p class="nothing">The entries are sorted once all are read.</p>
      )}
      <footer>
        <span>
          {total
            ? `${number(first + 1)}–${number(Math.min(total, Math.round(top + inSight)))} of ${number(total)}`
            : ''}
        </span>
        <span>{ts === undefined ? '' : wallTime(ts, utc).slice(0, -13)}</span>
        <button
          type="button"
          aria-pressed={isWrapped}
          onClick={() => change({ wrap: isWrapped ? '' : '1' })}
        >
          Wrap
        </button>
        <span>
          Export{' '}
          <a download="entries.ndjson" href={list.addressOf('export.ndjson')}>
            ndjson
          </a>{' '}
          <a
            download="entries.csv"
            href={list.addressOf('export.csv', { column: ['time', 'level', 'msg', ...columns] })}
          >
            CSV
          </a>
        </span>
        {isLive &&
          !view.sort &&
          (isFollowing ? (
            <span class="live">following</span>
          ) : (
            <button type="button" class="plain" onClick={() => scrollTo(total)}>
              Paused: follow again
            </button>
          ))}
      </footer>
    </div>
  );
}
