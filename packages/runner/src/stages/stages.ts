import {
  allRows,
  type MaskedBatch,
  rowsFlagged,
  SELECTED,
  Selection,
  type SelectionState,
} from '@emojilog/query';
import type { Scanned, Sought } from '@emojilog/scanner';
import type { Job } from '../job.js';
import { Recent } from './recent.js';
import { Selector } from './selector.js';
import { GAP, type HeldRow, outlive, type Sink } from './sink.js';
import { Sorter } from './sorter.js';

/** Masked rows, with what the filters have said of each. The unmasked ones end here. */
export interface Judged {
  batch: MaskedBatch;
  bits: Uint8Array;
}

/** The stages between reading and the sink: select, sort, and keep the last. */
export class Stages {
  readonly selection: Selection;
  readonly noticed: SelectionState;
  readonly #sink: Sink;
  readonly #selector: Selector;
  readonly #sorter: Sorter | undefined;
  /** Less is sorted if the filters come first; but the lines around a match are those around it in time. */
  readonly #sortsFirst: boolean;
  /** Any row may be shown, as one of the lines around a match. */
  readonly #needsEveryRow: boolean;
  #last: Recent<HeldRow[]> | undefined;
  #lastMatch: HeldRow[] = [];

  constructor(
    { filters, order: { sort, last, context = 0 } }: Pick<Job, 'filters' | 'order'>,
    sink: Sink,
    selection = new Selection(filters),
  ) {
    this.selection = selection;
    this.noticed = this.selection.empty();
    this.#sink = sink;
    this.#sorter = sort ? new Sorter() : undefined;
    this.#needsEveryRow = context > 0;
    this.#sortsFirst = context > 0 && sort === true;
    this.#last = last === undefined ? undefined : new Recent(last);
    this.#selector = new Selector(this.selection, context, (batch, row, startsMatch) => {
      if (this.#sorter && !this.#sortsFirst) this.#sorter.add(batch, row, 0);
      else this.#keep(batch, row, startsMatch);
    });
  }

  get hasKeptAny(): boolean {
    return this.#selector.hasKeptAny;
  }

  /** What the reading may go by, to leave out entries that cannot be selected. */
  get sought(): Sought | undefined {
    return this.#needsEveryRow ? undefined : this.selection.sought(this.noticed);
  }

  judge({ unmasked, masked }: Scanned): Judged {
    return { batch: masked, bits: this.selection.judge(this.noticed, unmasked, masked) };
  }

  add({ batch, bits }: Judged, row: number): void {
    if (this.#sortsFirst) this.#sorter?.add(batch, row, bits[row] as number);
    else if (bits[row] || this.#needsEveryRow) this.#selector.add(batch, row, bits[row] as number);
  }

  /** The batch is about to go. */
  release({ batch }: Judged): void {
    this.#selector.release(batch);
    if (this.#last) for (const match of this.#last.values()) outlive(match, batch);
    this.flush();
  }

  addAll(scanned: Scanned): void {
    const judged = this.judge(scanned);
    const { batch, bits } = judged;
    const all = allRows(batch.length);
    const rows = this.#needsEveryRow ? all : rowsFlagged(all, bits);
    const takesRuns = !this.#needsEveryRow && !this.#sorter && !this.#last;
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

  flush(): void {
    this.#sink.flush();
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
  releaseLast(): void {
    const rows = this.#last?.take().flat() ?? [];
    this.#last = undefined;
    for (const { batch, row } of rows[0]?.batch === GAP ? rows.slice(1) : rows)
      this.#sink.add(batch, row);
  }

  /** Passes on what has waited for the end. It pauses whenever the sink has got more. */
  *end(): Generator<void> {
    for (const { batch, bits } of this.#sorter?.sorted() ?? []) {
      for (let row = 0; row < batch.length; row++) {
        if (this.#sortsFirst) this.#selector.add(batch, row, bits[row] as number);
        else this.#keep(batch, row, !batch.continues(row));
      }
      this.release({ batch, bits });
      yield;
    }
    this.releaseLast();
    this.flush();
    yield;
  }
}
