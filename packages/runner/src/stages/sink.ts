import { type MaskedBatch, RecordBatch, type Rows } from '@emojilog/query';
import { type MaskedRecord, recordOf } from '@emojilog/reader';

/** The last stage. It is given the rows that are wanted, one by one and in order. */
export interface Sink {
  /** It asks for the fields of text lines, and not only for the lines. */
  readonly usesFields?: boolean;
  /** The fields that it asks about by name. */
  readonly fieldNames?: readonly string[];
  add(batch: MaskedBatch, row: number): void;
  /** The same for several entries. */
  addRows(batch: MaskedBatch, rows: Rows): void;
  /** It has to be done with the rows so far: their batch is about to go, or its result is about to be taken. */
  flush(): void;
}

/** A sink that takes each row on its own. */
export function rowByRow(add: Sink['add'], flush: Sink['flush'] = () => {}): Sink {
  function addRows(batch: MaskedBatch, rows: Rows): void {
    for (let i = 0; i < rows.length; i++) add(batch, rows[i] as number);
  }
  return { add, addRows, flush };
}

/** Its one row stands between groups of lines, where the lines around matches are shown. */
export const GAP: MaskedBatch = new RecordBatch([recordOf({}) as MaskedRecord]);

/** A row that a stage holds on to. */
export interface HeldRow {
  batch: MaskedBatch;
  row: number;
}

/** Gives the rows of a batch that is about to go records of their own. */
export function outlive(held: Iterable<HeldRow>, batch: MaskedBatch): void {
  for (const one of held) {
    if (one.batch !== batch) continue;
    one.batch = new RecordBatch([batch.record(one.row)]);
    one.row = 0;
  }
}

/** Gives a sink the lines of each request, in place of the request. */
export const byTheirLines = (sink: Sink): Sink =>
  rowByRow(
    (batch, row) => {
      const lines = batch === GAP ? GAP : new RecordBatch(batch.record(row).lines ?? []);
      for (let line = 0; line < lines.length; line++) sink.add(lines, line);
    },
    () => sink.flush(),
  );
