import type { Level, Topic } from '@emojilog/topics';
import { sparseReporter } from '../notices/report.js';
import { type Layers, NO_LAYERS } from '../output/direct.js';
import { snapshotEntry } from '../value/snapshot.js';
import { compose, layer, layersOf } from './compose.js';
import type { Entry } from './entry.js';
import { isErrorLike } from './error.js';
import { state } from './state.js';
import { UNIT, type Unit, type WithUnit } from './unit.js';

/** An output may log, and that entry may cause one more. Beyond that it is a loop. */
export const MOST_NESTED = 2;
const reportLoop = sparseReporter();
const reportFailure = sparseReporter();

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

/** Who logs: a namespace and its data. */
export interface Source {
  readonly ns: string;
  readonly data?: object | undefined;
}

/** What kind of entry is made; and where and when, if that is not here and now. */
export interface Kind {
  readonly topic: Topic;
  readonly level: Level | undefined;
  readonly src?: Entry['src'];
  readonly ts?: number;
  /** A span's entry has the surroundings of its start, not those of its end. */
  readonly layers?: Layers;
  readonly unit?: Unit;
}

/** Offers the usual call, a message and plain data, to an output that merges as it encodes. */
function writeUnmerged(
  ns: string,
  { topic, level }: Kind,
  msg: string,
  data: unknown,
  layers: Layers | undefined,
): boolean {
  const { outlet } = state;
  if (!outlet?.takesDirect || data === null || isErrorLike(data)) return false;
  const ts = Date.now();
  const entry = level ? { ts, ns, topic, level, msg, data } : { ts, ns, topic, msg, data };
  return outlet.writeDirect?.(entry, layers ?? NO_LAYERS) === true;
}

/**
 * The hot path: makes one entry and hands it to the output. An entry that is logged meanwhile,
 * by a getter, a transform or a sink, waits until this one is through.
 */
export function write(
  source: Source,
  kind: Kind,
  msg: unknown,
  data: unknown,
  error: unknown,
): void {
  const depth = state.depth;
  if (depth > MOST_NESTED) {
    reportLoop('dropped an entry that was logged in a loop');
    return;
  }
  state.depth = depth + 1;
  try {
    const layers = kind.layers ?? layersOf(source.data);
    const { src, ts } = kind;
    const isUsual =
      !depth && !state.marksUnits && !src && !ts && error === undefined && typeof msg === 'string';
    if (!(isUsual && writeUnmerged(source.ns, kind, msg, data, layers))) {
      const entry = compose(source.ns, kind.topic, kind.level, layers?.reduce(layer), {
        msg,
        data,
        error,
      });
      if (ts) entry.ts = ts;
      if (src) entry.src = src;
      if (state.marksUnits) (entry as WithUnit)[UNIT] = kind.unit ?? state.span?.()?.root;
      if (depth) state.nested.push([snapshotEntry(entry), depth]);
      else state.outlet?.write(entry);
    }
  } catch (thrown) {
    reportFailure('could not make an entry', thrown);
  }
  if (!depth && state.nested.length) deliverNested();
  state.depth = depth;
}
