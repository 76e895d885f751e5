import type { Options } from '../arguments/options.js';
import { MOST_IN_FLIGHT, Ring } from '../input/ring.js';
import type { Source } from '../input/source.js';
import { BlockView, isLineByLine } from './block-view.js';
import { print } from './output.js';
import { Pool } from './pool.js';
import type { View } from './view.js';

/** A thread has to start and warm up, so it pays only if about half a second of work is left. */
function worthThreads(busyMs: number, bytesDone: number, bytesInAll: number | undefined): boolean {
  if (bytesInAll === undefined) return busyMs > 100 && bytesDone > 1 << 20;
  return busyMs > 60 && (busyMs / bytesDone) * (bytesInAll - bytesDone) > 500;
}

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
  let busyMs = 0;
  const printed: Promise<void>[] = [];
  async function next(text: () => Promise<Uint8Array> | Uint8Array): Promise<void> {
    printed.push(Promise.resolve(printed.at(-1)).then(text).then(print));
    while (printed.length > (helper ? MOST_IN_FLIGHT : 0)) await printed.shift();
  }

  for (const source of sources) {
    const bytesBefore = bytes;
    for await (const block of source.blocks(ring)) {
      if (block === 'stall') await next(() => inOrder.stall());
      if (typeof block === 'string') continue;
      if (!helper) {
        const start = performance.now();
        const text = inOrder.render(block);
        busyMs += performance.now() - start;
        bytes += block.length;
        if (
          worthThreads(busyMs, bytes, source.size && bytesBefore + source.size) &&
          isLineByLine(options)
        ) {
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
