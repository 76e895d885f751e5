import type { Source } from '../input/source.js';
import type { Item } from '../item.js';
import type { InputOptions } from '../options.js';
import { Reader } from '../reader.js';
import { Recent } from './recent.js';

export interface Batch {
  items: Item[];
  /** A live source has no more for now. */
  caughtUp: boolean;
}

/** A source's items, a block at a time. */
export async function* itemsOf(source: Source, options: InputOptions): AsyncGenerator<Batch> {
  let items: Item[] = [];
  let tail = options.tail === undefined ? undefined : new Recent<Item>(options.tail);
  const reader = new Reader(options, (item) => {
    if (tail && source.tailByScan) tail.add(item);
    else items.push(item);
  });
  for await (const block of source.blocks(() => reader.lineCount)) {
    const caughtUp = typeof block === 'string';
    if (!caughtUp) reader.read(block);
    else if (block === 'stall') reader.stall();
    if (caughtUp && options.follow && tail) [items, tail] = [[...items, ...tail.take()], undefined];
    if (items.length || caughtUp) yield { items, caughtUp };
    items = [];
  }
  reader.end();
  yield { items: [...items, ...(tail?.take() ?? [])], caughtUp: false };
}
