// `--by`, `--measure` and `--every`: entries are folded into groups, each with its measures.

import { hashOf, isTime } from '@emojilog/log/internal';
import { forFlag, type Item, timeOf } from '@emojilog/reader';
import type { Cell } from '../cell.js';
import { Field, mayReadTime } from '../field.js';
import { Buckets } from './buckets.js';
import { Dimension } from './dimension.js';
import { type Fold, type Scalar, scalarOf } from './fold.js';
import { type Group, groupKeyOf, MOST_GROUPS, newGroup, type TableQuestion } from './group.js';
import { Groups } from './groups.js';
import { type Measure, type Measured, parseMeasure, type Summary } from './measures.js';
import { answerOf, type Folded, type TableAnswer } from './rows.js';

/** Values that all groups together may keep for their percentiles and distinct counts. */
const MOST_KEPT = 1_500_000;
const WEIGH_EVERY = 1 << 16;
const MOST_COMBINATIONS = 1000;
/** A longer value is grouped by its start and its hash. */
const LONGEST_VALUE = 1000;

const bounded = (key: Scalar): Scalar =>
  typeof key === 'string' && key.length > LONGEST_VALUE
    ? `${key.slice(0, LONGEST_VALUE)}… ${hashOf(key).toString(16)}`
    : key;

export class Table implements Fold<TableAnswer>, Folded {
  readonly question: TableQuestion;
  readonly dimensions: Dimension[];
  readonly measured: Measured[] = [];
  readonly measures: Measure[];
  readonly groups = new Groups<Group>(MOST_GROUPS);
  readonly buckets: Buckets | undefined;
  isSampled = false;
  readonly #sampleRate = new Field('sample_rate', { suggests: false });
  readonly #hasWildcard: boolean;
  /** Used again for each entry. */
  readonly #keys: Scalar[];
  #added = 0;

  constructor(question: TableQuestion) {
    this.question = question;
    this.dimensions = forFlag('--by', () => question.by.map((name) => new Dimension(name)));
    this.measures = forFlag('--measure', () =>
      question.measures.map((name) => parseMeasure(name, this.measured)),
    );
    this.buckets = question.every ? new Buckets(question.every, question.utc) : undefined;
    this.#hasWildcard = question.by.some((name) => name.includes('*'));
    this.#keys = question.by.map(() => null);
  }

  get fields(): Field[] {
    return [...this.dimensions, ...this.measured].map(({ field }) => field);
  }

  cellsRead(item: Item): Cell[] {
    return [...this.fields, this.#sampleRate].flatMap((field) => field.peek(item));
  }

  readsTime(key: string): boolean {
    return (
      this.buckets !== undefined ||
      mayReadTime(
        this.fields.map(({ name }) => name),
        key,
      )
    );
  }

  #addTo(time: number | null, keys: Scalar[], item: Item): void {
    const key = groupKeyOf(time, keys);
    const group =
      this.groups.find(key) ?? this.groups.add(key, newGroup(time, keys, this.measured));
    const rate = scalarOf(this.#sampleRate.value(item));
    const hasRate = typeof rate === 'number' && rate >= 1;
    this.isSampled ||= hasRate;
    group.count++;
    group.estimated += hasRate ? rate : 1;
    for (let i = 0; i < this.measured.length; i++)
      this.measured[i]?.addTo(group.summaries[i] as Summary, item);
  }

  add(item: Item): void {
    if (item.continues) return;
    const ts = this.buckets && timeOf(item);
    const time = isTime(ts) ? (this.buckets as Buckets).startOf(ts) : null;
    const { dimensions } = this;
    if (this.#hasWildcard) {
      const combinations = dimensions.reduce<Scalar[][]>(
        (all, dimension) =>
          all
            .slice(0, MOST_COMBINATIONS)
            .flatMap((keys) => dimension.values(item).map((key) => [...keys, bounded(key)])),
        [[]],
      );
      for (const keys of combinations) this.#addTo(time, keys, item);
    } else {
      for (let i = 0; i < dimensions.length; i++)
        this.#keys[i] = bounded((dimensions[i] as Dimension).value(item));
      this.#addTo(time, this.#keys, item);
    }
    if (++this.#added % WEIGH_EVERY === 0) this.#keepInBounds();
  }

  /** In units of one kept value. */
  #weight(): number {
    let weight = 0;
    for (const { keys, summaries } of this.groups.all()) {
      for (const key of keys) weight += typeof key === 'string' ? key.length / 24 : 0;
      for (const { quantiles, distinct } of summaries)
        weight += (quantiles?.size ?? 0) + (distinct?.size ?? 0) + 6;
    }
    return weight;
  }

  /** Exactness is given up before any group is. */
  #keepInBounds(): void {
    if (this.#weight() <= MOST_KEPT) return;
    for (const { summaries } of this.groups.all()) {
      for (const { quantiles, distinct } of summaries) {
        quantiles?.round();
        distinct?.shrink();
      }
    }
    while (this.#weight() > MOST_KEPT && this.groups.size > 1) this.groups.forgetRarerHalf();
  }

  answer(): TableAnswer {
    return answerOf(this);
  }
}
