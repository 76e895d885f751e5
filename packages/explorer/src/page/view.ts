// What the page shows is in its address, so that it can be reloaded, bookmarked and gone back from.
import { useEffect, useState } from 'preact/hooks';
import { type Query, quoted, REQUEST_FIELDS } from '../protocol.js';

export const TABS = ['entries', 'errors', 'patterns', 'charts', 'why'] as const;
/** Other names by which an address may call them. */
const ALSO: Record<string, View['tab']> = { messages: 'patterns', timings: 'charts' };
const TEXTS = [
  'search',
  'since',
  'until',
  'sort',
  'wrap',
  'by',
  'measure',
  'every',
  'of',
  'request',
  'lines',
  'entry',
  'field',
] as const;

/**
 * `of` is `lines` or `requests`, once someone has chosen. `request` is the id whose waterfall is shown in place
 * of the tab, and `lines` has their positions if they are known. `entry` is the place of the open entry,
 * and `field` the one that is open in the sidebar. Without `column`, the log's own choice is shown.
 */
export type View = Record<(typeof TEXTS)[number], string> & {
  where: string[];
  column: string[];
  tab: (typeof TABS)[number];
};

export type Change = (parts: Partial<View>) => void;

export function parametersOf(parts: object): URLSearchParams {
  const pairs = Object.entries(parts).flatMap(([name, value]) =>
    [value ?? []].flat().map((one) => [name, String(one)]),
  );
  return new URLSearchParams(pairs.filter(([, value]) => value !== ''));
}

const inAddress = (): URLSearchParams => new URLSearchParams(location.hash.slice(1));

function viewInAddress(): View {
  const parameters = inAddress();
  const tab = parameters.get('tab') ?? '';
  return {
    ...(Object.fromEntries(TEXTS.map((name) => [name, parameters.get(name) ?? ''])) as Record<
      (typeof TEXTS)[number],
      string
    >),
    where: parameters.getAll('where'),
    column: parameters.getAll('column'),
    tab:
      TABS.find((name) => name === tab) ??
      (Object.hasOwn(ALSO, tab) ? ALSO[tab] : undefined) ??
      'entries',
  };
}

/** The first row in sight. It changes too often for the history, so it replaces the address. */
export const rowInAddress = (): number => Math.max(0, Number(inAddress().get('row')) || 0);

export function rememberRow(row: number): void {
  const parameters = inAddress();
  parameters.set('row', String(row));
  history.replaceState(null, '', `#${parameters}`);
}

const listOf = ({ search, where, since, until, sort, of }: View): string =>
  JSON.stringify([search, where, since, until, sort, of]);

export function useView(): [View, Change] {
  const [view, setView] = useState(viewInAddress);
  useEffect(() => addEventListener('hashchange', () => setView(viewInAddress())), []);
  function change(parts: Partial<View>): void {
    const before = viewInAddress();
    const isSameList = listOf({ ...before, ...parts }) === listOf(before);
    const next = {
      ...before,
      ...('request' in parts && { lines: '' }),
      ...(isSameList ? { row: rowInAddress() || '' } : { entry: '' }),
      ...parts,
    };
    const hash = `#${parametersOf({ ...next, tab: next.tab === 'entries' ? '' : next.tab })}`;
    // Going from entry to entry is one step back.
    if (before.entry && parts.entry) location.replace(hash);
    else location.hash = hash;
  }
  return [view, change];
}

/** A waterfall whose lines are not known yet searches for them, whatever else was searched for. */
export function queryOf({ search, where, since, until, of, request, lines }: View): Query {
  if (!request || lines) return { search, where, since, until, of };
  const test = REQUEST_FIELDS.map(
    (name) => `${name} in (${/^\d+$/.test(request) ? request : quoted(request)})`,
  ).join(' or ');
  return { search: '', where: [test], since: '', until: '', of: 'lines' };
}

/** Errors and patterns are about messages, which only lines have. */
export function entriesIn({ of, tab }: View, hasRequests: boolean): 'lines' | 'requests' {
  if (tab === 'errors' || tab === 'patterns') return 'lines';
  return of === 'requests' || (!of && hasRequests) ? 'requests' : 'lines';
}

export const isFiltered = ({ search, where, since, until }: Query): boolean =>
  Boolean(search.trim() || where.length || since || until);
