import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Status } from '../protocol.js';
import { Bar } from './bar.js';
import { Counts } from './counts.js';
import { DetailPanel } from './detail.js';
import { Groups } from './groups.js';
import { List } from './list.js';
import { useSearch } from './search.js';
import { momentOf, number, visible } from './text.js';
import { Timeline } from './timeline.js';
import { type Change, queryOf, TABS, useView, type View } from './view.js';
import { Waterfall } from './waterfall.js';

function Tabs({
  view,
  change,
  status,
}: {
  view: View;
  change: Change;
  status: Status;
}): JSX.Element {
  const { total, bytes, bytesRead, isCaughtUp, isLive } = status;
  return (
    <nav>
      {view.request ? (
        <>
          <button type="button" onClick={() => change({ request: '' })}>
            ← back
          </button>
          <h2>Request {visible(view.request)}</h2>
        </>
      ) : (
        TABS.map((tab) => (
          <button type="button" aria-current={tab === view.tab} onClick={() => change({ tab })}>
            {tab}
          </button>
        ))
      )}
      <output>
        {!isCaughtUp && !(isLive && bytes - bytesRead < 1e6) && (
          <progress aria-label="Reading" max={bytes} value={bytesRead} />
        )}
        {number(total)} {total === 1 ? 'entry' : 'entries'}
        {!isCaughtUp && !isLive && ' so far'}
      </output>
    </nav>
  );
}

function useKeys(close: () => void, change: Change): void {
  useEffect(() => {
    addEventListener('keydown', (event) => {
      if (event.key === 'Escape') {
        close();
        document.querySelector<HTMLElement>('.list')?.focus();
      }
      if (
        event.target instanceof HTMLInputElement ||
        event.ctrlKey ||
        event.metaKey ||
        event.altKey
      )
        return;
      const tab = TABS[Number(event.key) - 1];
      if (tab) change({ tab, request: '' });
      if (event.key !== '/') return;
      event.preventDefault();
      document.querySelector<HTMLInputElement>('#search')?.select();
    });
  }, []);
}

export function App(): JSX.Element {
  const [view, changeView] = useView();
  const [attempt, setAttempt] = useState(0);
  const search = useSearch(queryOf(view), attempt);
  const { status, error, serial } = search;
  const [opened, setOpened] = useState<{ serial: number; index: number }>();
  const index = opened?.serial === serial ? opened.index : undefined;
  const open = (at: number): void => setOpened({ serial, index: at });
  const close = (): void => setOpened(undefined);
  useKeys(close, changeView);
  useEffect(() => {
    if (status) document.title = `${status.title} – emojilog`;
  }, [status?.title]);

  const change: Change = (parts) => {
    // The same search again, after it has failed, is a new attempt.
    if (error && parts.search === view.search) setAttempt(attempt + 1);
    changeView(parts);
  };
  const narrow = (test: string): void =>
    change({ where: [...new Set([...view.where, test])], tab: 'entries', request: '' });
  function select(from: number, to: number): void {
    const unit = to - from > 20_000 ? 1000 : 1;
    const utc = status?.utc === true;
    change({
      since: momentOf(Math.floor(from / unit) * unit, utc),
      until: momentOf(Math.ceil(to / unit) * unit, utc),
    });
  }

  function content(shown: Status): JSX.Element {
    if (view.request) return <Waterfall key={serial} search={search} status={shown} open={open} />;
    if (view.tab !== 'entries') return <Groups tab={view.tab} status={shown} narrow={narrow} />;
    return <List search={search} status={shown} opened={index} open={open} />;
  }

  return (
    <>
      <Bar view={view} change={change} search={search} />
      {error && (
        <p class="notice failure" role="alert">
          {error}
        </p>
      )}
      {!error &&
        status?.notices.map((notice) => (
          <p class="notice" role="status">
            {notice}
          </p>
        ))}
      {status && !error && (
        <div class="results" aria-busy={!search.isCurrent}>
          {!view.request && (
            <Timeline timeline={status.timeline} utc={status.utc} select={select} />
          )}
          <div class="panes">
            <main>
              <Tabs view={view} change={change} status={status} />
              {content(status)}
            </main>
            {index !== undefined && (
              <DetailPanel
                search={search}
                index={index}
                narrow={narrow}
                showRequest={view.request ? undefined : (request) => change({ request })}
                close={close}
              />
            )}
            <Counts
              status={status}
              field={view.field}
              choose={(field) => change({ field })}
              narrow={narrow}
            />
          </div>
        </div>
      )}
    </>
  );
}
