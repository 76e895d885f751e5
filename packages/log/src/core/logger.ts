import { type Level, levelTopics, type Topic } from '@emojilog/topics';
import { sparseReporter } from '../notices/report.js';
import { noticeSharing } from '../notices/sharing.js';
import { isObject } from '../value/normalize.js';
import { layer, merge, mergeTwo } from './compose.js';
import { type Fields, LEVELS } from './entry.js';
import { bitOf, TOPICS } from './filter-rules.js';
import { gateOf, isOpenAnywhere } from './gates.js';
import { isTemplate, writeIndirect } from './indirect.js';
import { located } from './locate.js';
import { type Gate, state } from './state.js';
import { type Kind, write } from './write.js';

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

/** A source of entries, with one method for each topic and each level. */
export interface Logger extends Record<Topic | Level, TopicMethod> {
  readonly ns: string;
  readonly data: object | undefined;
  /** The one logger of the namespace below this one, with the data of both. */
  child(ns: ChildName, data?: object | null): Logger;
  /** The same as `with()`. */
  child(data: object): Logger;
  /** A new logger with more data. Nothing keeps it, so this is the form to use per request. */
  with(data: object): Logger;
  /** A new logger that no filter rule silences. */
  unfiltered(): Logger;
  /** Whether a call of that topic or level would write an entry. */
  enabled(kind: Topic | Level): boolean;
  /** Starts a clock. The returned function writes a `timing` entry with `ms`. */
  time(msg: string, data?: object): (more?: object) => void;
}

const reportChildOptions = sparseReporter();

/** pino's `child(bindings, options)`. To go on without a redaction would leak what it names. */
function refuseChildOptions(options: object): void {
  const given = Object.entries(options)
    .filter(([, value]) => value)
    .map(([name]) => name);
  const problem = `child() cannot honour ${given.join(', ')}: use levels(log).child(data, options) from emojilog/levels`;
  if (given.includes('redact')) throw new TypeError(`${problem}, or setup({ redact })`);
  if (given.length) reportChildOptions(problem);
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

  child(ns: string | object, data?: object | null): Log {
    if (isObject(ns)) {
      if (data) refuseChildOptions(data);
      return this.with(ns);
    }
    const name = `${this.ns} ${ns}`;
    const both = layer(this.data, data ?? undefined);
    if (this._gate === gateOf(null)) return new Log(name, both, this._gate);
    noticeSharing(state.loggers.get(name) as Log | undefined, both);
    return loggerOf(name, both);
  }

  with(data: object): Log {
    return new Log(this.ns, mergeTwo(this.data ?? {}, data), this._gate);
  }

  unfiltered(): Log {
    return new Log(this.ns, this.data, gateOf(null));
  }

  enabled(name: Topic | Level): boolean {
    const kind = KINDS.get(name);
    return kind !== undefined && (this._gate.open & bitOf(kind.topic, kind.level)) !== 0;
  }

  time(msg: string, data?: object): (more?: object) => void {
    const start = performance.now();
    const stop = (more?: object): void => {
      if (!this.enabled('timing')) return;
      const ms = Math.round((performance.now() - start) * 1000) / 1000;
      write(
        this,
        located({ topic: 'timing', level: undefined }, stop),
        msg,
        merge(data, more, { ms }),
        undefined,
      );
    };
    return stop;
  }
}

/** What each method writes. `warn` and `error` are topics, and get no level. */
const KINDS = new Map<string, Kind>([
  ...LEVELS.map((level) => [level, { topic: levelTopics[level], level }] as const),
  ...TOPICS.map((topic) => [topic, { topic, level: undefined }] as const),
]);

function methodFor(kind: Kind): unknown {
  const bit = bitOf(kind.topic, kind.level);
  function log(this: Log | undefined, ...args: unknown[]): void {
    if (this?._gate) {
      if (this._gate.open & bit) enabled.apply(this, args as []);
    } else withoutLogger(args);
  }
  // Apart from `log`, so that a call that writes nothing is small enough to inline to nothing.
  function enabled(this: Log, msg?: unknown, data?: unknown, ...rest: unknown[]): void {
    if (typeof msg === 'function' || typeof data === 'function' || isTemplate(msg)) {
      writeIndirect(this, located(kind, log), [msg, data, ...rest]);
    } else write(this, located(kind, log), msg, data, rest[0]);
  }
  /** Handed on without its logger, as in `.catch(log.error)`. That may have been any logger. */
  function withoutLogger(args: unknown[]): void {
    const source = loggerOf('detached');
    if (isOpenAnywhere(bit)) enabled.apply(source, args as []);
  }
  return log;
}

for (const [name, kind] of KINDS) (Log.prototype as unknown as Fields)[name] = methodFor(kind);

export function loggerOf(ns: string, data?: object | null): Log {
  const log = (state.loggers.get(ns) as Log | undefined) ?? new Log(ns, undefined, gateOf(ns));
  state.loggers.set(ns, log);
  log.data = data ?? undefined;
  return log;
}
