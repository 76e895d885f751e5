import { maskNotice } from '#mask-notice';
import { state } from '../core/state.js';
import { escapeText } from '../value/escape.js';
import { messageOf } from '../value/normalize.js';

let reporting = false;

/** Tells of a failure of logging itself: to the app's handler, or else on stderr. */
export function report(problem: string, cause?: unknown, detail = cause && messageOf(cause)): void {
  const error = new Error(
    `emojilog: ${escapeText(maskNotice(problem) + (detail ? `: ${maskNotice(String(detail))}` : ''))}`,
    { cause },
  );
  const handler = reporting ? null : state.onError;
  const wasReporting = reporting;
  reporting = true;
  // A console that is routed into the logger passes through while the depth is above 0.
  if (!handler) state.depth++;
  try {
    if (handler) handler(error);
    else console.error(error.message);
  } catch (thrown) {
    // The app asked for a crash. It happens outside the log call, which never throws.
    queueMicrotask(() => {
      throw thrown;
    });
  }
  if (!handler) state.depth--;
  reporting = wasReporting;
}

/** A `report` for a failure that may recur with every entry: the 1st, 1,000th, 1,000,000th time. */
export function sparseReporter(): typeof report {
  let count = 0;
  let next = 1;
  return (problem, cause, detail) => {
    if (++count < next) return;
    next *= 1000;
    report(count > 1 ? `${problem} (${count} times)` : problem, cause, detail);
  };
}
