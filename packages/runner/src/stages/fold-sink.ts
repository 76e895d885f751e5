import { allRows, type Fold, type MaskedBatch, RecordBatch, type Rows } from '@emojilog/query';
import type { MaskedRecord } from '@emojilog/reader';
import type { Sink } from './sink.js';

interface Waiting {
  batch: MaskedBatch;
  rows: Int32Array;
  length: number;
}

/** Gathers rows, and gives them to a fold a batch at a time. */
export class FoldSink<State, Answer> implements Sink {
  readonly usesFields = true;
  state: State;
  /** How many entries it has been given. */
  total = 0;
  readonly #fold: Fold<State, Answer>;
  /** In a merge, the rows of several batches come in turns. */
  #waiting = new Map<MaskedBatch, Waiting>();
  #latest: Waiting | undefined;
  /** Rows that have outlived their batches. */
  #records: MaskedRecord[] = [];

  constructor(fold: Fold<State, Answer>, hint?: unknown) {
    this.#fold = fold;
    this.state = fold.empty(hint);
  }

  get fieldNames(): readonly string[] {
    return this.#fold.fieldNames;
  }

  #waitingOf(batch: MaskedBatch): Waiting {
    if (this.#latest?.batch === batch) return this.#latest;
    if (this.#records.length) this.flush();
    this.#latest = this.#waiting.get(batch) ?? {
      batch,
      rows: new Int32Array(batch.length),
      length: 0,
    };
    this.#waiting.set(batch, this.#latest);
    return this.#latest;
  }

  add(batch: MaskedBatch, row: number): void {
    if (!batch.continues(row)) this.total++;
    else if (!this.#fold.readsStacks) return;
    if (batch instanceof RecordBatch) {
      if (this.#waiting.size) this.flush();
      this.#records.push(batch.record(row));
    } else {
      const waiting = this.#waitingOf(batch);
      waiting.rows[waiting.length++] = row;
    }
  }

  addRows(batch: MaskedBatch, rows: Rows): void {
    const waiting = this.#waitingOf(batch);
    waiting.rows.set(rows, waiting.length);
    waiting.length += rows.length;
    this.total += rows.length;
  }

  flush(): void {
    const records = this.#records;
    for (const [batch, { rows, length }] of this.#waiting)
      this.#fold.add(this.state, batch, rows.subarray(0, length));
    if (records.length)
      this.#fold.add(this.state, new RecordBatch(records), allRows(records.length));
    this.#waiting = new Map();
    this.#latest = undefined;
    this.#records = [];
  }
}
