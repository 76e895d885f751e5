// Which traces are sampled. Stores want to know, but it would be noise in every entry's data.

import { isRecord } from '../value/normalize.js';
import { state } from './state.js';

const MOST_TRACES = 10_000;

export function rememberSampled(traceId: string): void {
  state.sampled ??= new Set();
  const { sampled } = state;
  if (sampled.add(traceId).size > MOST_TRACES)
    state.sampled = new Set([...sampled].slice(MOST_TRACES / 2));
}

/** Whether an entry's data names a sampled trace: a recent one, or by OpenTelemetry's `trace_flags`. */
export function isSampled(data: unknown): boolean {
  if (!isRecord(data) || typeof data.trace_id !== 'string') return false;
  return Number(data.trace_flags) % 2 === 1 || state.sampled?.has(data.trace_id) === true;
}
