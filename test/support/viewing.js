// The command in this process, on either reading path.
import { showAnswer } from '../../packages/cli/src/answers/answer.js';
import { parseArguments } from '../../packages/cli/src/arguments/parse.js';
import { inFlags } from '../../packages/cli/src/stderr.js';
import { Asking, inputsOf, prepareToShow } from '../../packages/runner/src/index.js';
import { compiledScanner } from './scanner.js';

export const READING_PATHS = { plain: null, tuned: compiledScanner };

const sourceOf = (name, blocks) => ({
  name,
  start: 0,
  hasEnd: true,
  async *blocks() {
    for (const block of [blocks].flat()) yield Buffer.from(block);
  },
});

async function run(args, sources, { module = null, terminal = false, rangeSize }) {
  const { job, question, display: usual } = await parseArguments(args);
  const display = { ...usual, isTerminal: terminal };
  const [parts, reported] = [[], []];
  let matched = 0;
  const host = {
    module,
    rangeSize,
    report: (notice) => reported.push(notice),
    matched: (lines) => {
      matched += lines;
    },
  };
  const inputs = inputsOf(sources, false, host.report);
  if (question) {
    const answer = await (await Asking.create(inputs, job, question, host)).run();
    parts.push(Buffer.from(showAnswer(answer, display)));
    reported.push(...answer.notices);
  } else {
    const show = await prepareToShow(inputs, job, display, host);
    reported.push(...(await show((bytes) => void parts.push(Buffer.from(bytes)))));
  }
  const bytes = Buffer.concat(parts);
  const notices = reported
    .filter(({ code }) => terminal || code !== 'outside-period')
    .map(({ message }) => inFlags(message));
  return { bytes, out: bytes.toString(), notices, said: notices.join('; ') || undefined, matched };
}

/** What the command would print for these blocks. Without a module, it takes the plain path. */
export const viewed = (args, blocks, options = {}) =>
  run(args, [sourceOf('stdin', blocks)], options);

/** The same for a merge of several logs, each given as its blocks. */
export const merged = (args, logs, options = {}) =>
  run(
    [...args, '--merge'],
    logs.map((blocks, i) => sourceOf(`f${i}`, blocks)),
    options,
  );

/** The same for files, on this thread alone. With `rangeSize`, they are cut into ranges of that size. */
export const viewedFiles = (args, paths, options = {}) =>
  run([...args, '--threads', '1'], paths, options);
