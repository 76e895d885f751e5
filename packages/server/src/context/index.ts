import {
  merge,
  mergeTwo,
  rememberSampled,
  setGlobalPart,
  sparseReporter,
  state,
} from '@emojilog/log/internal';
import { ownScope, storage } from './storage.js';

const NO_DATA = {};
const reportNoScope = sparseReporter();

/** Runs a function in a new scope. Every entry that it leads to, at once or later, gets the data. */
export function withContext<T>(data: object, work: () => T): T {
  return storage.run(ownScope(mergeTwo(NO_DATA, data)), work);
}

/** Adds data to the current scope, for all that is logged in it from now on. */
export function addContext(data: object): void {
  const scope = storage.getStore();
  if (scope) scope.data = merge(scope.data, data);
  else
    reportNoScope(
      'addContext() did nothing outside withContext(); setGlobalData() is for all entries',
    );
}

/** A copy of the current scope's data; empty outside any scope. */
export function getContext(): Record<string, unknown> {
  return merge(storage.getStore()?.data);
}

/** Sets the data that every entry gets, such as a service's name and version. `null` unsets it. */
export function setGlobalData(data: object | null): void {
  setGlobalPart('given', data ? merge(data) : undefined);
}

/** The `trace` export of `@opentelemetry/api`. */
interface TraceApi {
  getActiveSpan():
    | { spanContext(): { traceId: string; spanId: string; traceFlags?: number } }
    | undefined;
}

/** Adds `trace_id` and `span_id` of the active OpenTelemetry span to entries. `null` stops that. */
export function addTraceIds(trace: TraceApi | null): void {
  if (trace && typeof trace.getActiveSpan !== 'function') {
    throw new TypeError('addTraceIds() takes the `trace` export of @opentelemetry/api');
  }
  state.trace =
    trace &&
    (() => {
      const span = trace.getActiveSpan()?.spanContext();
      // Without an SDK, spans have an id of zeros.
      if (!span || !/[^0]/.test(span.traceId)) return undefined;
      if ((span.traceFlags ?? 0) & 1) rememberSampled(span.traceId);
      return { trace_id: span.traceId, span_id: span.spanId };
    });
}
