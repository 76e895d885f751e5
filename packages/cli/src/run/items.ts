import type { Options } from '../arguments/options.js';
import { textOf } from '../input/decode.js';
import type { Source } from '../input/source.js';
import type { Item } from '../read/item.js';
import { Reader } from '../read/reader.js';
import { Recent } from '../select/recent.js';

/** A source's items, a block at a time. `caughtUp` says that a live source has no more for now. */
export async function* itemsOf(
  source: Source,
  options: Options,
): AsyncGenerator<{ items: Item[]; caughtUp: boolean }> {
  let items: Item[] = [];
  let tail = options.tail === undefined ? undefined : new Recent<Item>(options.tail);
  const reader = new Reader(options.maxLine, (item) => {
    if (tail && source.tailByScan) tail.add(item);
    else items.push(item);
  });
  for await (const block of source.blocks()) {
    const caughtUp = typeof block === 'string';
    if (!caughtUp) reader.read(textOf(block));
    else if (block === 'stall') reader.stall();
    if (caughtUp && options.follow && tail) [items, tail] = [[...items, ...tail.take()], undefined];
    if (items.length || caughtUp) yield { items, caughtUp };
    items = [];
  }
  reader.end();
  yield { items: [...items, ...(tail?.take() ?? [])], caughtUp: false };
}
