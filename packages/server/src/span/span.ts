// One unit of work: what is learned during it, and the entry at its end.
import {
  type Fields,
  type Log,
  merge,
  put,
  sparseReporter,
  state,
  type Unit,
  write,
} from '@emojilog/log/internal';
import type { Topic } from '@emojilog/topics';
import { type Context, followScopes, type Scope, storage } from '../context/storage.js';
import { newSpanId } from './ids.js';
import { type OpenSpan, removeOpen } from './open.js';

const MOST_ANNOTATIONS = 1000;
const MOST_NAMES = 100;
/** Children with further names are counted under this one. */
const OTHERS = '(other)';

const reportLimit = sparseReporter();
const clock = performance;

interface Spent {
  count: number;
  ms: number;
}

/** It is also the scope that its work runs in. The context's data stays that of the scope around it. */
export abstract class Span implements Scope, Unit, OpenSpan {
  readonly span: Span = this;
  readonly context: Context;
  readonly root: Span;
  older: OpenSpan | undefined = undefined;
  newer: OpenSpan | undefined = undefined;
  isOver = false;
  hasFailed = false;
  ms = 0;
  /** The ids of the OpenTelemetry span that was active at the start. */
  protected readonly active: { span_id?: string } | undefined;
  protected readonly log: Log;
  /** Forgotten at the end, so that work which schedules itself leaves no chain of spans behind. */
  #parent: Span | undefined;
  readonly #start = clock.now();
  #id: string | undefined;
  #annotations: Fields | undefined;
  #annotationCount = 0;
  #spent: Map<string, Spent> | undefined;
  #listeners: (() => void)[] | undefined;

  constructor(log: Log, outer: Scope, parent: Span | undefined) {
    this.log = log;
    this.context = outer.context ?? outer;
    this.#parent = parent;
    // Work that is begun after its unit has ended, as by a timer, is a unit of its own.
    this.root = parent && !parent.root.isOver ? parent.root : this;
    this.active = state.trace?.();
    followScopes(true);
  }

  get data(): Fields {
    return this.context.data;
  }

  set data(data: Fields) {
    this.context.data = data;
  }

  get id(): string {
    this.#id ??= newSpanId();
    return this.#id;
  }

  /** The fields that tie other entries to this span. */
  abstract get tie(): Fields | undefined;

  abstract endUnfinished(): void;

  annotate(data: object): void {
    this.#annotations ??= {};
    for (const [key, value] of Object.entries(merge(data))) {
      if (Object.hasOwn(this.#annotations, key) || ++this.#annotationCount <= MOST_ANNOTATIONS)
        put(this.#annotations, key, value);
      else
        reportLimit(`a span takes ${MOST_ANNOTATIONS} annotations, and further ones are left out`);
    }
  }

  addSpent(given: string, ms: number): void {
    this.#spent ??= new Map();
    const name = this.#spent.size < MOST_NAMES || this.#spent.has(given) ? given : OTHERS;
    const spent = this.#spent.get(name);
    if (!spent) this.#spent.set(name, { count: 1, ms });
    else {
      spent.count++;
      spent.ms += ms;
    }
  }

  whenOver(listener: () => void): void {
    this.#listeners ??= [];
    this.#listeners.push(listener);
  }

  /** Counts this span in its parent's `spent`, and gives the parent's id. */
  protected leaveParent(name: string): string | undefined {
    const parent = this.#parent;
    this.#parent = undefined;
    parent?.addSpent(name, this.ms);
    return parent?.id;
  }

  /** Stops the clock. `false` if it has been stopped before. */
  protected stop(): boolean {
    if (this.isOver) return false;
    this.isOver = true;
    this.ms = clock.now() - this.#start;
    removeOpen(this);
    return true;
  }

  protected get annotations(): Fields | undefined {
    return this.#annotations;
  }

  /** Whether anything has asked for its id. */
  protected get isNamed(): boolean {
    return this.#id !== undefined;
  }

  /** Adds `spent` to the data, and writes the entry if the filter rules allow it. */
  protected write(topic: Topic, msg: string, data: Fields, error: unknown): void {
    const { log } = this;
    if (!log.enabled(topic)) return;
    if (this.#spent)
      data.spent = Object.fromEntries(
        Array.from(this.#spent, ([name, { count, ms }]) => [name, { count, ms: roundedMs(ms) }]),
      );
    const layers = [state.globalData, log.data, this.active, this.data];
    write(log, { topic, level: undefined, layers, unit: this.root }, msg, data, error);
  }

  protected tellListeners(): void {
    if (this.#listeners) for (const listener of this.#listeners.splice(0)) listener();
  }
}

export const roundedMs = (ms: number): number => Math.round(ms * 1000) / 1000;

export const currentSpan = (): Span | undefined => storage.getStore()?.span as Span | undefined;
