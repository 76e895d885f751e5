import { setImmediate } from 'node:timers/promises';
import type { Options } from '../arguments/options.js';
import { MOST_IN_FLIGHT, Ring } from '../input/ring.js';
import type { Source } from '../input/source.js';
import { BlockView, isLineByLine } from './block-view.js';
import { print } from './output.js';
import { Pool } from './pool.js';
import type { View } from './view.js';

/** A thread takes about as long to start as this much input takes to show. */
const THREADS_AFTER_BYTES = 4 << 20;

/**
 * Shows sources one after another. On a big input, blocks are rendered side by side, each on the
 * guess that nothing spans its edges. They are printed in order, and a wrong guess is done again.
 */
export async function showBlockwise(
  sources: Source[],
  options: Options,
  view: View,
): Promise<void> {
  const inOrder = new BlockView(options, view);
  let helper: { pool: Pool; own: BlockView } | undefined;
  const ring = new Ring();
  let bytes = 0;
  const printed: Promise<void>[] = [];
  async function next(text: () => Promise<Uint8Array> | Uint8Array): Promise<void> {
    printed.push(Promise.resolve(printed.at(-1)).then(text).then(print));
    while (printed.length > (helper ? MOST_IN_FLIGHT : 0)) await printed.shift();
  }

  for (const source of sources) {
    for await (const block of source.blocks(ring)) {
      if (block === 'stall') await next(() => inOrder.stall());
      if (typeof block === 'string') continue;
      bytes = Math.max(bytes + block.length, source.size ?? 0);
      if (!helper && bytes > THREADS_AFTER_BYTES && isLineByLine(options)) {
        helper = {
          pool: new Pool(options),
          own: new BlockView(options, view),
        };
      }
      const guess =
        helper && inOrder.isIdle && (helper.pool.render(block) ?? helper.own.renderAlone(block));
      await next(async () => (inOrder.isIdle && (await guess)) || inOrder.render(block));
      // Lets the threads' answers in.
      if (helper) await setImmediate();
    }
    await next(() => inOrder.end());
  }
  await printed.at(-1);
  helper?.pool.close();
}
