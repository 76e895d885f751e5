// Large files are cut into ranges of a fixed size, so that the number of threads never changes an answer.

import fs from 'node:fs';
import { statusIfAny } from '@emojilog/log/internal';
import { isSeekable, LineReader, open, readAt } from '@emojilog/reader';
import { firstEntryStart } from '@emojilog/scanner';
import { type Input, type Inputs, isSource } from '../input/inputs.js';
import type { Job } from '../job.js';
import { isMerged } from '../pass.js';

const RANGE_SIZE = 16 << 20;
/** The first range is smaller, since the others wait for what it has found. */
const FIRST_RANGE_SHARE = 1 / 8;
/** On fewer, starting a thread would take longer than it saves. */
const FEWEST_RANGES = 2;
/** Each takes some 40 MB. */
const MOST_THREADS_BY_DEFAULT = 4;
/** On less, V8 is compiling for much of the time, and takes a second core beside each thread for that. */
const WARM_UP_SIZE = 256 << 20;
const SEARCHED = [8 << 10, 512 << 10];

/** A part of a file that starts with an entry; or a whole file, if it can only be read from its start. */
export interface Range {
  /** A path, or the descriptor of a file that is open already. */
  file: string | number;
  name: string;
  start: number;
  end: number;
  isWholeFile: boolean;
  endsFile: boolean;
}

export function threadsFor({ reading }: Job, ranges: Range[]): number {
  const cores = process.getBuiltinModule('node:os').availableParallelism();
  const size = ranges.reduce((sum, { start, end }) => sum + end - start, 0);
  const useful = size < WARM_UP_SIZE ? Math.ceil(cores / 2) : cores;
  return Math.min(reading.threads ?? Math.min(useful, MOST_THREADS_BY_DEFAULT), ranges.length);
}

function startsIn(descriptor: number, size: number, step: number, lines: LineReader): number[] {
  const starts = [0];
  for (let at = Math.ceil(step * FIRST_RANGE_SHARE); at < size; at += step) {
    const found = SEARCHED.reduce(
      (place, length) =>
        place < 0 ? firstEntryStart(readAt(descriptor, at, length), lines) : place,
      -1,
    );
    if (found >= 0 && at + found > (starts.at(-1) as number)) starts.push(at + found);
  }
  return starts;
}

interface Sized {
  file: string | number;
  name: string;
  size: number;
}

function sized(input: Input): Sized | undefined {
  if (typeof input !== 'string')
    return isSource(input) && input.file
      ? { name: input.name, file: input.file.descriptor, size: input.file.size }
      : undefined;
  const status = input === '-' ? undefined : statusIfAny(input);
  return status?.isFile ? { file: input, name: input, size: status.size } : undefined;
}

function rangesIn({ file, name, size }: Sized, { reading }: Job, step: number): Range[] {
  const descriptor = typeof file === 'number' ? file : open(file).descriptor;
  try {
    if (typeof file === 'string' && (reading.encoding || !isSeekable({ descriptor, size })))
      return [{ file, name, start: 0, end: size, isWholeFile: true, endsFile: true }];
    return startsIn(descriptor, size, step, new LineReader(reading)).map((start, i, starts) => ({
      file,
      name,
      start,
      end: starts[i + 1] ?? size,
      isWholeFile: false,
      endsFile: i === starts.length - 1,
    }));
  } finally {
    if (typeof file === 'string') fs.closeSync(descriptor);
  }
}

/** `undefined` if the inputs are small, or have to be read in one go. */
export function rangesOf(inputs: Inputs, job: Job, step = RANGE_SIZE): Range[] | undefined {
  const { reading, order, edits } = job;
  const needsAll =
    reading.follow ||
    reading.tail !== undefined ||
    order.last !== undefined ||
    order.sort ||
    order.context;
  if (
    needsAll ||
    order.requests ||
    order.sortBy ||
    reading.tagged ||
    edits.map !== undefined ||
    isMerged(inputs, job)
  )
    return undefined;
  try {
    const files = inputs.list.map(sized);
    const size = files.reduce((sum, file) => sum + (file?.size ?? Number.NaN), 0);
    if (!(size >= FEWEST_RANGES * step)) return undefined;
    const ranges = (files as Sized[]).flatMap((file) => rangesIn(file, job, step));
    return ranges.length > 1 ? ranges : undefined;
  } catch {
    // The reading in one go will report a file that cannot be read.
    return undefined;
  }
}
