// How long requests take, beside what is usual for their routes.

import type { Rows } from '../batch/batch.js';
import { roundedDown } from '../value/round.js';
import { type Case, type Some, someWhere } from './case.js';

/** A route's usual time is taken low, since it may be slow for most of the log. */
const USUAL_SHARE = 0.25;
const LEAST_ROWS = 20;
/** Below this, a clock tells little. */
const LEAST_MS = 1;
/** Load makes a service somewhat slower every day. A rise is more than that. */
export const LEAST_SLOWDOWN = { factor: 3, ms: 20 };

export interface Latency {
  /** The requests that have ended well, and have a duration. */
  timed: Some;
  msOf(row: number): number;
  /** How many times the usual for its route. */
  slownessOf(row: number): number;
  routeOf(row: number): number;
}

export function quantileOf(rows: Rows, of: (row: number) => number, share: number): number {
  const sorted = Float64Array.from(rows, of).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? Number.NaN;
}

/** The expression that selects nearly all of these slow requests. Its limit is rounded down to two digits. */
export function testOfSlow({ rows }: Some, msOf: Latency['msOf']): string {
  const least = Math.max(quantileOf(rows, msOf, 0.05), LEAST_MS);
  return `ms>=${roundedDown(least, 2)}`;
}

/** `undefined` if too few have a duration. */
export function latencyOf(log: Case): Latency | undefined {
  const [ms, route] = [log.attribute('ms'), log.attribute('route')];
  const msOf = (row: number): number => ms?.numberAt(row) ?? Number.NaN;
  const routeOf = (row: number): number => route?.ids[row] ?? 0;
  const timed = someWhere(log.well, (row) => msOf(row) >= 0);
  if (timed.rows.length < LEAST_ROWS) return undefined;
  const byRoute = new Map<number, number[]>();
  for (const row of timed.rows)
    if (!byRoute.get(routeOf(row))?.push(row)) byRoute.set(routeOf(row), [row]);
  const ofAll = quantileOf(timed.rows, msOf, USUAL_SHARE);
  const usual = new Map(
    [...byRoute].map(([id, rows]) => [
      id,
      rows.length < LEAST_ROWS ? ofAll : quantileOf(Int32Array.from(rows), msOf, USUAL_SHARE),
    ]),
  );
  const slownessOf = (row: number): number =>
    Math.max(msOf(row), LEAST_MS) / Math.max(usual.get(routeOf(row)) ?? ofAll, LEAST_MS);
  return { timed, msOf, slownessOf, routeOf };
}
