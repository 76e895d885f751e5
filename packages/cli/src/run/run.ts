import { statusOf } from '@emojilog/delivery/file-status';
import type { Options } from '../arguments/options.js';
import { Progress } from '../input/progress.js';
import { Source } from '../input/source.js';
import type { Item } from '../read/item.js';
import { isTerminal } from '../terminal.js';
import { showBlockwise } from './blockwise.js';
import { itemsOf } from './items.js';
import { merged } from './merge.js';
import { print } from './output.js';
import { createView, type View } from './view.js';

/** Ctrl-C reaches the program that writes to us too, and what it logs on its way out matters. */
function outliveFirstInterrupt(): void {
  const stdin = statusOf(0);
  if (stdin.isPipe || stdin.isSocket) process.once('SIGINT', () => {});
}

function progressOf(files: string[], { follow, tail, stats }: Options): Progress | undefined {
  // Behind a pipe there may be a pager, whose screen the line would spoil.
  const unseen = (): boolean => stats || !(isTerminal(1) || statusOf(1).isPipe);
  if (follow || tail !== undefined || !isTerminal(2) || !unseen()) return undefined;
  return new Progress(files);
}

async function showAll(batches: AsyncIterable<{ items: Item[] }>, view: View): Promise<void> {
  for await (const { items } of batches) {
    let text = '';
    for (const item of items) text += view.show(item);
    await print(text);
  }
}

export async function run(options: Options): Promise<void> {
  const files = options.files.length ? options.files : ['-'];
  if (files.every((file) => file === '-')) outliveFirstInterrupt();
  const view = await createView({ ...options, files });
  const progress = progressOf(files, options);
  const sources = files.map((file) => new Source(file, options, progress));
  if (options.merge || (options.follow && sources.length > 1)) {
    await showAll(merged(sources, options), view);
  } else if (options.tail === undefined) await showBlockwise(sources, options, view);
  else for (const source of sources) await showAll(itemsOf(source, options), view);
  progress?.clear();
  await print(view.end());
}
