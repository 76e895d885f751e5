// Reads single entries again, from where a pass found them.
import { NEWLINE } from '@emojilog/log/internal';
import { Selection, Selector } from '@emojilog/query';
import { type Item, Reader } from '@emojilog/reader';
import { readLines, START } from './store.js';
import type { Task } from './task.js';

const FIRST_READ = 4 << 10;
const LONGEST_READ = 16 << 20;
const MOST_STACK_LINES = 2000;
/** So many lines of other programs may stand between the lines of one stack. */
const MOST_INTERLEAVED = 50;

/** An entry, or a plain line, and the lines of its stack. */
export interface Stacked {
  head: Item;
  stack: Item[];
  place: string;
}

/** Passes on the items from a place on, until `take` says that it has enough. */
function readFrom({ lines, options }: Task, at: number, take: (item: Item) => boolean): void {
  let wantsMore = true;
  const reader = new Reader(options, (item) => {
    wantsMore &&= take(item);
  });
  reader.position = at;
  let open: Buffer = Buffer.alloc(0);
  for (
    let size = FIRST_READ;
    wantsMore && open.length <= options.maxLine;
    size = Math.min(size * 2, LONGEST_READ)
  ) {
    const chunk = readLines(lines, reader.position + open.length, Buffer.allocUnsafe(size));
    open = Buffer.concat([open, chunk]);
    const end = chunk.length ? open.lastIndexOf('\n') + 1 : open.length;
    for (let start = 0; start < end && wantsMore; ) start = reader.readLine(open, start);
    open = open.subarray(end);
    if (!chunk.length) break;
  }
  reader.end();
}

/** Adds an item to the group that it belongs to, or begins one. */
function gather(groups: Stacked[], item: Item): void {
  const owner = item.continues && groups.findLast(({ head }) => head.speaker === item.speaker);
  if (owner) owner.stack.push(item);
  else {
    const before = groups.at(-1);
    const nth = before?.head.at === item.at ? Number(before.place.split('.')[1] ?? 0) + 1 : 0;
    groups.push({ head: item, stack: [], place: nth ? `${item.at}.${nth}` : `${item.at}` });
  }
}

/** The entries that start at a place, whatever the query. */
export function entriesAt(task: Task, at: number): Stacked[] {
  const groups: Stacked[] = [];
  let interleaved = 0;
  readFrom(task, at, (item) => {
    const last = groups.at(-1);
    if (item.at !== at && item.speaker !== last?.head.speaker)
      return last !== undefined && ++interleaved < MOST_INTERLEAVED;
    if (item.continues ? (last?.stack.length ?? 0) >= MOST_STACK_LINES : item.at !== at)
      return false;
    interleaved = 0;
    gather(groups, item);
    return true;
  });
  return groups;
}

const selections = new WeakMap<Task, Selection>();

/** Those of them that match. */
export function groupsAt(task: Task, at: number): Stacked[] {
  const selection = selections.get(task) ?? new Selection(task.filters);
  selections.set(task, selection);
  return entriesAt(task, at).filter(({ head, stack }) => {
    let matches = false;
    const selector = new Selector(selection, 0, () => {
      matches = true;
    });
    for (const item of [head, ...stack]) selector.add(item);
    return matches;
  });
}

/** Up to so many entries from a place on, but none that starts at `end` or later. */
export function entriesFrom(task: Task, at: number, count: number, end = Infinity): Stacked[] {
  const groups: Stacked[] = [];
  let items = 0;
  readFrom(task, at, (item) => {
    if (
      item.at >= end ||
      (groups.length >= count && !item.continues) ||
      ++items > count + MOST_STACK_LINES
    )
      return false;
    gather(groups, item);
    return true;
  });
  return groups;
}

/** Up to so many entries that come before a place. */
export function entriesBefore(task: Task, at: number, count: number): Stacked[] {
  const start = task.lines.bounds[START] as number;
  for (let size = FIRST_READ; ; size *= 4) {
    const from = Math.max(start, at - size);
    const skipped =
      from > start
        ? readLines(task.lines, from, Buffer.allocUnsafe(at - from)).indexOf(NEWLINE) + 1
        : 0;
    // The first may be the middle of a stack.
    const groups = entriesFrom(task, from + skipped, Infinity, at).slice(from > start ? 1 : 0);
    if (groups.length >= count || from === start || size >= LONGEST_READ)
      return groups.slice(-count);
  }
}
