import { firstFrame, hasFields } from '@emojilog/format/text/layout';
import { isTime } from '@emojilog/format/text/time';
import { unitOf } from '@emojilog/format/text/units';
import { ERROR, rank } from '@emojilog/log/core/entry';
import { Digits } from '@emojilog/log/value/digits';
import type { Found, Item } from '../read/item.js';
import { textOrJson } from '../show/json.js';
import { Frequent, keyOf, LONGEST_KEY } from './frequent.js';
import { Quantiles } from './quantiles.js';
import { Timeline } from './timeline.js';

type Named = { name: string; count: number };
type Failure = { msg: string; error: string; frame: string; count: number };
type Timing = { msg: string; field: string; count: number; quantiles: Quantiles };
export type Summary = ReturnType<Stats['summary']>;

const textOf = (value: unknown): string =>
  value === undefined ? '' : textOrJson(value).slice(0, LONGEST_KEY);

function tally(groups: Frequent<Named>, value: unknown): void {
  const name = textOf(value);
  groups.get(name, () => ({ name: keyOf(name), count: 0 })).count++;
}

const byName = (groups: Frequent<Named>): Record<string, number> =>
  Object.fromEntries(groups.ranked().map(({ name, count }) => [name, count]));

/** What `--stats` knows. Its memory does not grow with the input. */
export class Stats {
  #entries = 0;
  #plainLines = 0;
  readonly #topics = new Frequent<Named>(200);
  readonly #namespaces = new Frequent<Named>(2000);
  readonly #errors = new Frequent<Failure>(2000);
  readonly #timings = new Frequent<Timing>(500);
  readonly #timeline = new Timeline();

  add({ entry }: Item): void {
    if (!entry) {
      this.#plainLines++;
      return;
    }
    this.#entries++;
    tally(this.#topics, entry.topic);
    tally(this.#namespaces, entry.ns);
    const isError = rank(entry) >= ERROR;
    if (isTime(entry.ts)) this.#timeline.add(entry.ts, isError);
    if (isError || entry.stack) this.#addError(entry);
    if (!hasFields(entry.data)) return;
    for (const field of Object.keys(entry.data)) {
      const given = entry.data[field];
      const ms = given instanceof Digits ? Number(given) : given;
      if (typeof ms !== 'number' || !Number.isFinite(ms) || unitOf(field)?.unit !== 'ms') continue;
      const msg = textOf(entry.msg);
      const create = (): Timing => ({
        msg: keyOf(msg),
        field: keyOf(field),
        count: 0,
        quantiles: new Quantiles(),
      });
      const timing = this.#timings.get(`${textOf(field)}\n${msg}`, create);
      timing.count++;
      timing.quantiles.add(ms);
    }
  }

  #addError(entry: Found): void {
    const [title, ...lines] = typeof entry.stack === 'string' ? entry.stack.split('\n') : [];
    const [msg, error, frame] = [entry.msg, title, firstFrame(lines)].map(textOf) as [
      string,
      string,
      string,
    ];
    const create = (): Failure => ({
      msg: keyOf(msg),
      error: keyOf(error),
      frame: keyOf(frame),
      count: 0,
    });
    this.#errors.get(`${msg}\n${error}\n${frame}`, create).count++;
  }

  summary() {
    const { from, to } = this.#timeline;
    return {
      entries: this.#entries,
      plain_lines: this.#plainLines,
      topics: byName(this.#topics),
      namespaces: byName(this.#namespaces),
      timeline: from <= to ? { from, to, ...this.#timeline.columns() } : undefined,
      errors: this.#errors.ranked().slice(0, 100),
      timings: this.#timings.ranked().map(({ quantiles, ...timing }) => ({
        ...timing,
        p50: quantiles.percentile(50),
        p95: quantiles.percentile(95),
        p99: quantiles.percentile(99),
        max: quantiles.max,
      })),
      approximate: [this.#topics, this.#namespaces, this.#errors, this.#timings].some(
        ({ pruned }) => pruned,
      ),
    };
  }
}
