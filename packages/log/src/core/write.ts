import type { Level, Topic } from '@emojilog/topics';
import { sparseReporter } from '../notices/report.js';
import type { Layers } from '../output/direct.js';
import { inline } from '../value/inline.js';
import { isError, isList, isObject, messageOf, read, threw } from '../value/normalize.js';
import { snapshotEntry } from '../value/snapshot.js';
import { compose, layer, layersOf, merge } from './compose.js';
import type { Entry } from './entry.js';
import { isErrorLike } from './error.js';
import { state } from './state.js';

/** An output may log, and that entry may cause one more. Beyond that it is a loop. */
const MOST_NESTED = 2;
const reportLoop = sparseReporter();
const reportFailure = sparseReporter();

/** The first frame above the given function, read from the stack's text as source maps leave it. */
export function locate(above: (...args: never[]) => unknown): Entry['src'] {
  const holder = { stack: '' };
  Error.captureStackTrace?.(holder, above);
  const frame = /\n\s+at (?:(.+?) \()?(.+?):(\d+):\d+/.exec(holder.stack);
  return frame
    ? { file: frame[2] as string, line: Number(frame[3]), function: frame[1] }
    : undefined;
}

function deliverNested(): void {
  // The loop also reaches the entries that are added while it runs.
  for (const [entry, depth] of state.nested) {
    state.depth = depth + 1;
    state.outlet?.write(entry);
  }
  state.nested = [];
}

/** Runs an output's own code as if inside a log call of that depth, so that loops are seen. */
export function within<T>(depth: number, work: () => T): T {
  const outer = state.depth;
  state.depth = Math.max(depth, outer);
  try {
    return work();
  } finally {
    if (!outer) deliverNested();
    state.depth = outer;
  }
}

/** Offers the usual call, a message and plain data, to an output that merges as it encodes. */
function writeUnmerged(
  ns: string,
  topic: Topic,
  level: Level | undefined,
  msg: string,
  data: unknown,
  layers: Layers | undefined,
): boolean {
  const { outlet } = state;
  if (!outlet?.takesDirect || data === null || isErrorLike(data)) return false;
  const ts = Date.now();
  return (
    true ===
    outlet.writeDirect?.(
      level ? { ts, ns, topic, level, msg, data } : { ts, ns, topic, msg, data },
      layers,
    )
  );
}

/** Who logs: a namespace and its data. */
export interface Source {
  readonly ns: string;
  readonly data?: object | undefined;
}

/**
 * The hot path: makes one entry and hands it to the output. An entry that is logged meanwhile,
 * by a getter, a transform or a sink, waits until this one is through.
 */
export function write(
  source: Source,
  topic: Topic,
  level: Level | undefined,
  src: Entry['src'],
  msg: unknown,
  data: unknown,
  error: unknown,
  ts?: number,
): void {
  const depth = state.depth;
  if (depth > MOST_NESTED) {
    reportLoop('dropped an entry that was logged in a loop');
    return;
  }
  state.depth = depth + 1;
  try {
    const layers = layersOf(source.data);
    const isUsual = !depth && !src && !ts && error === undefined && typeof msg === 'string';
    if (!(isUsual && writeUnmerged(source.ns, topic, level, msg, data, layers))) {
      const entry = compose(source.ns, topic, level, layers?.reduce(layer), msg, data, error);
      if (ts) entry.ts = ts;
      if (src) entry.src = src;
      if (depth) state.nested.push([snapshotEntry(entry), depth]);
      else state.outlet?.write(entry);
    }
  } catch (thrown) {
    reportFailure('could not make an entry', thrown);
  }
  if (!depth && state.nested.length) deliverNested();
  state.depth = depth;
}

function call(lazy: unknown): unknown {
  try {
    return typeof lazy === 'function' ? lazy() : lazy;
  } catch (thrown) {
    return failed(thrown);
  }
}

const failed = (thrown: unknown): unknown => (isError(thrown) ? thrown : threw(thrown));

/** A log call whose message is a template, or whose message or data is a function. */
export function writeIndirect(
  source: Source,
  topic: Topic,
  src: Entry['src'],
  [first, ...rest]: unknown[],
): void {
  if (isTemplate(first)) {
    const msg = first
      .map((text, i) => {
        const value = i < first.length - 1 ? rest[i] : '';
        return (text ?? first.raw[i]) + inline(isError(value) ? messageOf(value) : value);
      })
      .join('');
    write(source, topic, undefined, src, msg, undefined, rest.find(isError));
    return;
  }
  const given = [first, rest[0]];
  if (state.depth > MOST_NESTED) given.length = 0;
  const parts = within(state.depth + 1, () => given.map(call));
  if (
    !parts.some(
      (part, i) => part !== given[i] && isObject(part) && typeof read(part, 'then') === 'function',
    )
  ) {
    write(source, topic, undefined, src, parts[0], parts[1], rest[1]);
    return;
  }
  const ts = Date.now();
  const then = { ns: source.ns, data: source.data && merge(source.data) };
  const settled: Promise<unknown> = Promise.all(
    parts.map(async (part, i) => [
      part === given[i] ? part : await Promise.resolve(part).catch(failed),
    ]),
  ).then((results) => {
    const [msg, data] = results.map(([result]) => result);
    state.pending.delete(settled);
    write(then, topic, undefined, src, msg, data, rest[1], ts);
  });
  state.pending.add(settled);
}

export function isTemplate(value: unknown): value is TemplateStringsArray {
  return typeof value === 'object' && isList(value) && isList(read(value, 'raw'));
}
