import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import {
  type FieldCard,
  IS_ERROR,
  type Listing,
  type Query,
  type Status,
  type Timeline,
} from '../protocol.js';
import { Bar } from './bar.js';
import { ChartAnswer, ChartQuestion, type GoTo } from './chart.js';
import { columnsOf } from './columns.js';
import { DetailPanel } from './detail.js';
import { chosenIn, DiagnosisPanel } from './diagnosis.js';
import { Groups } from './groups.js';
import { Keys } from './keys.js';
import { List } from './list.js';
import { type Asked, GONE, usePass } from './passes.js';
import { failureIn, subjectOf, tableIn, whyIn } from './questions.js';
import { Sidebar } from './sidebar.js';
import { Tabs } from './tabs.js';
import { momentOf } from './text.js';
import { Timelines } from './timeline.js';
import type { Narrow } from './value.js';
import { type Change, entriesIn, isFiltered, queryOf, useView, type View } from './view.js';
import { Waterfall } from './waterfall.js';
import { Findings } from './why.js';

/** The timeline of the whole log. It costs a pass of its own only if no list has had all entries. */
function useWhole(list: Asked<'status'>, query: Query, isNeeded: boolean): Timeline | undefined {
  type Known = { timeline?: Timeline; isFinal?: boolean; isAsked?: boolean };
  const [{ of }, isAll] = [query, !isFiltered(query)];
  const byEntries = useRef<Record<string, Known>>({}).current;
  byEntries[of] ??= {};
  const known = byEntries[of];
  const { status, isCurrent } = list;
  if (isAll && isCurrent && status)
    Object.assign(known, {
      timeline: status.answer.timeline,
      isFinal: status.isCaughtUp && !status.isLive,
    });
  known.isAsked ||= isNeeded && !isAll && !known.isFinal && isCurrent && status?.isCaughtUp;
  const whole = usePass('whole', known.isAsked ? { of } : undefined);
  return whole.isCurrent && whole.status?.isCaughtUp ? whole.status.answer : known.timeline;
}

/** The fields of all selections so far, so that the search box knows them when nothing matches. */
function useKnownFields(cards: FieldCard[] | undefined): FieldCard[] {
  const known = useRef(new Map<string, FieldCard>()).current;
  for (const card of cards ?? [])
    if (card.count >= (known.get(card.field)?.count ?? 0)) known.set(card.field, card);
  return [...known.values()];
}

export function App(): JSX.Element {
  const [inAddress, changeView] = useView();
  // It is settled by the first entries, so that a live page does not change under one's hands.
  const [startsOnRequests, setStartsOnRequests] = useState<boolean>();
  const view = { ...inAddress, of: entriesIn(inAddress, startsOnRequests === true) };
  const [attempt, setAttempt] = useState(0);
  const query = queryOf(view);
  const tab = view.request ? undefined : view.tab;
  const list = usePass(
    'status',
    { ...query, sort: view.request && !view.lines ? '' : view.sort },
    attempt,
  );
  const { status } = list;
  useEffect(() => {
    if (status?.bytes) setStartsOnRequests((settled) => settled ?? status.answer.hasRequests);
  }, [Boolean(status?.bytes)]);
  // The list comes first, and has the machine to itself until it has something to show.
  const fields = usePass('fields', list.isCurrent ? query : undefined, attempt);
  const diagnosis = usePass('diagnosis', status && {});
  const known = useKnownFields(fields.status?.answer);
  const whole = useWhole(list, query, tab !== undefined);
  // A question's interval depends on the period that the entries cover, and its groups may on their fields.
  const choosesFields = tab === 'errors' || (tab === 'charts' && !view.by && !view.measure);
  const needsFields = choosesFields && !known.length && !fields.status?.isCaughtUp;
  const isReady = tab && list.isCurrent && (status?.isCaughtUp || status?.isLive) && !needsFields;
  const table = usePass(
    'table',
    isReady ? tableIn(view, known, status?.answer.timeline) : undefined,
    attempt,
  );
  const why = usePass('why', tab === 'why' ? whyIn(query) : undefined, attempt);
  const shown = tab === 'why' ? why : tab && tab !== 'entries' ? table : list;
  const errors = [list.error, shown.error, fields.error];
  const error = errors.includes(GONE) ? GONE : errors.find(Boolean);
  const notices = new Set(
    [list, shown, fields].flatMap((pass) => (pass.isCurrent && pass.status?.notices) || []),
  );
  const columns = columnsOf(view, status?.answer);
  const utc = status?.utc === true;
  useEffect(() => {
    if (status) document.title = `${status.title} – emojilog`;
  }, [status?.title]);

  const change: Change = (parts) => {
    // The same search again, after it has failed, is a new attempt.
    if (error && parts.search === view.search) setAttempt(attempt + 1);
    changeView(parts);
  };
  const also = (...tests: string[]): Partial<View> => ({
    where: [...new Set([...view.where, ...tests])],
    request: '',
    of: view.of,
  });
  const narrow: Narrow = (...tests) => change({ ...also(...tests), tab: 'entries' });
  const period = (from: number, to: number): Partial<View> => ({
    since: momentOf(from, utc),
    until: momentOf(to, utc),
  });
  const goTo: GoTo = (tests, bucket) =>
    change({ ...also(...tests), ...(bucket && period(...bucket)), tab: 'entries' });
  function select(from: number, to: number, kind: string): void {
    const unit = to - from > 20_000 ? 1000 : 1;
    change({
      ...period(Math.floor(from / unit) * unit, Math.ceil(to / unit) * unit),
      ...(kind === 'errors' && also(failureIn(query))),
    });
  }

  function content(listing: Status<Listing>): JSX.Element | null {
    if (!tab)
      return (
        <Waterfall
          key={list.serial}
          list={list}
          status={listing}
          lines={view.lines}
          open={(entry) => change({ entry })}
        />
      );
    if (tab === 'entries') return <List list={list} status={listing} view={view} change={change} />;
    if (shown.error && error !== GONE) return null;
    const explanation = (why.isCurrent || error) && why.status?.answer;
    if (tab === 'why' && explanation)
      return <Findings explanation={explanation} subject={subjectOf(query)} narrow={narrow} />;
    const chart =
      (table.isCurrent || error) &&
      (table.status?.isCaughtUp || table.status?.answer.rows.length) &&
      table.status.answer;
    if (tab === 'why' || !chart) return <p class="nothing">{error ? '' : 'Reading…'}</p>;
    if (tab === 'charts') return <ChartAnswer chart={chart} utc={utc} goTo={goTo} />;
    const keep: Narrow = (...tests) => narrow(...(tab === 'errors' ? [IS_ERROR] : []), ...tests);
    return <Groups tab={tab} chart={chart} keep={keep} hide={(test) => change(also(test))} />;
  }

  return (
    <>
      <Bar view={view} change={change} list={list} whole={whole} fields={known} />
      <section aria-label="Notices">
        {error ? (
          <p class="notice failure" role="alert">
            {error}
          </p>
        ) : (
          [...notices].map((notice) => (
            <p class="notice" role="status">
              {notice}
            </p>
          ))
        )}
      </section>
      {status && (!list.error || error === GONE) ? (
        <div class="results" aria-busy={!list.isCurrent && !error}>
          {tab && <DiagnosisPanel diagnosis={diagnosis} view={view} change={change} />}
          {tab && (
            <Timelines
              whole={whole}
              selected={status.answer.timeline}
              hasPeriod={Boolean(view.since || view.until)}
              areRequests={view.of === 'requests'}
              marked={chosenIn(diagnosis, view)?.period}
              utc={utc}
              select={select}
            />
          )}
          <div class="panes">
            <main>
              <Tabs
                view={view}
                change={change}
                total={status.total}
                hasRequests={status.answer.hasRequests}
                status={(shown.isCurrent && shown.status) || status}
              />
              {tab === 'charts' && <ChartQuestion view={view} change={change} fields={known} />}
              {content(status)}
            </main>
            {view.entry && (
              <DetailPanel
                list={list}
                view={view}
                columns={columns}
                change={change}
                narrow={narrow}
              />
            )}
            <Sidebar
              fields={fields}
              columns={columns}
              view={view}
              change={change}
              narrow={(...tests) => change(also(...tests))}
            />
          </div>
        </div>
      ) : (
        <main />
      )}
      <Keys change={changeView} />
    </>
  );
}
