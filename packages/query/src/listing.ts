// A list of entries to scroll in. Of each it keeps only the position, from which it can be read again.

import { detached } from '@emojilog/log/internal';
import { Failure, forOption, type Notice, option } from '@emojilog/reader';
import type { MaskedBatch, Rows } from './batch/batch.js';
import { Slice } from './batch/slice.js';
import { countBelow } from './evidence.js';
import { type Dimension, dimensionOf } from './field/dimension.js';
import { type FieldUse, missingField, newFieldUse, noteFieldUse } from './field/use.js';
import type { Fold, Noticed } from './fold/fold.js';
import {
  addToTimeline,
  newTimeline,
  roundColumns,
  type Timeline,
  type TimelineColumns,
} from './fold/timeline.js';
import type { Request } from './requests/request.js';
import { RequestBatch } from './requests/request-batch.js';
import { type SortKey, sortKeysOf } from './sort-key.js';
import { counted, showCount } from './value/show.js';

const MOST_COLUMNS = 240;
const MOST_TEXTS = 500_000;
/** The timeline gets a notice if it lacks more than this share of the entries. */
const MOST_UNTIMED = 0.1;

export interface ListingQuestion {
  /** A field, with `-` before it for the largest first. */
  sort?: string;
  /** Only the timeline is wanted. */
  isTimelineOnly?: boolean;
}

/** The positions of the requests' lines in one run, and where each request's end in it. */
interface ListedRequests {
  lines: Float64Array;
  ends: Uint32Array;
  unfinished: Uint8Array;
}

function listedRequests(requests: Request[]): ListedRequests {
  const lines: number[] = [];
  const ends = Uint32Array.from(requests, (request) => {
    for (const { batch, row, step } of request.lines)
      if (step !== undefined) lines.push(batch.position(row));
    return lines.length;
  });
  const unfinished = Uint8Array.from(requests, ({ isUnfinished }) => Number(isUnfinished));
  return { lines: Float64Array.from(lines), ends, unfinished };
}

export interface ListingState {
  total: number;
  timeline: Timeline;
  /** A part for each batch, with the number of entries before that part. */
  positions: Float64Array[];
  starts: number[];
  /** For each part, if the entries are requests. */
  requests: ListedRequests[];
  /** For each entry, if they are sorted. Equal texts are one string. */
  keys: SortKey[];
  texts: Map<string, string>;
  sortField: FieldUse;
}

export interface ListingAnswer extends Noticed {
  total: number;
  timeline: TimelineColumns | undefined;
  /** The number of the entry, in the order of the log, that is at a place in the list. */
  entryAt(index: number): number;
  positionOf(entry: number): number;
  /** `undefined` if the entry is no request. */
  requestOf(entry: number): { positions: number[]; isUnfinished: boolean } | undefined;
}

/** The places of some keys in their order: numbers, then texts, and last what is missing. Equal ones keep their order. */
function orderOf({ keys, texts }: ListingState, sign: number): Uint32Array {
  const greatest = keys.reduce(
    (most: number, key) => (typeof key === 'number' && key > most ? key : most),
    0,
  );
  const step = Math.max(1, greatest / 2 ** 30);
  const ranks = new Map(
    [...texts.keys()].sort().map((text, i) => [text, greatest + (i + 1) * step]),
  );
  // Adding 0 turns -0 into 0.
  const numbers = Float64Array.from(keys, (key) =>
    key === undefined ? Infinity : sign * (ranks.get(key as string) ?? (key as number)) + 0,
  );
  const [sorted, taken] = [numbers.toSorted(), new Uint32Array(keys.length)];
  const order = new Uint32Array(keys.length);
  for (const [i, number] of numbers.entries()) {
    const first = countBelow(sorted, number);
    order[first + (taken[first] as number)++] = i;
  }
  return order;
}

/** It has no `merge`, since it is looked at while it grows, line by line. */
export class Listing implements Fold<ListingState, ListingAnswer> {
  readonly fieldNames: string[];
  readonly #question: ListingQuestion;
  readonly #sort: Dimension | undefined;

  constructor(question: ListingQuestion) {
    const { sort } = question;
    this.#question = question;
    this.#sort = sort ? forOption('sortBy', () => dimensionOf(sort.replace(/^-/, ''))) : undefined;
    this.fieldNames = this.#sort ? [this.#sort.field.name] : [];
  }

  empty(): ListingState {
    const sorting = { keys: [], texts: new Map(), sortField: newFieldUse() };
    return {
      total: 0,
      timeline: newTimeline(),
      positions: [],
      starts: [],
      requests: [],
      ...sorting,
    };
  }

  #addKeys({ keys, texts }: ListingState, more: SortKey[]): void {
    for (const key of more) {
      if (typeof key === 'string' && !texts.has(key)) texts.set(detached(key), detached(key));
      keys.push(typeof key === 'string' ? texts.get(key) : key);
    }
    if (texts.size > MOST_TEXTS)
      throw new Failure(
        `${this.#sort?.name} has more than ${showCount(MOST_TEXTS)} different texts: narrow the search to sort by it`,
      );
  }

  add(state: ListingState, batch: MaskedBatch, rows: Rows): void {
    const requests = batch instanceof RequestBatch ? batch.requests : undefined;
    addToTimeline(state.timeline, batch, rows, requests);
    if (!this.#question.isTimelineOnly) {
      state.starts.push(state.total);
      state.positions.push(Float64Array.from(rows, (row) => batch.position(row)));
      if (requests)
        state.requests.push(listedRequests([...rows].map((row) => requests[row] as Request)));
    }
    state.total += rows.length;
    if (!this.#sort) return;
    const slice = new Slice(batch, rows);
    noteFieldUse(state.sortField, slice.column(this.#sort), slice);
    this.#addKeys(state, sortKeysOf(slice, this.#sort));
  }

  #notices({ total, timeline: { untimed }, sortField }: ListingState): Notice[] {
    const notices = missingField(this.#sort?.name ?? '', sortField);
    if (untimed <= total * MOST_UNTIMED) return notices;
    const message =
      untimed === total
        ? `no time could be read in these entries: ${option('field', 'time=NAME')} or ${option('extract')} says where it is`
        : `the timeline lacks ${counted(untimed, 'entry', 'entries')} without a time`;
    return [{ code: 'no-time', message }, ...notices];
  }

  finish(state: ListingState): ListingAnswer {
    const { total, positions, starts, requests } = state;
    function find(entry: number): [part: number, index: number] {
      const part = countBelow(starts, entry + 1) - 1;
      return [part, entry - (starts[part] as number)];
    }
    const order = this.#sort && orderOf(state, this.#question.sort?.startsWith('-') ? -1 : 1);
    return {
      total,
      timeline: roundColumns(state.timeline, MOST_COLUMNS),
      notices: this.#notices(state),
      entryAt: (index) => (order ? (order[index] as number) : index),
      positionOf(entry) {
        const [part, index] = find(entry);
        return positions[part]?.[index] as number;
      },
      requestOf(entry) {
        const [part, index] = find(entry);
        if (!requests[part]) return undefined;
        const { lines, ends, unfinished } = requests[part];
        const own = lines.subarray(ends[index - 1] ?? 0, ends[index]);
        return { positions: [...own], isUnfinished: unfinished[index] === 1 };
      },
    };
  }
}
