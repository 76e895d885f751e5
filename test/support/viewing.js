import { askedBy } from '../../packages/cli/src/answers/questions.js';
import { parseArguments } from '../../packages/cli/src/arguments/parse.js';
import { viewInto } from '../../packages/cli/src/run/ask.js';
import { View } from '../../packages/cli/src/run/view.js';
import { caveatsOf } from '../../packages/query/src/select/caveats.js';
import { Merge } from '../../packages/reader/src/order/merge.js';
import { Scanner } from '../../packages/scanner/src/scanner.js';

/** What the command would print for these blocks, in this process. Without a module, on the plain path. */
export async function viewed(args, blocks, { module = null, terminal = false } = {}) {
  const options = { ...(await parseArguments(args)), files: ['-'], terminal };
  const asked = options.asks && askedBy(options);
  const view = await (asked ? viewInto(asked.fold, options) : View.create(options));
  const scanner = new Scanner({ ...options, module }, view);
  const parts = [];
  const take = () => parts.push(Buffer.from(view.out.take()));
  for (const block of [blocks].flat()) {
    scanner.read(Buffer.from(block));
    take();
  }
  scanner.reader.end();
  for (const _ of view.end()) take();
  const answer = asked ? asked.show(asked.fold.answer()) : { text: '', notices: [] };
  const bytes = Buffer.concat([...parts, Buffer.from(answer.text)]);
  return {
    bytes,
    out: bytes.toString(),
    said: caveatsOf(view.selection),
    notices: answer.notices,
    spared: scanner.linesSpared,
  };
}

/** The same for a merge of several logs, each given as its blocks. */
export async function merged(args, logs, { module = null } = {}) {
  const files = logs.map((_, i) => `f${i}`);
  const options = { ...(await parseArguments(args)), files, terminal: false };
  const view = await View.create(options);
  const merge = new Merge(false);
  const scanners = files.map(
    (source) => new Scanner({ ...options, module, source, isMerged: true }, view),
  );
  async function* partsOf(scanner, blocks) {
    for (const block of blocks) {
      scanner.read(block);
      yield scanner;
    }
    scanner.reader.end();
    yield scanner;
  }
  for (const [i, scanner] of scanners.entries()) merge.add(partsOf(scanner, logs[i]));
  while (!merge.hasEnded) {
    await merge.waitForInput();
    merge.takeReady();
  }
  for (const _ of view.end());
  const bytes = Buffer.from(view.out.take());
  return { bytes, out: bytes.toString(), spared: scanners[0].linesSpared };
}
