import {
  allRows,
  Join,
  type MaskedBatch,
  RecordBatch,
  type Request,
  RequestBatch,
  rowsFlagged,
  SELECTED,
  Selection,
  type SelectionState,
} from '@emojilog/query';
import type { MaskedRecord, Notice } from '@emojilog/reader';
import type { Scanned, Sought } from '@emojilog/scanner';
import type { Job } from '../job.js';
import { Recent } from './recent.js';
import { Selector } from './selector.js';
import { byTheirLines, GAP, type HeldRow, outlive, type Sink } from './sink.js';
import { byField, byTime } from './sort-orders.js';
import { Sorter } from './sorter.js';
import { SplitRequests } from './split-requests.js';

/** Masked rows, with what the filters have said of each. The unmasked ones end here. */
export interface Judged {
  batch: MaskedBatch;
  /** Lines that are yet to be joined have not been judged. */
  bits: Uint8Array | undefined;
}

/** A batch of requests makes a record for each, so it should not be long. */
const REQUESTS_A_BATCH = 2000;

/** The stages between reading and the sink: join, select, sort, and keep the last. */
export class Stages {
  readonly selection: Selection;
  readonly noticed: SelectionState;
  readonly #sink: Sink;
  readonly #join: Join | undefined;
  readonly #asBatch: (requests: Request[]) => Scanned;
  readonly #split: SplitRequests | undefined;
  readonly #selector: Selector;
  readonly #sorter: Sorter | undefined;
  /** Less is sorted if the filters come first; but the lines around a match are those around it in time. */
  readonly #sortsFirst: boolean;
  /** Any row may be shown, as one of the lines around a match. */
  readonly #needsEveryRow: boolean;
  #last: Recent<HeldRow[]> | undefined;
  #lastMatch: HeldRow[] = [];

  constructor(
    { filters, order, reading }: Pick<Job, 'filters' | 'order'> & Partial<Job>,
    sink: Sink,
    selection = new Selection(filters),
    afterJoin?: (record: MaskedRecord) => MaskedRecord,
    seesLogStart = true,
  ) {
    const { sort, sortBy, top, last, context = 0, requests, withLines = false } = order;
    this.selection = selection;
    this.noticed = selection.empty();
    this.#sink = withLines ? byTheirLines(sink) : sink;
    this.#join = requests ? new Join(reading?.field?.request, order.keepsStrays) : undefined;
    this.#asBatch = (some) => {
      const all = new RequestBatch(some, withLines);
      const kept = afterJoin && new RecordBatch(some.map((_, row) => afterJoin(all.record(row))));
      return { unmasked: all, masked: kept ?? all };
    };
    const tested = selection.wheres.flatMap((where) => where.neededFields);
    if (seesLogStart && !requests)
      this.#split = new SplitRequests([...tested, ...(sink.fieldNames ?? [])]);
    if (sort || sortBy) this.#sorter = new Sorter(sortBy ? byField(sortBy) : byTime(), top);
    this.#needsEveryRow = context > 0;
    this.#sortsFirst = context > 0 && sort === true;
    this.#last = last === undefined ? undefined : new Recent(last);
    this.#selector = new Selector(selection, context, (batch, row, startsMatch) => {
      if (this.#sorter && !this.#sortsFirst) this.#sorter.add(batch, row, 0);
      else this.#keep(batch, row, startsMatch);
    });
  }

  get hasKeptAny(): boolean {
    return this.#selector.hasKeptAny;
  }

  /** What the reading may go by, to leave out entries that cannot be selected. */
  get sought(): Sought | undefined {
    return this.#needsEveryRow || this.#join ? undefined : this.selection.sought(this.noticed);
  }

  judge({ unmasked, masked }: Scanned): Judged {
    this.#split?.see(masked);
    return {
      batch: masked,
      bits: this.#join ? undefined : this.selection.judge(this.noticed, unmasked, masked),
    };
  }

  add({ batch, bits }: Judged, row: number): void {
    if (!bits) this.#join?.add(batch, row);
    else if (this.#sortsFirst) this.#sorter?.add(batch, row, bits[row] as number);
    else if (bits[row] || this.#needsEveryRow) this.#selector.add(batch, row, bits[row] as number);
  }

  /** The batch is about to go. */
  release({ batch, bits }: Judged): void {
    if (!bits && this.#join) {
      this.#addRequests(this.#join.takeEnded());
      this.#join.release(batch);
      return;
    }
    this.#selector.release(batch);
    if (this.#last) for (const match of this.#last.values()) outlive(match, batch);
    this.flush();
  }

  #addRequests(requests: Request[]): void {
    for (let at = 0; at < requests.length; at += REQUESTS_A_BATCH) {
      const { unmasked, masked } = this.#asBatch(requests.slice(at, at + REQUESTS_A_BATCH));
      this.#addJudged(masked, this.selection.judge(this.noticed, unmasked, masked));
    }
  }

  #addJudged(batch: MaskedBatch, bits: Uint8Array): void {
    const all = allRows(batch.length);
    const rows = this.#needsEveryRow ? all : rowsFlagged(all, bits);
    const takesRuns = !this.#needsEveryRow && !this.#sorter && !this.#last;
    const judged = { batch, bits };
    for (let i = 0; i < rows.length; ) {
      // A selected entry that no stack follows is of no concern to the selector.
      let end = i;
      while (takesRuns && end < rows.length && bits[rows[end] as number] === SELECTED) end++;
      if (end === i) this.add(judged, rows[end++] as number);
      else {
        this.#selector.hasKeptAny = true;
        this.#sink.addRows(batch, rows.subarray(i, end));
      }
      i = end;
    }
    this.release(judged);
  }

  addAll(scanned: Scanned): void {
    const judged = this.judge(scanned);
    const { batch, bits } = judged;
    if (bits) this.#addJudged(batch, bits);
    else {
      for (let row = 0; row < batch.length; row++) this.add(judged, row);
      this.release(judged);
    }
  }

  flush(): void {
    this.#sink.flush();
  }

  /** A followed log has no more for now. */
  catchUp(): void {
    this.#addRequests(this.#join?.takeEnded(true) ?? []);
    this.#releaseLast();
  }

  notices(): Notice[] {
    return [this.#join, this.#split, this.#sorter].flatMap((stage) => stage?.notices() ?? []);
  }

  #keep(batch: MaskedBatch, row: number, startsMatch: boolean): void {
    if (this.#last && startsMatch) {
      this.#lastMatch = [];
      this.#last.add(this.#lastMatch);
    }
    if (this.#last) this.#lastMatch.push({ batch, row });
    else this.#sink.add(batch, row);
  }

  /** Passes on the last matches so far. From then on, each is passed on as it comes. */
  #releaseLast(): void {
    const rows = this.#last?.take().flat() ?? [];
    this.#last = undefined;
    for (const { batch, row } of rows[0]?.batch === GAP ? rows.slice(1) : rows)
      this.#sink.add(batch, row);
  }

  /** Passes on what has waited for the end. It pauses whenever the sink has got more. */
  *end(): Generator<void> {
    const rest = this.#join?.takeAll() ?? [];
    for (let at = 0; at < rest.length; at += REQUESTS_A_BATCH) {
      this.#addRequests(rest.slice(at, at + REQUESTS_A_BATCH));
      yield;
    }
    for (const { batch, bits } of this.#sorter?.sorted() ?? []) {
      for (let row = 0; row < batch.length; row++) {
        if (this.#sortsFirst) this.#selector.add(batch, row, bits[row] as number);
        else this.#keep(batch, row, !batch.continues(row));
      }
      this.release({ batch, bits });
      yield;
    }
    this.#releaseLast();
    this.flush();
    yield;
  }
}
