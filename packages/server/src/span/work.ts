import { copyFields, type Fields, type Log, mergeTwo, state } from '@emojilog/log/internal';
import type { Topic } from '@emojilog/topics';
import type { Scope } from '../context/storage.js';
import { newTraceId } from './ids.js';
import { roundedMs, Span } from './span.js';

/** The span of a function. */
export class WorkSpan extends Span {
  readonly #msg: string;
  readonly #fields: Fields;
  /** Set where nothing else ties the entries of the unit together. */
  readonly #traceId: string | undefined;
  /** It was begun by a unit that had ended. */
  readonly #isLate: boolean;
  #tie: Fields | undefined;

  /** What a unit leaves behind stays in its trace. Work that repeats, or follows on that again, begins a new one. */
  static #isNextRound({ root }: Span, msg: string): boolean {
    return root.isOver && root instanceof WorkSpan && (root.#isLate || root.#msg === msg);
  }

  constructor(log: Log, msg: string, data: object | undefined, outer: Scope | undefined) {
    const before = outer?.span as Span | undefined;
    const parent = before && !WorkSpan.#isNextRound(before, msg) ? before : undefined;
    super(log, outer ?? { data: NO_DATA }, parent);
    this.#isLate = before?.root.isOver ?? false;
    this.#msg = msg;
    this.#fields = data ? mergeTwo(NO_DATA, data) : {};
    if (this.active) return;
    const { request_id, trace_id } = this.data;
    if (request_id === undefined && trace_id === undefined)
      this.#traceId = (parent instanceof WorkSpan && parent.#traceId) || newTraceId();
  }

  get tie(): Fields {
    this.#tie ??=
      this.#traceId && !state.trace
        ? { trace_id: this.#traceId, parent: this.id }
        : { parent: this.id };
    return this.#tie;
  }

  #end(topic: Topic, error: unknown): void {
    if (!this.stop()) return;
    this.hasFailed = topic !== 'timing';
    const parent = this.leaveParent(this.#msg) ?? this.active?.span_id;
    const data = this.annotations ? copyFields(this.#fields, this.annotations) : this.#fields;
    data.ms = roundedMs(this.ms);
    if (this.#traceId) data.trace_id = this.#traceId;
    data.span = this.id;
    if (parent) data.parent = parent;
    if (topic === 'warn') data.unfinished = true;
    this.write(topic, this.#msg, data, error);
    this.tellListeners();
  }

  end(): void {
    this.#end('timing', undefined);
  }

  fail(error: unknown): void {
    this.#end('error', error ?? `threw ${error}`);
  }

  endUnfinished(): void {
    this.#end('warn', undefined);
  }
}

const NO_DATA: Fields = {};
