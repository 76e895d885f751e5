import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Query, Status } from '../protocol.js';
import { parametersOf } from './view.js';

const BUSY_MS = 150;
const LIVE_MS = 300;
const page = crypto.randomUUID();
let serials = 0;

export interface Search {
  /** Tells this search from the others. */
  serial: number;
  /** That of the search before, until this one has something to show. */
  status: Status | undefined;
  isCurrent: boolean;
  error: string;
  ask<T>(what: 'status' | 'rows' | 'detail', more?: object): Promise<T>;
}

async function fetchAnswer<T>(what: string, parts: object): Promise<T> {
  const response = await fetch(`${what}?${parametersOf(parts)}`).catch(() => {
    throw new Error('emojilog is no longer running');
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

/** Runs a query, and keeps asking how it is going for as long as that can change. */
export function useSearch(query: Query, attempt: number): Search {
  const serial = useMemo(() => ++serials, [JSON.stringify(query), attempt]);
  const [latest, setLatest] = useState<{ serial: number; status?: Status; error?: string }>({
    serial: 0,
  });
  const ask: Search['ask'] = (what, more) => fetchAnswer(what, { ...query, page, serial, ...more });

  useEffect(() => {
    let timer: number | undefined;
    async function poll(): Promise<void> {
      try {
        const status = await ask<Status>('status');
        if (serial !== serials) return;
        setLatest({ serial, status });
        if (!status.isCaughtUp || status.isLive)
          timer = window.setTimeout(poll, status.isCaughtUp ? LIVE_MS : BUSY_MS);
      } catch (error) {
        if (serial === serials)
          setLatest(({ status }) => ({ serial, status, error: (error as Error).message }));
      }
    }
    poll();
    return () => clearTimeout(timer);
  }, [serial]);

  const error = (latest.serial === serial && latest.error) || '';
  return {
    serial,
    status: latest.status,
    isCurrent: latest.serial === serial && !error,
    error,
    ask,
  };
}

/** The answer to a question, asked anew whenever `key` changes. The one before stays until it has come. */
export function useAnswer<T>(
  search: Search,
  what: 'rows' | 'detail',
  more: object,
  key: unknown,
): T | undefined {
  const [answer, setAnswer] = useState<T>();
  useEffect(() => {
    let isWanted = search.isCurrent;
    // If the search has failed, its status says so.
    if (isWanted)
      search.ask<T>(what, more).then(
        (found) => isWanted && setAnswer(found),
        () => {},
      );
    return () => {
      isWanted = false;
    };
  }, [search.serial, search.isCurrent, JSON.stringify(more), key]);
  return answer;
}
