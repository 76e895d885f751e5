// Reads single entries again, from where a pass found them.

import { NEWLINE } from '@emojilog/log/internal';
import { type ListingAnswer, rejoined } from '@emojilog/query';
import type { MaskedRecord } from '@emojilog/reader';
import { Rereader } from '@emojilog/runner';
import { type Lines, readLines, START } from './store.js';
import type { Task } from './task.js';

const FIRST_READ = 4 << 10;
const LONGEST_READ = 16 << 20;
const MOST_STACK_LINES = 2000;
/** So many lines of other programs may stand between the lines of one stack. */
const MOST_INTERLEAVED = 50;

/** An entry, or a text line, and the lines of its stack. */
export interface Stacked {
  head: MaskedRecord;
  stack: MaskedRecord[];
  /** Its position, and its number among the entries there if it is not the first. */
  place: string;
  /** If it is a request, the positions of its lines. */
  lines?: number[];
}

/** One line after the other, so that no more is read than is wanted. */
function* linesFrom(lines: Lines, position: number, maxLine: number): Generator<Buffer> {
  let open: Buffer = Buffer.alloc(0);
  for (
    let at = position, size = FIRST_READ;
    open.length <= maxLine;
    size = Math.min(size * 2, LONGEST_READ)
  ) {
    const chunk = readLines(lines, at, Buffer.allocUnsafe(size));
    if (!chunk.length) return yield open;
    at += chunk.length;
    open = Buffer.concat([open, chunk]);
    for (let end = open.indexOf(NEWLINE) + 1; end; end = open.indexOf(NEWLINE) + 1) {
      yield open.subarray(0, end);
      open = open.subarray(end);
    }
  }
}

/** Adds a record to the entry that it belongs to, or begins one. */
function gather(entries: Stacked[], record: MaskedRecord): void {
  const { position, speaker, continues } = record;
  const owner = continues && entries.findLast(({ head }) => head.speaker === speaker);
  if (owner) owner.stack.push(record);
  else {
    const before = entries.at(-1);
    const nth =
      before?.head.position === position ? Number(before.place.split('.')[1] ?? 0) + 1 : 0;
    entries.push({ head: record, stack: [], place: nth ? `${position}.${nth}` : `${position}` });
  }
}

export class Entries {
  readonly #task: Task;
  readonly #rereader: Rereader;

  static async create(task: Task): Promise<Entries> {
    return new Entries(task, await Rereader.create(task.job));
  }

  private constructor(task: Task, rereader: Rereader) {
    this.#task = task;
    this.#rereader = rereader;
  }

  /** The position of the oldest line that is still there. */
  get start(): number {
    return this.#task.log.lines.bounds[START] as number;
  }

  #recordsFrom(position: number): Iterable<MaskedRecord> {
    const { lines, reading } = this.#task.log;
    return this.#rereader.recordsIn(linesFrom(lines, position, reading.maxLine), position);
  }

  /** The entries that start at a position, whatever the query. */
  at(position: number): Stacked[] {
    const entries: Stacked[] = [];
    let interleaved = 0;
    for (const record of this.#recordsFrom(position)) {
      const last = entries.at(-1);
      if (record.position !== position && record.speaker !== last?.head.speaker) {
        if (!last || ++interleaved >= MOST_INTERLEAVED) break;
        continue;
      }
      if (
        record.continues
          ? (last?.stack.length ?? 0) >= MOST_STACK_LINES
          : record.position !== position
      )
        break;
      interleaved = 0;
      gather(entries, record);
    }
    return entries;
  }

  /** Up to so many entries from a position on, but none that starts at `end` or later. */
  from(position: number, count: number, end = Infinity): Stacked[] {
    const entries: Stacked[] = [];
    let records = 0;
    for (const record of this.#recordsFrom(position)) {
      const isEnough = entries.length >= count && !record.continues;
      if (isEnough || record.position >= end || ++records > count + MOST_STACK_LINES) break;
      gather(entries, record);
    }
    return entries;
  }

  /** Up to so many entries that come before a position. */
  before(position: number, count: number): Stacked[] {
    const { start } = this;
    for (let size = FIRST_READ; ; size *= 4) {
      const from = Math.max(start, position - size);
      const bytes = readLines(
        this.#task.log.lines,
        from,
        Buffer.allocUnsafe(Math.max(0, position - from)),
      );
      const skipped = from > start ? bytes.indexOf(NEWLINE) + 1 : 0;
      // The first may be the middle of a stack.
      const entries = this.from(from + skipped, Infinity, position).slice(from > start ? 1 : 0);
      if (entries.length >= count || from === start || size >= LONGEST_READ)
        return entries.slice(-count);
    }
  }

  /** The entries that start at these positions. */
  eachAt(positions: number[]): Stacked[] {
    return [...new Set(positions)].flatMap((position) => this.at(position));
  }

  #request(positions: number[], isUnfinished: boolean): Stacked | undefined {
    const entries = this.eachAt(positions);
    if (!entries[0]) return undefined;
    const head = rejoined(
      entries.flatMap((one) => [one.head, ...one.stack]),
      isUnfinished,
    );
    return { head, stack: [], place: entries[0].place, lines: positions };
  }

  /** These rows of a list. The matches of one line share a position, and are read together. */
  listed(
    { total, entryAt, positionOf, requestOf }: ListingAnswer,
    from: number,
    count: number,
  ): (Stacked | undefined)[] {
    let line = { position: -1, first: 0, matches: [] as Stacked[] };
    return Array.from({ length: Math.max(0, Math.min(count, total - from)) }, (_, i) => {
      const entry = entryAt(from + i);
      const request = requestOf(entry);
      if (request) return this.#request(request.positions, request.isUnfinished);
      const position = positionOf(entry);
      if (position !== line.position) {
        const matches = this.at(position).filter(({ head, stack }) =>
          this.#rereader.selects([head, ...stack]),
        );
        line = { position, first: entry, matches };
        while (line.first > 0 && positionOf(line.first - 1) === position) line.first--;
      }
      return line.matches[entry - line.first];
    });
  }
}
