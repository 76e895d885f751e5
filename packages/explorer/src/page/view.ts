// What the page shows is in its address, so that it can be reloaded, bookmarked and gone back from.
import { useEffect, useState } from 'preact/hooks';
import { type Query, quoted, REQUEST_FIELDS } from '../protocol.js';

export const TABS = ['entries', 'errors', 'messages', 'timings'] as const;

export interface View extends Query {
  tab: (typeof TABS)[number];
  /** The id of the request whose waterfall is shown in place of the tab. */
  request: string;
}

export type Change = (parts: Partial<View>) => void;

export function parametersOf(parts: object): URLSearchParams {
  const pairs = Object.entries(parts).flatMap(([name, value]) =>
    [value].flat().map((one) => [name, String(one)]),
  );
  return new URLSearchParams(pairs.filter(([, value]) => value !== ''));
}

function viewInAddress(): View {
  const parameters = new URLSearchParams(location.hash.slice(1));
  const text = (name: string): string => parameters.get(name) ?? '';
  return {
    search: text('search'),
    where: parameters.getAll('where'),
    since: text('since'),
    until: text('until'),
    field: text('field'),
    tab: TABS.find((tab) => tab === text('tab')) ?? 'entries',
    request: text('request'),
  };
}

export function useView(): [View, Change] {
  const [view, setView] = useState(viewInAddress);
  useEffect(() => addEventListener('hashchange', () => setView(viewInAddress())), []);
  function change(parts: Partial<View>): void {
    const next = { ...viewInAddress(), ...parts };
    location.hash = String(parametersOf({ ...next, tab: next.tab === 'entries' ? '' : next.tab }));
  }
  return [view, change];
}

/** A waterfall has all of its request's entries, whatever else was searched for. */
export function queryOf({ search, where, since, until, field, request }: View): Query {
  if (!request) return { search, where, since, until, field };
  const test = REQUEST_FIELDS.map(
    (name) => `${name} in (${/^\d+$/.test(request) ? request : quoted(request)})`,
  ).join(' or ');
  return { search: '', where: [test], since: '', until: '', field };
}
