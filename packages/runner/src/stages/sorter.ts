import fs from 'node:fs';
import { type MaskedBatch, RecordBatch } from '@emojilog/query';
import {
  DEEPEST,
  type MaskedRecord,
  type Notice,
  openTemporary,
  parseObject,
  readAt,
  recordOf,
  stringify,
  textOf,
  writeAt,
} from '@emojilog/reader';
import type { Key, SortOrder } from './sort-orders.js';

/** This much is sorted in memory at a time. More goes to a temporary file, in sorted runs. */
const RUN_SIZE = 16 << 20;
const OVERHEAD = 100;
const READ_SIZE = 64 << 10;
const GROUPS_A_WRITE = 1000;
const ROWS_A_BATCH = 500;
/** An entry's data is this much deeper in a stored row than in its line. */
const ADDED_DEPTH = 6;

/** An entry and the lines of its stack, as a row of JSON each. */
type Group = [...Key, rows: string[]];

function compare(a: Group, b: Group): number {
  if (a[0] !== b[0] || a[1] === b[1]) return a[0] - b[0];
  return a[1] < b[1] === (typeof a[1] === 'number') ? -1 : 1;
}

function* groupsIn(descriptor: number, start: number, end: number): Generator<Group> {
  let open = '';
  for (let at = start; at < end; at += READ_SIZE) {
    const lines = readAt(descriptor, at, Math.min(READ_SIZE, end - at))
      .toString('latin1')
      .split('\n');
    lines[0] = open + lines[0];
    open = lines.pop() as string;
    for (const line of lines) yield JSON.parse(textOf(line));
  }
}

/** Of equal times, the earlier run's comes first, which keeps the sort stable. */
function* interleave(runs: Iterator<Group>[]): Generator<Group> {
  const heads: (Group | undefined)[] = runs.map((run) => run.next().value);
  for (;;) {
    let first = -1;
    for (const [i, head] of heads.entries())
      if (head && (first < 0 || compare(head, heads[first] as Group) < 0)) first = i;
    if (first < 0) return;
    yield heads[first] as Group;
    heads[first] = runs[first]?.next().value;
  }
}

/** Orders any number of records, in bounded memory. */
export class Sorter {
  #groups: Group[] = [];
  #size = 0;
  #file: number | undefined;
  #written = 0;
  readonly #runs: Iterator<Group>[] = [];
  /** The latest group of each speaker. */
  readonly #ofSpeaker = new Map<string, Group | null>();
  readonly #order: SortOrder;
  readonly #top: number;
  readonly #runSize: number;
  /** With `top`, a group that does not come before this one is not wanted. */
  #last: Group | undefined;

  constructor(order: SortOrder, top = Infinity, runSize = RUN_SIZE) {
    this.#order = order;
    this.#top = top;
    this.#runSize = runSize;
  }

  /** `bits` come out again with the row. */
  add(batch: MaskedBatch, row: number, bits: number): void {
    const speaker = batch.speaker(row);
    let group = batch.continues(row) ? this.#ofSpeaker.get(speaker) : undefined;
    if (group === undefined) {
      if (this.#size > this.#runSize) this.#spill();
      if (this.#groups.length >= 2 * this.#top) this.#trim();
      group = [...this.#order.keyOf(batch, row), []];
      if (this.#last && compare(group, this.#last) >= 0) group = null;
      else this.#groups.push(group);
      this.#ofSpeaker.set(speaker, group);
    }
    if (!group) return;
    const stored = stringify({ ...batch.record(row), bits });
    group[2].push(stored);
    this.#size += stored.length + OVERHEAD;
  }

  #trim(): void {
    this.#groups = this.#groups.sort(compare).slice(0, this.#top);
    this.#last = this.#groups.at(-1);
    this.#size /= 2;
  }

  notices(): Notice[] {
    return this.#order.notices();
  }

  #take(): Group[] {
    this.#size = 0;
    this.#ofSpeaker.clear();
    return this.#groups.splice(0).sort(compare);
  }

  #spill(): void {
    this.#file ??= openTemporary();
    const start = this.#written;
    for (const groups = this.#take(); groups.length; ) {
      const lines = groups.splice(0, GROUPS_A_WRITE).map((group) => `${JSON.stringify(group)}\n`);
      const bytes = Buffer.from(lines.join(''));
      writeAt(this.#file, bytes, this.#written);
      this.#written += bytes.length;
    }
    this.#runs.push(groupsIn(this.#file, start, this.#written));
  }

  *sorted(): Generator<{ batch: MaskedBatch; bits: Uint8Array }> {
    const records: (MaskedRecord & { bits: number })[] = [];
    const take = () => ({
      bits: Uint8Array.from(records, ({ bits }) => bits),
      batch: new RecordBatch(records.splice(0)),
    });
    let left = this.#top;
    try {
      for (const [, , rows] of interleave([...this.#runs, this.#take().values()])) {
        if (left-- <= 0) break;
        for (const stored of rows)
          records.push({
            ...recordOf({}),
            ...parseObject(stored, DEEPEST + ADDED_DEPTH),
          } as (typeof records)[0]);
        if (records.length >= ROWS_A_BATCH) yield take();
      }
      yield take();
    } finally {
      if (this.#file !== undefined) fs.closeSync(this.#file);
    }
  }
}
