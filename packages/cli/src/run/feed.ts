import { type Batch, itemsOf, merged, type Progress, Source } from '@emojilog/reader';
import { Scanner } from '@emojilog/scanner';
import type { Options } from '../arguments/options.js';
import type { View } from './view.js';

/** Takes output, and resolves when there is room for more. */
export type Write = (bytes: Uint8Array) => Promise<void> | void;

async function feedItems(
  batches: AsyncIterable<Batch>,
  view: View,
  options: Options,
  write: Write,
): Promise<void> {
  for await (const { items, caughtUp } of batches) {
    for (const item of items) view.add(item);
    if (caughtUp && options.follow) view.releaseLast();
    await write(view.out.take());
  }
}

async function feedBlocks(
  source: Source,
  view: View,
  options: Options,
  write: Write,
): Promise<void> {
  const scanner = new Scanner(options, view);
  const { reader } = scanner;
  for await (const block of source.blocks(() => reader.lineCount)) {
    if (typeof block !== 'string') scanner.read(block);
    else if (block === 'stall') reader.stall();
    else if (options.follow) view.releaseLast();
    await write(view.out.take());
  }
  reader.end();
}

/** Reads the files through a view, and writes what that gives. */
export async function feed(
  view: View,
  options: Options,
  write: Write,
  progress?: Progress,
): Promise<void> {
  const { files, follow, sort, web } = options;
  const sources = files.map((file) => new Source(file, options, progress));
  if (options.merge || ((follow || sort || web) && sources.length > 1)) {
    await feedItems(merged(sources, options), view, options, write);
  } else {
    for (const source of sources) {
      if (options.tail === undefined) await feedBlocks(source, view, options, write);
      else await feedItems(itemsOf(source, options), view, options, write);
    }
  }
  progress?.clear();
  for (const _ of view.end()) await write(view.out.take());
}
