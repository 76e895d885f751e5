import type { LogRecord, ReadRecord, RepeatedHour } from '@emojilog/reader';
import type { ScannedBatch } from './batch/scanned-batch.js';

/**
 * Gives the rows in the second of two equal hours their time. That takes every row's time, so it is done
 * only in a block near such an hour.
 */
export function settleRepeatedHour(
  batch: ScannedBatch<LogRecord>,
  hour: RepeatedHour,
  recordAt: (row: number) => ReadRecord,
): void {
  const isTimed = (row: number): boolean => !Number.isNaN(batch.time(row));
  let [first, last] = [0, batch.length - 1];
  while (first <= last && !isTimed(first)) first++;
  while (first < last && !isTimed(last)) last--;
  if (first > last || !hour.mayLieBetween(batch.time(first), batch.time(last))) return;
  for (let row = first; row <= last; row++) {
    const time = isTimed(row) && hour.next(batch.writtenTime(row), batch.time(row));
    if (time === false || time === batch.time(row)) continue;
    const record = recordAt(row);
    record.entry.ts = time;
    batch.block.setRecord(row, record);
  }
}
