import {
  type Cursor,
  complain,
  Merge,
  newLogsIn,
  type Progress,
  reasonOf,
  Source,
  tailOf,
} from '@emojilog/reader';
import { Scanner, type ScannerOptions } from '@emojilog/scanner';
import type { Options } from '../arguments/options.js';
import { interruptible } from './interrupt.js';
import type { View } from './view.js';

/** Takes output, and resolves when there is room for more. */
export type Write = (bytes: Uint8Array) => Promise<void> | void;

/** A source as the parts that have been read. Alone, it has passed each on by then; in a merge, it waits for that. */
async function* partsOf(
  source: Source,
  view: View,
  options: Options & ScannerOptions,
): AsyncGenerator<Cursor> {
  if (options.tail !== undefined) return yield* tailOf(source, options, (item) => view.add(item));
  const scanner = new Scanner(options, view);
  const { reader } = scanner;
  const guard = interruptible(options);
  for await (const block of source.blocks(() => reader.lineCount)) {
    scanner.caughtUp = typeof block === 'string';
    if (typeof block !== 'string') guard(() => scanner.read(block));
    else if (block === 'stall') reader.stall();
    yield scanner;
  }
  reader.end();
  scanner.caughtUp = false;
  yield scanner;
}

async function feedOne(
  parts: AsyncIterable<Cursor>,
  view: View,
  options: Options,
  write: Write,
): Promise<void> {
  const guard = interruptible(options);
  for await (const part of parts) {
    if (part.hasNext)
      guard(() => {
        while (part.hasNext) part.take();
      });
    if (part.caughtUp && options.follow) view.releaseLast();
    view.tick(part.caughtUp);
    await write(view.out.take());
  }
}

async function feedMerged(
  view: View,
  options: Options,
  write: Write,
  progress?: Progress,
): Promise<void> {
  const { files, folders = [], follow = false } = options;
  const merge = new Merge(follow);
  const guard = interruptible(options);
  function add(file: string, own: Options): void {
    const source = new Source(file, own, progress);
    merge.add(partsOf(source, view, { ...own, source: source.name, isMerged: true }));
  }
  async function addNewFiles(): Promise<void> {
    for await (const file of newLogsIn(folders, files)) {
      files.push(file);
      add(file, { ...options, tail: undefined });
    }
  }
  for (const file of files) add(file, options);
  if (folders.length)
    addNewFiles().catch((error) => complain(`${folders.join(', ')}: ${reasonOf(error)}`));
  while (!merge.hasEnded || folders.length) {
    await merge.waitForInput();
    guard(() => merge.takeReady());
    if (merge.isCaughtUp && follow) view.releaseLast();
    view.tick(merge.isCaughtUp);
    await write(view.out.take());
  }
}

/** Reads the files through a view, and writes what that gives. */
export async function feed(
  view: View,
  options: Options,
  write: Write,
  progress?: Progress,
): Promise<void> {
  const { files, folders, follow, sort, web } = options;
  if (options.merge || folders?.length || ((follow || sort || web) && files.length > 1))
    await feedMerged(view, options, write, progress);
  else
    for (const file of files)
      await feedOne(
        partsOf(new Source(file, options, progress), view, options),
        view,
        options,
        write,
      );
  progress?.clear();
  for (const _ of view.end()) await write(view.out.take());
}
