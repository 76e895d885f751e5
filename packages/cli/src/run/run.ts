import { dateAndTime } from '@emojilog/format/internal';
import { isTime, statusIfAny, statusOf } from '@emojilog/log/internal';
import { caveatsOf, type Selection } from '@emojilog/query';
import { compileExtract, expandFolders, extractsSeen, Progress, tell } from '@emojilog/reader';
import type { Options } from '../arguments/options.js';
import { isTerminal } from '../terminal.js';
import { feed, type Write } from './feed.js';
import { print } from './output.js';
import { Pager } from './pager.js';
import { View } from './view.js';

/** Ctrl-C reaches the program that writes to us too, and what it logs on its way out matters. */
function outliveFirstInterrupt(): void {
  const stdin = statusOf(0);
  if (stdin.isPipe || stdin.isSocket) process.once('SIGINT', () => {});
}

function progressOf(
  { files, follow, tail, terminal, hasEnd }: Options,
  isQuestion: boolean,
): Progress | undefined {
  // Behind a pipe there may be a pager, whose screen the line would spoil.
  const unseen = (): boolean => (isQuestion && hasEnd) || !(terminal || statusOf(1).isPipe);
  if (follow || tail !== undefined || !isTerminal(2) || !unseen()) return undefined;
  return new Progress(files);
}

/** Whether all that is to be read has an end. */
const areFiles = (files: string[]): boolean =>
  files.every((file) => (file === '-' ? statusOf(0) : statusIfAny(file))?.isFile !== false);

/** `--since 09:00` means today, which is easy to forget in front of last week's log. */
function tellPeriod(
  { hasKeptAny, outsidePeriod: { from, to } }: Selection,
  { layout }: Options,
): void {
  if (hasKeptAny || !isTime(from) || !isTime(to)) return;
  const [first, last] = [from, to].map((ts) => dateAndTime(ts, layout.utc === true));
  tell(`nothing matches in that time; what lies outside it is from ${first} to ${last}`);
}

export async function run(given: Options): Promise<void> {
  const files = given.files.length ? expandFolders(given.files, given.follow === true) : ['-'];
  const folders = given.follow
    ? given.files.filter((file) => file !== '-' && statusIfAny(file)?.isFolder)
    : [];
  if (!files.length && !folders.length) return;
  const hasEnd = !given.follow && areFiles(files);
  const options = {
    ...given,
    files,
    folders,
    hasEnd,
    canReadTwice: hasEnd && !files.includes('-'),
  };
  if (files.length && files.every((file) => file === '-')) outliveFirstInterrupt();

  if (options.web) return (await import('./explore.js')).explore(options, hasEnd);
  const pager = options.terminal && options.pager && hasEnd ? new Pager() : undefined;
  const write: Write = pager ? (bytes) => pager.write(bytes) : print;
  const asked = options.asks ? (await import('./ask.js')).ask : undefined;
  const view = asked
    ? await asked(options, write, progressOf(options, true))
    : await View.create(options);
  if (!asked) await feed(view, options, write, progressOf(options, false));
  await pager?.end();
  for (const source of options.extract ?? [])
    if (!extractsSeen.has(compileExtract(source).source))
      tell(`--extract '${source}' has matched no text line`);
  const caveats = caveatsOf(view.selection);
  if (caveats) tell(caveats);
  else if (options.terminal) tellPeriod(view.selection, options);
  // An answer has been given while its files are still being followed.
  if (options.follow && asked) process.exit();
}
