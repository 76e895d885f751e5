import { parseArguments } from '../../packages/cli/src/arguments/parse.js';
import { View } from '../../packages/cli/src/run/view.js';
import { caveatsOf } from '../../packages/query/src/select/caveats.js';
import { Scanner } from '../../packages/scanner/src/scanner.js';

/** What the command would print for these blocks, in this process. Without a module, on the plain path. */
export async function viewed(args, blocks, { module = null, terminal = false } = {}) {
  const options = { ...(await parseArguments(args)), files: ['-'], terminal };
  const view = await View.create(options);
  const scanner = new Scanner(options, view, module);
  const parts = [];
  const take = () => parts.push(Buffer.from(view.out.take()));
  for (const block of [blocks].flat()) {
    scanner.read(Buffer.from(block));
    take();
  }
  scanner.reader.end();
  for (const _ of view.end()) take();
  const bytes = Buffer.concat(parts);
  return {
    bytes,
    out: bytes.toString(),
    said: caveatsOf(view.selection),
    spared: scanner.linesSpared,
  };
}
