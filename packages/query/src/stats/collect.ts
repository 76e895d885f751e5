import { ERROR, type Fields, firstFrame, hasFields, isTime, LEVELS } from '@emojilog/log/internal';
import { errorIn, foundIn, type Item, rankOf, textOrJson, timeOf } from '@emojilog/reader';
import type { Cell } from '../cell.js';
import { durationAt, durationKeys } from '../durations.js';
import type { Fold } from '../fold/fold.js';
import { Groups, keyOf, LONGEST_KEY } from '../fold/groups.js';
import { Quantiles } from '../fold/quantiles.js';
import { maskNumbers } from '../pattern/mask.js';
import { RANKS, Timeline } from './timeline.js';

export type Counted = { name: string; count: number };
type Message = { msg: string; count: number };
type Failure = Message & { error: string; frame: string };
type Timing = Message & { field: string; assumed?: true; quantiles: Quantiles };
export type Overview = ReturnType<Stats['answer']>;

const COLUMNS = 60;
const MOST_STACK_LINES = 200;
const NO_LEVEL = RANKS - 1;

/** A group's text is that of its members for as long as they agree, and their pattern from then on. */
const commonText = (soFar: string, text: string, pattern: string): string =>
  soFar === text || soFar === pattern ? soFar : keyOf(pattern);

const shortText = (value: unknown): string =>
  value === undefined ? '' : textOrJson(value).slice(0, LONGEST_KEY);

export function tally(groups: Groups<Counted>, value: unknown): void {
  const name = shortText(value);
  (groups.find(name) ?? groups.add(name, { name: keyOf(name), count: 0 })).count++;
}

const byName = (groups: Groups<Counted>): Record<string, number> =>
  Object.fromEntries(groups.ranked().map(({ name, count }) => [name, count]));

/** What `--stats` knows. Its memory does not grow with the input. */
export class Stats implements Fold<unknown> {
  readonly timeline = new Timeline();
  #plainLines = 0;
  readonly #levels = new Array<number>(RANKS).fill(0);
  readonly #topics = new Groups<Counted>(200);
  readonly #namespaces = new Groups<Counted>(2000);
  readonly #messages = new Groups<Message>(2000);
  readonly #errors = new Groups<Failure>(2000);
  readonly #timings = new Groups<Timing>(500);
  /** The latest error, whose stack may still be coming as plain lines. */
  #open: { msg: string; lines: string[]; speaker: Item['speaker'] } | undefined;
  /** The scanner brings the same data again and again, with other values in it. */
  readonly #durationKeys = new WeakMap<object, string[]>();

  readsTime(): boolean {
    return true;
  }

  cellsRead({ entry }: Item): Cell[] {
    const inData = durationKeys(entry?.data).map((key) => ({ holder: entry?.data, key }));
    return [...['msg', 'stack'].map((key) => ({ holder: entry as Fields, key })), ...inData];
  }

  add(item: Item): void {
    if (item.continues) {
      if (
        this.#open &&
        this.#open.speaker === item.speaker &&
        this.#open.lines.length < MOST_STACK_LINES
      )
        this.#open.lines.push(item.words as string);
    } else if (this.#open) this.#closeError();
    const found = item.continues ? undefined : foundIn(item);
    if (!found) {
      this.#plainLines++;
      return;
    }
    const rank = rankOf(item) ?? NO_LEVEL;
    (this.#levels[rank] as number)++;
    tally(this.#topics, found.topic);
    tally(this.#namespaces, found.ns);
    const time = timeOf(item);
    if (isTime(time)) this.timeline.add(time, rank);
    const msg = shortText(found.msg);
    const pattern = maskNumbers(msg);
    const message =
      this.#messages.find(pattern) ?? this.#messages.add(pattern, { msg: keyOf(msg), count: 0 });
    message.msg = commonText(message.msg, msg, pattern);
    message.count++;
    if (found.stack || (rank >= ERROR && rank !== NO_LEVEL))
      this.#open = {
        speaker: item.speaker,
        msg,
        lines: typeof found.stack === 'string' ? found.stack.split('\n') : [],
      };
    for (const key of this.#durationKeysOf(item, found.data))
      this.#addTiming(item, key, msg, pattern);
  }

  #durationKeysOf({ isReused }: Item, data: unknown): string[] {
    if (!isReused || !hasFields(data)) return durationKeys(data);
    const known = this.#durationKeys.get(data);
    if (known) return known;
    this.#durationKeys.set(data, durationKeys(data));
    return durationKeys(data);
  }

  #addTiming(item: Item, field: string, msg: string, pattern: string): void {
    const { ms, isAssumed } = durationAt(item, field) ?? {};
    if (ms === undefined) return;
    const key = `${shortText(field)}\n${pattern}`;
    const timing =
      this.#timings.find(key) ??
      this.#timings.add(key, {
        msg: keyOf(msg),
        field: keyOf(field),
        count: 0,
        quantiles: new Quantiles(),
      });
    timing.msg = commonText(timing.msg, msg, pattern);
    if (isAssumed) timing.assumed = true;
    timing.count++;
    timing.quantiles.add(ms);
  }

  #closeError(): void {
    const { msg, lines } = this.#open as { msg: string; lines: string[] };
    this.#open = undefined;
    const { title, frames } = errorIn(msg, lines);
    const [error, frame] = [shortText(title), shortText(firstFrame(frames))];
    const [msgPattern, errorPattern] = [maskNumbers(msg), maskNumbers(error)];
    const key = `${msgPattern}\n${errorPattern}\n${frame}`;
    const failure =
      this.#errors.find(key) ??
      this.#errors.add(key, {
        msg: keyOf(msg),
        error: keyOf(error),
        frame: keyOf(frame),
        count: 0,
      });
    failure.msg = commonText(failure.msg, msg, msgPattern);
    failure.error = commonText(failure.error, error, errorPattern);
    failure.count++;
  }

  answer() {
    if (this.#open) this.#closeError();
    const { from, to } = this.timeline;
    const { ms, counts } = this.timeline.columns(COLUMNS);
    const sum = (numbers: number[]): number => numbers.reduce((all, one) => all + one, 0);
    const entries = counts.map(sum);
    const errors = counts.map((column) => sum(column.slice(ERROR, NO_LEVEL)));
    const groups = [this.#topics, this.#namespaces, this.#messages, this.#errors, this.#timings];
    return {
      entries: sum(this.#levels),
      plain_lines: this.#plainLines,
      levels: Object.fromEntries(
        [...LEVELS, 'unknown'].map((name, rank) => [name, this.#levels[rank] as number]),
      ),
      topics: byName(this.#topics),
      namespaces: byName(this.#namespaces),
      timeline: from <= to ? { from, to, ms, entries, errors } : undefined,
      messages: this.#messages.ranked().slice(0, 100),
      errors: this.#errors.ranked().slice(0, 100),
      timings: this.#timings.ranked().map(({ quantiles, ...timing }) => ({
        ...timing,
        p50: quantiles.percentile(50),
        p95: quantiles.percentile(95),
        p99: quantiles.percentile(99),
        max: quantiles.max,
      })),
      approximate: groups.some(({ pruned }) => pruned),
    };
  }
}
