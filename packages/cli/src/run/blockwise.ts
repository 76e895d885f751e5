import type { Options } from '../arguments/options.js';
import { MOST_IN_FLIGHT, Ring } from '../input/ring.js';
import type { Source } from '../input/source.js';
import { BlockView, isLineByLine } from './block-view.js';
import { Forecast } from './forecast.js';
import { print } from './output.js';
import { Pool } from './pool.js';
import type { View } from './view.js';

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
  const forecast = new Forecast();
  const printed: Promise<void>[] = [];
  async function next(text: () => Promise<Uint8Array> | Uint8Array): Promise<void> {
    printed.push(Promise.resolve(printed.at(-1)).then(text).then(print));
    while (printed.length > (helper ? MOST_IN_FLIGHT : 0)) await printed.shift();
  }

  for (const source of sources) {
    let bytesDone = 0;
    for await (const block of source.blocks(ring)) {
      if (block === 'stall') await next(() => inOrder.stall());
      if (typeof block === 'string') continue;
      if (!helper) {
        const start = performance.now();
        const text = inOrder.render(block);
        forecast.add(performance.now() - start, block.length);
        bytesDone += block.length;
        const bytesLeft = source.size === undefined ? undefined : source.size - bytesDone;
        if (forecast.favoursThreads(bytesLeft) && isLineByLine(options)) {
          helper = { pool: new Pool(options), own: new BlockView(options, view) };
        }
        await print(text);
        continue;
      }
      const guess = inOrder.isIdle && (helper.pool.render(block) ?? helper.own.renderAlone(block));
      await next(async () => (inOrder.isIdle && (await guess)) || inOrder.render(block));
      // Lets the threads' answers in.
      await new Promise(setImmediate);
    }
    await next(() => inOrder.end());
  }
  await printed.at(-1);
  helper?.pool.close();
}
