import { isObject, type Log, type Logger, sparseReporter } from '@emojilog/log/internal';
import { type Scope, storage } from '../context/storage.js';
import { addOpen } from './open.js';
import { currentSpan, type Span } from './span.js';
import { WorkSpan } from './work.js';

/** A lazy promise, such as a query builder, is started and becomes a real one. */
type Result<T> = T extends PromiseLike<infer Value> ? Promise<Value> : T;

const reportNoSpan = sparseReporter();

interface Ending {
  end(): void;
  fail(error: unknown): void;
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof value.then === 'function';

function started(work: () => unknown): unknown {
  const result = work();
  return isThenable(result) && !(result instanceof Promise) ? Promise.resolve(result) : result;
}

/** Runs the work, and tells when it is over: at once, or when its promise settles. */
function watched(work: () => unknown, ending: Ending, scope: Scope | undefined): unknown {
  let result: unknown;
  try {
    result = scope ? storage.run(scope, started, work) : started(work);
  } catch (error) {
    ending.fail(error);
    throw error;
  }
  if (!(result instanceof Promise)) {
    ending.end();
    return result;
  }
  return result.then(
    (value) => {
      ending.end();
      return value;
    },
    (error) => {
      ending.fail(error);
      throw error;
    },
  );
}

/** Runs a function, returns its result, and writes one entry at its end, with the time that it took. */
export function span<T>(log: Logger, msg: string, work: () => T): Result<T>;
export function span<T>(
  log: Logger,
  msg: string,
  data: object | null | undefined,
  work: () => T,
): Result<T>;
export function span(log: Logger, msg: string, data: unknown, last?: unknown): unknown {
  const work = last ?? data;
  if (!(log as unknown as Log)?._gate || typeof msg !== 'string' || typeof work !== 'function')
    throw new TypeError(
      "span() takes a logger, a message and a function, as in span(logger('app'), 'query', () => …)",
    );
  const own = new WorkSpan(
    log as unknown as Log,
    msg,
    (last && data) as object | undefined,
    storage.getStore(),
  );
  addOpen(own);
  return watched(work as () => unknown, own, own);
}

/** For frequent work: it is counted in `spent` of the span around it, and gets no entry. */
span.count = <T>(name: string, work: () => T): Result<T> => {
  const [parent, start] = [currentSpan(), performance.now()];
  const end = (): void => parent?.addSpent(name, performance.now() - start);
  return watched(work, { end, fail: end }, undefined) as Result<T>;
};

function addTo(target: Span | undefined, data: object): void {
  if (target && !target.isOver) target.annotate(data);
  else
    reportNoSpan(
      `annotate() did nothing, because ${target ? 'its span has ended' : 'it is outside any span'}`,
    );
}

/** Adds fields to the entry of the innermost span, and to no other. */
export function annotate(data: object): void {
  addTo(currentSpan(), data);
}

/** The same for the outermost span, which in a server is the request. */
annotate.root = (data: object): void => addTo(currentSpan()?.root, data);
