// The logger's output, and the earlier ones that may still hold entries.
import type { Output } from '../core/entry.js';
import { updateGates } from '../core/gates.js';
import { type Connection, state } from '../core/state.js';
import { report } from '../notices/report.js';
import { LONGEST_TIMER } from '../runtime/host.js';
import { BoundedOutput } from './bounded-output.js';

export interface FlushOptions {
  /** Milliseconds after which to give up. */
  timeout: number;
}

/** An output can hold entries without showing it, so the last few are kept until a flush anyway. */
const KEPT_ON_TRUST = 4;

export function setOutput(output: Output | null): void {
  const bounded = output ? new BoundedOutput(output) : null;
  if (state.outlet) {
    if (bounded && state.ifReplaced) report(state.ifReplaced);
    state.outlet.release?.();
    const earlier = [...(state.earlier ?? []), state.outlet];
    state.earlier = earlier.filter(
      (one, i) => one.undelivered || i >= earlier.length - KEPT_ON_TRUST,
    );
  }
  state.outlet = bounded;
  state.ifReplaced = undefined;
  updateGates();
}

const allOutputs = (): Connection[] => [
  ...(state.earlier ?? []),
  ...(state.outlet ? [state.outlet] : []),
];

async function flushAll(signal?: AbortSignal): Promise<void> {
  await Promise.all(state.pending);
  const outputs = allOutputs();
  const flushed = state.earlier;
  await Promise.all(outputs.map((bounded) => bounded.flush(signal)));
  if (!signal?.aborted) state.earlier = state.earlier?.filter((one) => !flushed?.includes(one));
}

/** Resolves once every entry so far has been handed to the OS or acknowledged by its sink. */
export function flushOutputs(): Promise<void>;
/**
 * The same, but gives up after the timeout. It tells how many entries are still undelivered and, if
 * any were dropped since the last such flush, how many.
 */
export function flushOutputs(
  options: FlushOptions,
): Promise<{ undelivered: number; dropped?: number }>;
export async function flushOutputs(options?: FlushOptions): Promise<unknown> {
  const timeout = options?.timeout;
  if (timeout === undefined) return flushAll();
  if (typeof timeout !== 'number' || !(timeout >= 0)) {
    throw new TypeError(`Bad timeout ${timeout}: use milliseconds`);
  }
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), Math.min(timeout, LONGEST_TIMER));
  await new Promise((resolve) => {
    deadline.signal.onabort = resolve;
    flushAll(deadline.signal).then(resolve);
  });
  clearTimeout(timer);
  const lost = state.dropped ? { dropped: state.dropped } : {};
  state.dropped = 0;
  if (!deadline.signal.aborted) return { undelivered: 0, ...lost };
  const held = allOutputs().reduce(
    (sum, bounded) => sum + (bounded.undelivered ?? 0),
    state.pending.size,
  );
  // An output that did not finish holds something, even if it does not show it.
  const undelivered = Math.max(held, 1);
  report(`flush() gave up after ${timeout} ms, with ${undelivered} entries undelivered`);
  return { undelivered, ...lost };
}
