import type { Topic } from '@emojilog/topics';
import { layer, merge, mergeTwo } from './compose.js';
import { bitOf, TOPICS } from './filter-rules.js';
import { gateOf } from './gates.js';
import { type Gate, state } from './state.js';
import { isTemplate, locate, write, writeIndirect } from './write.js';

declare global {
  namespace Emojilog {
    /** Add a project's namespaces as keys, and any other becomes a compile error. */
    interface Namespaces {}
  }
}

type Declared = keyof Emojilog.Namespaces & string;
type Tail<Name> = Name extends `${string} ${infer Rest}` ? Rest | Tail<Rest> : never;
export type Namespace = [Declared] extends [never] ? string : Declared;
type ChildName = [Declared] extends [never] ? string : Tail<Declared>;

/** Writes an entry. Any argument may be left out; a function is called only if it is needed. */
interface TopicMethod {
  (msg?: unknown, data?: unknown, error?: unknown): void;
  (template: TemplateStringsArray, ...values: unknown[]): void;
}

/** A source of entries, with one method for each topic. */
export interface Logger extends Record<Topic, TopicMethod> {
  readonly ns: string;
  readonly data: object | undefined;
  /** The one logger of the namespace below this one, with the data of both. */
  child(ns: ChildName, data?: object | null): Logger;
  /** A new logger with more data. Nothing keeps it, so this is the form to use per request. */
  with(data: object): Logger;
  /** A new logger that no filter rule silences. */
  unfiltered(): Logger;
  /** Whether a call of that topic would write an entry. */
  enabled(topic: Topic): boolean;
  /** Starts a clock. The returned function writes a `timing` entry with `ms`. */
  time(msg: string, data?: object): (more?: object) => void;
}

export class Log {
  declare readonly ns: string;
  declare data: object | undefined;
  declare readonly _gate: Gate;

  constructor(ns: string, data: object | undefined, gate: Gate) {
    this.ns = ns;
    this.data = data;
    this._gate = gate;
  }

  child(ns: string, data?: object | null): Log {
    const name = `${this.ns} ${ns}`;
    const both = layer(this.data, data ?? undefined);
    return this._gate === gateOf(null) ? new Log(name, both, this._gate) : loggerOf(name, both);
  }

  with(data: object): Log {
    return new Log(this.ns, mergeTwo(this.data ?? {}, data), this._gate);
  }

  unfiltered(): Log {
    return new Log(this.ns, this.data, gateOf(null));
  }

  enabled(topic: Topic): boolean {
    return (this._gate.open & bitOf(topic)) !== 0;
  }

  time(msg: string, data?: object): (more?: object) => void {
    const start = performance.now();
    const stop = (more?: object): void => {
      if (!this.enabled('timing')) return;
      const ms = Math.round((performance.now() - start) * 1000) / 1000;
      const src = state.locate ? locate(stop) : undefined;
      write(this, 'timing', undefined, src, msg, merge(data, more, { ms }), undefined);
    };
    return stop;
  }
}

function methodFor(topic: Topic): unknown {
  const bit = bitOf(topic);
  function log(this: Log | undefined, ...args: unknown[]): void {
    // A method that was handed on without its logger, as in `.catch(log.error)`, still writes.
    const source = this?._gate ? this : loggerOf('detached');
    if (source._gate.open & bit) enabled.apply(source, args as []);
  }
  // Apart from `log`, so that a call that writes nothing is small enough to inline to nothing.
  function enabled(this: Log, msg?: unknown, data?: unknown, ...rest: unknown[]): void {
    const src = state.locate ? locate(log) : undefined;
    if (typeof msg === 'function' || typeof data === 'function' || isTemplate(msg)) {
      writeIndirect(this, topic, src, [msg, data, ...rest]);
    } else write(this, topic, undefined, src, msg, data, rest[0]);
  }
  return log;
}

for (const topic of TOPICS)
  (Log.prototype as unknown as Record<Topic, unknown>)[topic] = methodFor(topic);

export function loggerOf(ns: string, data?: object | null): Log {
  const log = (state.loggers.get(ns) as Log | undefined) ?? new Log(ns, undefined, gateOf(ns));
  state.loggers.set(ns, log);
  log.data = data ?? undefined;
  return log;
}
