import { readAt } from '../input/bytes.js';
import { openTemporary, writeAt } from '../input/temporary.js';
import { foundIn, type Item, timeOf } from '../item.js';
import { jsonLine } from '../json-line.js';
import type { ReaderOptions } from '../options.js';
import { Reader } from '../reader.js';
import { rawOf, textOf } from '../syntax/bytes.js';
import { belowMs } from '../time/read.js';

/** This much is sorted in memory at a time. More goes to a temporary file, in sorted runs. */
const RUN_SIZE = 16 << 20;
const OVERHEAD = 150;
const READ_SIZE = 64 << 10;
const BEFORE_ALL = -1;

/** An item and the stack lines after it, as the lines that they can be read from again. */
type Group = [time: number, source: string | null, raw: string, belowMs: number];

const compare = (a: Group, b: Group): number => a[0] - b[0] || a[3] - b[3];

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

/** Orders any number of items by time, in bounded memory. One without a time follows the one before. */
export class Sorter {
  #groups: Group[] = [];
  #size = 0;
  #file: number | undefined;
  #written = 0;
  readonly #runs: Iterator<Group>[] = [];
  /** The latest group of each file, and of each program. */
  readonly #ofSource = new Map<string | undefined, Group>();
  readonly #ofSpeaker = new Map<string | undefined, Group>();
  readonly #options: ReaderOptions;
  readonly #runSize: number;

  constructor(options: ReaderOptions, runSize = RUN_SIZE) {
    this.#options = options;
    this.#runSize = runSize;
  }

  add(item: Item): void {
    // The entries of one line part ways, so each needs a line of its own.
    const raw = item.line ? rawOf(jsonLine({ ...item, source: undefined })) : item.raw;
    const open = item.continues && this.#ofSpeaker.get(item.speaker);
    if (open) open[2] += `\n${raw}`;
    else {
      if (this.#size > this.#runSize) this.#spill();
      const [time, before] = [timeOf(item), this.#ofSource.get(item.source)];
      const fraction = time === undefined ? (before?.[3] ?? 0) : belowMs(item.writtenTime?.value);
      const group: Group = [time ?? before?.[0] ?? BEFORE_ALL, item.source ?? null, raw, fraction];
      this.#ofSource.set(item.source, group);
      this.#ofSpeaker.set(item.speaker, group);
      this.#groups.push(group);
    }
    this.#size += raw.length + OVERHEAD;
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
      const bytes = Buffer.from(
        groups
          .splice(0, 1000)
          .map((group) => `${JSON.stringify(group)}\n`)
          .join(''),
      );
      writeAt(this.#file, bytes, this.#written);
      this.#written += bytes.length;
    }
    this.#runs.push(groupsIn(this.#file, start, this.#written));
  }

  *sorted(): Generator<Item> {
    for (const [time, source, raw] of interleave([...this.#runs, this.#take().values()])) {
      const items: Item[] = [];
      const reader = new Reader(this.#options, (item) => items.push(item));
      reader.read(Buffer.from(raw, 'latin1'));
      reader.end();
      for (const item of items) {
        item.source = source ?? undefined;
        if (!item.entry && foundIn(item) && time !== BEFORE_ALL) item.near = time;
        yield item;
      }
    }
  }
}
