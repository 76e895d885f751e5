import type { Layers } from '../output/direct.js';
import type { Entry } from './entry.js';
import type { Unit } from './unit.js';

export interface Limits {
  /** Levels of nesting in an entry's data. */
  depth: number;
  /** Bytes in one entry. */
  bytes: number;
  /** Bytes of entries that may wait in an asynchronous stream. */
  queue: number;
}

/** What the loggers of one namespace may write, as one bit for each topic and level. */
export interface Gate {
  open: number;
  /** The same without the level of `setup()`. */
  allowed?: number;
}

/** Gives the bits that are on for a namespace. */
export type Rules = (ns: string) => number;

/** The logger's hold on its output. */
export interface Connection {
  write(entry: Entry): void;
  flush(signal?: AbortSignal): unknown;
  release?(): void;
  readonly takesDirect?: boolean;
  writeDirect?(entry: Entry, layers: Layers | undefined): boolean;
  readonly undelivered?: number;
}

interface Settings {
  loggers: Map<string, unknown>;
  /** The current output. */
  outlet: Connection | null;
  /** A notice for the case that another output takes this one's place. */
  ifReplaced: string | undefined;
  /** Outputs that were replaced, and that a flush still has to cover. */
  earlier: Connection[] | undefined;
  rules: Rules | null;
  rulesWithoutLevel: Rules | null;
  limits: Limits;
  /** Ambient data, set by `emojilog/context`. */
  globalData: object | undefined;
  /** The two parts of the global data: that of `setup()`, and that of `setGlobalData()`. */
  globalParts: { process?: object; given?: object };
  trace: (() => object | undefined) | null;
  context: (() => object | undefined) | null;
  /** The innermost span, set by `emojilog/span`. */
  span: (() => { readonly tie: object | undefined; readonly root: Unit } | undefined) | null;
  marksUnits: boolean;
  locate: boolean;
  onError: ((error: Error) => void) | null;
}

interface State extends Settings {
  /** Outlives a reset, as loggers made before it do. The key `null` serves unfiltered loggers. */
  gates: Map<string | null, Gate>;
  /** Above 0 while a log call is at work: how many log calls led to the current one. */
  depth: number;
  /** Entries logged from inside a log call, with their depth, until that call is done. */
  nested: [Entry, number][];
  /** Entries that wait for a promise. */
  pending: Set<Promise<unknown>>;
  /** Kept here so that all copies of the package share one AsyncLocalStorage. */
  storage?: unknown;
  /** Entries that were dropped since a flush last told of any. */
  dropped?: number;
  /** The ids of recent traces that are sampled. */
  sampled?: Set<string>;
}

export function defaults(): Settings {
  return {
    loggers: new Map(),
    outlet: null,
    ifReplaced: undefined,
    earlier: undefined,
    rules: null,
    rulesWithoutLevel: null,
    limits: { depth: 64, bytes: 4 << 20, queue: 32 << 20 },
    globalData: undefined,
    globalParts: {},
    trace: null,
    context: null,
    span: null,
    marksUnits: false,
    locate: false,
    onError: null,
  };
}

// Copies of different versions meet here, so fields may be added but never change their meaning.
const KEY = Symbol.for('emojilog.state');
const shared = globalThis as { [KEY]?: State };
shared[KEY] ??= { gates: new Map(), depth: 0, nested: [], pending: new Set(), ...defaults() };

export const state: State = shared[KEY];

export function countDropped(entries: number): void {
  state.dropped = (state.dropped ?? 0) + entries;
}
