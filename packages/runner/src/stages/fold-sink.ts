import { allRows, type Fold, type MaskedBatch, RecordBatch } from '@emojilog/query';
import type { MaskedRecord } from '@emojilog/reader';
import type { Sink } from './sink.js';

/** Gathers rows, and gives them to a fold a batch at a time. */
export class FoldSink<State, Answer> implements Sink {
  state: State;
  /** How many entries it has been given. */
  total = 0;
  readonly #fold: Fold<State, Answer>;
  /** In a merge, the rows of several batches come in turns. */
  readonly #waiting = new Map<MaskedBatch, { rows: Int32Array; length: number }>();
  #latest: { batch: MaskedBatch; waiting: { rows: Int32Array; length: number } } | undefined;
  /** Rows that have outlived their batches. */
  #records: MaskedRecord[] = [];

  constructor(fold: Fold<State, Answer>) {
    this.#fold = fold;
    this.state = fold.empty();
  }

  add(batch: MaskedBatch, row: number): void {
    if (!batch.continues(row)) this.total++;
    else if (!this.#fold.readsStacks) return;
    if (batch instanceof RecordBatch) {
      if (this.#waiting.size) this.flush();
      this.#records.push(batch.record(row));
      return;
    }
    if (this.#latest?.batch !== batch) {
      if (this.#records.length) this.flush();
      const waiting = this.#waiting.get(batch) ?? { rows: new Int32Array(batch.length), length: 0 };
      this.#waiting.set(batch, waiting);
      this.#latest = { batch, waiting };
    }
    const { waiting } = this.#latest;
    waiting.rows[waiting.length++] = row;
  }

  flush(): void {
    const records = this.#records;
    for (const [batch, { rows, length }] of this.#waiting)
      this.#fold.add(this.state, batch, rows.subarray(0, length));
    if (records.length)
      this.#fold.add(this.state, new RecordBatch(records), allRows(records.length));
    this.#waiting.clear();
    this.#latest = undefined;
    this.#records = [];
  }
}
