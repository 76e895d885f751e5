import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Row, Status } from '../protocol.js';
import { type Search, useAnswer } from './search.js';
import { number, Painted, wallTime } from './text.js';

/** As in styles/views.css. */
const ROW_HEIGHT = 22;
/** Browsers limit an element's height, so past this the scroll bar stands for more than it moves. */
const TALLEST = 8_000_000;
/** Rows are fetched in whole pages, so that most scrolling needs no request. */
const PAGE = 50;

interface Props {
  search: Search;
  status: Status;
  /** The entry that is open. */
  opened: number | undefined;
  open(index: number): void;
}

/** The entries. Only those in sight are in the page. */
export function List({ search, status, opened, open }: Props): JSX.Element {
  const { total, isLive, epoch, utc } = status;
  const box = useRef<HTMLDivElement>(null);
  const scrolledTo = useRef(0);
  const [height, setHeight] = useState(0);
  /** The row at the top, with the fraction of it that is out of sight. */
  const [wantedTop, setTop] = useState(0);
  const [cursor, setCursor] = useState<number>();
  const [isFollowing, setFollowing] = useState(isLive);
  const inSight = height / ROW_HEIGHT;
  const lastTop = Math.max(0, total - inSight);
  const top = isFollowing ? lastTop : Math.min(wantedTop, lastTop);
  const fullHeight = Math.min(total * ROW_HEIGHT, TALLEST);
  const pixelsARow = lastTop ? (fullHeight - height) / lastTop : ROW_HEIGHT;

  const from = Math.max(0, Math.floor(top / PAGE) - 1) * PAGE;
  const count = Math.min((Math.ceil(inSight / PAGE) + 3) * PAGE, total - from);
  const fetched = useAnswer<Row[]>(
    search,
    'rows',
    { from, count },
    `${epoch} ${from + count < total || status.bytesRead}`,
  );
  const rows = new Map(fetched?.map((row) => [row.index, row]));

  function scrollTo(row: number): void {
    setTop(Math.max(0, Math.min(row, lastTop)));
    setFollowing(isLive && row >= lastTop - 0.5);
  }

  useEffect(() => {
    const element = box.current as HTMLDivElement;
    const observer = new ResizeObserver(() => setHeight(element.clientHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    setTop(0);
    setCursor(undefined);
    setFollowing(isLive);
  }, [search.serial]);

  useLayoutEffect(() => {
    const element = box.current as HTMLDivElement;
    element.scrollTop = top * pixelsARow;
    scrolledTo.current = element.scrollTop;
  }, [top, pixelsARow]);

  function onScroll(): void {
    const { scrollTop } = box.current as HTMLDivElement;
    if (Math.abs(scrollTop - scrolledTo.current) >= 1) scrollTo(scrollTop / pixelsARow);
  }

  function onWheel(event: WheelEvent): void {
    if (fullHeight < TALLEST || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))
      return;
    event.preventDefault();
    scrollTo(top + event.deltaY / (event.deltaMode ? 1 : ROW_HEIGHT));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.floor(inSight);
    const steps: Record<string, number> = {
      ArrowDown: 1,
      j: 1,
      ArrowUp: -1,
      k: -1,
      PageDown: page,
      PageUp: -page,
      End: total,
      G: total,
      Home: -total,
      g: -total,
    };
    const step = steps[event.key];
    const isInSight = cursor !== undefined && cursor >= top - 1 && cursor < top + inSight;
    if (event.key === 'Enter' && total) open(isInSight ? cursor : Math.ceil(top));
    if (!step || !total || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // The first key lands on the row at the edge that it comes from.
    const start = step > 0 ? Math.ceil(top) - 1 : Math.min(total, Math.floor(top + inSight));
    const next = Math.max(0, Math.min((isInSight ? cursor : start) + step, total - 1));
    setCursor(next);
    scrollTo(Math.max(Math.min(top, next), next + 1 - inSight));
    if (step < 0) setFollowing(false);
    if (opened !== undefined) open(next);
  }

  function onClick(index: number): void {
    setCursor(index);
    setTop(top);
    setFollowing(false);
    open(index);
  }

  const first = Math.floor(top);
  const indexes = Array.from(
    { length: Math.max(0, Math.min(Math.ceil(inSight) + 1, total - first)) },
    (_, i) => first + i,
  );
  const ts = indexes.map((index) => rows.get(index)?.ts).find((time) => time !== undefined);
  return (
    <div class="entries">
      <div
        class="list"
        ref={box}
        role="listbox"
        aria-label="Entries"
        tabIndex={0}
        aria-activedescendant={cursor === undefined ? undefined : `row-${cursor}`}
        onScroll={onScroll}
        onWheel={onWheel}
        onKeyDown={onKeyDown}
      >
        <div style={{ height: `${fullHeight}px` }}>
          <div class="window" style={{ height: `${Math.min(height, fullHeight)}px` }}>
            <div style={{ marginTop: `${(first - top) * ROW_HEIGHT}px` }}>
              {indexes.map((index) => (
                // biome-ignore lint/a11y/useKeyWithClickEvents: the list takes the keys for its rows
                <div
                  key={index}
                  id={`row-${index}`}
                  role="option"
                  tabIndex={-1}
                  aria-selected={index === cursor}
                  class={`row ${rows.get(index)?.level ?? ''}`}
                  onMouseDown={() => setTimeout(() => box.current?.focus())}
                  onClick={() => onClick(index)}
                >
                  <Painted text={rows.get(index)?.text ?? ''} />
                </div>
              ))}
            </div>
          </div>
        </div>
        {!total && status.isCaughtUp && (
          <p class="nothing">{status.bytes ? 'No entry matches.' : 'There are no entries yet.'}</p>
        )}
      </div>
      <footer>
        <span>
          {total
            ? `${number(first + 1)}–${number(Math.min(total, Math.round(top + inSight)))} of ${number(total)}`
            : ''}
        </span>
        <span>{ts === undefined ? '' : wallTime(ts, utc).slice(0, 10)}</span>
        {isLive &&
          (isFollowing ? (
            <span class="live">following</span>
          ) : (
            <button type="button" class="plain" onClick={() => scrollTo(lastTop)}>
              Paused: follow again
            </button>
          ))}
      </footer>
    </div>
  );
}
