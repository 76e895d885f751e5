// Asks the command for passes over the log, and for entries.
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Answers, Details, Pass, Query, Status } from '../protocol.js';
import { parametersOf } from './view.js';

export const GONE = 'emojilog is no longer running. What was loaded stays here.';
const BUSY_MS = 100;
const LIVE_MS = 300;
const page = crypto.randomUUID();
let serials = 0;

export interface Asked<Name extends Pass = Pass> {
  /** Tells this pass from the others. */
  serial: number;
  /** That of the pass before, until this one has something to show. */
  status: Status<Answers[Name]> | undefined;
  isCurrent: boolean;
  error: string;
  addressOf(route: string, more?: object): string;
}

async function fetchAnswer<T>(address: string): Promise<T> {
  const gone = (): never => {
    throw new Error(GONE);
  };
  const response = await fetch(address).catch(gone);
  const answer = await response.json().catch(gone);
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

/** Runs a pass, and keeps asking how it is going for as long as that can change. Without a query, it waits. */
export function usePass<Name extends Pass>(
  pass: Name,
  query: Partial<Query & Details> | undefined,
  attempt = 0,
): Asked<Name> {
  const serial = useMemo(() => ++serials, [pass, JSON.stringify(query), attempt]);
  const [latest, setLatest] = useState<{
    serial: number;
    status?: Asked<Name>['status'];
    error?: string;
  }>({ serial: 0 });
  const addressOf: Asked['addressOf'] = (route, more) =>
    `${route}?${parametersOf({ ...query, page, serial, ...more })}`;

  useEffect(() => {
    let [timer, isWanted] = [0, true];
    async function poll(): Promise<void> {
      try {
        const status = await fetchAnswer<Status<Answers[Name]>>(addressOf(pass));
        if (!isWanted) return;
        setLatest({ serial, status });
        if (!status.isCaughtUp || status.isLive)
          timer = window.setTimeout(poll, status.isCaughtUp ? LIVE_MS : BUSY_MS);
      } catch (error) {
        if (isWanted)
          setLatest(({ status }) => ({ serial, status, error: (error as Error).message }));
      }
    }
    if (query) poll();
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [serial]);

  const error = (latest.serial === serial && latest.error) || '';
  return {
    serial,
    status: latest.status,
    isCurrent: latest.serial === serial && !error,
    error,
    addressOf,
  };
}

/**
 * Entries of the list, asked for anew whenever `key` changes. Those before stay until they have come.
 * One request is under way at a time, so that fast scrolling leaves no queue behind.
 */
export function useEntries<T>(
  list: Asked<'status'>,
  route: 'rows' | 'lines' | 'detail',
  more: object,
  key?: unknown,
): T | undefined {
  const [answer, setAnswer] = useState<T>();
  const underWay = useRef<Promise<unknown>>(Promise.resolve());
  const serial = useRef(0);
  serial.current = list.serial;
  useEffect(() => {
    let isWanted = list.isCurrent;
    underWay.current = underWay.current.then(async () => {
      // If the pass has failed, its status says so.
      const found = isWanted
        ? await fetchAnswer<T>(list.addressOf(route, more)).catch(() => undefined)
        : undefined;
      if (found !== undefined && serial.current === list.serial) setAnswer(found);
    });
    return () => {
      isWanted = false;
    };
  }, [list.serial, list.isCurrent, JSON.stringify(more), key]);
  return answer;
}
